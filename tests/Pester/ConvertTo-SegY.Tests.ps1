BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $noSegyio = -not (Find-Python segyio)
    $fieldCases = @(foreach ($entry in Get-CorpusEntry segd | Where-Object { -not $_.truncated }) { 'Ieee', 'Ibm' | ForEach-Object { $entry + @{ Format = $_ } } })
    $soundSegY = @(Get-CorpusEntry segy | Where-Object { -not $_.expectedError -and $_.file -notlike '*.su' })
}

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $null = New-SeisSampleSurvey survey -ShotCount 3 -ChannelCount 6 -SampleCount 100
    $python = Find-Python segyio
    $shots, $stack = 'survey/segy/RU-599822.shots.sgy', 'survey/segy/RU-599822.stack.sgy'
    function Read-Segyio($Path) { & $python (Join-Path $PSScriptRoot 'segyio_dump.py') (Convert-Path $Path) | ConvertFrom-Json -AsHashtable }
    function Get-Hash($Path) { (Get-FileHash -LiteralPath $Path).Hash }
    function Get-Card($Path, $Number) { (Get-SegYHeader $Path).Cards[$Number - 1] }
    function Get-Leftover { Get-ChildItem -Force -Recurse -Filter '.seisps-*' }

    # A big-endian integer at the standard's byte numbers, read without the module.
    function Get-Stored($Path, $First, $Last) { [Numerics.BigInteger]::new([byte[]] [IO.File]::ReadAllBytes((Convert-Path $Path))[($First - 1)..($Last - 1)], $false, $true) }
}

AfterAll { Pop-Location }

