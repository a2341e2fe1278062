BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $entries = @(Get-CorpusEntry text | Where-Object format -ne 'sps')
    if (-not $entries) { $entries = @(@{ file = 'the corpus' }) }
}
BeforeAll {
    . (Join-Path $PSScriptRoot 'GeometrySupport.ps1')
    $null, $null, $null, $p190 = Enter-GeometrySample (Join-Path $TestDrive 'a survey')
    Set-Content sea.p190 @(
        'H0100Survey area                North Sea'
        'SM1             11   1001582613.93N  15046.97E 432642.36478112.9 101.5 97224827'
        'TM1             1 2  1001582613.93N  15046.97E 432642.36478112.9'
        'R   1 432500.06478110.0 7.0   2 432487.56478110.0 7.1   3 432475.06478110.0 7.2A'
        'R   4 432462.56478110.0 7.3                                                    A'
        'SM1             11   1002582613.93N  15046.97E 432667.36478112.9 101.5 9821907 '
        'R   1 432525.06478110.0                                                        A'
        'EOF')
}
AfterAll { Pop-Location }

Describe 'P1/90 and SEG-P1 in the corpus' -Skip:$NoCorpus {
    It 'gives the manifest''s values for <file>, and writes it back byte for byte' -ForEach $entries {
        $read = Invoke-Captured { Get-UkooaPoint -LiteralPath (Get-CorpusPath "text/$file") }
        $read.Errors.Count + $read.Warnings.Count | Should -Be 0
        $read.Output.Count | Should -Be (($counts.Values | Measure-Object -Sum).Sum - $counts.R)
        Assert-ManifestRecord $read.Output[0] $first
        Assert-ManifestRecord $read.Output[-1] $last
        [math]::Round(($read.Output | Measure-Object Easting -Sum).Sum, 1) | Should -Be ($sumEasting ?? 0)
        @($read.Output.Line | Sort-Object -Unique).Count | Should -Be $lineNames
        $read.Output | Export-Ukooa copy -Force
        Get-Digest copy | Should -Be $sha256
    }

    It 'gives the manifest''s receiver groups' {
        $entry = Get-CorpusEntry text | Where-Object { $_.receiverGroups }
        $groups = Get-UkooaReceiver -LiteralPath $entry.Path
        $groups.Count, [math]::Round(($groups | Measure-Object Easting -Sum).Sum, 1) | Should -Be $entry.receiverGroups['count'], $entry.receiverGroups.sumEasting
        Assert-ManifestRecord $groups[0] $entry.receiverGroups.first
        Assert-ManifestRecord $groups[-1] $entry.receiverGroups.last
    }
}

