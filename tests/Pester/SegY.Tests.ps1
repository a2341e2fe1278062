BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $Sound = @(Get-CorpusEntry segy | Where-Object probes | ForEach-Object { @{ Name = $_.file; Entry = $_ } })
    $NoSegyio = -not (Find-Python segyio)
}

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $null = New-SeisSampleSurvey "$TestDrive/survey" -ShotCount 3 -ChannelCount 8 -SampleCount 100
    $shots = "$TestDrive/survey/segy/RU-599822.shots.sgy"
    $stack = "$TestDrive/survey/segy/RU-599822.stack.sgy"

    # The shots with 50 bytes gone from trace 5.
    $bytes = [IO.File]::ReadAllBytes($shots)
    $damaged = "$TestDrive/damaged [1].sgy"
    [IO.File]::WriteAllBytes($damaged, $bytes[0..6499] + $bytes[6550..($bytes.Length - 1)])
}

Describe 'Get-SegYHeader' {
    It 'gives the line, the counts and the cards' {
        $header = Get-ChildItem $shots | Get-SegYHeader
        $header.Line, $header.TraceCount, $header.SampleCount, $header.Cards.Count, $header.LineNumber | Should -Be 'RU-599822', 30, 100, 40, 599822
        $header.Ranges | Should -BeNullOrEmpty
    }

    It 'adds the ranges with -Scan' {
        $range = (Get-SegYHeader $shots -Scan).Ranges | Where-Object Name -EQ SequenceInFile
        $range.Bytes, $range.Minimum, $range.Maximum | Should -Be '5-8', 1, 30
    }

    It 'says what another file is, and goes on to the next' {
        $result = Invoke-Captured { Get-SegYHeader "$TestDrive/survey/field/0001.segd", $stack }
        $result.ErrorIds | Should -Be 'file.wrong-format'
        $result.Errors[0].Exception.Message | Should -BeLike '*Get-SegdTrace*'
        $result.Output.Sorting | Should -Be 4
    }
}

