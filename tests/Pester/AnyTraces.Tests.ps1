BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $noSegyio = -not (Find-Python segyio)
}

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $python = Find-Python segyio
    $null = New-SeisSampleSurvey survey -ShotCount 2 -ChannelCount 4 -SampleCount 20
    $made = foreach ($channel in 1..3) {
        $field = @{ FieldRecord = 7; Channel = $channel; ReceiverX = 100.25 * $channel; ReceiverY = 60; Cdp = 30 + $channel }
        New-SeisTrace (1..10).ForEach({ 100 * $channel + $_ }) -SampleInterval 2000 -Delay 10 -Field $field
    }
    $null = $made | ConvertTo-SegY -Destination made.sgy
    $null = $made | ConvertTo-SegY -Destination made.su
    $null = $made | ConvertTo-Segd -Destination made.segd -WarningAction Ignore
    New-Seg2File one.dat -Record 11
    New-Seg2File two.dat -Record 12
}

AfterAll { Pop-Location }

Describe 'New-SeisTrace' {
    It 'makes traces in which segyio finds the same fields and samples' -Skip:$noSegyio {
        $read = & $python (Join-Path $PSScriptRoot 'segyio_dump.py') (Convert-Path made.sgy) | ConvertFrom-Json -AsHashtable

        $read.traces[2].header['9', '13', '21', '71', '81', '85', '109', '117'] | Should -Be 7, 3, 33, -100, 30075, 6000, 10, 2000
        $read.traces[2].first | Should -Be 301, 302, 303, 304, 305
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'a trace without an interval'; Arguments = @{}; Hint = '-SampleInterval' }
        @{ Case = 'a misspelt field'; Arguments = @{ SampleInterval = 2000; Field = @{ Chanel = 1 } }; Hint = 'Channel' }
    ) {
        $run = Invoke-Captured { New-SeisTrace (1, 2) @Arguments }

        $run.Output | Should -BeNullOrEmpty
        "$($run.Errors)" | Should -BeLike "*$Hint*"
    }
}

Describe 'Get-SeisTrace' {
    It 'filters the traces of <_>, and cuts them by their time from the shot' -ForEach 'made.sgy', 'made.su', 'made.segd' {
        $trace = Get-SeisTrace $_ -FieldRecord 7 -Channel 2 -Kind Seismic -FromTime 13 -ToTime 18

        $trace.Delay, $trace.ReceiverX | Should -Be 14, 200.5
        $trace.Samples | Should -Be 203, 204, 205
    }

    It 'gives stored values with -Raw' -Skip:$NoCorpus {
        $path = Get-CorpusPath 'seg2/obspy+obspy/20180307_031245000.0.seg2'

        (Get-SeisTrace $path -Raw).Samples[0] | Should -Be -20
        (Get-SeisTrace $path).Samples[0] | Should -Be ([float] (-20 * 0.001199 / 8))
    }

    It 'warns of a filter on a field that the format lacks' {
        $run = Invoke-Captured { Get-SeisTrace one.dat -Inline 5 }

        $run.Output | Should -BeNullOrEmpty
        $run.Warnings | Should -BeLike '*Inline*'
    }

    It 'takes the user''s interval for <_>, also into a conversion' -ForEach 'made.sgy', 'made.segd', 'one.dat' {
        $null = ConvertTo-SegY $_ slow.sgy -SampleInterval 4000 -Force -WarningAction Ignore

        (Get-SeisTrace $_ -SampleInterval 4000).SampleInterval | Get-Unique | Should -Be 4000
        (Get-SegYHeader slow.sgy).SampleInterval, (Get-SeisTrace slow.sgy -Number 1).SampleInterval | Should -Be 4000, 4000
    }

    It 'reads a file that is not recognised once -Format names it, as the error advises' {
        $bytes = Get-Content one.dat -AsByteStream -Raw
        $bytes[0] = 0
        Set-Content unmarked.dat $bytes -AsByteStream

        "$((Invoke-Captured { Get-SeisTrace unmarked.dat }).Errors)" | Should -BeLike '*Get-SeisTrace -Format*'
        (Get-SeisTrace unmarked.dat -Format Seg2).Samples | Should -Be 1, 2, 3, 11
    }

    It 'takes the user''s byte order where both fit' {
        # A count of 257 and an interval of 514 read alike in both orders.
        $null = New-SeisTrace (, 1.5 * 257) -SampleInterval 514 -Channel 1 | ConvertTo-SegY -Destination both.su -OutputByteOrder BigEndian

        (Get-SeisTrace both.su -Format SeismicUnix -ByteOrder BigEndian).Channel | Should -Be 1
        (Get-SeisTrace both.su -Format SeismicUnix -ByteOrder LittleEndian -WarningAction Ignore).Channel | Should -Be 0x01000000
    }
}

