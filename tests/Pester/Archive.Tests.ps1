BeforeDiscovery { . (Join-Path $PSScriptRoot 'Support.ps1') }

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $sample = "$TestDrive/sample"
    $null = New-SeisSampleSurvey $sample
    function Copy-Sample($To = "$TestDrive/$(New-Guid)") {
        $null = New-Item (Split-Path $To) -ItemType Directory -Force
        Copy-Item $sample $To -Recurse
        Convert-Path $To
    }
    function Get-Text($Results) { $Results | Select-Object * -ExcludeProperty FromCache | ConvertTo-Json -Depth 4 }
    function Get-Read($Results) { $Results | Where-Object FromCache -EQ $false | ForEach-Object { Split-Path $_.Path -Leaf } }
}

Describe 'Get-SeisFile' {
    It 'summarises <name> whatever it is called' -ForEach @(
        @{ name = 'field/0003.segd'; expected = 'Segd|2.0|FieldData|599822|1|50' }
        @{ name = 'segy/RU-599822.shots.sgy'; expected = 'SegY|1.0|Gathers|RU-599822|12|600' }
        @{ name = 'segy/RU-599822.stack.sgy'; expected = 'SegY|1.0|Stack|RU-599822||70' }
        @{ name = 'sps/RU-599822.r01'; expected = 'Sps|0|Geometry|RU-599822|59|' }
        @{ name = 'p190/RU-599822.p190'; expected = 'UkooaP190||Geometry|RU-599822|83|' }
        @{ name = 'fid/RU-599822.FID'; expected = 'Fid||RecordList|RU-599822|12|' }
        @{ name = 'velocity/RU-599822.h2'; expected = 'StatoilH2||Velocities|RU-599822|15|' }
        @{ name = 'scans/RU-599822.tif'; expected = 'Tiff||Scan||1|' }
    ) {
        $file = Copy-Item "$sample/$name" "$TestDrive/x.dat" -PassThru | Get-SeisFile
        $file.Format, $file.Revision, $file.Kind, "$($file.Lines)", $file.RecordCount, $file.TraceCount -join '|' | Should -Be $expected
        $file.Length | Should -Be (Get-Item "$sample/$name").Length
    }

    It 'gives a damaged file one error and its counts, and an empty one none' {
        (Get-Content "$sample/sps/RU-599822.r01") -replace '^(R.{48})5', '$1x' | Set-Content "$TestDrive/bad.r01"
        $run = Invoke-Captured { Get-SeisFile "$TestDrive/bad.r01", (New-Item "$TestDrive/empty") }
        $run.ErrorIds | Should -Be 'sps.bad-field'
        $run.Output[0].RecordCount | Should -BeIn (1..58)
        $run.Output[1].Description | Should -Be 'an empty file'
    }

    It 'takes a folder with -Recurse, and stops at the format with -FormatOnly' {
        $files = Get-SeisFile $sample -Recurse -FormatOnly
        $files.Count | Should -Be (Get-ChildItem $sample -Recurse -File).Count
        @($files | Where-Object Format -EQ Segd).Count | Should -Be 12
        $files | Where-Object TraceCount | Should -BeNullOrEmpty
    }
}