Describe 'Get-SegYTrace' {
    It 'filters by <Name>' -ForEach @(
        @{ Name = 'number'; Filter = @{ Number = 30, 2 }; Numbers = 2, 30 }
        @{ Name = 'record and kind'; Filter = @{ FieldRecord = 2; Kind = 'Auxiliary' }; Numbers = 11, 12 }
        @{ Name = 'channel'; Filter = @{ Channel = 8 }; Numbers = 10, 20, 30 }
        @{ Name = 'a mapped inline'; Filter = @{ Inline = 3; Crossline = 5; HeaderMap = @{ Inline = 9; Crossline = '13-16' } }; Numbers = 27 }
    ) {
        (Get-SegYTrace $shots @Filter).Number | Should -Be $Numbers
    }

    It 'warns when a filter cannot match' {
        (Invoke-Captured { Get-SegYTrace $shots -Number 31 }).Warnings | Should -BeLike '*no trace 31: the file has 30*'
        (Invoke-Captured { Get-SegYTrace $shots -Inline 7 }).Warnings | Should -BeLike '*is 0 in every trace*-HeaderMap*'
    }

    It 'shows what a conversion kept in spare bytes' {
        $field = Get-SegdTrace "$TestDrive/survey/field/0002.segd" -Kind Seismic | Select-Object -Last 1
        $trace = Get-SegYTrace $shots -Number 20
        foreach ($name in 'SourceLine', 'ReceiverLine', 'ReceiverPoint', 'SensorType', 'ChannelSet', 'StartTime') {
            $trace.$name | Should -Not -BeNullOrEmpty
            $trace.$name | Should -Be $field.$name -Because $name
        }
        $trace.DeviceId | Should -BeNullOrEmpty
    }

    It 'writes edits of standard, spare and mapped fields back' {
        Get-SegYTrace $shots -Number 3 -HeaderMap @{ Depth = @{ Byte = 205; Type = 'int16'; Scale = 0.1 } } |
            ForEach-Object { $_.Cdp = 77; $_.ReceiverPoint = 5; $_.Depth = 12.5; $_ } | ConvertTo-SegY -Destination "$TestDrive/edited.sgy"
        $header = [IO.File]::ReadAllBytes("$TestDrive/edited.sgy")[3600..3839]
        $header[23], $header[239], $header[205] | Should -Be 77, 5, 125
    }

    It 'does not drop a value that has no place in the header' {
        $result = Invoke-Captured { Get-SegYTrace $stack | ForEach-Object { $_.ReceiverLine = '7'; $_ } | ConvertTo-SegY -Destination "$TestDrive/lost.sgy" }
        $result.ErrorIds | Should -Be 'value.does-not-fit'
        "$TestDrive/lost.sgy" | Should -Not -Exist
    }

    It 'takes a header map from YAML' {
        Set-Content "$TestDrive/map.yaml" 'version: 1', 'fields:', '  Shot: 9', '  Raw: { byte: 73, scalar: none }', '  Real: { byte: 73, scalar: Coordinate }'
        $trace = Get-SegYTrace $shots -Number 13 -HeaderMap "$TestDrive/map.yaml"
        $trace.Shot, $trace.Real | Should -Be 2, $trace.SourceX
        $trace.Raw | Should -Be ([math]::Round($trace.SourceX * [math]::Abs($trace.CoordinateScalar)))
        ($trace | ConvertTo-Csv | ConvertFrom-Csv).Shot | Should -Be 2
    }

    It 'refuses a header map with <Name>' -ForEach @(
        @{ Name = 'byte 0'; Map = @{ A = 0 }; Words = 'not a position' }
        @{ Name = 'an unknown type'; Map = @{ A = '9 int33' }; Words = 'not a type' }
        @{ Name = 'a range of another width'; Map = @{ A = '9-10 float' }; Words = 'do not make one float' }
        @{ Name = 'a mistyped key'; Map = @{ A = @{ Bite = 9 } }; Words = "Did you mean 'Byte'" }
        @{ Name = 'bytes past the header'; Map = @{ A = 239 }; Words = 'end at byte 240' }
    ) {
        $result = Invoke-Captured { Get-SegYTrace $shots -HeaderMap $Map }
        $result.ErrorIds | Should -Be 'argument.invalid'
        $result.Errors[0].Exception.Message | Should -BeLike "*$Words*"
        $result.Output | Should -BeNullOrEmpty
    }

    It 'reads samples after the pipeline has ended, and leaves them out of JSON' {
        $trace = Get-SegYTrace $shots -Number 5
        ($trace | ConvertTo-Json).Length | Should -BeLessThan 4000
        $trace.Samples.Count | Should -Be 100
    }

    It 'stops at damage with an error, and goes on with -Salvage' {
        $plain = Invoke-Captured { Get-SegYTrace $damaged }
        $plain.ErrorIds, $plain.Output.Count | Should -Be 'segy.damaged', 4
        $salvaged = Invoke-Captured { Get-SegYTrace $damaged -Salvage }
        $salvaged.Errors | Should -BeNullOrEmpty
        $salvaged.Output.Number | Should -Be (1..4 + 6..30)
        $salvaged.Warnings | Should -BeLike '*skipped bytes 6160-6749 *'
    }
}

