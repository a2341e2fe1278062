BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $null = New-SeisSampleSurvey survey -SampleCount 50
}

AfterAll { Pop-Location }

Describe 'Get-SeisRule' {
    It 'lists every check with its clause, and with -RuleSet those that are on' {
        (Get-SeisRule rd.tiff-compression).Clause | Should -Be 'RD 5.4'
        (Get-SeisRule -RuleSet Standard).Id | Should -Be ((Get-SeisRule).Id -notlike 'rd.*')
        (Get-SeisRule rd.tiff-compression -RuleSet Standard).IsEnabled | Should -BeFalse
        (Get-SeisRule velocity.* -Severity Warning).Severity | Select-Object -Unique | Should -Be 'Warning'
    }

    It 'explains a piped finding and the id of an error' {
        ((Test-FidFile survey/field/0001.segd).Findings | Get-SeisRule).Id | Should -Be 'file.wrong-format'
        (Get-SeisRule file.exists).Fix | Should -BeLike '*-Force*'
    }

    It 'suggests the nearest id and the nearest rule set' {
        "$((Invoke-Captured { Get-SeisRule velocity.to-fast }).Errors)" | Should -BeLike "*Did you mean 'velocity.too-fast'*"
        "$((Invoke-Captured { Get-SeisRule -RuleSet Rd2000 }).Errors)" | Should -BeLike "*Did you mean 'RdCgi2000'*"
    }
}

Describe 'A rule set in a file' {
    It 'changes a tolerance and a severity, and waives a finding' {
        # Two of the sample's five reflectors are faster than this, at three points.
        Set-Content slow.yaml 'tolerances: { velocity.too-fast: 2500 }'
        (Test-StackingVelocity survey/velocity/* -RuleSet slow.yaml).ErrorCount | Should -Be 6
        Set-Content mild.yaml 'extends: slow.yaml', 'severities: { velocity.too-fast: Warning }'
        $result = Test-StackingVelocity survey/velocity/* -RuleSet mild.yaml
        $result.ErrorCount, $result.WarningCount, $result.RuleSet | Should -Be 0, 6, 'mild'
        Set-Content waived.yaml 'extends: slow.yaml', 'waivers: [{ rule: velocity.*, path: velocity/*.h2, reason: Salt }]'
        $result = Test-StackingVelocity survey/velocity/* -RuleSet waived.yaml
        $result.IsValid | Should -BeTrue
        $result.Findings.Waiver | Should -Be (@('Salt') * 6)
    }

    It 'sets the form of line names' {
        Set-Content names.yaml 'line-name-pattern: RU-\d{6}'
        Test-SeisArchive survey -RuleSet names.yaml -Quiet | Should -BeTrue
        Set-Content names.yaml 'line-name-pattern: RU-\d{5}'
        Test-SeisArchive survey -RuleSet names.yaml -Quiet | Should -BeFalse
    }

    It 'requires <Field> of <Format>' -ForEach @(
        @{ Format = 'Fid'; Field = 'NavigationTime'; Command = 'Test-FidFile'; File = 'fid/*' }
        @{ Format = 'SegY'; Field = 'SourceWaterDepth'; Command = 'Test-SegY'; File = 'segy/*.stack.sgy' }
        @{ Format = 'UkooaP190'; Field = 'H0104'; Command = 'Test-Ukooa'; File = 'p190/*' }
    ) {
        Set-Content required.yaml "required: { ${Format}: [$Field] }"
        & $Command "survey/$File" -Quiet | Should -BeTrue
        (& $Command "survey/$File" -RuleSet required.yaml).Findings.Where({ $_.Severity -eq 'Error' })[0].Message | Should -BeLike "*$Field*"
    }

    It 'stops the command before any check if it has a mistake' {
        Set-Content wrong.yaml 'name: Wrong', 'waiver: []'
        $run = Invoke-Captured { Test-FidFile survey/fid/* -RuleSet wrong.yaml }
        $run.Output | Should -BeNullOrEmpty
        $run.ErrorIds | Should -Be 'yaml.content'
        "$($run.Errors)" | Should -BeLike "*wrong.yaml, row 2:*Did you mean 'waivers'*"
    }
}
