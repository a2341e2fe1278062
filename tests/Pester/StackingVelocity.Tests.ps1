BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $null = New-SeisSampleSurvey "$TestDrive/survey" -ChannelCount 4 -SampleCount 20
    $h2 = "$TestDrive/survey/velocity/RU-599822.h2"
    function Get-Pick($Path) { Get-StackingVelocity $Path | ForEach-Object { "$($_.Point) $($_.TimeMs) $([math]::Round($_.Velocity))" } }
}

Describe 'Get-StackingVelocity' {
    It 'gives a pick an object, and filters by line and point' {
        $picks = Get-StackingVelocity $h2 -Line RU-599822 -Point 108
        $picks.TimeMs | Should -Be 300, 620, 950, 1350, 1750
        $picks.Velocity | Should -Be 1800, 2050, 2300, 2600, 2900
        Get-StackingVelocity $h2 -Line 5998 | Should -BeNullOrEmpty
    }

    It 'refuses a shifted Esso V2 velocity until -Column says where it is' {
        Set-Content "$TestDrive/shifted.v2" ('V2     599822    730{0,20}{1,26}' -f 200, 1500)
        (Invoke-Captured { Get-StackingVelocity "$TestDrive/shifted.v2" }).ErrorIds | Should -Be 'text.shifted-columns'
        (Get-StackingVelocity "$TestDrive/shifted.v2" -Column @{ Velocity = 62..66 }).Velocity | Should -Be 1500
        Test-StackingVelocity "$TestDrive/shifted.v2" -Column @{ Velocity = 62..66 } -Quiet | Should -BeTrue
    }

    It 'names a file of another format, and goes on' {
        $run = Invoke-Captured { Get-StackingVelocity "$TestDrive/survey/fid/RU-599822.FID", $h2 }
        $run.ErrorIds | Should -Be 'file.wrong-format'
        $run.Output.Count | Should -Be 15
    }
}

Describe 'Export-StackingVelocity' {
    It 'writes unchanged picks back byte for byte' {
        Get-StackingVelocity $h2 | Export-StackingVelocity "$TestDrive/copy.h2"
        (Get-FileHash "$TestDrive/copy.h2").Hash | Should -Be (Get-FileHash $h2).Hash
    }

    It 'converts to Esso V2 in feet, and says what is lost' {
        $run = Invoke-Captured { Get-StackingVelocity $h2 | ForEach-Object { $_.Line = '599822'; $_ } | Export-StackingVelocity "$TestDrive/feet.v2" -Format EssoV2 -Unit Feet }
        $run.Warnings | Should -BeLike '*Esso V2 has no header*'
        (Get-Content "$TestDrive/feet.v2")[0].Substring(56) | Should -Be ' 5906'
        Get-Pick "$TestDrive/feet.v2" | Should -Be (Get-Pick $h2)
    }

    It 'writes EBCDIC cards with a header' {
        Get-StackingVelocity $h2 | Export-StackingVelocity "$TestDrive/tape.h2" -Encoding EBCDIC -Header @{ client = 'Other' }
        $bytes = [IO.File]::ReadAllBytes("$TestDrive/tape.h2")
        $bytes.Length % 80 | Should -Be 0
        [Text.Encoding]::GetEncoding(37).GetString($bytes, 0, 80).Trim() | Should -Match '^C  1 CLIENT +: Other$'
        Get-Pick "$TestDrive/tape.h2" | Should -Be (Get-Pick $h2)
    }

    It 'takes the rows of a CSV file' {
        Get-StackingVelocity $h2 | ConvertTo-Csv | ConvertFrom-Csv | Export-StackingVelocity "$TestDrive/rows.h2" -Format StatoilH2
        Get-Pick "$TestDrive/rows.h2" | Should -Be (Get-Pick $h2)
    }

    It 'leaves no file when <name>' -ForEach @(
        @{ name = 'a name does not fit'; id = 'value.does-not-fit'; row = @{ Line = 'RU-599822'; Point = 1; TimeMs = 100; Velocity = 1500 } }
        @{ name = 'a comma may stand for thousands'; id = 'argument.invalid'; row = @{ Line = 'A'; Point = 1; TimeMs = '1,200'; Velocity = 1500 } }
        @{ name = 'a velocity is in km/s'; id = 'argument.invalid'; row = @{ Line = 'A'; Point = 1; TimeMs = 100; Velocity = '1.500' } }
        @{ name = 'a column is missing'; id = 'argument.invalid'; row = @{ Line = 'A'; Point = 1; Velocity = 1500 } }
    ) {
        (Invoke-Captured { $row | Export-StackingVelocity "$TestDrive/none.v2" -Format EssoV2 }).ErrorIds | Should -Be $id
        "$TestDrive/none.v2" | Should -Not -Exist
    }

    It 'does not write over a file that has a row which could not be read' {
        (Get-Content $h2) -replace '0\.6200', '0.62OO' | Set-Content "$TestDrive/bad.h2"
        $before = Get-FileHash "$TestDrive/bad.h2"
        (Invoke-Captured { Get-StackingVelocity "$TestDrive/bad.h2" | Export-StackingVelocity "$TestDrive/bad.h2" -Force }).ErrorIds | Should -Contain 'file.same-as-input'
        (Get-FileHash "$TestDrive/bad.h2").Hash | Should -Be $before.Hash
    }

    It 'honours -WhatIf, and replaces a file only with -Force' {
        Get-StackingVelocity $h2 | Export-StackingVelocity "$TestDrive/whatif.h2" -WhatIf
        "$TestDrive/whatif.h2" | Should -Not -Exist
        (Invoke-Captured { Get-StackingVelocity $h2 | Export-StackingVelocity $h2 }).ErrorIds | Should -Be 'file.exists'
    }
}

Describe 'Test-StackingVelocity' {
    It 'passes the sample, and places a planted fault' {
        (Test-StackingVelocity $h2 -RuleSet RdCgi2000).Findings | Should -BeNullOrEmpty
        (Get-Content $h2) -replace '1\.7500', '1.2000' | Set-Content "$TestDrive/order.h2"
        $result = Test-StackingVelocity "$TestDrive/order.h2"
        $result.Format | Should -Be StatoilH2
        $result.Findings | ForEach-Object { "$($_.Rule) $($_.Row)" } | Should -Be 'velocity.time-order 11', 'velocity.time-order 13', 'velocity.time-order 15'
    }
}