Describe 'ConvertTo-SegY' {
    It 'writes Seismic Unix that segyio reads, for a name that ends in .su' -Skip:$noSegyio {
        $script = 'import segyio, sys; f = segyio.su.open(sys.argv[1], ignore_geometry=True, endian="little"); ' +
        'print(f.tracecount, f.header[2][13], f.header[2][81], f.header[2][117], f.trace[2][9])'

        & $python -c $script (Convert-Path made.su) | Should -Be '3 3 30075 2000 310.0'
        (Get-Item made.su).Length | Should -Be (3 * (240 + 40))
    }

    It 'refuses to merge a file in feet with one in metres' {
        $null = Set-SegYHeader made.sgy -Field @{ MeasurementSystem = 1 } -Destination metres.sgy
        $null = Set-SegYHeader made.sgy -Field @{ MeasurementSystem = 2 } -Destination feet.sgy

        "$((Invoke-Captured { ConvertTo-SegY metres.sgy, feet.sgy -Destination both.sgy }).Errors)" | Should -BeLike '*feet*metres*'
        'both.sgy' | Should -Not -Exist
    }
}

Describe 'SEG-2' {
    It 'is identified' {
        $file = Get-SeisFile one.dat

        "$($file.Format) $($file.Revision) $($file.RecordCount) $($file.TraceCount)" | Should -Be 'Seg2 1 1 1'
    }

    It 'is converted by <_>' -ForEach 'ConvertTo-SegY', 'ConvertTo-Segd' {
        $null = & $_ one.dat, two.dat -Destination converted -Force -WarningAction Ignore

        (Get-SeisTrace converted).ForEach({ "$($_.FieldRecord): $($_.Samples)" }) | Should -Be '11: 1 2 3 11', '12: 1 2 3 12'
    }

    It 'does not have its local time taken for UTC in silence' -Skip:$NoCorpus {
        $run = Invoke-Captured { ConvertTo-Segd (Get-CorpusPath 'seg2/JohnWStockwellJr+SeisUnix/329.dat') -Destination local.segd }

        $run.Warnings -like '*UTC*' | Should -HaveCount 1
    }

    It 'is drawn' {
        $null = Export-SeisImage one.dat one.png

        (Get-Content one.png -AsByteStream -TotalCount 4)[1..3] | Should -Be ([byte[]] [char[]] 'PNG')
    }

    It 'is listed in a FID file' {
        $null = New-FidFile one.dat, two.dat -Destination line.FID -Line RU-1 -Date 1998-02-10 -WarningAction Ignore

        (Get-FidRecord line.FID -Expand).FieldRecord | Should -Be 11, 12
    }

    It 'fails an archive check when it is cut' {
        $null = New-Item archive -ItemType Directory
        Set-Content archive/cut.dat ([byte[]] (Get-Content one.dat -AsByteStream | Select-Object -SkipLast 3)) -AsByteStream

        (Test-SeisArchive archive).Findings.Where({ $_.Rule -eq 'seg2.truncated' }).ByteOffset | Should -Be 38
    }
}
