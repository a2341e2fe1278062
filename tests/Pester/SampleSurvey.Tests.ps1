BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive

    function Get-Sum($Files) { (Get-FileHash -LiteralPath $Files.FullName).Hash }
}

AfterAll { Pop-Location }

Describe 'New-SeisSampleSurvey' {
    It 'writes a delivery of every format that has no error under RdCgi2000, with <Name>' -ForEach @(
        @{ Name = 'its defaults'; Size = @{} }
        @{ Name = 'the least of everything'; Size = @{ ShotCount = 1; ChannelCount = 2; SampleCount = 4 } }
        @{ Name = 'several lines'; Size = @{ LineCount = 3; ShotCount = 4; ChannelCount = 7; SampleCount = 101; FormatCode = 8015 } }
    ) {
        $files = New-SeisSampleSurvey "nested/Съёмка [$Name]" @Size
        $results = Test-SeisArchive -LiteralPath "nested/Съёмка [$Name]" -RuleSet RdCgi2000
        $results.Findings.Where({ $_.Severity -eq 'Error' }) | Should -BeNullOrEmpty
        $results[-1].FileCount | Should -Be $files.Count
        "$($results.Format | Sort-Object { "$_" } -Unique)" | Should -Be 'Fid Segd SegY Sps StatoilH2 Tiff UkooaP190 Unknown'
    }

    It 'has the lines, shots, channels, samples and code that were asked for' {
        $null = New-SeisSampleSurvey sized -LineCount 2 -ShotCount 3 -ChannelCount 5 -SampleCount 40 -FormatCode 8036
        (Get-FidRecord sized/fid/* -Expand).Line | Should -Be (@('RU-599822') * 3 + @('RU-599823') * 3)
        (Get-SegdRecord sized/field/*).FormatCode | Should -Be (@(8036) * 6)
        (Get-SegdTrace sized/field/* -Kind Seismic).SampleCount | Should -Be (@(40) * 30)
    }

    It 'gives the same bytes for the same seed, and others for another' {
        $first, $again, $other = 7, 7, 8 | ForEach-Object { (Get-Sum (New-SeisSampleSurvey seeded -Seed $_ -ShotCount 2 -SampleCount 20 -Force)) -join ' ' }
        $again | Should -Be $first
        $other | Should -Not -Be $first
    }

    It 'writes nothing over a file without -Force, nor with -WhatIf' {
        $null = New-Item taken/survey.yaml -Value 'mine' -Force
        (Invoke-Captured { New-SeisSampleSurvey taken -SampleCount 20 }).ErrorIds | Should -Be 'file.exists'
        New-SeisSampleSurvey taken -Force -WhatIf
        Get-ChildItem taken -Recurse -Force | Get-Content | Should -Be 'mine'
    }
}
