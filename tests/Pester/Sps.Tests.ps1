BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $entries = @(Get-CorpusEntry text | Where-Object { $_.format -eq 'sps' -and $_.first })
    if (-not $entries) { $entries = @(@{ file = 'the corpus' }) }
}
BeforeAll {
    . (Join-Path $PSScriptRoot 'GeometrySupport.ps1')
    $r, $s, $x, $p190 = Enter-GeometrySample (Join-Path $TestDrive 'a survey')
}
AfterAll { Pop-Location }

Describe 'SPS in the corpus' -Skip:$NoCorpus {
    It 'gives the manifest''s values for <file>, and writes it back byte for byte' -ForEach $entries {
        $path = Get-CorpusPath "text/$file"
        $read = Invoke-Captured { if ($counts.X) { Get-SpsRelation -LiteralPath $path } else { Get-SpsPoint -LiteralPath $path } }
        $read.Errors.Count + $read.Warnings.Count | Should -Be 0
        $read.Output.Count | Should -Be @($counts.Values)[0]
        Assert-ManifestRecord $read.Output[0] $first
        Assert-ManifestRecord $read.Output[-1] $last
        if ($sumEasting) { [math]::Round(($read.Output | Measure-Object Easting -Sum).Sum, 1) | Should -Be $sumEasting }
        $header = Get-SpsHeader -LiteralPath $path -WarningAction Ignore
        $header.Revision, $header.Records.Count | Should -Be $revision, $headerRecords
        Export-Sps copy -InputObject $read.Output -Force
        Get-Digest copy | Should -Be $sha256
    }

    It 'gives an error for every shifted row, and still the header' {
        $path = Get-CorpusPath 'text/sps/Sankarshan-Mondal+final-project/kanpur.sps'
        $read = Invoke-Captured { Get-SpsPoint $path }
        $read.Output.Count | Should -Be 0
        $read.ErrorIds | Should -Be (@('text.shifted-columns') * 21)
        $header = Get-SpsHeader $path -ErrorAction Stop
        $header['H18'], $header.GridUnit, $header.GridUnitFactor, $header.SourceCodes[0].Description | Should -Be 'N/A', 'American Feet', 0.30480061, 'explosive 1'
    }

    It 'expands a real line to its number of traces' {
        $channels = Get-SpsRelation (Get-CorpusPath 'text/sps/stuliveshere+PySeis/Line_001.XPS') -Expand
        $channels.Count, $channels[-1].Channel, $channels[-1].ReceiverPoint | Should -Be 70782, 282, 1342
    }
}

Describe 'Reading SPS' {
    It 'filters by kind, line and point in a mixed file' {
        Get-Content $x, $s, $r | Set-Content mixed.txt
        (Get-SpsPoint mixed.txt).Count, (Get-SpsRelation mixed.txt).Count | Should -Be 71, 12
        (Get-SpsPoint mixed.txt -Kind Source -Line 'RU-*' -Point (120..126)).Point | Should -Be 125, 126
        Get-SpsPoint mixed.txt -Line 599822 | Should -BeNullOrEmpty
        (Get-SpsRelation mixed.txt -FieldRecord 2, 3 -Point 127 -ReceiverLine RU-599822).FromReceiver | Should -Be 103
    }

    It 'reports <Id> for "<Text>" in column <Column>, and goes on' -ForEach @(
        @{ Column = 49; Text = 'x'; Id = 'sps.bad-field'; Says = 'Easting (columns 47-55)' }
        @{ Column = 47; Text = '*********'; Id = 'sps.bad-field'; Says = 'zone prefix' }
        @{ Column = 47; Text = '13414113.8 6794521.4 112.9 4106003'; Id = 'text.shifted-columns'; Says = 'zone prefix' }
        @{ Column = 54; Text = ','; Id = 'sps.bad-field'; Says = 'comma' }
        @{ Column = 12; Text = "`t"; Id = 'text.tab'; Says = 'column 12' }
        @{ Column = 1; Text = 'Q'; Id = 'sps.unknown-record'; Says = 'no record' }
        @{ Column = 2; Text = '    100.00    130.00  1E1  -918.0 10020   0.0'; Id = 'sps.mixed-revisions'; Says = 'rev 2.1' }
    ) {
        $row = Copy-WithFault $s bad.s01 ' 1301E1' $Column $Text
        $read = Invoke-Captured { Get-SpsPoint bad.s01 }
        $read.Output.Count | Should -Be 11
        $read.ErrorIds | Should -Be $Id
        "$($read.Errors[0])" | Should -BeLike "*bad.s01, row ${row}:*$Says*"
        $read.Output | Export-Sps kept.s01 -Force
        Get-Digest kept.s01 | Should -Be (Get-Digest bad.s01)
    }

    It 'says what a file of another kind or format is' {
        (Invoke-Captured { Get-SpsPoint $x }).Warnings | Should -BeLike '*no R or S records, only 12 X records*'
        (Invoke-Captured { Get-SpsPoint $p190 }).Errors[0] | Should -BeLike '*this is UKOOA P1/90*'
    }

    It 'trusts the data before H00, and -Revision before the data' {
        $null = Copy-WithFault $s claim.s01 '^H00' 33 'SPS 2.1;        '
        (Get-SpsPoint claim.s01)[0].Point | Should -Be 125
        (Invoke-Captured { Get-SpsPoint claim.s01 -Revision 2.1 }).Errors.Count | Should -Be 12
    }

    It 'reads a left-justified point of four digits as rev 0' {
        'R{0,-16}{1,-8}1{2,20} 414000.0 6790000.0' -f 12, 1001, '' | Set-Content left.r01
        $point = Get-SpsPoint left.r01
        $point.Line, $point.Point, $point.Index, $point.Elevation | Should -Be '12', 1001, 1, $null
    }

    It 'expands any even step with its components, and refuses an uneven one' {
        $null = Copy-WithFault $x step.x01 '^X' 39 '   1   73RU-599822            201     101'
        (Get-SpsRelation step.x01 -FieldRecord 12 -Expand).ForEach({ "$($_.Channel):$($_.ReceiverPoint)" }) |
            Should -Be '1:201', '2:201', '3:201', '4:151', '5:151', '6:151', '7:101', '8:101', '9:101'
        $null = Copy-WithFault $x step.x01 '^X' 43 '  49'
        $read = Invoke-Captured { Get-SpsRelation step.x01 -FieldRecord 12 -Expand }
        $read.Output.Count, $read.ErrorIds[0] | Should -Be 0, 'sps.channel-count'
    }
}

