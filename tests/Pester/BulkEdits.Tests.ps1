BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')

    $template = Join-Path $TestDrive 'template'
    $null = New-SeisSampleSurvey $template -LineCount 2 -ShotCount 6 -ChannelCount 6 -SampleCount 20

    function Get-Snapshot($Folder) {
        (Get-ChildItem -LiteralPath $Folder -Recurse -File -Force | Where-Object FullName -NotLike '*.seisps*' | ForEach-Object {
            "$([IO.Path]::GetRelativePath($Folder, $_.FullName)) $((Get-FileHash -LiteralPath $_.FullName).Hash)"
        } | Sort-Object) -join "`n"
    }

    function Get-Finding($Folder) {
        (Test-SeisArchive $Folder -RuleSet RdCgi2000).Findings | Where-Object Severity -NE Info | ForEach-Object Rule
    }

    $original = Get-Snapshot $template
    $PSDefaultParameterValues = @{ 'Rename-SeisLine:WarningAction' = 'SilentlyContinue'; 'Update-SeisNumbering:WarningAction' = 'SilentlyContinue' }
}

Describe 'Bulk edits' {
    BeforeEach {
        $survey = Join-Path $TestDrive "survey [$(New-Guid)]"
        Copy-Item -LiteralPath $template $survey -Recurse
        Push-Location -LiteralPath $survey
    }

    AfterEach { Pop-Location }

    Context 'Rename-SeisLine' {
        It 'previews without a write, and then returns the same objects' {
            $preview = Rename-SeisLine . -Line RU-599822 -NewName YU-599830 -WhatIf
            Get-Snapshot $survey | Should -Be $original
            Test-Path .seisps | Should -BeFalse
            $preview | Where-Object { $_.File -eq 'sps/RU-599822.r01' -and $_.Action -eq 'Change' } | ForEach-Object { "$($_.Field) $($_.Old) $($_.New) $($_.Count)" } |
                Should -Be 'Line RU-599822 YU-599830 11'
            Rename-SeisLine . -Line RU-599822 -NewName YU-599830 | ConvertTo-Csv | Should -Be ($preview | ConvertTo-Csv)
        }

        It 'leaves an archive that passes, with the new name in every format' {
            $null = Rename-SeisLine . -Line RU-599822 -NewName RU-599830 -IncludeFieldData
            Get-Finding $survey | Should -BeNullOrEmpty
            Get-ChildItem -Recurse -Filter '*599822*' | Should -BeNullOrEmpty
            $lines = (Get-SpsPoint sps/RU-599830.r01).Line + (Get-SpsRelation sps/RU-599830.x01).ReceiverLine + (Get-UkooaPoint p190/RU-599830.p190).Line +
                (Get-FidRecord fid/RU-599830.FID).Line + (Get-StackingVelocity velocity/RU-599830.h2).Line + (Get-SegYHeader segy/RU-599830.*.sgy).Line
            $lines | Select-Object -Unique | Should -Be 'RU-599830'
            (Get-SegYHeader segy/RU-599830.*.sgy).LineNumber | Should -Be 599830, 599830
            Get-SegdTrace field/0001.segd -Kind Seismic | ForEach-Object { $_.SourceLine; $_.ReceiverLine } | Select-Object -Unique | Should -Be '599830'
        }

        It 'leaves field data alone, and lists where it differs' {
            $hash = (Get-FileHash field/0001.segd).Hash
            $result = Invoke-Captured { Rename-SeisLine . -Line RU-599822 -NewName RU-599830 -WarningAction Continue }
            (Get-FileHash field/0001.segd).Hash | Should -Be $hash
            $result.Output | Where-Object File -EQ field/0001.segd | ForEach-Object { "$($_.Action) $($_.Field) $($_.New)" } |
                Should -Be 'Differs SourceLine 599830', 'Differs ReceiverLine 599830'
            $result.Warnings | Should -BeLike '*will differ*field/0001.segd*'
        }

        It 'swaps two lines from piped rows as one change' {
            $easting = (Get-SpsPoint sps/RU-599823.s01)[0].Easting
            $null = 'Line,NewName', 'RU-599822,RU-599823', ',', 'RU-599823,RU-599822' | ConvertFrom-Csv | Rename-SeisLine . -IncludeFieldData
            Get-SpsPoint sps/RU-599822.s01 | Select-Object -First 1 | ForEach-Object { $_.Line, $_.Easting } | Should -Be 'RU-599822', $easting
            # The reports are free text, and still name their old lines.
            Get-Finding $survey | Should -Be 'archive.report-differs', 'archive.report-differs'
            $null = Undo-SeisChange .
            Get-Snapshot $survey | Should -Be $original
        }

        It 'takes a pattern, and gives names their owner' {
            $null = Rename-SeisLine . -Pattern '^RU-(\d+)$' -Replacement '$1'
            (Get-ChildItem fid).Name | Should -Be '599822.FID', '599823.FID'
            $null = Rename-SeisLine . -Owner ru
            Get-Snapshot $survey | Should -Be $original
        }

        It 'gives its owner to a SEG-Y file that has only the number of a line' {
            $null = ConvertTo-SegY field/0001.segd -Destination first.sgy
            (Rename-SeisLine . -Owner RU | Where-Object Action -EQ Change).File | Select-Object -Unique | Should -Be 'first.sgy'
            (Get-SegYHeader first.sgy).Line | Should -Be 'RU-599822'
        }

        It 'leaves out what -Exclude names by <Pattern>' -ForEach @{ Pattern = '*.p190' }, @{ Pattern = 'p190' }, @{ Pattern = './p190/RU-599822.p190' } {
            $null = Rename-SeisLine . -Line RU-599822 -NewName RU-599822-EAST -Exclude $Pattern
            (Get-UkooaPoint p190/RU-599822.p190)[0].Line | Should -Be 'RU-599822'
            (Get-SpsPoint sps/RU-599822-EAST.s01)[0].Line | Should -Be 'RU-599822-EAST'
        }

        It 'refuses <NewName> whole, with <Rule>' -ForEach @(
            @{ NewName = 'RU-599822-EAST'; Rule = 'value.does-not-fit' }
            @{ NewName = 'RU-599823'; Rule = 'edit.collision' }
            @{ NewName = '../out'; Rule = 'edit.bad-name' }
            @{ NewName = '..\out'; Rule = 'edit.bad-name' }
        ) {
            $result = Invoke-Captured { Rename-SeisLine . -Line RU-599822 -NewName $NewName }
            $result.ErrorIds | Should -Be 'edit.refused'
            $result.Errors[0].TargetObject.Rule | Select-Object -Unique | Should -Be $Rule
            $result.Errors[0].TargetObject | ForEach-Object { $result.Errors[0].Exception.Message.Contains($_.Message) | Should -BeTrue }
            Get-Snapshot $survey | Should -Be $original
            Test-Path .seisps | Should -BeFalse
        }

        It 'says which lines there are when it finds none' {
            (Invoke-Captured { Rename-SeisLine . -Line 5998 -NewName 6000 }).Errors[0].Exception.Message | Should -BeLike '*no file names line 5998. The folder has RU-599822, RU-599823.*'
        }

        It 'keeps permissions' -Skip:$IsWindows {
            [IO.File]::SetUnixFileMode("$survey/fid/RU-599822.FID", 'UserRead, UserWrite, GroupRead')
            $null = Rename-SeisLine . -Line RU-599822 -NewName L1
            (Get-Item fid/L1.FID).UnixMode | Should -Be '-rw-r-----'
        }

        It 'reports the manifest that it makes stale, which holds again after an undo' {
            $null = New-SeisManifest .
            $result = Invoke-Captured { Rename-SeisLine . -Line RU-599822 -NewName YU-599822 -WarningAction Continue }
            $result.Warnings | Should -BeLike '*SHA256SUMS*New-SeisManifest*'
            Test-SeisManifest . -Quiet | Should -BeFalse
            $null = Undo-SeisChange .
            Test-SeisManifest . -Quiet | Should -BeTrue
        }
    }

    Context 'Update-SeisNumbering' {
        It 'renumbers <Number> by <Way>, and the archive still passes' -ForEach @(
            @{ Number = 'SourcePoint'; Way = 'Add'; Value = 1000; Read = { (Get-SegYTrace segy/RU-599822.shots.sgy -Number 1).SourcePoint }; Expected = 1104 }
            @{ Number = 'ReceiverPoint'; Way = 'Multiply'; Value = 10; Read = { (Get-SpsRelation sps/RU-599822.x01)[0].ToReceiver }; Expected = 1060 }
            @{ Number = 'FieldRecord'; Way = 'Map'; Value = @{ 1 = 2; '2' = '1' }; Read = { (Get-SegdRecord field/0001.segd).FieldRecord }; Expected = 2 }
            @{ Number = 'Cdp'; Way = 'ScriptBlock'; Value = { if ($Line -eq 'RU-599822') { $_ + 500 } }; Read = { (Get-SegYTrace segy/RU-599822.stack.sgy -Number 1).Cdp }; Expected = 501 }
        ) {
            $how = @{ $Way = $Value }
            $edits = Update-SeisNumbering . -Number $Number -Line RU-599822 @how -IncludeFieldData
            & $Read | Should -Be $Expected
            $edits.File -like '*599823*' | Should -BeNullOrEmpty
            # The report is free text, and its table still has the old records and shot points.
            Get-Finding $survey | Should -Be ($Number -in 'SourcePoint', 'FieldRecord' ? 'archive.report-differs' : $null)
            $null = Undo-SeisChange .
            Get-Snapshot $survey | Should -Be $original
        }

        It 'keeps to its range' {
            $null = Update-SeisNumbering . -Number SourcePoint -From 105 -To 107 -Add 1000
            (Get-SpsPoint sps/RU-599823.s01).Point | Should -Be 104, 1105, 1106, 1107, 108, 109
        }

        It 'changes nothing if the script block <Does>' -ForEach @(
            @{ Does = 'throws'; Block = { if ($_ -eq 108) { throw 'no' } else { $_ + 100 } } }
            @{ Does = 'writes an error'; Block = { Get-Item missing; $_ + 100 } }
            @{ Does = 'gives text'; Block = { 'north' } }
            @{ Does = 'gives two values'; Block = { 1, 2 } }
        ) {
            (Invoke-Captured { Update-SeisNumbering . -Number SourcePoint -ScriptBlock $Block }).ErrorIds | Should -Be 'argument.invalid'
            Get-Snapshot $survey | Should -Be $original
        }

        It 'refuses a second edit while it runs' {
            $seen = [Collections.Generic.List[string]]::new()
            $null = Update-SeisNumbering . -Number FieldRecord -To 1 -ScriptBlock { $seen.Add((Invoke-Captured { Rename-SeisLine $survey -Owner YU }).ErrorIds); $_ }
            $seen | Should -Be 'edit.busy'
        }
    }

    Context 'Undo-SeisChange' {
        It 'lists the history, and undoes it newest first after a move' {
            $null = Set-SegYHeader segy/RU-599822.stack.sgy -Field @{ ReelNumber = 7 }
            $null = Rename-SeisLine . -Owner YU
            $renamed = Get-Snapshot $survey
            $null = Update-SeisNumbering . -Number Cdp -Add 10
            Set-Location $TestDrive
            $moved = Join-Path $TestDrive (New-Guid)
            [IO.Directory]::Move($survey, $moved)
            (Undo-SeisChange $moved -List).Command | Should -Be 'Update-SeisNumbering -Number Cdp -Add 10', 'Rename-SeisLine -Owner YU', 'Set-SegYHeader RU-599822.stack.sgy -Field ReelNumber'
            (Undo-SeisChange $moved -WhatIf).State | Should -Be 'Done'
            (Undo-SeisChange $moved).State | Should -Be 'Undone'
            Get-Snapshot $moved | Should -Be $renamed
            $null = 1, 2 | ForEach-Object { Undo-SeisChange $moved }
            Get-Snapshot $moved | Should -Be $original
            (Invoke-Captured { Undo-SeisChange $moved }).ErrorIds | Should -Be 'edit.nothing-to-undo'
        }

        It 'refuses when a file has changed since' {
            $null = Rename-SeisLine . -Owner YU
            [IO.File]::AppendAllText("$survey/sps/YU-599822.r01", 'C a later remark')
            (Invoke-Captured { Undo-SeisChange . }).Errors[0].TargetObject.Rule | Should -Be 'edit.changed-since'
            Test-Path fid/YU-599822.FID | Should -BeTrue
        }

        It 'restores the state before a process that was killed while <Stage>' -ForEach @{ Stage = 'writing' }, @{ Stage = 'naming' } {
            1..300 | ForEach-Object { [IO.File]::Copy("$survey/fid/RU-599822.FID", "$survey/fid/RU-599822.$_.FID") }
            $before = Get-Snapshot $survey
            $program, $arguments = Get-PowerShellCommand
            $command = "Import-Module '$($ModuleManifest -replace "'", "''")'; while (`$true) { `$null = Rename-SeisLine '$survey' -Owner YU -ErrorAction Stop; `$null = Undo-SeisChange '$survey' }"

            # The child changes and undoes until it is caught in that stage. It may slip out of it before the kill lands.
            foreach ($attempt in 1..20) {
                $child = [Diagnostics.Process]::Start($program, [string[]] (@($arguments) + '-Command' + $command))
                try {
                    $clock = [Diagnostics.Stopwatch]::StartNew()
                    while (-not ($child.HasExited -or $clock.Elapsed.TotalSeconds -gt 60 -or
                            ([IO.Directory]::Exists("$survey/.seisps") -and [IO.Directory]::GetFiles("$survey/.seisps", "*.$Stage.json")))) { }
                    if ($Stage -eq 'writing') { [Threading.Thread]::Sleep(5) }
                }
                finally { $child.Kill(); $child.WaitForExit() }
                $state = (Undo-SeisChange . -List | Select-Object -First 1).State
                if ($state -eq 'Unfinished') { break }
                if ($state -eq 'Done') { $null = Undo-SeisChange . }
            }

            $state | Should -Be 'Unfinished'
            (Invoke-Captured { Update-SeisNumbering . -Number Cdp -Add 1 }).ErrorIds | Should -Be 'edit.unfinished'
            (Invoke-Captured { Set-SegYHeader (Get-ChildItem segy)[0].FullName -Field @{ ReelNumber = 7 } }).ErrorIds | Should -Be 'edit.unfinished'
            Get-Finding $survey | Should -Contain 'edit.unfinished'
            $null = Undo-SeisChange .
            Get-Snapshot $survey | Should -Be $before
        }
    }
}
