BeforeDiscovery { . (Join-Path $PSScriptRoot 'Support.ps1') }
BeforeAll {
    . (Join-Path $PSScriptRoot 'GeometrySupport.ps1')
    Push-Location $TestDrive
    $WarningPreference = 'Ignore'
    $p111 = Join-Path $PSScriptRoot '../fixtures/towed.p111'

    function New-SegP1([string[]] $Rows) { Set-Content line.sp1 $Rows; 'line.sp1' }
    function Get-Block([string] $Words) { "H$Words"; @('H') * 19 }
    $segP1Row = ' LINE-7               101 61140552N073235314E 4140060679000201187'
}
AfterAll { Pop-Location }

Describe 'P1/84' {
    BeforeAll {
        $header = 'H010SURVEY AREA', 'H150GEODETIC DATUM', 'H180PROJECTION', 'H190ZONE', 'H200GRID UNITS'
        $values = 'BLOCK 15', 'ED50', '001 UTM NORTH', '31', '1METRES'
        Set-Content old.uko @(
            0..4 | ForEach-Object { $header[$_].PadRight(32) + $values[$_] }
            'SNS8412-STRIKE-07    7345582400.00N0015400.00E 435705.16473918.5  92.5211134501'
            'SNS8412-STRIKE-08    7346582400.72N0015400.00E 435705.56473940.7  93.5211134512')
    }

    It 'keeps names of 16 characters apart' {
        $points = Get-UkooaPoint old.uko

        (Get-SeisFile old.uko).Format | Should -Be UkooaP184
        $points.Line | Should -Be 'NS8412-STRIKE-07', 'NS8412-STRIKE-08'
        $points[0].Point, $points[0].WaterDepth, $points[0].Day, "$($points[0].Time)" | Should -Be 7345, 92.5, 211, '13:45:01'
        (Test-Ukooa old.uko).IsValid | Should -BeTrue
    }

    It 'becomes P1/90 with the common start of the names in H0203, and SPS with the whole names' {
        $null = ConvertTo-Ukooa old.uko new.p190
        $null = ConvertTo-Sps old.uko new.s01 -Height WaterDepth

        (Get-UkooaHeader new.p190).LinePrefix, (Get-UkooaHeader new.p190).Area | Should -Be 'NS84', 'BLOCK 15'
        (Get-Content new.p190) -like 'S*7346*' | Should -BeLike 'S12-STRIKE-08        7346582400.72N*435705.56473940.7  93.5211134512*'
        (Get-SpsPoint new.s01).Line | Should -Be 'NS8412-STRIKE-07', 'NS8412-STRIKE-08'
    }

    It 'reads a point of seven digits under a P1/90 header, unless -Layout forbids it' {
        Set-Content wide.p190 'H0100SURVEY AREA                BLOCK 15', 'SNS84-7           1007345582400.00N0015400.00E 435705.16473918.5  92.5211134501'

        (Get-UkooaPoint wide.p190).Point | Should -Be 1007345
        (Get-UkooaPoint wide.p190 -Layout P190).Point | Should -Be 7345
    }
}

