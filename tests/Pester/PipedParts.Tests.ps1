BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $null = New-SeisSampleSurvey survey -ShotCount 3 -ChannelCount 6 -SampleCount 20
    $null = Get-SegYTrace survey/segy/*.shots.sgy -Kind Seismic -FieldRecord 1, 2 | ConvertTo-SegY -Destination twelve.sgy
    $traceLength = 240 + 4 * 20

    function Get-Hash($Path) { (Get-FileHash -LiteralPath $Path).Hash }

    # The numbers of the traces whose bytes differ from those of twelve.sgy, found without the module.
    function Get-ChangedTrace($Path) {
        $before, $after = (Get-Content twelve.sgy -AsByteStream -Raw), (Get-Content $Path -AsByteStream -Raw)
        $changed = (0..($before.Count - 1)).Where({ $before[$_] -ne $after[$_] })
        $changed.ForEach({ [Math]::Floor(($_ - 3600) / $traceLength) + 1 }) | Get-Unique
    }

    function Copy-Cut($Path, $Destination, $Lost) {
        $bytes = Get-Content $Path -AsByteStream -Raw
        Set-Content $Destination $bytes[0..($bytes.Count - $Lost - 1)] -AsByteStream
    }
}

AfterAll { Pop-Location }

Describe 'Piped parts' {
    BeforeEach {
        $null = New-Item work -ItemType Directory
        Copy-Item twelve.sgy work/a.sgy
    }

    AfterEach { Remove-Item work -Recurse -Force }

    Context 'to Set-SegYTraceHeader' {
        It 'are the only traces that change, and the change can be undone' {
            $null = Get-SegYTrace work/a.sgy | Where-Object Channel -in 3, 4 | Set-SegYTraceHeader -Field @{ TraceId = 2 }

            Get-ChangedTrace work/a.sgy | Should -Be 3, 4, 9, 10
            (Get-SegYTrace work/a.sgy -Kind Dead).Number | Should -Be 3, 4, 9, 10
            $null = Undo-SeisChange work
            Get-Hash work/a.sgy | Should -Be (Get-Hash twelve.sgy)
        }

        It 'are edited each in its own file, in any order' {
            Copy-Item twelve.sgy work/b.sgy
            $traces = (Get-SegYTrace work/a.sgy -Number 7), (Get-SeisTrace work/b.sgy -Number 5), (Get-SegYTrace work/a.sgy -Number 2)
            $null = $traces | Set-SegYTraceHeader -ScriptBlock { $_.Inline = 100 + $_.Number }

            Get-ChangedTrace work/a.sgy | Should -Be 2, 7
            (Get-SegYTrace work/b.sgy).Where({ $_.Inline -gt 100 }).Inline | Should -Be 105
        }

        It 'bring what a script has set on them' {
            $null = Get-SegYTrace work/a.sgy -Number 6 | ForEach-Object { $_.SourceElevation = 77.5; $_ } | Set-SegYTraceHeader

            Get-ChangedTrace work/a.sgy | Should -Be 6
            (Get-SegYTrace work/a.sgy -Number 6).SourceElevation | Should -Be 77.5
        }

        It 'change nothing if <Case>' -ForEach @(
            @{ Case = 'none come'; Traces = { Get-SegYTrace work/a.sgy | Where-Object Channel -eq 99 }; Errors = 0 }
            @{ Case = 'they are copies'; Traces = { Get-SegYTrace work/a.sgy -Number 1 | Select-Object Path, Channel }; Errors = 1 }
            @{ Case = 'their samples were changed'; Traces = { Get-SegYTrace work/a.sgy | ForEach-Object { $_.Samples[0] = 9; $_ } }; Errors = 1 }
        ) {
            $run = Invoke-Captured { & $Traces | Set-SegYTraceHeader -Field @{ TraceId = 2 } }

            $run.Errors | Should -HaveCount $Errors
            Get-Hash work/a.sgy | Should -Be (Get-Hash twelve.sgy)
        }

        It 'are refused once their file has changed' {
            $old = Get-SegYTrace work/a.sgy -Number 1
            $null = Get-SegYTrace twelve.sgy -FieldRecord 2 | ConvertTo-SegY -Destination work/a.sgy -Force
            $hash = Get-Hash work/a.sgy

            (Invoke-Captured { $old | Set-SegYTraceHeader -Field @{ TraceId = 2 } }).ErrorIds | Should -Be 'file.changed'
            Get-Hash work/a.sgy | Should -Be $hash
        }
    }

    Context 'that are records' {
        It 'give their own traces from a file of several, through <_>' -ForEach 'Get-SegdTrace', 'Get-SeisTrace' {
            $null = ConvertTo-Segd survey/field/*.segd -Destination work/all.segd
            $traces = Get-SegdRecord work/all.segd | Where-Object FieldRecord -eq 2 | & $_ -Kind Seismic

            $traces.ForEach({ "$($_.FieldRecord)/$($_.Channel)" }) | Should -Be (1..6).ForEach({ "2/$_" })
        }
    }

    Context 'that are points' {
        It 'are the only ones that are converted' {
            $points = Get-SpsPoint survey/sps/*.s01 | Select-Object -Last 2
            $null = $points | ConvertTo-Ukooa -Destination work/two.p190 -WarningAction Ignore

            (Get-UkooaPoint work/two.p190).Point | Should -Be $points.Point
        }
    }

    Context 'of a damaged file' {
        BeforeEach { Copy-Cut twelve.sgy work/cut.sgy -Lost (7 * $traceLength + 10) }

        It 'do not replace a good file, as its path does not: <Way>' -ForEach @(
            @{ Way = 'path'; Command = { ConvertTo-SegY work/cut.sgy -Destination work/a.sgy -Force } }
            @{ Way = 'piped'; Command = { Get-SegYTrace work/cut.sgy | ConvertTo-SegY -Destination work/a.sgy -Force } }
            @{ Way = 'kept'; Command = { $kept = Get-SeisTrace work/cut.sgy; $kept | ConvertTo-Segd -Destination work/a.sgy -Force } }
        ) {
            $run = Invoke-Captured $Command

            $run.ErrorIds[0] | Should -Be 'segy.truncated'
            $run.Output | Should -BeNullOrEmpty
            Get-Hash work/a.sgy | Should -Be (Get-Hash twelve.sgy)
        }

        It 'make a new file that is said to be incomplete' {
            $summary = Get-SegYTrace work/cut.sgy -ErrorAction Ignore | ConvertTo-SegY -Destination work/new.sgy

            $summary.TraceCount, $summary.IsComplete | Should -Be 4, $false
        }

        It 'replace a file when they were read with -Salvage, as the refusal advises' {
            $null = Get-SegYTrace work/cut.sgy -Salvage -WarningAction Ignore | ConvertTo-SegY -Destination work/a.sgy -Force

            Get-SegYTrace work/a.sgy | Should -HaveCount 4
        }
    }
}
