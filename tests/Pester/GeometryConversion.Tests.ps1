BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $noProj = -not (Get-Command cs2cs -ErrorAction Ignore)
}
BeforeAll {
    . (Join-Path $PSScriptRoot 'GeometrySupport.ps1')
    $r, $s, $x, $p190 = Enter-GeometrySample (Join-Path $TestDrive 'a survey')
    $WarningPreference = 'Ignore'
    function New-Folder { (New-Item ([guid]::NewGuid()) -ItemType Directory).Name }
    filter Get-DataRow { Get-Content -LiteralPath $_ | Where-Object { $_ -notmatch '^H' } }
}
AfterAll { Pop-Location }

Describe 'ConvertTo-Sps between revisions' {
    It 'goes to 2.1 and back, with H14 leading to each revision''s WGS' {
        $new, $old = (New-Folder), (New-Folder)
        $null = ConvertTo-Sps sps/* $new -Revision 2.1 -LineMap @{ 'RU-599822' = 599822 }
        (Get-Content "$new/*.x01")[-1] | Should -BeExactly 'X1           1211 599822.00    136.001    1   481 599822.00    112.00    159.001'
        (Get-SpsHeader "$new/*.x01")['H14'] -replace '[ 0.]' | Should -Be ''
        Test-Sps "$new/*" | Get-FindingPlace | Should -BeNullOrEmpty
        $null = ConvertTo-Sps "$new/*" $old -Revision 0 -LineMap @{ 599822 = 'RU-599822' }
        (Get-ChildItem $old).ForEach({ Get-Digest $_ }) | Should -Be (Get-ChildItem sps).ForEach({ Get-Digest $_ })
    }

    It 'keeps every value of the corpus files' -Skip:$NoCorpus {
        foreach ($name in 'l2sall', 'l2xall') {
            $path, $get = (Get-CorpusPath "text/sps/JohnWStockwellJr+SeisUnix/$name.txt"), ($name -eq 'l2xall' ? 'Get-SpsRelation' : 'Get-SpsPoint')
            $null = ConvertTo-Sps $path "$name.0" -Revision 0
            (Get-SpsHeader "$name.0").Revision | Should -Be '0'
            & $get "$name.0" | Select-Object * -ExcludeProperty Path | ConvertTo-Csv | Should -Be (& $get $path | Select-Object * -ExcludeProperty Path | ConvertTo-Csv)
        }
    }

    It 'writes nothing for a text line, a wide value, merged lines or a bad row' {
        $folder = New-Folder
        (Invoke-Captured { ConvertTo-Sps sps/* $folder -Revision 2.1 }).Errors[0] | Should -BeLike "*'RU-599822' is text*-LineMap*"
        Get-SpsRelation $x | ForEach-Object { $_.FieldRecord += 9990; $_ } | Export-Sps wide.x01 -Revision 2.1 -LineMap @{ 'RU-599822' = 1 }
        (Invoke-Captured { ConvertTo-Sps wide.x01 $folder -Revision 0 }).Errors[0] | Should -BeLike '*10000 does not fit FieldRecord*'
        $null = Copy-WithFault $s other.s01 '^S' 2 '7        '
        (Invoke-Captured { ConvertTo-Sps other.s01 $folder -Revision 2.1 -LineMap @{ 'RU-599822' = 7 } }).Errors[0] | Should -BeLike '*would both be named 7*'
        $null = Copy-WithFault $s bad.s01 '^S' 50 'x'
        (Invoke-Captured { ConvertTo-Sps $r, bad.s01 $folder }).ErrorIds | Should -Be 'sps.bad-field', 'geometry.not-converted'
        (Invoke-Captured { ConvertTo-Sps $r, missing.s01 $folder }).ErrorIds | Should -Be 'file.not-found', 'input.empty'
        (Invoke-Captured { ConvertTo-Sps sps/* sps -Force }).ErrorIds | Should -Be 'file.same-as-input'
        $null = ConvertTo-Sps sps/* $folder -WhatIf
        Get-ChildItem $folder -Force | Should -BeNullOrEmpty
    }
}

Describe 'Converting between SPS and P1/90' {
    It 'makes a valid P1/90 file of a set, and says what it leaves out' {
        $made = Invoke-Captured { ConvertTo-Ukooa $x, $s, $r line.p190 -WarningAction Continue }
        $made.Warnings[1] | Should -BeLike '*no place for Code, Static, Depth, Datum, Uphole*'
        Test-Ukooa line.p190 -RuleSet RdCgi2000 | Get-FindingPlace | Should -BeNullOrEmpty
        ('line.p190' | Get-DataRow).ForEach({ $_.PadRight(70).Substring(0, 70) }) | Should -Be ($p190 | Get-DataRow).ForEach({ $_.PadRight(70).Substring(0, 70) })
        (Get-UkooaHeader line.p190).Client | Should -Be 'Sample client'
    }

    It 'brings points, indexes and channels back' {
        $from, $back = (New-Folder), (New-Folder)
        Get-SpsPoint $r | Export-Sps "$from/a.r01"
        $null = Copy-WithFault $s "$from/a.s01" '^S' 26 '2'
        $null = Copy-WithFault $x "$from/a.x01" '^X' 38 '2   1   73RU-599822            112     114'
        $null = ConvertTo-Ukooa "$from/*" a.p190
        $null = ConvertTo-Sps a.p190 $back
        $point = 'Kind', 'Line', 'Point', 'Index', 'Easting', 'Northing', 'Elevation', 'Day', 'Time'
        Get-SpsPoint "$back/*.[rs]01" | Select-Object $point | ConvertTo-Csv | Should -Be (Get-SpsPoint "$from/*.[rs]01" | Select-Object $point | ConvertTo-Csv)
        $channel = 'SourceLine', 'SourcePoint', 'SourceIndex', 'Channel', 'ReceiverLine', 'ReceiverPoint', 'ReceiverIndex'
        Get-SpsRelation "$back/a.x01" -Expand | Select-Object $channel | ConvertTo-Csv | Should -Be (Get-SpsRelation "$from/a.x01" -Expand | Select-Object $channel | ConvertTo-Csv)
        (Get-SpsHeader "$back/a.r01").ReferenceSystem | Should -Be 'WGS 84 / UTM zone 43N'
    }

    It 'leaves latitudes blank with a warning, unless the system is named' {
        $s | Get-DataRow | Set-Content bare.s01
        (Invoke-Captured { ConvertTo-Ukooa bare.s01 bare.p190 -WarningAction Continue }).Warnings[0] | Should -BeLike '*left blank*-ReferenceSystem*'
        $null = ConvertTo-Ukooa bare.s01 bare.p190 -ReferenceSystem 32643 -Force
        (Get-UkooaPoint bare.p190).Latitude | Should -Be (Get-UkooaPoint $p190 -Kind Source).Latitude
    }

    It 'converts heights in feet to metres' {
        $null = Copy-WithFault $p190 feet.p190 '^H2001' 33 '2FEET                     0.304800000000'
        $null = ConvertTo-Sps feet.p190 feet.sps
        (Get-SpsPoint feet.sps)[0].Elevation | Should -Be ([math]::Round((Get-UkooaPoint $p190)[0].WaterDepth * 0.3048, 1))
    }

    It 'gives every group of a real marine file its channel' -Skip:$NoCorpus {
        $marine, $folder = (Get-CorpusPath 'text/p190/rvbelefonte+Rockfish2/AnNE1.0.p190'), (New-Folder)
        ConvertTo-Sps $marine $folder -LineMap @{ AnNE1 = 1 } | Test-Sps | Get-FindingPlace | Should -BeNullOrEmpty
        (Get-SpsPoint "$folder/*.r01").Easting | Should -Be (Get-UkooaReceiver $marine).Easting
        (Get-SpsPoint "$folder/*.s01")[0].WaterDepth, (Get-SpsRelation "$folder/*.x01" -Expand).Count | Should -Be 4063.5, 1908
    }

    It 'converts SEG-P1, and points that have no grid' -Skip:$NoCorpus {
        ConvertTo-Ukooa (Get-CorpusPath 'text/segp1/OSGeo+gdal/test.segp1') old.p190 -ReferenceSystem 32631 | Test-Ukooa | Get-FindingPlace | Should -BeNullOrEmpty
        (Get-UkooaPoint old.p190).Northing | Should -Be 5427937, 5483521, -5439511, -5442045
        $archive = Get-CorpusPath 'text/p190/softwareunderground+gio/PON14_BP832D2007.UKA'
        (Invoke-Captured { ConvertTo-Sps $archive z.s01 -SourceKind Other }).ErrorIds | Should -Be 'coordinates.unknown-system'
        $null = ConvertTo-Sps $archive z.s01 -SourceKind Other -ReferenceSystem 23030
        [math]::Round((Get-SpsPoint z.s01 -Line 83-602 -Point 101 | Convert-SeisCoordinate).Latitude, 5) | Should -Be 60.33281
    }
}

Describe 'Convert-SeisCoordinate' {
    It 'projects a row as PROJ does, and keeps its other columns' {
        $row = [pscustomobject]@{ Name = 'Well 1'; Latitude = '55,0'; Longitude = '52' } | Convert-SeisCoordinate -From 4284 -To EPSG:28409
        $row.Name, [math]::Round($row.Easting, 1), [math]::Round($row.Northing, 1) | Should -Be 'Well 1', 9563994.1, 6097794.7
    }

    It 'agrees with PROJ from one grid to another datum''s, in the coordinate-frame convention' -Skip:$noProj {
        $easting, $northing, $null = -split ('414000 6790000' | cs2cs -f %.4f +proj=utm +zone=43 +datum=WGS84 +to +proj=tmerc +lon_0=69 +x_0=12500000 +ellps=krass '+towgs84=25,-141,-78.5,0,0.35,0.736,0')
        $point = Get-SpsPoint $r -Point 101 | Convert-SeisCoordinate -To 28412 -Shift -25, 141, 78.5, 0, 0.35, 0.736, 0 -Convention CoordinateFrame
        [math]::Abs($point.Easting - $easting) + [math]::Abs($point.Northing - $northing) | Should -BeLessThan 0.01
    }

    It 'leaves its input as it is, and warns once of a usual shift' {
        $points = Get-SpsPoint $s
        (Invoke-Captured { $points | Convert-SeisCoordinate -To 23038 -WarningAction Continue }).ErrorIds | Should -Be (@('coordinates.out-of-area') * 12)
        (Invoke-Captured { $points | Convert-SeisCoordinate -To 28413 -WarningAction Continue }).Warnings.Count | Should -Be 1
        $points | Export-Sps same.s01
        Get-Digest same.s01 | Should -Be (Get-Digest $s)
    }

    It 'offers -DropZonePrefix for an easting of zone 13, whose file converts back (<Noun>)' -ForEach @{ Noun = 'Sps' }, @{ Noun = 'Ukooa' } {
        $points = $Noun -eq 'Sps' ? (Get-SpsPoint $s) : (Get-UkooaPoint $p190 -Kind Source)
        $moved = $points | Convert-SeisCoordinate -To 28413
        (Invoke-Captured { $moved | & "Export-$Noun" "gk.$Noun" }).Errors[0] | Should -BeLike '*zone number 13*-DropZonePrefix*'
        $moved | & "Export-$Noun" "gk.$Noun" -DropZonePrefix
        & "Test-$Noun" "gk.$Noun" -RuleSet RdCgi2000 | Get-FindingPlace | Should -BeNullOrEmpty
        (& "Get-${Noun}Header" "gk.$Noun")[$Noun -eq 'Sps' ? 'H232' : 'H2302'] | Should -BeLike '500000.00E*'
        $back = Invoke-Captured { & "Get-${Noun}Point" "gk.$Noun" | Convert-SeisCoordinate -To 32643 -WarningAction Continue }
        $back.Warnings | Should -BeNullOrEmpty
        [math]::Abs($back.Output[0].Easting - $points[0].Easting) + [math]::Abs($back.Output[0].Northing - $points[0].Northing) | Should -BeLessThan 0.2
    }

    It 'moves a shot''s groups with it' -Skip:$NoCorpus {
        $marine = Get-CorpusPath 'text/p190/rvbelefonte+Rockfish2/AnNE1.0.p190'
        Get-UkooaPoint $marine | Convert-SeisCoordinate -To 32617 | Export-Ukooa z17.p190
        Test-Ukooa z17.p190 -Tolerance 0.3 -Quiet | Should -BeTrue
        (Get-UkooaReceiver z17.p190).Easting | Should -Be (Get-UkooaReceiver $marine | Convert-SeisCoordinate -To 32617).Easting.ForEach({ [math]::Round($_, 1, 'AwayFromZero') })
        [math]::Round((Get-UkooaReceiver z17.p190 | Convert-SeisCoordinate -To 32616)[0].Easting) | Should -Be 494351
    }

    It 'starts from the grid, or with -UseGeographic from the angles' {
        $point = Get-UkooaPoint $p190 -Kind Receiver -Point 101
        $point.Easting += 100
        ($point | Convert-SeisCoordinate).Longitude | Should -BeGreaterThan ($point.Longitude + 0.001)
        [math]::Round(($point | Convert-SeisCoordinate -UseGeographic).Easting) | Should -Be 414000
    }

    It 'stops where the system or the shift is not known' {
        $s | Get-DataRow | Set-Content bare.s01
        (Invoke-Captured { Get-SpsPoint bare.s01 | Convert-SeisCoordinate -To 4326 }).ErrorIds | Should -Be 'coordinates.unknown-system'
        $null = Copy-WithFault $s local.s01 '^H12' 33 'Local       Krassovsky   6378245.000 298.3000000'
        $null = Copy-WithFault local.s01 local.s01 '^H14' 33 'N/A;'.PadRight(48)
        (Invoke-Captured { Get-SpsPoint local.s01 | Convert-SeisCoordinate -To 4326 }).ErrorIds | Should -Be 'coordinates.unknown-shift'
        (Invoke-Captured { Get-SpsPoint $s | Convert-SeisCoordinate -To 4326 -Shift 1, 2, 3, 4 }).ErrorIds | Should -Be 'argument.invalid'
    }
}