Describe 'Test-SeisArchive' {
    It 'passes the default sample survey under the rules of the RD' {
        $results = Test-SeisArchive $sample -RuleSet RdCgi2000 -Samples
        $results.Findings | Where-Object Severity -NE Info | Should -BeNullOrEmpty
        $results.Count | Should -Be ((Get-ChildItem $sample -Recurse -File).Count + 1)
        $results[-1].Verdict, $results[-1].Lines | Should -Be 'Passed', 'RU-599822'
        $results[-1].MissingKinds | Should -Be 'Vsp', 'CheckShots', 'Interpretation', 'Experimental'
    }

    It 'gives the same results in the same order however many files are checked at a time' {
        Get-Text (Test-SeisArchive $sample -ThrottleLimit 16) | Should -Be (Get-Text (Test-SeisArchive $sample -ThrottleLimit 1))
    }

    It 'gives one Boolean with -Quiet, which a missing or empty folder makes false' {
        $broken = Copy-Sample
        Remove-Item "$broken/field/0005.segd"
        Test-SeisArchive $sample -Quiet | Should -BeExactly $true
        $broken, $sample | Test-SeisArchive -Quiet | Should -BeExactly $false
        Test-SeisArchive $sample, "$TestDrive/nowhere" -Quiet -ErrorAction Ignore | Should -BeExactly $false
        New-Item "$TestDrive/bare" -ItemType Directory | Test-SeisArchive -Quiet | Should -BeExactly $false
    }

    It 'keeps deliveries apart, by their survey.yaml or by -DeliveryDepth' {
        'a', 'b' | ForEach-Object { $null = Copy-Sample "$TestDrive/years/1998/$_" }
        $verdicts = { $input | Where-Object Verdict | ForEach-Object { "$(Split-Path $_.Path -Leaf) $($_.Verdict)" } }
        Test-SeisArchive "$TestDrive/years" -RuleSet RdCgi2000 | & $verdicts | Should -Be 'a Passed', 'b Passed'
        Remove-Item "$TestDrive/years/*/*/survey.yaml"
        Test-SeisArchive "$TestDrive/years" -RuleSet RdCgi2000 | & $verdicts | Should -Be 'years Failed'
        Test-SeisArchive "$TestDrive/years" -RuleSet RdCgi2000 -DeliveryDepth 2 | & $verdicts | Should -Be 'a Passed', 'b Passed'
    }

    It 'goes on after a broken link, a pipe and a link loop' -Skip:$IsWindows {
        $folder = Copy-Sample
        $null = [IO.File]::CreateSymbolicLink("$folder/field/gone.segd", "$folder/nothing")
        $null = [IO.File]::CreateSymbolicLink("$folder/field/self", "$folder/field/self")
        $null = [IO.Directory]::CreateSymbolicLink("$folder/field/loop", $folder)
        mkfifo "$folder/field/pipe"
        $results = Test-SeisArchive $folder
        $results.Findings | ForEach-Object { "$(Split-Path $_.Path -Leaf) $($_.Rule)" } |
            Should -Be 'gone.segd file.not-found', 'pipe file.unreadable',
            'self file.unreadable', 'loop archive.skipped-link'
        $results[-1].InvalidFileCount | Should -Be 3
        Remove-Item "$folder/field/loop", "$folder/field/self"
    }

    It 'reports a file that it may not read' -Skip:($IsWindows -or [Environment]::IsPrivilegedProcess) {
        $folder = Copy-Sample
        [IO.File]::SetUnixFileMode("$folder/reports/RU-599822.txt", 'None')
        (Test-SeisArchive $folder).Findings.Rule | Should -Be 'file.unreadable'
    }

    It 'reports a file that vanishes during the walk' {
        $folder = (New-Item "$TestDrive/vanishing" -ItemType Directory).FullName
        1..100 | ForEach-Object { Set-Content "$folder/$_.txt" 'text' }
        $results = Test-SeisArchive $folder -ThrottleLimit 1 | ForEach-Object { [IO.File]::Delete("$folder/100.txt"); $_ }
        $results[99].Findings.Rule | Should -Be 'file.not-found'
        $results[100].FileCount | Should -Be 100
    }

    It 'passes over the journal of a finished edit, and reports an unfinished one' {
        $folder = Copy-Sample
        $null = Set-SegYHeader "$folder/segy/RU-599822.stack.sgy" -Field @{ ReelNumber = 7 } -Confirm:$false
        $results = Test-SeisArchive $folder
        $results.Path -like '*.seisps*' | Should -BeNullOrEmpty
        $results[-1].Verdict | Should -Be Passed
        Get-ChildItem $folder -Recurse -Force -Filter *.done.json | Rename-Item -NewName { $_.Name.Replace('done', 'writing') }
        (Test-SeisArchive $folder)[-1].Findings.Rule | Should -Be 'edit.unfinished'
    }

    It 'gives the same results in parallel runspaces' {
        $expected = Get-Text (Test-SeisArchive $sample -RuleSet RdCgi2000)
        $runs = 1..4 | ForEach-Object -ThrottleLimit 4 -Parallel {
            Import-Module $using:ModuleManifest
            , (Test-SeisArchive $using:sample -RuleSet RdCgi2000 -Cache "$using:TestDrive/shared.cache")
        }
        $runs | ForEach-Object { Get-Text $_ } | Should -Be (@($expected) * 4)
    }

    It 'finds nothing that stops it in the corpus' -Skip:$NoCorpus {
        $run = Invoke-Captured { Test-SeisArchive $env:SEISPS_CORPUS -RuleSet RdCgi2000 -Samples }
        $run.Errors | Should -BeNullOrEmpty
        $run.Output.Findings | Where-Object Rule -In 'archive.check-failed', 'archive.unrecognised' | Should -BeNullOrEmpty
        $run.Output[-1].FileCount | Should -Be (Get-ChildItem $env:SEISPS_CORPUS -Recurse -File -Force).Count
    }
}