Describe 'P1/11' {
    It 'gives sources, other objects and receiver groups, in UTC' {
        $shot, $vessel = Get-UkooaPoint $p111 -Point 1001

        $shot.Kind, $shot.Line, $shot.ObjectName, $shot.Easting, $shot.Northing, $shot.WaterDepth |
            Should -Be 'Source', 'NS03-17', 'GUN', 506210.25, 6228340.75, 71.5
        $shot.TimeUtc.ToString('o') | Should -Be '2003-07-19T11:22:33.5000000Z'
        $vessel.Kind, $vessel.Easting | Should -Be 'Vessel', 506290.25
        (Get-UkooaReceiver $p111 -Point 1002).Easting | Should -Be 506135.25, 506122.75
        (Test-Ukooa $p111).Findings | Should -BeNullOrEmpty
    }

    It 'becomes a P1/90 that passes, and names what that has no place for' {
        $run = Invoke-Captured { ConvertTo-Ukooa $p111 towed.p190 -WarningAction Continue }

        $run.Warnings | Should -BeLike '*fractions of a second*'
        (Test-Ukooa towed.p190).IsValid | Should -BeTrue
        (Get-Content towed.p190) -like 'S*1001*' | Should -BeLike 'SNS03-17        11   1001561155.44N  30600.30E 506210.36228340.8  71.5200112233*'
    }

    It 'becomes an SPS set' {
        $files = ConvertTo-Sps $p111 (New-Item sps -ItemType Directory)

        $files.Extension | Sort-Object | Should -Be '.r01', '.s01', '.x01'
        (Get-SpsPoint sps/*.s01).Easting | Should -Be 506210.3, 506235.3
    }

    It 'gives traces their geometry' {
        $field = @{ FieldRecord = 1; Channel = 2; SourceLine = 'NS03-17'; SourcePoint = 1002 }
        $null = New-SeisTrace 1, 2 -SampleInterval 2000 -Field $field | ConvertTo-SegY -Destination shot.sgy -Geometry $p111

        $trace = Get-SegYTrace shot.sgy
        $trace.SourceX, $trace.ReceiverX, $trace.ReceiverY | Should -Be 506235.25, 506122.75, 6228330.25
    }
}

Describe 'SEG-P1' {
    It 'takes the units of each header block' {
        $file = New-SegP1 @(Get-Block 'COORDINATES AND DEPTHS IN METERS'; $segP1Row; Get-Block 'COORDINATES AND DEPTHS IN DECIMETERS'; $segP1Row)

        (Get-UkooaPoint $file).Easting | Should -Be 4140060, 414006
        (Get-UkooaPoint $file -GridUnit Decimetres).Easting | Should -Be 414006, 414006
    }

    It 'takes decimal degrees from the header, and -AngleUnit before it' {
        $file = New-SegP1 @(Get-Block 'LATITUDE AND LONGITUDE IN DECIMAL DEGREES'; ' LINE-7               101 61.23487N073.39809E')

        (Get-UkooaPoint $file).Latitude | Should -Be 61.23487
        [math]::Round((Get-UkooaPoint $file -AngleUnit Grads).Latitude, 6) | Should -Be 55.111383
    }

    It 'does not take a code that the rest of the header contradicts' {
        $row = ' LINE-7               101                      414006 6790002  118'
        $file = New-SegP1 @(Get-Block 'EPSG:32642, UTM ZONE 43N, IN METERS'; $row)

        { Get-UkooaPoint $file | Convert-SeisCoordinate } | Should -Throw '*-From*'
        { Get-UkooaPoint $file | Convert-SeisCoordinate -From 32643 } | Should -Not -Throw
    }

    It 'never writes feet, or numbers of no stated unit, as metres' {
        $null = ConvertTo-Ukooa (New-SegP1 @(Get-Block 'COORDINATES IN US SURVEY FEET'; $segP1Row)) feet.p190
        $null = ConvertTo-Ukooa (New-SegP1 @(Get-Block 'LINE 7'; $segP1Row)) open.p190

        (Get-Content feet.p190) -like 'H2000*' | Should -BeLike '*0.304800609601*'
        (Get-Content open.p190) -like 'H2000*' | Should -BeLike '*N/A*'
    }
}

Describe 'The navigation corpus' -Skip:$NoCorpus {
    It 'gives the records of <file>' -AllowNullOrEmptyForEach -ForEach @(Get-CorpusEntry navigation | Where-Object format -EQ sps) {
        $records = $counts.X ? (Get-SpsRelation $Path) : (Get-SpsPoint $Path)

        $records.Count | Should -Be @($counts.Values)[0]
        Assert-ManifestRecord $records[0] $first
        Assert-ManifestRecord $records[-1] $last
        if ($_.firstInWgs84) {
            $found = $records[0] | Convert-SeisCoordinate -To WGS84
            [double]::Hypot($found.Latitude - $firstInWgs84.latitude, $found.Longitude - $firstInWgs84.longitude) | Should -BeLessThan 1e-7
        }
    }

    It 'gives the first position of <file>' -AllowNullOrEmptyForEach -ForEach @(Get-CorpusEntry navigation | Where-Object format -EQ p111) {
        $point = (Get-UkooaPoint $Path)[0]

        $point.RecordType, $point.Line, $point.Point | Should -Be $first.type, $first.line, ($first.point ?? $first.firstPoint)
        $point.Easting, $point.Northing, $point.Depth | Should -Be $first.easting, $first.northing, $first.depth
        $point.Latitude, $point.Longitude | Should -Be $first.latitude, $first.longitude
        $point.TimeUtc | Should -Be $first.timeUtc
    }

    It 'gives the points of <file>' -AllowNullOrEmptyForEach -ForEach @(Get-CorpusEntry navigation | Where-Object right) {
        $points = Get-UkooaPoint $Path

        $points.Line | Select-Object -Unique | Should -Be ($right.lines ?? $right.line)
        if ($right.points) { $points.Count | Should -Be $right.points }
        if ($right.latitude) { [math]::Round($points[0].Latitude, 8), $points[0].Easting | Should -Be $right.latitude, ($right.easting ?? $right.eastingFeet) }
    }
}
