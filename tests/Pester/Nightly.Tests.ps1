BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $null = New-SeisSampleSurvey sample -SampleCount 50

    function Copy-Sample($To = "$(New-Guid)") {
        $null = [IO.Directory]::CreateDirectory((Split-Path (Join-Path $PWD $To)))
        Copy-Item sample $To -Recurse
        Convert-Path $To
    }

    function Get-Fault($Results) {
        $Results.Findings | Where-Object Severity -NE Info | ForEach-Object { "$($_.Rule) $(Split-Path $_.Path -Leaf)" }
    }

    function Get-ReportJson($Results, $Arguments = @{}) {
        $Results | Export-SeisReport read.json -Force @Arguments
        Get-Content read.json -Raw | ConvertFrom-Json
    }
}

AfterAll { Pop-Location }

Describe 'A path that names nothing' {
    It 'is a failed delivery in its turn, and an error' {
        $run = Invoke-Captured { Test-SeisArchive sample, gone }
        $run.ErrorIds | Should -Be 'file.not-found'
        $run.Output.Where({ $_.Verdict }).Verdict | Should -Be 'Passed', 'Failed'
    }

    It 'fails a report as <_>, which names it' -ForEach 'html', 'csv', 'json', 'xml' {
        Test-SeisArchive sample, nowhere -ErrorAction Ignore | Export-SeisReport "missing.$_"
        Get-Content "missing.$_" -Raw | Should -Match '(?s)nowhere.*there is no such file or folder|no such file or folder.*nowhere'
    }

    It 'is a failed result of <_> too' -ForEach 'Test-Segd', 'Test-Sps', 'Test-SeisManifest' {
        (& $_ nowhere -ErrorAction Ignore).IsValid | Should -BeExactly $false
    }
}

Describe 'A delivery' {
    It 'is not valid if one of its files is not, and counts that error once' {
        $folder = Copy-Sample
        (Get-Content "$folder/velocity/RU-599822.h2") -replace '2050\.', '2x50.' | Set-Content "$folder/velocity/RU-599822.h2"
        $delivery = (Test-SeisArchive $folder)[-1]
        $delivery.Verdict, $delivery.IsValid, $delivery.ErrorCount | Should -Be 'Failed', $false, 0
    }

    It 'is compared with its manifest, and with -Samples by the sums' {
        $folder = Copy-Sample
        $null = New-SeisManifest $folder
        Remove-Item "$folder/survey.yaml"
        Set-Content "$folder/notes.txt" 'new'
        Add-Content "$folder/reports/RU-599822.txt" 'Seen.'
        Get-Fault (Test-SeisArchive $folder) | Should -Be 'manifest.extra notes.txt', 'manifest.missing survey.yaml'
        Get-Fault (Test-SeisArchive $folder -Samples) | Should -Contain 'manifest.changed RU-599822.txt'
        (Test-SeisArchive $folder)[-1].Comparisons.Where({ $_.Subject -eq 'Sums' }).Reason | Should -Be 'It needs -Samples.'
    }

    It 'does not hold our own reports and caches, nor does its manifest' {
        $folder = Copy-Sample
        Remove-Item "$folder/reports" -Recurse
        $count = (Get-ChildItem $folder -Recurse -File).Count
        $results = Test-SeisArchive $folder -Cache "$folder/check.cache"
        'html', 'csv', 'json', 'xml' | ForEach-Object { $results | Export-SeisReport "$folder/report.$_" }
        $null = New-SeisManifest $folder

        $second = Test-SeisArchive $folder -RuleSet RdCgi2000 -Samples
        (Get-Content "$folder/SHA256SUMS").Count, $second[-1].FileCount | Should -Be $count, ($count + 1)
        (Get-Fault $second).Split(' ')[0] | Should -Be 'rd.report-missing'
    }

    It 'takes the kinds of survey.yaml, which stays an -Info file' {
        $folder = Copy-Sample
        Move-Item "$folder/reports" "$folder/papers"
        Add-Content "$folder/survey.yaml" 'kinds:', '  Report: [papers, lost/*.txt]'
        (Test-SeisArchive $folder -RuleSet RdCgi2000).Findings.Where({ $_.Severity -ne 'Info' }).Message |
            Should -Be "'lost/*.txt' matches no file."
        (Get-SeisFile $folder -Recurse).Where({ $_.Path -like '*.txt' }).Kind | Should -Be Report
        (ConvertTo-SegY "$folder/field/*" "$folder.sgy" -Info "$folder/survey.yaml" 3>$null).TraceCount | Should -Be 600
    }

    It 'names the cause of a name that is not UTF-8, and makes no manifest of a pipe' -Skip:(-not $IsLinux) {
        $null = New-Item odd -ItemType Directory
        sh -c 'echo text > "odd/$(printf ''\356\362'').txt"; mkfifo odd/pipe'
        try {
            (Test-SeisArchive odd).Findings.Rule | Should -Contain 'file.name-encoding'
            (Invoke-Captured { New-SeisManifest odd }).ErrorIds | Sort-Object |
                Should -Be 'file.name-encoding', 'file.unreadable', 'manifest.incomplete'
        }
        finally { sh -c 'rm -r odd' }
    }
}

