# The expected positions are PROJ 9.1's.
BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $WarningPreference = 'Ignore'
    $null = New-SeisSampleSurvey survey -ShotCount 3 -ChannelCount 4 -SampleCount 4
    $stack, $shots = 'survey/segy/RU-599822.stack.sgy', 'survey/segy/RU-599822.shots.sgy'

    function New-Line($Path, [hashtable[]] $Fields) {
        $null = $Fields.ForEach({ New-SeisTrace 1, 2 -SampleInterval 2000 -Field $_ }) | ConvertTo-SegY -Destination $Path -Force
    }

    New-Line three.sgy @{
        FieldRecord = 1; Channel = 1; Offset = 112; SourceElevation = 30.48
        SourceX = 690000; SourceY = 5600000; ReceiverX = 690100; ReceiverY = 5600050; CdpX = 690050; CdpY = 5600025
    }
}
AfterAll { Pop-Location }

Describe 'Convert-SeisCoordinate with traces' {
    It 'converts source, receiver and CDP, and the new file names its system' {
        $old = Get-SegYTrace three.sgy
        $null = $old | Convert-SeisCoordinate -From 32631 -To 32632 | ConvertTo-SegY -Destination moved.sgy

        $new = Get-SegYTrace moved.sgy
        $new.SourceX, $new.SourceY, $new.ReceiverX, $new.ReceiverY, $new.CdpX, $new.CdpY |
            Should -Be 264701.35, 5601832.41, 264805.09, 5601874.18, 264753.22, 5601853.3
        $new.Samples | Should -Be 1, 2
        $old.SourceX | Should -Be 690000
        ($new | Convert-SeisCoordinate -To 32631).SourceX | Should -Be 690000
    }

    It 'gives seconds of arc for a geographic system' {
        $trace = Get-SegYTrace three.sgy | Convert-SeisCoordinate -From 32631 -To WGS84

        $trace.CoordinateUnits, $trace.SourceX, $trace.SourceY | Should -Be 2, 20449.491, 181875.86
    }

    It 'turns all lengths into feet with the grid' {
        New-Line texas.sgy @{ FieldRecord = 1; Channel = 1; SourceX = 620000; SourceY = 3350000; Offset = 3048; SourceElevation = 30.48 }
        $null = Set-SegYHeader texas.sgy -Field @{ MeasurementSystem = 1 } -Destination metres.sgy
        $null = Get-SegYTrace metres.sgy | Convert-SeisCoordinate -From 26914 -To 2277 | ConvertTo-SegY -Destination feet.sgy

        $trace = Get-SegYTrace feet.sgy
        $trace.SourceX, $trace.SourceY, $trace.Offset, $trace.SourceElevation | Should -Be 3111222.97, 10073476.44, 10000, 100
        (Get-SegYHeader feet.sgy).MeasurementSystem | Should -Be 2
    }

    It 'replaces the old system on the cards of a stack' {
        $null = Get-SegYTrace $stack | Convert-SeisCoordinate -To 32642 | ConvertTo-SegY -Destination west.sgy

        $cards = (Get-SegYHeader west.sgy).Cards
        $cards -match 'zone 43' | Should -BeNullOrEmpty
        $cards[37] | Should -Match 'zone 42N'
    }

    It 'corrects the zone in the template of gathers' {
        $null = Get-SegYTrace $shots | Convert-SeisCoordinate -From 32643 -To 32642 | ConvertTo-SegY -Destination gathers.sgy

        (Get-SegYHeader gathers.sgy).Cards[19] | Should -Match 'ZONE ID 42 '
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'a file that names no system'; Says = '*-From*'; Run = { Get-SegYTrace three.sgy | Convert-SeisCoordinate -To 32632 } }
        @{ Case = 'to go without -To'; Says = '*-To*'; Run = { Get-SegYTrace three.sgy | Convert-SeisCoordinate -From 32631 } }
        @{
            Case = 'two systems in one file'; Says = '*zone 32N*'
            Run = { @(Get-SegYTrace three.sgy; Get-SegYTrace three.sgy | Convert-SeisCoordinate 32632 -From 32631) | ConvertTo-SegY -Destination two.sgy -ErrorAction Stop }
        }
    ) {
        $Run | Should -Throw $Says
    }
}

Describe 'Export-Ukooa with traces' {
    It 'writes the CDPs of a stack, with both kinds of position' {
        $traces = Get-SegYTrace $stack
        $traces | Export-Ukooa stack.p190 -ReferenceSystem EPSG:32643

        $points = Get-UkooaPoint stack.p190
        $points.Point | Should -Be $traces.Cdp
        $points[0].Kind, $points[0].Line | Should -Be 'Midpoint', 'RU-599822'
        [math]::Abs($points[-1].Easting - $traces[-1].SourceX) | Should -BeLessThan 0.06
        $points[0].Latitude | Should -BeGreaterThan 61.23
        (Test-Ukooa stack.p190).IsValid | Should -BeTrue
    }

    It 'writes each shot of the gathers once' {
        Get-SegYTrace $shots | Export-Ukooa shots.p190

        (Get-UkooaPoint shots.p190).Point | Should -Be (Get-SpsPoint survey/sps/*.s01).Point
    }

    It 'reads seconds of arc, and says that a trace without a position is left out' {
        New-Line plain.sgy @{ FieldRecord = 1; Channel = 1; SourcePoint = 7; SourceX = 11160; SourceY = 202320 }, @{ FieldRecord = 2; Channel = 1; SourcePoint = 8 }
        $null = Set-SegYTraceHeader plain.sgy -Field @{ CoordinateUnits = 2 } -Destination arc.sgy

        $run = Invoke-Captured { Get-SegYTrace arc.sgy | Export-Ukooa arc.p190 -Line L7 -WarningAction Continue }

        (Get-Content arc.p190)[-2] | Should -BeLike 'SL7                     7561200.00N  30600.00E*'
        $run.Warnings -like '*no position*1 such trace*' | Should -HaveCount 1
    }

    It 'moves the zone of a Gauss-Krueger easting into the header' {
        New-Line zone.sgy @{ FieldRecord = 1; Channel = 1; SourcePoint = 7; SourceX = 13414000; SourceY = 6790000 }
        Get-SegYTrace zone.sgy | Export-Ukooa zone.p190 -Line L7 -ReferenceSystem EPSG:28413

        (Get-Content zone.p190)[-2] | Should -BeLike '*611233.90N 732359.79E 414000.06790000.0*'
        (Test-Ukooa zone.p190).IsValid | Should -BeTrue
    }
}

Describe 'Export-SeisMap with traces' {
    It 'puts them where PROJ does' {
        Get-SegYTrace three.sgy | Export-SeisMap three.geojson -From 32631

        Get-Content three.geojson -Raw | Should -Match '5\.680414\d*,\s*50\.521072'
    }
}
