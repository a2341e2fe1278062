BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $whole = @(Get-CorpusEntry segd | Where-Object { -not $_.truncated })
}

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $null = New-SeisSampleSurvey survey -ShotCount 3 -ChannelCount 6 -SampleCount 100
    function Get-Bytes($Path) { , [IO.File]::ReadAllBytes((Convert-Path $Path)) }
    function Get-Hash($Path) { (Get-FileHash $Path).Hash }
}

AfterAll { Pop-Location }

Describe 'SEG-D of the corpus' -Skip:$NoCorpus {
    It '<file> gives its manifest''s values' -ForEach $whole -AllowNullOrEmptyForEach {
        $entry = $_
        $record = Get-SegdRecord -LiteralPath $Path
        $record.FieldRecord | Should -Be $fileNumber
        $record.StartTime | Should -Be ([datetime] $recordTime)
        "$($record.Revision) $($record.FormatCode) $($record.ManufacturerCode) $($record.Manufacturer)" | Should -Be "$revision $formatCode $manufacturerCode $vendor"
        $record.HeaderLength, $record.DescriptorCount, $record.TraceCount, $record.AuxiliaryCount, $record.Length | Should -Be $headerBytes, $descriptors, $traces, $auxTraces, $size
        $record.ChannelSets.ForEach({ $_.ChannelCount, $_.SampleCount, $_.SampleInterval, $_.ChannelType, $_.Mp, $_.StartMs, $_.EndMs }) |
            Should -Be $channelSets.ForEach({ $_.channels, $_.samples, $_.intervalMicroseconds, $_.type, $_.mp, $_.startMs, $_.endMs })

        $raw, $scaled = @(Get-SegdTrace -LiteralPath $Path -Raw), @(Get-SegdTrace -LiteralPath $Path)
        foreach ($probe in $entry.probes) {
            $trace = $raw[$probe.traceIndex]
            $trace.ByteOffset, $trace.TraceNumber, $trace.SampleCount, [int] $trace.ReceiverLine, $trace.ReceiverPoint |
                Should -Be $probe.offset, $probe.traceNumber, $probe.samples, $probe.receiverLine, $probe.receiverPoint
            [string[]] [double[]] $trace.Samples[0..4] | Should -Be ([string[]] [double[]] $probe.firstRaw)
            "$($scaled[$probe.traceIndex].Samples[0])" | Should -Be "$([float] ([double] $probe.firstRaw[0] * [math]::Pow(2, $probe.mp)))"
        }
        $sum = 0.0
        foreach ($trace in $raw) {
            foreach ($sample in $trace.Samples) { if ($sample -gt 0) { $sum += $sample } elseif ($sample -lt 0 -and -not [float]::IsNaN($sample)) { $sum -= $sample } }
        }
        [math]::Abs($sum / $sumAbsRawAllTraces - 1) | Should -BeLessThan 1e-9
    }

    It 'reports the file of headers alone as cut' {
        $result = Invoke-Captured { Get-SegdTrace (Get-CorpusPath 'segd/obspy+obspy/header_3_chan_one_code.dat') }
        $result.Output | Should -BeNullOrEmpty
        $result.ErrorIds | Should -Be 'segd.truncated'
    }

    It 'gives a node''s own start of each trace, in UTC' {
        $smartSolo = Get-SegdTrace (Get-CorpusPath 'segd/PIC-IRIS+PH5/453005513.2.2021.05.08.20.06.00.000.E.segd') -Channel 2
        $smartSolo.StartTime.ToString('o') | Should -Be '2021-05-08T20:06:01.0040000Z'
        [math]::Round($smartSolo.Longitude, 4) | Should -Be -155.2912
        (Get-SegdTrace (Get-CorpusPath 'segd/obspy+obspy/three_chans_six_traces.fcnt'))[0].StartTime.ToString('HH:mm:ss.ff') | Should -Be '16:00:00.38'
    }

    It 'finds no fault in the whole files but the trace of NaN' {
        $paths = Get-CorpusEntry segd | Where-Object { -not $_.truncated } | ForEach-Object Path
        (Test-Segd -LiteralPath $paths -Samples -RuleSet RdCgi2000).Findings.ForEach({ "$($_.Rule) $($_.ByteOffset)" }) | Should -Be 'segd.not-finite 13976'
    }

    It 'copies <file> byte for byte' -ForEach $whole -AllowNullOrEmptyForEach {
        $null = Get-SegdRecord -LiteralPath $Path | ConvertTo-Segd -Destination copy.segd -Force
        Get-Hash copy.segd | Should -Be $sha256
    }
}