Describe 'Export-Sps' {
    It 'changes only the edited columns, and keeps the header when the first record is left out' {
        Get-SpsPoint $s -Point 130 | ForEach-Object { $_.Elevation = 99.94; $_ } | Export-Sps one.s01
        Get-Content one.s01 | Should -Be @(Get-Content $s | Where-Object { $_ -match '^H| 1301E1' } | ForEach-Object { $_ -replace '(?<=^S.{64}).{6}', '  99.9' })
    }

    It 'gives <Name> back through a CSV file under ru-RU' -ForEach @{ Name = 's01' }, @{ Name = 'x01' } {
        $culture, [cultureinfo]::CurrentCulture = [cultureinfo]::CurrentCulture, 'ru-RU'
        try {
            & ($Name -eq 'x01' ? 'Get-SpsRelation' : 'Get-SpsPoint') "sps/*.$Name" | Export-Csv rows.csv -UseCulture
            Import-Csv rows.csv -UseCulture | Export-Sps csv.sps -Header "sps/RU-599822.$Name" -Force
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        Get-Digest csv.sps | Should -Be (Get-Digest "sps/RU-599822.$Name")
    }

    It 'writes bare rows in the columns of rev 2.1, and warns of a column that it cannot use' {
        $result = Invoke-Captured { [pscustomobject]@{ Line = '1001,5'; Point = '7'; Easting = '414000,25'; Northing = 6790000; Elevaton = 3 } | Export-Sps bare.r01 -Kind Receiver }
        (Get-Content bare.r01)[-1].TrimEnd() | Should -BeExactly 'R   1001.50      7.00                          414000.3 6790000.0'
        $result.Warnings | Should -BeLike "*Did you mean 'Elevation'?"
    }

    It 'refuses <Name> = <Value>, and leaves the old file' -ForEach @(
        @{ Name = 'Elevation'; Value = 12345.6 }, @{ Name = 'Line'; Value = 'seventeen-letters' }, @{ Name = 'Point'; Value = $null }
        @{ Name = 'Index'; Value = 10 }, @{ Name = 'Time'; Value = [timespan]'1.00:00:00' }, @{ Name = 'Easting'; Value = [double]::NaN }
    ) {
        Set-Content old.s01 'old'
        (Invoke-Captured { Get-SpsPoint $s | ForEach-Object { $_.$Name = $Value; $_ } | Export-Sps old.s01 -Force }).ErrorIds | Should -Be 'value.does-not-fit'
        Get-Content old.s01 | Should -Be 'old'
        Get-ChildItem -Force -Filter '.seisps*' | Should -BeNullOrEmpty
    }

    It 'replaces its input only if no other kind of record is lost' {
        Get-Content $s, $x | Set-Content both.txt
        (Invoke-Captured { Get-SpsPoint both.txt | Export-Sps both.txt -Force }).ErrorIds | Should -Be 'file.same-as-input'
        Copy-Item $s own.s01
        Get-SpsPoint own.s01 | ForEach-Object { $_.Static = 5; $_ } | Export-Sps own.s01 -Force
        (Get-SpsPoint own.s01).Static | Should -Be (@(5) * 12)
    }

    It 'does not put points of two zones under one header' {
        $null = Get-SpsPoint $s | Convert-SeisCoordinate -To 32642 | Export-Sps zone42.s01
        (Invoke-Captured { Get-SpsPoint $r, zone42.s01 | Export-Sps two.txt }).ErrorIds | Should -Be 'sps.mixed-headers'
        (Invoke-Captured { Get-SpsPoint $r, zone42.s01 | Export-Sps two.txt -Header $r }).ErrorIds | Should -Be 'argument.invalid'
    }

    It 'writes a changed header, and comments once' {
        @(Get-Content $s) + 'C Windy day' | Set-Content said.s01
        $header = Get-SpsHeader said.s01
        $header.Client, $header['H021'] = 'Север', '30.05.98'
        & { Get-SpsPoint said.s01; Get-SpsComment said.s01 } | Export-Sps said2.s01 -Header $header -Encoding CP1251
        (Get-Content said2.s01 -Encoding 1251)[3..4].TrimEnd() | Should -Be 'H021Post-plot date of issue     30.05.98;', 'H03 Client                      Север;'
        (Get-SpsComment said2.s01 -Encoding CP1251).Text | Should -Be 'Windy day'
    }

    It 'writes nothing with -WhatIf, over a file, or for no input' {
        Get-SpsPoint $s | Export-Sps none.s01 -WhatIf
        (Invoke-Captured { Get-SpsPoint $s | Export-Sps $r }).ErrorIds | Should -Be 'file.exists'
        (Invoke-Captured { Get-SpsPoint $s -Point 1 | Export-Sps none.s01 }).ErrorIds | Should -Be 'input.empty'
        'none.s01' | Should -Not -Exist
    }
}