Describe 'Test-SeisArchive -Cache' {
    BeforeEach {
        $folder = Copy-Sample
        $check = @{ Path = $folder; RuleSet = 'RdCgi2000'; Cache = "$folder/check.cache" }
    }

    It 'reads only what changed, and still compares everything' {
        $null = Test-SeisArchive @check
        Get-Read (Test-SeisArchive @check) | Should -BeNullOrEmpty
        (Get-Content "$folder/sps/RU-599822.r01") -replace '^(R.{47})14', '${1}13' -notmatch '^R.{21}159' | Set-Content "$folder/sps/RU-599822.r01"
        Remove-Item "$folder/field/0005.segd"
        $second = Test-SeisArchive @check
        Get-Read $second | Should -Be 'RU-599822.r01'
        $second[-1].Findings.Rule | Should -Contain 'archive.position'
        $second[-1].Findings.Rule | Should -Contain 'sps.unknown-receiver'
        Get-Content $check.Cache -Raw | Should -Not -BeLike '*0005.segd*'
        $third = Test-SeisArchive @check
        Remove-Item $check.Cache
        $fresh = Get-Text (Test-SeisArchive $folder -RuleSet RdCgi2000)
        (Get-Text $second), (Get-Text $third) | Should -Be $fresh, $fresh
    }

    It 'does not open a file whose size and time are the same' {
        $null = Test-SeisArchive @check
        foreach ($file in Get-ChildItem "$folder/*/*") {
            $time = $file.LastWriteTimeUtc
            [IO.File]::WriteAllBytes($file, [byte[]]::new($file.Length))
            $file.LastWriteTimeUtc = $time
        }
        Test-SeisArchive @check -Quiet | Should -BeTrue
    }

    It 'reads all again under other rules' {
        $null = Test-SeisArchive @check
        (Test-SeisArchive $folder -Cache $check.Cache).FromCache | Should -Not -Contain $true
    }

    It 'keeps the work of a run that was stopped' {
        $null = Test-SeisArchive @check | Select-Object -First 5
        (Test-SeisArchive @check)[0..4].FromCache | Should -Not -Contain $false
    }

    It 'takes a cache that is damaged or of a later version as one that knows less' {
        $first = Get-Text (Test-SeisArchive @check)
        (Get-Content $check.Cache) -replace '0003.segd".*', '0003.se' -replace '("Number":4,)', '$1,' | Set-Content $check.Cache
        $second = Test-SeisArchive @check
        Get-Text $second | Should -Be $first
        Get-Read $second | Should -Contain '0003.segd'
        Get-Read $second | Should -Not -Contain '0005.segd'
        (Get-Content $check.Cache) -replace '"version":1', '"version":2' | Set-Content $check.Cache
        Get-Text (Test-SeisArchive @check) | Should -Be $first
    }

    It 'never writes over a file that is no cache' {
        (Invoke-Captured { Test-SeisArchive $folder -Cache "$folder/survey.yaml" }).ErrorIds | Should -Be 'file.exists'
        (Get-FileHash "$folder/survey.yaml").Hash | Should -Be (Get-FileHash "$sample/survey.yaml").Hash
    }
}