Describe 'Reading and writing P1/90' {
    It 'gives groups to the shot before them, and reads a left-justified time' {
        (Get-UkooaReceiver sea.p190).ForEach({ "$($_.Point)/$($_.Streamer)$($_.Group)" }) | Should -Be '1001/A1', '1001/A2', '1001/A3', '1001/A4', '1002/A1'
        (Get-UkooaReceiver sea.p190 -Point 1002 -Streamer a -Group 1).Easting | Should -Be 432525
        (Get-UkooaPoint sea.p190 -Point 1002).Time | Should -Be ([timespan]'02:19:07')
    }

    It 'does not give the groups of an unreadable shot to the shot before' {
        $null = Copy-WithFault sea.p190 lost.p190 '^S' 50 'x'
        $read = Invoke-Captured { Get-UkooaReceiver lost.p190 }
        $read.Output.Point | Should -Be 1001, 1001, 1001, 1001
        $read.ErrorIds | Should -Be 'ukooa.bad-field', 'ukooa.groups-without-shot'
    }

    It 'writes groups with their shot, and only then' {
        $rows = Get-Content sea.p190
        Get-UkooaPoint sea.p190 -Kind Source -Point 1001 | Export-Ukooa part.p190
        Get-Content part.p190 | Should -Be $rows[0, 1, 3, 4, 7]
        Get-UkooaPoint sea.p190 -Kind Tailbuoy | Export-Ukooa part.p190 -Force
        Get-Content part.p190 | Should -Be $rows[0, 2, 7]
    }

    It 'writes an edited group in its columns, and packs the groups that are left' {
        Get-UkooaPoint sea.p190 | ForEach-Object { if ($_.ReceiverCount -eq 4) { $_.GetReceivers()[1].Depth = 9 }; $_ } | Export-Ukooa deep.p190
        Get-Content deep.p190 | Should -Be ((Get-Content sea.p190) -replace ' 7\.1', ' 9.0')
        Get-UkooaReceiver sea.p190 -Group 3 | Export-Ukooa third.p190
        (Get-Content third.p190)[1..2] | Should -Be (Get-Content sea.p190)[1], ('R   3 432475.06478110.0 7.2'.PadRight(79) + 'A')
    }

    It 'follows a header that changes to grads and feet in mid-file' {
        Set-Content units.p190 @(
            'H0100Survey area                Two parts'
            'QL1                     1450000.00S1793000.00W    100.5    200.5  10.5'
            'H2000Grid units                 2FEET                     0.304800000000'
            'H2002Angular units              2GRADS'
            'CL1                     250.000000S150.500000W  1234567  7654321  10.5')
        $points = Get-UkooaPoint units.p190
        $points.Kind | Should -Be 'BinCentre', 'Midpoint'
        $points.Latitude + $points.Longitude.ForEach({ [math]::Round($_, 9) }) | Should -Be -45, -45, -179.5, -135.45
        (Get-UkooaHeader units.p190).ForEach({ "$($_.Row) $($_.Area) $($_.AngularUnit)" }) | Should -Be '1 Two parts Degrees', '3 Two parts Grads'
        $points[1].Latitude, $points[1].Easting = 9, 7654321
        $points[1] | Export-Ukooa second.p190
        Get-Content second.p190 | Should -Be ((Get-Content units.p190)[0, 2, 3] + 'CL1                     210.000000N150.500000W  7654321  7654321  10.5')
    }

    It 'reads and writes township records' {
        'H1510Township system            Dominion Land Survey', 'SALBERTA-LINE-001     101L -402.3  120.0NE 12-34-05-W5  515430.00N1143510.50W' | Set-Content town.p190
        $point = Get-UkooaPoint town.p190
        $point.Line, $point.EastOffset, $point.NorthOffset, $point.ReferenceName, [math]::Round($point.ReferenceLongitude, 5), $point.Easting | Should -Be 'ALBERTA-LINE-001', -402.3, 120, 'NE 12-34-05-W5', -114.58625, $null
        $point | ConvertTo-Csv | ConvertFrom-Csv | Export-Ukooa town2.p190
        (Get-Content town2.p190)[-2].TrimEnd() | Should -BeExactly (Get-Content town.p190)[1]
        $point.Easting = 1
        (Invoke-Captured { $point | Export-Ukooa town3.p190 }).ErrorIds | Should -Be 'value.does-not-fit'
    }

    It 'gives a land file back from its points and relations, also through CSV' {
        & { Get-UkooaPoint $p190; Get-UkooaRelation $p190 } | Export-Ukooa land.p190
        Get-Digest land.p190 | Should -Be (Get-Digest $p190)
        & { Get-UkooaPoint $p190 | ConvertTo-Csv | ConvertFrom-Csv; Get-UkooaRelation $p190 | ConvertTo-Csv | ConvertFrom-Csv } | Export-Ukooa land.p190 -Header $p190 -Force
        Get-Digest land.p190 | Should -Be (Get-Digest $p190)
        (Get-UkooaRelation $p190 -Point 127 -Expand)[9].ReceiverPoint | Should -Be 112
    }

    It 'carries seconds that round to 60 into the minutes' {
        @{ Kind = 'S'; Line = 1; Point = 1; Latitude = 59.9999999; Longitude = -0.5 } | Export-Ukooa round.p190
        (Get-Content round.p190)[-2].Substring(25, 21) | Should -Be '600000.00N  03000.00W'
    }

    It 'reads SEG-P1 in the units of its header, or those that it is told' {
        'H Units: decimetres', ' LINE 7               101A49301550N  2000000E 426857054279370 123498041061500' | Set-Content old.segp1
        (Get-UkooaPoint old.segp1).Easting | Should -Be 426857
        $point = Get-UkooaPoint old.segp1 -GridUnit Decimetres -DepthUnit Decimetres
        $point.Line, $point.Reshoot, [math]::Round($point.Latitude, 6), $point.Easting, $point.WaterDepth, $point.Year, $point.Day | Should -Be 'LINE 7', 'A', 49.504306, 426857, 123.4, 98, 41
        'H', ' LINE 7               101 50.00000N  2000000E' | Set-Content grads.segp1
        $point = Get-UkooaPoint grads.segp1 -Grads
        [math]::Round($point.Latitude, 9), [math]::Round($point.Longitude, 9) | Should -Be 45, 18
    }

    It 'says that a P1/11 file has no points, and warns of the long line names of P1/84' {
        Set-Content new.p111 'OGP,OGP P1,1,1.1,1,2020:01:01,00:00:00,new.p111,Someone'
        (Invoke-Captured { Get-UkooaPoint new.p111 }).Warnings | Should -BeLike '*no point records*'
        $null = Copy-WithFault sea.p190 long.p190 '^T' 2 'LONG-LINE-NAME1'
        (Invoke-Captured { Get-UkooaPoint long.p190 }).Warnings | Should -BeLike '*P1/84*'
    }
}
