BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $null = New-SeisSampleSurvey "$TestDrive/one" -ShotCount 3 -ChannelCount 4 -SampleCount 20
    $null = New-SeisSampleSurvey "$TestDrive/two" -LineCount 2 -ShotCount 3 -ChannelCount 4 -SampleCount 20
    $stack = 'survey/segy/RU-599822.stack.sgy'

    # Every file's name with its hash, the journal left out.
    function Get-Snapshot($Folder) {
        $root = Convert-Path $Folder
        Get-ChildItem $root -Recurse -File | Where-Object FullName -NotMatch '\.seisps' | Sort-Object FullName |
            ForEach-Object { $_.FullName.Substring($root.Length) + (Get-FileHash -LiteralPath $_).Hash }
    }

    # A file with blank cards, and this number in its binary header.
    function New-NumberedFile($Name, $Number) {
        $null = New-SeisTrace -Samples 1, 2, 3 -SampleInterval 2000 |
            ConvertTo-SegY -Destination "$TestDrive/plain.sgy" -Force
        $blank = @{}
        1..38 | ForEach-Object { $blank[$_] = '' }
        $null = Set-SegYHeader "$TestDrive/plain.sgy" -Card $blank -Field @{ LineNumber = $Number } -Destination $Name
    }
}

Describe 'An edit does what was asked and no more' {
    BeforeEach {
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid)))
        Copy-Item "$TestDrive/one" survey -Recurse
        $before = Get-Snapshot survey
    }

    AfterEach { Pop-Location }

    It 'refuses <Block>, and names <Nearest>' -ForEach @(
        @{ Block = { Set-SegYTraceHeader $stack -Field @{ CdpY = { $_.CpdY + 1 } } }; Nearest = 'CdpY' }
        @{ Block = { Set-SegYTraceHeader $stack -ScriptBlock { $_.Cdp = $PSItem.Chanel } }; Nearest = 'Channel' }
        @{ Block = { Set-SegYTraceHeader $stack -Field @{ Cdp = { $it = $_; $it.Ofset + 5 } } }; Nearest = 'Offset' }
        @{ Block = { Set-SegYTraceHeader $stack -Field @{ Cdp = { $_.StartTime.Date.Yaer + 1 } } }; Nearest = 'Year' }
    ) {
        $result = Invoke-Captured $Block
        "$($result.Errors)" | Should -Match "'$Nearest'"
        Get-Snapshot survey | Should -Be $before
    }

    It 'sets the Kind and StartTime of a table' {
        $row = [pscustomobject]@{ Number = 2; Kind = 'Dead'; StartTime = '2003-04-05T06:07:08' }
        $null = $row | Set-SegYTraceHeader $stack -Key Number -WarningAction Ignore
        $trace = Get-SegYTrace $stack -Number 2
        $trace.TraceId, $trace.Year, $trace.Day, $trace.Second | Should -Be 2, 2003, 95, 8
    }

    It 'makes one change of the files of two folders' {
        Copy-Item $stack survey/field/copy.sgy
        $before = Get-Snapshot survey
        $null = Get-ChildItem survey -Recurse -Filter *.sgy | Set-SegYHeader -Field @{ JobNumber = 44 }
        (Undo-SeisChange survey).FileCount | Should -Be 3
        Get-Snapshot survey | Should -Be $before

        (Get-Item $stack).IsReadOnly = $true
        $result = Invoke-Captured { Get-ChildItem survey/*/*.sgy | Set-SegYHeader -Field @{ JobNumber = 44 } }
        (Get-Item $stack).IsReadOnly = $false
        "$($result.Errors)" | Should -Match 'read-only'
        Get-Snapshot survey | Should -Be $before
    }

    It 'does not take the default 1 of a binary header for line 1' {
        $null = New-Item -ItemType Directory lines
        'prof_1', 'prof_3' | ForEach-Object { New-NumberedFile "lines/$_.sgy" 1 }
        $result = Invoke-Captured { Rename-SeisLine lines 1 55 }
        (Get-SegYHeader lines/prof_55.sgy, lines/prof_3.sgy).LineNumber | Should -Be 55, 1
        $result.Warnings | Should -Match 'prof_3'
    }

    It 'spares <_> when line 12 is renamed' -ForEach '12.03.1998.txt', 'log 1998-12-03.txt', 'act 03.12.98.txt' {
        $null = New-Item -ItemType Directory lines
        New-NumberedFile lines/12.sgy 12
        Set-Content "lines/$_" 'notes'
        $null = Rename-SeisLine lines 12 419912 -WarningAction Ignore
        (Get-ChildItem lines).Name | Sort-Object | Should -Be ('419912.sgy', $_ | Sort-Object)
    }

    It 'keeps the bare number in SPS 2.1 when an owner is added' {
        $null = New-Item -ItemType Directory lines
        $row = 'S{0,10}{1,10}  1G1{2,20} 414000.0 6790000.0 118.0 41060000' -f '599801.00', '101.00', ''
        Set-Content lines/599801.sps 'H00 SPS format version num.     SPS V2.1;', $row
        $null = Rename-SeisLine lines -Owner RU
        Get-Content lines/RU-599801.sps -Tail 1 | Should -Be $row
    }

    It 'leaves a backup of hard links as it was, and says that the links are broken' {
        $null = New-Item -ItemType Directory backup
        Get-ChildItem survey -Recurse -File |
            ForEach-Object { $null = New-Item -ItemType HardLink "backup/$($_.Name)" -Target $_ }
        $backup = Get-Snapshot backup
        $result = Invoke-Captured { Rename-SeisLine survey RU-599822 RU-599830 -IncludeFieldData }
        Get-Snapshot backup | Should -Be $backup
        "$($result.Warnings)" | Should -Match 'link'
        (Get-SegYHeader survey/segy/RU-599830.stack.sgy).Line | Should -Be 'RU-599830'
        $null = Undo-SeisChange survey
        Get-Snapshot survey | Should -Be $before
    }

    It 'fails the check of lines that have exchanged all but their field records' {
        Copy-Item "$TestDrive/two" lines -Recurse
        $first, $second = (Get-ChildItem lines/fid).BaseName
        $swap = ConvertFrom-Csv 'Line,NewName', "$first,$second", "$second,$first"
        Get-ChildItem lines/field -Recurse -File | ForEach-Object {
            Rename-Item $_ "RU-$((Get-SegdRecord $_).SourceLine).$($_.Name)"
        }
        (Test-SeisArchive lines -RuleSet RdCgi2000).Findings.Rule | Should -Not -Contain 'archive.record-of-other-line'
        $null = $swap | Rename-SeisLine lines -WarningAction Ignore
        (Test-SeisArchive lines -RuleSet RdCgi2000).Findings.Rule | Should -Contain 'archive.record-of-other-line'
    }

    It 'refuses a number that would become the 0 of a field that is not filled' {
        $first = (Get-SegYTrace $stack -Number 1).Cdp
        $result = Invoke-Captured { Update-SeisNumbering survey -Number Cdp -Add (-$first) }
        "$($result.Errors)" | Should -Match 'would become 0'
        Get-Snapshot survey | Should -Be $before
    }

    It 'leaves the shot point 0 of a test record' {
        $fid = 'survey/fid/RU-599822.FID'
        Add-Content $fid '1, 9, "RU-599822", 0, , , 5, "3590", 9,;'
        $null = Set-SegYTraceHeader survey/segy/*.shots.sgy -Number 1 -Field @{ FieldRecord = 9; SourcePoint = 0 }
        $null = Update-SeisNumbering survey -Number SourcePoint -Add 1000 -WarningAction Ignore
        (Get-FidRecord $fid | Where-Object FieldRecord -EQ 9).ShotPoint | Should -Be 0
        (Get-SegYTrace survey/segy/RU-599822.shots.sgy -Number 1, 2).SourcePoint | Should -Be 0, 1103
    }

    It 'undoes the rest with -Force when a file is gone, and lists that file' {
        $null = Rename-SeisLine survey RU-599822 RU-599830 -WarningAction Ignore
        Remove-Item survey/scans/RU-599830.tif
        (Invoke-Captured { Undo-SeisChange survey }).Errors.Count | Should -Be 1
        $change = Undo-SeisChange survey -Force -WarningAction Ignore
        $change.NotUndone | Should -Match 'RU-5998..\.tif'
        Get-Snapshot survey | Should -Be ($before -notmatch '\.tif')
    }

    It 'sums no folder whose change is unfinished' {
        $null = Rename-SeisLine survey RU-599822 RU-599830 -WarningAction Ignore
        Get-ChildItem survey/.seisps -Force -Filter *.done.json |
            Rename-Item -NewName { $_.Name -replace 'done', 'naming' }
        (Invoke-Captured { New-SeisManifest survey }).ErrorIds | Should -Be 'edit.unfinished'
    }

    It 'names the temporary folder when a large plan cannot go there' -Skip:$IsWindows {
        $null = 1..500 | ForEach-Object { New-SeisTrace -Samples 1 -SampleInterval 2000 } |
            ConvertTo-SegY -Destination many.sgy
        $bytes = [IO.File]::ReadAllBytes("$PWD/many.sgy")
        $stream = [IO.File]::Open("$PWD/many.sgy", 'Append')
        1..700 | ForEach-Object { $stream.Write($bytes, 3600, $bytes.Length - 3600) }
        $stream.Dispose()
        $old, $env:TMPDIR = $env:TMPDIR, (Join-Path $PWD 'none')
        $result = Invoke-Captured { Set-SegYTraceHeader many.sgy -Field @{ Cdp = 5; GapSize = 1; SourceType = 1 } }
        $env:TMPDIR = $old
        "$($result.Errors)" | Should -Match 'temporary folder'
    }

    It 'replaces only a plain file' -Skip:$IsWindows {
        mkfifo pipe
        $result = Invoke-Captured { ConvertTo-SegY $stack pipe -Force }
        "$($result.Errors)" | Should -Match 'only a plain file'
        ls -l pipe | Should -BeLike 'p*'
    }
}

Describe 'The data bank''s cards' {
    It 'spell out a code, and have no fold that nobody stated' {
        Push-Location $TestDrive
        $bare = @{ Fold = 0 }
        $null = Set-SegYHeader one/segy/RU-599822.stack.sgy -Field $bare -Destination bare.sgy
        $null = Set-SegYTraceHeader bare.sgy -Field $bare
        Set-Content info.yaml 'projection: EPSG:32643'
        $options = @{ RuleSet = 'RdCgi2000'; Info = 'info.yaml'; WarningAction = 'Ignore' }
        "$((Invoke-Captured { ConvertTo-SegY bare.sgy out.sgy @options }).Errors)" | Should -Match 'fold \(-Info\)'

        Add-Content info.yaml 'fold: 30'
        $null = ConvertTo-SegY bare.sgy out.sgy @options
        $header = Get-SegYHeader out.sgy
        Pop-Location
        $header.Fold | Should -Be 30
        $header.Cards[37] | Should -Match 'DATUM WGS.84, SPHEROID WGS.84'
        $header.Cards[38] | Should -Match 'PROJECTION UTM zone 43N, CENTRAL MERIDIAN 75'
    }
}