Describe 'Test-SegY' {
    It 'passes the sample survey under the RD' {
        Test-SegY $shots, $stack -RuleSet RdCgi2000 -Samples | ForEach-Object Findings | Where-Object Severity -NE Info | Should -BeNullOrEmpty
    }

    It 'applies the tables of the stage that is named' {
        (Test-SegY $shots -RuleSet RdCgi2000 -Stage PostStack).Findings.Rule | Should -Contain 'rd.stack-trace-field'
    }

    It 'names the byte and the fix of damage' {
        $finding = (Test-SegY $damaged).Findings | Where-Object Severity -EQ Error
        $finding.Rule, $finding.ByteOffset | Should -Be 'segy.damaged', 6160
        $finding.Fix | Should -BeLike '*-Salvage*'
        Test-SegY $damaged -Quiet | Should -BeFalse
    }

    It 'demands the fields that a rule set requires' {
        Set-Content "$TestDrive/rules.yaml" 'version: 1', 'required:', '  SegY: [Crossline, SweepChannel, FieldRecord]'
        (Test-SegY $shots -RuleSet "$TestDrive/rules.yaml").Findings | Where-Object Rule -EQ 'segy.required-field' | ForEach-Object ByteOffset | Should -Be 3240, (3600 + 2 * 640 + 192)
    }
}

Describe 'The SEG-Y corpus' -Skip:$NoCorpus {
    It '<Name> opens without hints and has no error' -AllowNullOrEmptyForEach -ForEach $Sound {
        $result = Invoke-Captured { Get-SegYTrace -LiteralPath $Entry.Path }
        $result.Errors | Should -BeNullOrEmpty
        $result.Output.Count | Should -Be $Entry.traces
        foreach ($probe in $Entry.probes) {
            $trace = $result.Output[$probe.traceIndex]
            $trace.Samples[$probe.peakIndex], $trace.SampleInterval | Should -Be ([float] $probe.peak), $Entry.intervalMicroseconds
        }
        Test-SegY -LiteralPath $Entry.Path -Samples | ForEach-Object Findings | Where-Object { $_.Severity -eq 'Error' -or $_.Rule -eq 'segy.ieee-as-ibm' } | Should -BeNullOrEmpty
    }

    It 'gives <Id> for <Name>' -ForEach @(@{ Name = 'broken.sgy'; Id = 'segy.truncated' }, @{ Name = 'Format4msb.sgy'; Id = 'segy.format-code' }) {
        $path = Get-CorpusPath "segy/equinor+segyio/$Name"
        (Invoke-Captured { Get-SegYTrace $path }).ErrorIds | Should -Be $Id
        (Invoke-Captured { Get-SegYHeader $path }).ErrorIds | Should -Be $Id
        (Test-SegY $path).Findings | Where-Object Severity -EQ Error | ForEach-Object Rule | Should -Be $Id
    }

    It 'applies the time scalar and extension 1' {
        (Get-SegYTrace (Get-CorpusPath 'segy/equinor+segyio/delay-scalar.sgy')).Delay | Should -Be 1000
        (Get-SegYTrace (Get-CorpusPath 'segy/equinor+segyio/rotated-small-rev2.sgy') -Number 1).CdpX | Should -Be 2100
    }

    It 'agrees with segyio on every standard field of <_>' -Skip:$NoSegyio -ForEach 'obspy+obspy/ld0042_file_00018.sgy_first_trace', 'jfoshee+UnpluggedSegy/lineE.sgy' {
        $path = Get-CorpusPath "segy/$_"
        $script = 'import segyio, sys, json; f = segyio.open(sys.argv[1], ignore_geometry=True); print(json.dumps({int(k): v for k, v in f.header[f.tracecount - 1].items()}))'
        $theirs = & (Find-Python segyio) -c $script $path | ConvertFrom-Json -AsHashtable
        $trace = Get-SegYTrace $path -HeaderMap @{ CoordinateScalar = 239; ElevationScalar = 239; ShotPointScalar = 239 } -WarningAction Ignore | Select-Object -Last 1
        $ranges = (Get-SegYHeader $path -Scan -WarningAction Ignore).Ranges | Where-Object { $_.Name -notlike '*Scalar' -and [int] $_.Bytes.Split('-')[0] -le 216 }
        $ranges.Count | Should -BeGreaterThan 10
        foreach ($range in $ranges) { $trace.($range.Name) | Should -Be $theirs[$range.Bytes.Split('-')[0]] -Because $range.Name }
    }
}
