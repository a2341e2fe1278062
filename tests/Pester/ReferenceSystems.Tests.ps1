# The expected positions are PROJ 9.1's.
BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $fixtures = Join-Path $PSScriptRoot '../fixtures'
    $ed50 = 'ED50        Intl 1924    6378388.000 297.0000000'
    $pulkovo = 'Pulkovo 1942Krassovsky   6378245.000 298.3000000'
    $wgs84 = 'WGS 84      WGS 84       6378137.000 298.2572236'

    # An SPS file of one receiver, under these header records.
    function New-Receiver([hashtable] $Header, [double] $Easting = 414000, [double] $Northing = 6790000) {
        $rows = foreach ($code in $Header.Keys | Sort-Object) { $code.PadRight(32) + $Header[$code] }
        $grid = [string]::Format([cultureinfo]::InvariantCulture, '{0,9:0.0}{1,10:0.0}', $Easting, $Northing)
        Set-Content one.r01 @('H00'.PadRight(32) + 'SPS 2.1'; $rows; 'R   1001.00    101.00  1G1'.PadRight(46) + $grid + ' 112.5')
        'one.r01'
    }

    function Assert-Near($Point, $Latitude, $Longitude) {
        [double]::Hypot($Point.Latitude - $Latitude, $Point.Longitude - $Longitude) | Should -BeLessThan 2e-7
    }
}
AfterAll { Pop-Location }

Describe 'A header' {
    It 'is read right with <Case>' -ForEach @(
        @{ Case = 'a datum before the zone'; Records = { @{ H12 = $ed50; H18 = 'UTM'; H19 = 'ED50 UTM 31N' } }; At = 435705.1, 6473918.5; Is = 58.40000021, 1.89999972 }
        @{ Case = 'the zone beside the projection'; Records = { @{ H12 = $wgs84; H18 = 'UTM zone 43N' } }; Is = 61.23484548, 73.39798274 }
        @{ Case = 'a southern zone'; Records = { @{ H12 = $wgs84; H18 = 'UTM'; H19 = 'Zone 43, South' } }; Is = -29.01528016, 74.11693125 }
        @{ Case = 'SK-42 before the zone'; Records = { @{ H12 = $pulkovo; H18 = 'Gauss-Kruger'; H19 = 'SK-42 zone 13' } }; Is = 61.2094162, 73.39994194 }
        @{ Case = 'zones of 3 degrees'; Records = { @{ H12 = $pulkovo; H18 = '3-degree Gauss-Kruger'; H19 = 'Zone 25' } }; Is = 61.2094162, 73.39994194 }
        @{ Case = 'a meridian for a zone'; Records = { @{ H12 = $pulkovo; H18 = 'Gauss-Kruger'; H19 = 'CM 75E' } }; Is = 61.2094162, 73.39994194 }
        @{ Case = 'a code alone'; Records = { @{ H13 = 'EPSG:32643' } }; Is = 61.23484548, 73.39798274 }
    ) {
        $place = $At ?? @()
        $point = Get-SpsPoint (New-Receiver (& $Records) @place) | Convert-SeisCoordinate -WarningAction Ignore

        Assert-Near $point @Is
    }

    It 'is refused with <Case>, until -From settles it' -ForEach @(
        @{ Case = 'a meridian of another zone'; Records = { @{ H12 = $wgs84; H18 = 'UTM'; H19 = 'Zone 43N'; H220 = ' 690000.000E' } }; Says = '*H220*690000*43N*' }
        @{ Case = 'a code of another zone'; Records = { @{ H12 = $wgs84; H13 = 'EPSG:32642'; H18 = 'UTM'; H19 = 'Zone 43N' } }; Says = '*32642*' }
        @{ Case = 'a false northing of the north'; Records = { @{ H12 = $wgs84; H18 = 'UTM'; H19 = '43S'; H232 = '  500000.00E       0.00N' } }; Says = '*H232*10000000 north*' }
        @{ Case = 'SK-63'; Records = { @{ H12 = $pulkovo; H18 = 'Gauss-Kruger'; H19 = 'SK-63 zone 3' } }; Says = '*SK-63*' }
    ) {
        $file = New-Receiver (& $Records)

        { Get-SpsPoint $file | Convert-SeisCoordinate } | Should -Throw "$Says-From*"
        $null = Invoke-Captured { ConvertTo-Ukooa $file refused.p190 -Force }
        Get-Item refused.p190 -ErrorAction Ignore | Get-UkooaPoint | Where-Object Latitude | Should -BeNullOrEmpty
        Assert-Near (Get-SpsPoint $file | Convert-SeisCoordinate -From EPSG:32643) 61.23484548 73.39798274
    }

    It 'gives its own shift, and that is stated' {
        $shift = '  23.570-140.950 -79.800 0.000 0.350 0.790  -0.220'
        $file = New-Receiver @{ H12 = $pulkovo; H14 = $shift; H18 = 'Gauss-Kruger'; H19 = 'Zone 13, 6-degree' }
        $given = @{ Easting = 13414000; Northing = 6790000 } |
            Convert-SeisCoordinate -From 28413 -To 4326 -Shift 23.57, -140.95, -79.8, 0, 0.35, 0.79, -0.22

        $all = Get-SpsPoint $file | Convert-SeisCoordinate -To 4326 -Verbose -WarningAction Ignore 4>&1

        Assert-Near $all[-1] $given.Latitude $given.Longitude
        "$($all[0..($all.Count - 2)])" | Should -BeLike '*-140.95*'
    }
}