Describe 'ConvertTo-SegY' {
    AfterEach {
        Get-Leftover | Should -BeNullOrEmpty
        Remove-Item out* -Recurse
    }

    Context 'on the corpus' -Skip:$NoCorpus {
        It 'lets segyio read the manifest''s values of <file> as <Format>' -ForEach $fieldCases -AllowNullOrEmptyForEach -Skip:$noSegyio {
            $summary = ConvertTo-SegY -LiteralPath $Path -Destination out.sgy -SampleFormat $Format -WarningAction Ignore
            $read, $time = (Read-Segyio out.sgy), ([datetime] $recordTime)
            $summary.TraceCount, $read.traces.Count | Should -Be $traces, $traces
            $read.binary['3213', '3215', '3217', '3221', '3225'] | Should -Be ($traces - $auxTraces), $auxTraces, $channelSets[0].intervalMicroseconds, $channelSets[0].samples, ($Format -eq 'Ibm' ? 1 : 5)
            $read.traces[0].header['9', '157', '159', '161', '163', '165'] | Should -Be $fileNumber, $time.Year, $time.DayOfYear, $time.Hour, $time.Minute, $time.Second
            $read.text | Should -Match '^C 1 CLIENT.*C39 SEG Y REV1'
            foreach ($probe in $probes | Where-Object sumAbsRaw -NE 'NaN') {
                $trace, $factor, $tolerance = $read.traces[$probe.traceIndex], [math]::Pow(2, $probe.mp), ($Format -eq 'Ibm' ? 5.4e-7 : 6e-8)
                $trace.header['1', '115'] | Should -Be ($probe.traceIndex + 1), $probe.samples
                0..4 | ForEach-Object { [math]::Abs($trace.first[$_] / ($probe.firstRaw[$_] * $factor) - 1) | Should -BeLessThan $tolerance }
                [math]::Abs($trace.sum / ($probe.sumAbsRaw * $factor) - 1) | Should -BeLessThan $tolerance
            }
        }

        It 'writes a trace of NaN as dead zeros in IBM floats, and says so' {
            $result = Invoke-Captured { ConvertTo-SegY (Get-CorpusPath 'segd/JohnWStockwellJr+SeisUnix/sercel.segd') out.sgy -SampleFormat Ibm }
            $result.Warnings | Should -Match 'byte 13976.*NaN'
            $result.Output.DeadCount, @($result.Output.Losses -match 'NaN').Count | Should -Be 1, 1
            $trace = Get-SegYTrace out.sgy -Number 2
            $trace.Kind | Should -Be 'Dead'
            $trace.Samples | Select-Object -Unique | Should -Be 0
            (Test-SegY out.sgy -Samples).Findings | Should -BeNullOrEmpty
        }

        It 'copies <file> byte for byte, and keeps its values in a standard file' -ForEach $soundSegY -AllowNullOrEmptyForEach {
            $null = ConvertTo-SegY -LiteralPath $Path -Destination out.sgy -WarningAction Ignore
            Get-Hash out.sgy | Should -Be $sha256
            $before = @(Get-SegYTrace -LiteralPath $Path -WarningAction Ignore)
            if (-not $before) { return }
            $null = ConvertTo-SegY -LiteralPath $Path -Destination out2.sgy -SampleFormat Ieee -WarningAction Ignore
            $after = @(Get-SegYTrace out2.sgy -WarningAction Ignore)
            $after.Count | Should -Be $before.Count
            foreach ($name in 'Samples', 'SampleInterval', 'Delay', 'Cdp', 'SourceX', 'Inline') { "$($after[-1].$name)" | Should -Be "$($before[-1].$name)" -Because $name }
            Get-Stored out2.sgy 3225 3226 | Should -Be 5
        }

        It 'turns Seismic Unix of either byte order into the same SEG-Y' {
            'small.su', 'small-lsb.su' | ForEach-Object { $null = ConvertTo-SegY (Get-CorpusPath "segy/equinor+segyio/$_") "out-$_.sgy" -WarningAction Ignore }
            Get-Hash out-small.su.sgy | Should -Be (Get-Hash out-small-lsb.su.sgy)
            (Get-SegYTrace out-small.su.sgy -Number 1).Samples[0] | Should -Be (Get-SegYTrace (Get-CorpusPath 'segy/equinor+segyio/small.su') -Number 1).Samples[0]
        }
    }

    Context 'from the pipeline' {
        It 'gives the bytes of the conversion by path' {
            $null = ConvertTo-SegY survey/field/* out.sgy
            $null = Get-SegdTrace survey/field/* | ConvertTo-SegY -Destination out-traces.sgy
            $null = Get-SegdRecord survey/field/* | ConvertTo-SegY -Destination out-records.sgy
            $null = Get-ChildItem survey/field | ConvertTo-SegY -Destination out-files.sgy
            $null = Get-SegYTrace out.sgy | Where-Object { $_.Samples.Count } | ConvertTo-SegY -Destination out-again.sgy
            Get-ChildItem out* | ForEach-Object { Get-Hash $_ } | Select-Object -Unique | Should -HaveCount 1
        }

        It 'writes what a script changed' {
            $null = Get-SegdTrace survey/field/0002.segd -Kind Seismic | Where-Object Channel -LE 2 |
                ForEach-Object { $_.FieldRecord += 100; $_.SourceX = 12.5; $_.Delay = -4; $_.Samples[0] = 1; $_ } | ConvertTo-SegY -Destination out.sgy -SampleFormat Ibm
            (Get-Stored out.sgy 3213 3214), (Get-Stored out.sgy 3609 3612), (Get-Stored out.sgy 3671 3672), (Get-Stored out.sgy 3673 3676), (Get-Stored out.sgy 3709 3710), (Get-Stored out.sgy 3841 3844) |
                Should -Be 2, 102, -100, 1250, -4, 0x41100000
        }

        It 'refuses copies of traces that would each bring their whole file' {
            (Invoke-Captured { Get-SegdTrace survey/field/0001.segd | Select-Object Path, Channel | ConvertTo-SegY -Destination out.sgy }).ErrorIds | Should -Be 'argument.invalid'
            'out.sgy' | Should -Not -Exist
        }
    }

    Context 'when things go wrong' {
        BeforeAll { [IO.File]::WriteAllBytes("$TestDrive/cut.segd", [IO.File]::ReadAllBytes("$TestDrive/survey/field/0001.segd")[0..2999]) }

        It 'writes the whole traces of a cut file and of the other files, and says that they are not all' {
            $result = Invoke-Captured { ConvertTo-SegY cut.segd, survey/survey.yaml, survey/field/0002.segd out.sgy }
            $result.ErrorIds | Should -Be 'segd.truncated', 'file.wrong-format'
            $result.Output.TraceCount, $result.Output.IsComplete | Should -Be 14, $false
        }

        It 'does not touch an existing file when <why>' -ForEach @(
            @{ Why = 'there is no -Force'; Id = 'file.exists'; Action = { ConvertTo-SegY survey/field/* out.sgy } }
            @{ Why = 'the input is cut'; Id = 'file.exists'; Action = { ConvertTo-SegY cut.segd out.sgy -Force } }
            @{ Why = 'an input is missing'; Id = 'file.exists'; Action = { ConvertTo-SegY survey/field/0001.segd, none.segd out.sgy -Force } }
            @{ Why = 'it is the input'; Id = 'file.same-as-input'; Action = { Get-SegYTrace out.sgy -Number 1 | ConvertTo-SegY -Destination out.sgy -Force } }
            @{ Why = 'no trace comes'; Id = 'input.empty'; Action = { Get-SegdTrace survey/field/* -Channel 99 | ConvertTo-SegY -Destination out.sgy -Force } }
            @{ Why = 'a value does not fit'; Id = 'value.does-not-fit'; Action = { Get-SegdTrace survey/field/* | ForEach-Object { $_.SourcePoint = 3e9; $_ } | ConvertTo-SegY -Destination out.sgy -Force } }
            @{ Why = 'the script fails'; Id = 'stop'; Action = { Get-SegdTrace survey/field/* | ForEach-Object { if ($_.FieldRecord -eq 2) { throw 'stop' }; $_ } | ConvertTo-SegY -Destination out.sgy -Force } }
        ) {
            Copy-Item $stack out.sgy
            (Invoke-Captured $Action).ErrorIds[-1] | Should -Be $Id
            Get-Hash out.sgy | Should -Be (Get-Hash $stack)
        }

        It 'leaves nothing when it is cancelled' {
            $shell = [powershell]::Create().AddScript({
                    param($Module, $Folder)
                    Import-Module $Module
                    Get-SegdTrace "$Folder/survey/field/*" | ForEach-Object { $_; Start-Sleep 60 } | ConvertTo-SegY -Destination "$Folder/out.sgy"
                }).AddArgument($ModuleManifest).AddArgument($TestDrive)
            $running = $shell.BeginInvoke()
            while (-not (Get-Leftover) -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 20 }
            $running.IsCompleted | Should -BeFalse
            $shell.Stop()
            $shell.Dispose()
            'out.sgy' | Should -Not -Exist
        }

        It 'writes nothing under -WhatIf' {
            ConvertTo-SegY survey/field/* out.sgy -Report out.txt -WhatIf 6>$null
            Get-ChildItem out* | Should -BeNullOrEmpty
        }
    }

    Context 'with lengths and intervals that rev 1 does not expect' {
        BeforeAll {
            function Get-Odd([scriptblock] $Change) { Get-SegdTrace survey/field/0001.segd | ForEach-Object { . $Change; $_ } }
        }

        It 'pads short traces by default, keeps or refuses them when asked' {
            $short = { if ($_.Kind -ne 'Seismic') { $_.SampleCount = 40 } }
            (Get-Odd $short | ConvertTo-SegY -Destination out.sgy -WarningAction Ignore).Losses | Should -Match '^2 traces: zeros pad'
            (Get-Item out.sgy).Length, (Get-Stored out.sgy 3715 3716), (Get-SegYTrace out.sgy -Number 3).Samples[50] | Should -Be (3600 + 8 * 640), 100, @(Get-SegdTrace survey/field/0001.segd)[2].Samples[50]
            $null = Get-Odd $short | ConvertTo-SegY -Destination out2.sgy -TraceLength Keep
            @(Get-Stored out2.sgy 3503 3504) + (Get-SegYTrace out2.sgy -Number 2, 3).SampleCount | Should -Be 0, 40, 100
            (Invoke-Captured { Get-Odd $short | ConvertTo-SegY -Destination out3.sgy -TraceLength Error }).ErrorIds | Should -Be 'value.does-not-fit'
        }

        It 'turns to rev 2 for <name>, unless rev 1 was asked for' -ForEach @(
            @{ Name = 'SampleCount'; Value = 70000; First = 3221 }, @{ Name = 'SampleInterval'; Value = 62.5; First = 3217 }
        ) {
            $change = { $_.$Name = $Value }
            $result = Invoke-Captured { Get-Odd $change | ConvertTo-SegY -Destination out.sgy }
            $result.Warnings | Should -Match 'written as rev 2'
            (Get-Stored out.sgy 3501 3501), (Get-Stored out.sgy $First ($First + 1)), (Get-SegYTrace out.sgy -Number 8).$Name | Should -Be 2, 0, $Value
            (Test-SegY out.sgy).Findings | Should -BeNullOrEmpty
            (Invoke-Captured { Get-Odd $change | ConvertTo-SegY -Destination out1.sgy -Revision 1 }).ErrorIds | Should -Be 'value.does-not-fit'
        }

        It 'writes revision <_> without a finding' -ForEach '0', '1.0', '2.0', '2.1' {
            $null = ConvertTo-SegY survey/field/* out.sgy -Revision $_
            $null = ConvertTo-SegY $stack out2.sgy -Revision $_
            (Get-SegYHeader out.sgy, out2.sgy).Revision | Should -Be $_, $_
            (Test-SegY out.sgy, out2.sgy).Findings | Should -BeNullOrEmpty
        }
    }

    Context 'with -Geometry' {
        It 'gives segyio the positions of the SPS files' -Skip:$noSegyio {
            (ConvertTo-SegY survey/field/* out.sgy -Geometry survey/sps/*).UnmatchedCount | Should -Be 0
            $source, $receiver = (Get-SpsPoint survey/sps/*.s01 -Point 105), (Get-SpsPoint survey/sps/*.r01 -Point 103)
            $expected = @(2, 2, 105, -50) + ($receiver.Elevation, $source.Elevation, $source.Depth).ForEach({ [math]::Round(100 * $_) }) + -100, -100 +
            ($source.Easting, $source.Northing, $receiver.Easting, $receiver.Northing, (($source.Easting + $receiver.Easting) / 2)).ForEach({ [math]::Round(100 * $_) }) + 1, $source.Uphole, $source.Static, $receiver.Static
            (Read-Segyio out.sgy).traces[11].header['9', '13', '17', '37', '41', '45', '49', '69', '71', '73', '77', '81', '85', '181', '89', '95', '99', '101'] | Should -Be $expected
        }

        It 'gives the same positions from P1/90, and to traces that are SEG-Y already' {
            $null = ConvertTo-SegY survey/field/* out.sgy -Geometry survey/p190/*
            $null = ConvertTo-SegY survey/field/* out-bare.sgy
            $null = ConvertTo-SegY out-bare.sgy out2.sgy -Geometry survey/sps/*
            $positions = 'out.sgy', 'out2.sgy', $shots | ForEach-Object { Get-SegYTrace $_ -Kind Seismic | Select-Object SourceX, ReceiverY, Offset, CdpX | ConvertTo-Csv | Out-String }
            $positions | Select-Object -Unique | Should -HaveCount 1
        }

        It 'joins streamer groups by shot point and channel' {
            $groups = 0, 3 | ForEach-Object { 'R' + -join (($_ + 1)..($_ + 3)).ForEach({ '{0,4}{1,9}{2,9}{3,4}' -f $_, "$(500000 + 100 * $_).5", '7000000.0', '7.5' }) + '1' }
            @(Get-Content survey/p190/* | Where-Object { $_ -like 'H*' }; 'SRU-599822      11    104' + ' ' * 21 + ' 500000.57000000.0  80.0'; $groups) | Set-Content out.p190
            $result = Invoke-Captured { ConvertTo-SegY survey/field/000[12].segd out.sgy -Geometry out.p190 }
            $trace = Get-SegYTrace out.sgy -Number 7
            $trace.Channel, $trace.ReceiverX, $trace.Offset, $trace.ReceiverElevation, $trace.SourceWaterDepth | Should -Be 5, 500500.5, 500, -7.5, 80
            $result.Output.UnmatchedCount | Should -Be 6
            $result.Warnings | Should -Match '0002.segd.*6 traces.*does not have the record'
        }

        It 'says where a trace''s own receiver is not the geometry''s' {
            $result = Invoke-Captured { Get-SegdTrace survey/field/0001.segd -Kind Seismic | ForEach-Object { $_.Channel++; $_ } | ConvertTo-SegY -Destination out.sgy -Geometry survey/sps/* }
            $result.Output.UnmatchedCount | Should -Be 1
            $result.Output.Losses[0] | Should -Match '^5 traces: the trace names another receiver point'
        }

        It 'takes a coarser scalar for an easting with a large zone prefix' {
            $null = Get-SegdTrace survey/field/0001.segd | ForEach-Object { $_.SourceX, $_.SourceY = 28414000.3, 6790000.1; $_ } | ConvertTo-SegY -Destination out.sgy
            (Get-Stored out.sgy 3671 3672), (Get-Stored out.sgy 3673 3676) | Should -Be -10, 284140003
        }
    }

    Context 'under RdCgi2000' {
        BeforeAll {
            'client: Oil Company', 'contractor: Party 7', 'area: North', 'projection: Gauss-Kruger zone 13',
            'datum: Pulkovo 1942, Krassovsky, CM 75 E' | Set-Content info.yaml
        }

        It 'puts the values of table 3 in their columns' {
            $null = ConvertTo-SegY survey/field/* out.sgy -Geometry survey/sps/* -Line RU-599822 -RuleSet RdCgi2000 -Info info.yaml
            $text = [Text.Encoding]::GetEncoding(37).GetString([IO.File]::ReadAllBytes("$TestDrive/out.sgy"), 0, 3200)
            $values = (1, 12, 33), (2, 10, 19), (2, 26, 47), (2, 56, 80), (5, 24, 29), (5, 55, 61), (6, 21, 27), (6, 43, 47), (7, 22, 27), (7, 46, 51), (21, 27, 33), (40, 5, 80) |
                ForEach-Object { $text.Substring(80 * ($_[0] - 1) + $_[1] - 1, $_[2] - $_[1] + 1).Trim() }
            $values | Should -Be 'Oil Company', 'RU-599822', 'North', 'Gauss-Kruger zone 13', '6', '2', '2000', '100', 'SEG-D', 'SEG-Y', 'Party 7', 'END EBCDIC'
            (Get-Stored out.sgy 3205 3208), (Get-Stored out.sgy 3209 3212), (Get-Stored out.sgy 3225 3226), (Get-Stored out.sgy 3255 3256) | Should -Be 599822, 1, 1, 1
            Test-SegY out.sgy -RuleSet RdCgi2000 -Samples -Quiet | Should -BeTrue
        }

        It 'asks for each missing value by name' {
            $result = Invoke-Captured { ConvertTo-SegY survey/field/* out.sgy -RuleSet RdCgi2000 }
            $result.ErrorIds | Should -Be 'convert.missing-value'
            'client', 'area', 'projection', 'contractor', '-Line', '-Geometry' | ForEach-Object { "$($result.Errors[0])" | Should -Match $_ }
            'out.sgy' | Should -Not -Exist
        }

        It 'names the line and the nearest key of a mistake in -Info' {
            'client: A', 'aera: B' | Set-Content out.yaml
            "$((Invoke-Captured { ConvertTo-SegY survey/field/* out.sgy -Info out.yaml }).Errors)" | Should -Match 'row 2.*aera.*area'
        }

        It 'invents no history for a stack, and says that the card is empty' {
            $null = Set-SegYHeader (Copy-Item $stack bare.sgy -PassThru) -Card @{ 21 = ''; 22 = '' } -Confirm:$false
            $run = Invoke-Captured { ConvertTo-SegY bare.sgy out-bare.sgy -RuleSet RdCgi2000 -Info info.yaml }
            Get-Card out-bare.sgy 21 | Should -Be 'C21'
            "$($run.Warnings)" | Should -Match 'rd.stack-card: cards 21-35 do not give the processing history'
        }

        It 'says once that it takes the contractor for the processor, unless -Info names one' {
            $null = Set-SegYHeader (Copy-Item $stack anon.sgy -PassThru) -Card @{ 20 = '' } -Confirm:$false
            $run = Invoke-Captured { ConvertTo-SegY anon.sgy out-anon.sgy -RuleSet RdCgi2000 -Info info.yaml }
            Get-Card out-anon.sgy 20 | Should -Be 'C20 PROCESSED BY Party 7'
            @($run.Warnings -match "Party 7, the contractor, processed the data: no 'processor'").Count | Should -Be 1

            (Get-Content info.yaml) + 'processor: Centre 3, 1998' | Set-Content named.yaml
            $run = Invoke-Captured { ConvertTo-SegY anon.sgy out-named.sgy -RuleSet RdCgi2000 -Info named.yaml }
            Get-Card out-named.sgy 20 | Should -Be 'C20 PROCESSED BY Centre 3, 1998'
            "$($run.Warnings)" | Should -Not -Match 'contractor'
        }

        It 'fills the gaps of a stack, and warns of them otherwise' {
            $holed = Get-SegYTrace $stack | Where-Object Cdp -NotIn 4, 5
            (Invoke-Captured { $holed | ConvertTo-SegY -Destination out-holed.sgy -RuleSet RdCgi2000 }).Warnings -join ' ' | Should -Match 'rd.cdp-gap'
            ($holed | ConvertTo-SegY -Destination out.sgy -RuleSet RdCgi2000 -Line RU-7 -Info info.yaml -FillGaps -WarningAction Ignore).FilledCount | Should -Be 2
            $filled, $lost = (Get-SegYTrace out.sgy -Cdp 5), (Get-SegYTrace $stack -Cdp 5)
            $filled.Kind, $filled.SequenceInLine, $filled.ShotPoint, $filled.Inline | Should -Be 'Dead', 5, $lost.ShotPoint, 7
            [math]::Abs($filled.CdpX - $lost.CdpX) | Should -BeLessThan 0.1
            (Test-SegY out.sgy -RuleSet RdCgi2000 -Samples).Findings | Should -BeNullOrEmpty
            Get-Card out.sgy 36 | Should -Be 'C36 SP/CDP RELATION: CDP 1 = SP 102.5, CDP 10 = SP 107'
        }

        It 'refuses to fill a stack whose CDPs fall' {
            (Invoke-Captured { Get-SegYTrace $stack | Sort-Object Cdp -Descending | ConvertTo-SegY -Destination out.sgy -FillGaps }).ErrorIds | Should -Be 'convert.order'
        }

        It 'describes the grid of a cube' {
            $cube = Get-SegYTrace $stack -Number (1..9) | ForEach-Object {
                $_.Inline, $_.Crossline = (10 + [math]::Floor(($_.Number - 1) / 3)), (20 + ($_.Number - 1) % 3)
                $_.Cdp, $_.CdpX, $_.CdpY = 0, (1000 - 25 * $_.Crossline), (25 * $_.Inline)
                $_
            }
            $null = $cube | ConvertTo-SegY -Destination out-cube.sgy
            $null = ConvertTo-SegY out-cube.sgy out.sgy -RuleSet RdCgi2000 -Line LU-Kustovoye-97 -Info survey/survey.yaml -WarningAction Ignore
            (Get-Card out.sgy 36), (Get-Card out.sgy 39) | Should -Be 'C36 INLINE IN BYTES 189-192, CROSSLINE IN BYTES 193-196', 'C39 IL 10 XL 20 X 500 Y 250 INLINE 324000 SEC CCW OF N'
            Test-SegY out.sgy -RuleSet RdCgi2000 -Quiet | Should -BeTrue
        }
    }

    It 'reports problems, records and shot points' {
        [IO.File]::WriteAllBytes("$TestDrive/out.segd", [IO.File]::ReadAllBytes("$TestDrive/survey/field/0003.segd")[0..2999])
        $null = ConvertTo-SegY survey/field/0002.segd, out.segd out.sgy -Report out.txt -Salvage -WarningAction Ignore
        $report = Get-Content out.txt -Raw
        $report | Should -Match '(?s)PROBLEMS.*segd.skipped: out.segd, byte 2904.*RECORDS.* 3 +4 +2 .*SHOT POINT.* 105 +2\s+106 +3\s'
    }

    It 'gives the traces their lines back when <why>' -ForEach @(
        @{ Why = 'all are on the file''s own'; Stored = 0; Last = 599822; Options = @{} }
        @{ Why = 'a late one is on another'; Stored = 599822; Last = 5; Options = @{} }
        @{ Why = 'the file is named otherwise'; Stored = 599822; Last = 599822; Options = @{ Line = 'RU-7' } }
    ) {
        $traces = Get-SegdTrace survey/field/*
        $traces[-1].ReceiverLine = $Last
        $null = $traces | ConvertTo-SegY -Destination out.sgy @Options
        (Get-SegYTrace out.sgy).ForEach({ "$($_.SourceLine) $($_.ReceiverLine) $($_.ReceiverPoint)" }) | Should -Be $traces.ForEach({ "$($_.SourceLine) $($_.ReceiverLine) $($_.ReceiverPoint)" })
        Get-Stored out.sgy 3819 3822 | Should -Be $Stored
    }

    It 'splits a SEG-Y file by the lines of its traces, and claims no one line for two that it joins' {
        $null = Get-SegdTrace survey/field/* | ForEach-Object { $_.SourceLine = $_.ReceiverLine = "$(10 + $_.FieldRecord % 2)"; $_ } | ConvertTo-SegY -Destination both.sgy
        (ConvertTo-SegY both.sgy parts -SplitBy Line).ForEach({ "$(Split-Path $_.Path -Leaf) $($_.RecordCount)" }) | Should -Be '11.sgy 2', '10.sgy 1'

        $null = ConvertTo-SegY survey/field/0001.segd first.sgy
        $null = ConvertTo-SegY first.sgy second.sgy -Line 7
        (Invoke-Captured { ConvertTo-SegY first.sgy, second.sgy joined.sgy }).Warnings | Should -BeLike '*another line number*'
        (Get-SegYTrace joined.sgy).SourceLine -ne $null | Should -BeNullOrEmpty
    }

    It 'splits by record and by line' {
        (ConvertTo-SegY survey/field/* out -SplitBy Record).Path | Split-Path -Leaf | Should -Be '0001.sgy', '0002.sgy', '0003.sgy'
        $mixed = Get-SegdTrace survey/field/* | ForEach-Object { $_.SourceLine = "$(10 + $_.FieldRecord % 2)"; $_ }
        ($mixed | ConvertTo-SegY -Destination 'out-{0}.sgy' -SplitBy Line).TraceCount | Should -Be 16, 8
        (Get-SegYTrace out-11.sgy).FieldRecord | Select-Object -Unique | Should -Be 1, 3
        Get-Stored out-10.sgy 3205 3208 | Should -Be 10
    }

    It 'keeps the components, sensor states and inclinometers of SD3, through SEG-D too' {
        $words = { $args | ForEach-Object { [BitConverter]::GetBytes([int] $_) } }
        $samples = 1..12 | ForEach-Object { [BitConverter]::GetBytes([float] $_) }
        [IO.File]::WriteAllBytes("$TestDrive/out.sd3", (& $words 2 250 4 2 0 20121009 143000 1001 2002 -999999999) + (& $words 0 1 2 15 -25 900 12345 -6789 500 0) + $samples)
        $null = ConvertTo-SegY out.sd3 out.sgy
        $null = ConvertTo-Segd out.sd3 out.segd -WarningAction Ignore
        $null = ConvertTo-SegY out.segd out2.sgy
        foreach ($file in 'out.sgy', 'out2.sgy') {
            (Get-SegYTrace $file).ForEach({ "$($_.TraceId) $($_.SensorState) $($_.Inclination) $($_.ReceiverX) $($_.SourceY) $($_.Samples[0])" }) |
                Should -Be '14 0 1.5 12.345 2.002 1', '13 1 -2.5 12.345 2.002 5', '12 2 90 12.345 2.002 9'
        }
    }
}