Describe 'Export-SeisReport -Baseline' {
    BeforeAll {
        $first, $second = (Copy-Sample archive/first), (Copy-Sample archive/second)
        Remove-Item "$first/field/0003.segd"
        Move-Item "$first/field/0005.segd" kept.segd
        Test-SeisArchive archive/* | Export-SeisReport earlier.json

        Move-Item kept.segd "$first/field/0005.segd"
        Remove-Item "$first/field/0009.segd", $second -Recurse
        $fid = "$first/fid/RU-599822.FID"
        @('# A comment moves every row.') + (Get-Content $fid) | Set-Content $fid
        $results = Test-SeisArchive archive/*
    }

    It 'marks findings new or known, and lists what was mended and what has gone' {
        $json = Get-ReportJson $results @{ Baseline = 'earlier.json' }
        $json.Results.Findings.Where({ $_.Rule -eq 'archive.record-not-present' }) |
            ForEach-Object { "$($_.Status) $($_.Message.Split(' ')[1])" } |
            Should -Be 'Known 3', 'New 9'
        $json.Baseline.Mended.Message | Should -BeLike 'record 5 of *'
        $json.Baseline.Gone.Path | Split-Path -Leaf | Should -Be '0009.segd', 'second'
    }

    It 'says the same in the other kinds of report' {
        'html', 'csv', 'xml' | ForEach-Object { $results | Export-SeisReport "since.$_" -Baseline earlier.json }
        Get-Content since.html -Raw | Should -Match 'Since earlier.json: 2 new, 2 known, 2 mended; files or deliveries gone: 2'
        Import-Csv since.csv | Group-Object Status | ForEach-Object { "$($_.Name) $($_.Count)" } |
            Should -Be 'Gone 2', 'Known 2', 'Mended 2', 'New 2'
        Get-Content since.xml -Raw | Should -Match '(?s)New Error archive.record-not-present.*Gone: .*second'
    }

    It 'takes a report of version 1' {
        $stored = Get-Item -LiteralPath (Join-Path $RepositoryRoot 'tests/fixtures/report.v1.json')
        $json = Get-ReportJson $stored @{ Baseline = $stored.FullName }
        $json.Results.Findings.Status | Sort-Object -Unique | Should -Be 'Known'
    }

    It 'refuses one that does not exist before anything upstream has run' {
        (Invoke-Captured { 1 | ForEach-Object { throw 'ran' } | Export-SeisReport no.html -Baseline none.json }).ErrorIds | Should -Be 'file.not-found'
    }
}

Describe 'Export-SeisReport -FailOn' {
    It '<Level> ends a check with <What>: <Ends>' -ForEach @(
        @{ Level = 'Error'; What = 'Warning'; Ends = $false }
        @{ Level = 'Error'; What = 'Error'; Ends = $true }
        @{ Level = 'Warning'; What = 'Warning'; Ends = $true }
        @{ Level = 'Warning'; What = 'Info'; Ends = $false }
    ) {
        $result = @{ Path = 'a'; Findings = @{ Severity = $What; Rule = 'own.rule' } }
        (Invoke-Captured { $result | Export-SeisReport "$Level$What.json" -FailOn $Level }).ErrorIds |
            Should -Be ($Ends ? 'report.failed' : $null)
        "$Level$What.json" | Should -Exist
    }

    It "gives the manual's script its exit code, night after night" {
        $page = Get-Content -LiteralPath (Join-Path $RepositoryRoot 'docs/en-US/about_SeisPS_Nightly.md') -Raw
        $script = [regex]::Match($page, '(?s)```powershell\r?\n(param.*?)```').Groups[1].Value
        $script.Replace('Import-Module SeisPS', "Import-Module '$($ModuleManifest -replace "'", "''")'") | Set-Content nightly.ps1
        $delivery = Copy-Sample store/one
        $program, $arguments = Get-PowerShellCommand
        function Invoke-Night {
            $null = & $program @(@($arguments) + '-File', 'nightly.ps1', '-Archive', 'store', '-Reports', 'nights') 2>&1
            $LASTEXITCODE
        }

        Invoke-Night | Should -Be 0
        Remove-Item "$delivery/field/0005.segd"
        Invoke-Night | Should -Be 1
        Get-Content nights/latest.html -Raw | Should -Match '2 new, 0 known'
        Rename-Item store away
        Invoke-Night | Should -Be 1
        Get-Content nights/latest.html -Raw | Should -Match 'there is no such file or folder'
    }
}