Describe 'Get-SegdTrace' {
    It 'filters by record, channel and kind' {
        (Get-SegdTrace survey/field/* -FieldRecord 2, 3 -Channel 1, 6 -Kind Seismic).ForEach({ "$($_.FieldRecord)/$($_.ReceiverPoint)" }) | Should -Be '2/102', '2/107', '3/103', '3/108'
        (Get-SegdTrace survey/field/0001.segd -Kind Auxiliary).Kind | Should -Be 'TimeBreak', 'Uphole'
    }

    It 'leaves the samples out of CSV and JSON, and reads them after the pipeline has ended' {
        $trace = Get-SegdTrace survey/field/0001.segd | Select-Object -First 1
        $trace.Samples[0] | Should -Be 100
        ($trace | ConvertTo-Json).Length | Should -BeLessThan 1500
        ($trace | ConvertTo-Csv)[0] | Should -Not -Match '"Samples"'
    }

    It 'names the wrong kind of file and goes on with the others' {
        $result = Invoke-Captured { Get-SegdTrace survey/sps/RU-599822.r01, missing.segd, survey/field/0001.segd }
        $result.ErrorIds | Should -Be 'file.wrong-format', 'file.not-found'
        "$($result.Errors[0])" | Should -Match 'this is SPS'
        $result.Output.Count | Should -Be 8
    }

    It 'gives no samples of a file that has changed since' {
        Copy-Item survey/field/0001.segd changing.segd
        $trace = @(Get-SegdTrace changing.segd)[2]
        Add-Content changing.segd 'more'
        { $trace.GetSamples() } | Should -Throw '*has changed*'
    }
}

Describe 'Get-SegdLabel' {
    It 'reads a label, and says so where there is none' {
        [IO.File]::WriteAllBytes("$TestDrive/tape.segd", [Text.Encoding]::ASCII.GetBytes('   1SD2.0RECORDB1'.PadRight(80) + 'Party 59'.PadRight(48)) + (Get-Bytes survey/field/0001.segd))
        $result = Invoke-Captured { Get-SegdLabel tape.segd, survey/field/0001.segd }
        $result.Output.RecordingEntity | Should -Be 'Party 59'
        $result.Warnings | Should -Match 'no storage unit label'
    }
}

Describe 'ConvertTo-Segd' {
    It 'merges and splits without changing a byte' {
        (ConvertTo-Segd survey/field/* -Destination all.segd).RecordCount | Should -Be 3
        $null = ConvertTo-Segd all.segd -FieldRecord 2 -Destination second.segd
        Get-Hash second.segd | Should -Be (Get-Hash survey/field/0002.segd)
    }

    It 'writes the numbers that a script set on a record, in every header' {
        $null = Get-SegdRecord survey/field/0002.segd | ForEach-Object { $_.FieldRecord = 20002; $_.SourcePoint = 7.5; $_ } | ConvertTo-Segd -Destination edited.segd
        Get-SegdTrace edited.segd | ForEach-Object { "$($_.FieldRecord) $($_.SourcePoint)" } | Select-Object -Unique | Should -Be '20002 7.5'
        (Test-Segd edited.segd).Findings | Should -BeNullOrEmpty
    }

    It 'writes SEG-Y traces in code <_> with their positions' -ForEach 8015, 8022, 8024, 8036, 8038, 8042, 8044, 8048, 8058 {
        $summary = ConvertTo-Segd survey/segy/RU-599822.shots.sgy -Destination "$_.segd" -FormatCode $_ -WarningAction Ignore
        $summary.RecordCount, $summary.TraceCount | Should -Be 3, 24
        $before, $after = (Get-SegYTrace survey/segy/RU-599822.shots.sgy -Number 5), @(Get-SegdTrace "$_.segd")[4]
        $after.ReceiverX, $after.ReceiverPoint, $after.Channel | Should -Be $before.ReceiverX, 103, 3
        [math]::Abs($after.Samples[20] - $before.Samples[20]) | Should -BeLessOrEqual (100 * $summary.LargestError + 1e-6)
        (Test-Segd "$_.segd" -Samples).Findings | Should -BeNullOrEmpty
    }

    It 'warns that a filter moves the channels' {
        $result = Invoke-Captured { Get-SegdTrace survey/field/0001.segd -Kind Seismic -Channel 3, 4 | ConvertTo-Segd -Destination moved.segd }
        $result.Output.Losses[0] | Should -Match '^2 traces: the channel number changes'
        $result.Warnings.Count | Should -Be 1
    }

    It 'makes a sound record of a cut one' {
        [IO.File]::WriteAllBytes("$TestDrive/cut.segd", (Get-Bytes survey/field/0001.segd)[0..2999])
        (ConvertTo-Segd cut.segd -Destination mended.segd -Salvage -WarningAction Ignore).IsComplete | Should -BeFalse
        (Get-SegdRecord mended.segd).TraceCount | Should -Be 6
        Test-Segd mended.segd -Quiet | Should -BeTrue
    }
}