Describe 'What people type' {
    It 'takes <From>' -ForEach @(
        @{ From = 'SK-42 zone 13'; Easting = 13414000; Is = 61.2094162, 73.39994194 }
        @{ From = 'СК-42, зона 13'; Easting = 414000; Is = 61.2094162, 73.39994194 }
        @{ From = 'Pulkovo 1995 zone 13'; Easting = 13414000; Is = 61.2094162, 73.39994194 }
        @{ From = 'GSK-2011 zone 13'; Easting = 13414000; Is = 61.21048476, 73.39986109 }
        @{ From = 'WGS84 UTM 43N'; Easting = 414000; Is = 61.23484548, 73.39798274 }
    ) {
        Assert-Near (@{ Easting = $Easting; Northing = 6790000 } | Convert-SeisCoordinate -From $From) @Is
    }

    It 'takes a .prj file' {
        Set-Content zone.prj ('PROJCS["Zone 13",GEOGCS["GCS_Pulkovo_1942",DATUM["D_Pulkovo_1942",SPHEROID["Krasovsky_1940",6378245.0,298.3]],' +
            'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Gauss_Kruger"],PARAMETER["False_Easting",13500000.0],' +
            'PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",75.0],PARAMETER["Scale_Factor",1.0],UNIT["Meter",1.0]]')

        Assert-Near (@{ Easting = 13414000; Northing = 6790000 } | Convert-SeisCoordinate -From zone.prj) 61.2094162 73.39994194
    }

    It 'takes a local grid and its shift from a file of version 1' {
        $row, $system = @{ Easting = 3572000; Northing = 970000 }, (Join-Path $fixtures 'system.v1.yaml')

        Assert-Near ($row | Convert-SeisCoordinate -From $system) 61.23000096 73.39040398
        Assert-Near ($row | Convert-SeisCoordinate -From $system -To WGS84) 61.23065864 73.38928431
    }

    It 'never guesses <From>' -ForEach @(
        @{ From = 'СК-63, зона 3'; Says = '*63*file*' }
        @{ From = 'МСК-86 зона 3'; Says = '*86*file*' }
        @{ From = 'UTM 43N'; Says = '*no datum*' }
        @{ From = 'EPSG:32642 zone 43'; Says = '*contradicts*' }
    ) {
        { @{ Easting = 414000; Northing = 6790000 } | Convert-SeisCoordinate -From $From } | Should -Throw $Says
    }
}

Describe 'Convert-SeisCoordinate' {
    It 'warns of <Case>' -ForEach @(
        @{ Case = 'a point far from the area'; Row = @{ Easting = 414000; Northing = 1000000 }; From = 'EPSG:23031'; Says = '*outside*' }
        @{ Case = 'exchanged coordinates'; Row = @{ Easting = 1150000; Northing = 2650000 }; From = 'EPSG:2056'; Says = '*swapped*' }
    ) {
        (Invoke-Captured { $Row | Convert-SeisCoordinate -From $From }).Warnings | Should -BeLike $Says
    }

    It 'names the usual shift and its accuracy' {
        $run = Invoke-Captured { @{ Easting = 13414000; Northing = 6790000 } | Convert-SeisCoordinate -From 'SK-42 zone 13' -To WGS84 }

        $run.Warnings | Should -Match 'EPSG:\d+.* \d+(\.\d+)? m\b'
    }
}
