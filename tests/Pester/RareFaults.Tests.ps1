# One planted fault for each rule that the tests of its format do not trip.
BeforeAll {
    . (Join-Path $PSScriptRoot 'GeometrySupport.ps1')
    $r, $s, $x, $p190 = Enter-GeometrySample (Join-Path $TestDrive 'survey')
    $shots, $stack = 'segy/RU-599822.shots.sgy', 'segy/RU-599822.stack.sgy'

    Get-SegdTrace field/0001.segd -Kind Seismic | Export-Sd3 good.sd3 -Component Z -WarningAction Ignore
    $segP1 = ' {0,-16}{1,8} 61140544N 73235274E  414000 6790000  120' -f 'RU-599822', 101

    # Copies the file with other bytes at each position, counted from 1.
    function Copy-WithBytes($From, $Changes = @{}, $Length) {
        $bytes = [IO.File]::ReadAllBytes((Convert-Path $From))
        foreach ($change in $Changes.GetEnumerator()) { ([byte[]] $change.Value).CopyTo($bytes, $change.Key - 1) }
        Set-Content bad ($Length ? $bytes[0..($Length - 1)] : $bytes) -AsByteStream
    }

    function Get-Rule($Path) { (Test-SeisArchive $Path -RuleSet RdCgi2000 -Samples).Findings.Rule }
}
AfterAll { Pop-Location }

Describe 'A planted fault' {
    It 'trips <Rule>' -ForEach @(
        @{ Rule = 'rd.dead-trace'; Plant = { Copy-WithBytes $stack @{ 3841 = @(0) * 16 } } }
        @{ Rule = 'rd.segy-form'; Plant = { Copy-WithBytes $shots @{ 1 = [Text.Encoding]::ASCII.GetBytes(-join (Get-SegYHeader $shots).Cards.PadRight(80)) } } }
        @{ Rule = 'segy.extra-headers'; Plant = { Copy-WithBytes $shots @{ 3501 = 2, 1; 3507 = 0, 1 } } }
        @{ Rule = 'segy.format-revision'; Plant = { Copy-WithBytes $shots @{ 3225 = 0, 10 } } }
        @{ Rule = 'segy.limit'; Plant = { Copy-WithBytes $shots @{ 3501 = 2, 1; 3269 = 0x7F, 0, 0, 0; 3715 = 0, 0 } -Length 3850 } }
        @{ Rule = 'segy.no-traces'; Plant = { Copy-WithBytes $shots -Length 3600 } }
        @{ Rule = 'segy.unnormalised'; Plant = { Copy-WithBytes $shots @{ 3841 = 0x42, 1, 0, 0 } } }
        @{ Rule = 'segy.text-encoding'; Plant = { Copy-WithBytes $shots @{ 1 = [Text.Encoding]::Latin1.GetBytes((-join (1..40).ForEach({ ('C{0,2} AREA {1}' -f $_, ($_ -eq 2 ? "`u{E0}`u{E1}" : '')).PadRight(80) }))) } } }
        @{ Rule = 'sd3.no-records'; Plant = { Copy-WithBytes good.sd3 -Length 40 } }
        @{ Rule = 'sd3.dead-trace'; Plant = { Get-Sd3Trace good.sd3 | ForEach-Object { $_.SensorState = 0; $_ } | Export-Sd3 bad } }
        @{ Rule = 'rd.geometry-revision'; Plant = { ConvertTo-Sps $r bad -Revision 2.1 -LineMap @{ 'RU-599822' = 599822 } } }
        @{ Rule = 'rd.geometry-preferred-system'; Plant = { Copy-WithFault $p190 bad '^H1800' 33 '008 Cassini-Soldner'.PadRight(48) } }
        @{ Rule = 'sps.long-row'; Plant = { Set-Content bad ((Get-Content $r) -replace '^R.* 1301G1.*', '$0 more') } }
        @{ Rule = 'sps.no-records'; Plant = { Set-Content bad ((Get-Content $r) -match '^H') } }
        @{ Rule = 'ukooa.long-row'; Plant = { Set-Content bad ((Get-Content $p190) -replace '^H0100.*', '$0 more') } }
        @{ Rule = 'ukooa.no-records'; Plant = { Set-Content bad ((Get-Content $p190) -match '^H') } }
        @{ Rule = 'ukooa.not-cross-checked'; Plant = { Set-Content (New-Item bad/a.p190 -Force) ((Get-Content $p190) -notmatch '^G') } }
        @{ Rule = 'ukooa.stray-text'; Plant = { Set-Content bad (, 'Copied from tape' + (Get-Content $p190)) } }
        @{ Rule = 'ukooa.channel-order'; Plant = { Copy-WithFault $p190 bad '^X' 26 '  48   1' } }
        @{ Rule = 'ukooa.long-line-name'; Plant = { Copy-WithFault $p190 bad '^S' 11 'EAST1' } }
        @{ Rule = 'ukooa.unknown-header'; Plant = { Copy-WithFault $p190 bad '^H2600' 2 '77' } }
        @{ Rule = 'ukooa.unknown-record'; Plant = { Copy-WithFault $p190 bad '^S' 1 '?' } }
        @{ Rule = 'ukooa.unknown-spheroid'; Plant = { Copy-WithFault $p190 bad '^H1500' 45 'EGM96 ' } }
        @{ Rule = 'ukooa.positions-not-compared'; Plant = { Set-Content bad 'HSURVEY', $segP1 } }
        @{ Rule = 'ukooa.segp1-units'; Plant = { Set-Content bad 'HGRID IN FEET', $segP1 } }
    ) {
        Remove-Item bad -Recurse -ErrorAction Ignore
        $null = & $Plant
        Get-Rule bad | Should -Contain $Rule
        Get-Rule $r, $p190, $shots, $stack | Should -Not -Contain $Rule
    }

    It 'trips <Rule> where a whole kind of value is absent' -ForEach @(
        @{ Rule = 'rd.segy-recommended'; In = 'segy/RU-599822.shots.sgy'; Message = '*hold no value: *11, 12, 13*' }
        @{ Rule = 'rd.stack-field-record'; In = 'segy/RU-599822.stack.sgy'; Message = '*' }
    ) {
        $null = Set-SegYTraceHeader $In -Field @{ FieldRecord = 0; Channel = 0 } -Destination bare.sgy -Force
        (Test-SegY bare.sgy -RuleSet RdCgi2000).Findings.Where({ $_.Rule -eq $Rule }).Message | Should -BeLike $Message
    }
}

Describe 'A scan that libtiff wrote' -Skip:(-not (Get-Command tiffcp -ErrorAction Ignore)) {
    It 'passes in Group 4, and not in LZW or at 150 dpi' {
        tiffcp -c g4 scans/RU-599822.tif g4.tif
        tiffcp -c lzw scans/RU-599822.tif lzw.tif
        Copy-Item g4.tif coarse.tif
        tiffset -s 282 150 coarse.tif
        'g4.tif', 'lzw.tif', 'coarse.tif' | ForEach-Object { "$(@(Get-Rule $_) -like '*tiff*')" } | Should -Be '', 'rd.tiff-compression', 'rd.tiff-resolution'
    }
}
