BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $null = New-SeisSampleSurvey survey -ShotCount 2 -ChannelCount 4 -SampleCount 20
    Copy-Item survey/segy/*.stack.sgy 'line[1].sgy'
}

AfterAll { Pop-Location }

Describe 'A path' {
    It 'with brackets opens as Tab completes it' {
        $typed = 'Get-SegYHeader ./line'
        $completed = (TabExpansion2 $typed $typed.Length).CompletionMatches[0].CompletionText

        (Invoke-Expression "Get-SegYHeader $completed").SampleCount | Should -Be 20
    }

    It 'may come from a script block, or from a property of the user''s own object' {
        ('line[1]' | Get-SegYHeader -LiteralPath { "$_.sgy" }).SampleCount | Should -Be 20
        ([pscustomobject]@{ LiteralPath = 'line[1].sgy' } | Get-SegYHeader).SampleCount | Should -Be 20
        (Get-Item -LiteralPath 'line[1].sgy' | Select-Object * | Get-SegYHeader).SampleCount | Should -Be 20
        [pscustomobject]@{ LiteralPath = 'line[1].sgy' } | Set-SegYHeader -Card @{ 30 = 'set' } -Destination set.sgy | Should -HaveCount 1
    }

    It 'is the Path of an object that has a LiteralPath too' {
        $both = [pscustomobject]@{ Path = 'survey/field/0001.segd'; LiteralPath = 'line[1].sgy' }

        $noted = Get-Item -LiteralPath 'line[1].sgy' | Add-Member Path $both.Path -PassThru

        ($both | ConvertTo-SegY -Destination both.sgy).TraceCount | Should -Be 6
        ($noted | ConvertTo-SegY -Destination noted.sgy).TraceCount | Should -Be 6
    }

    It 'or a piped file is drawn by Export-SeisImage' {
        $null = Export-SeisImage 'line[1].sgy' named.png
        $null = Get-Item -LiteralPath 'line[1].sgy' | Export-SeisImage piped.png

        (Get-FileHash named.png).Hash | Should -Be (Get-FileHash piped.png).Hash
    }
}

Describe 'The hint for a folder' {
    It 'works when it is run, for a folder of folders named <_>' -ForEach 'plain', 'tape [1]', "it's" {
        $inner = [IO.Directory]::CreateDirectory((Join-Path $TestDrive $_ 'inner'))
        [IO.File]::Copy((Convert-Path survey/field/0001.segd), (Join-Path $inner.FullName '1.segd'))

        $message = "$((Invoke-Captured { Test-Segd -LiteralPath $inner.Parent.FullName }).Errors)"
        $hint = [regex]::Match($message, "as in ('.*')").Groups[1].Value

        (Invoke-Expression "Test-Segd $hint").IsValid | Should -Be $true
    }
}

Describe 'The hint of a conversion' {
    It 'names a command that reads a SEG-Y file with <Case>' -ForEach @(
        @{ Case = 'no format code'; Zeroed = , 3225; Value = 1 }
        @{ Case = 'no sample count'; Zeroed = 3221, 3715; Value = 20 }
    ) {
        $bytes = Get-Content -LiteralPath 'line[1].sgy' -AsByteStream -Raw
        $Zeroed.ForEach({ $bytes[$_] = 0 })
        Set-Content unstated.sgy $bytes[0..(3600 + 240 + 80 - 1)] -AsByteStream

        $message = "$((Invoke-Captured { ConvertTo-Segd unstated.sgy -Destination unstated.segd }).Errors)"
        $hint = [regex]::Match($message, 'Get-\w+ -\w+').Value

        (Invoke-Expression "$hint $Value -Path unstated.sgy").SampleCount | Should -Be 20
    }
}

Describe 'At the prompt' {
    It 'files of one name show their folders' {
        $null = New-Item twins/east, twins/west -ItemType Directory
        'east', 'west' | ForEach-Object { Copy-Item survey/field/0001.segd "twins/$_" }

        Get-SeisFile twins -Recurse | Out-String -Width 100 | Should -Match '(?s)east.*west'
    }

    It 'Export-Sps warns of a point without an easting' {
        $points = Get-SpsPoint survey/sps/*.s01
        $points[1].Easting = $null

        (Invoke-Captured { $points | Export-Sps blank.s01 }).Warnings | Should -BeLike '*Easting*'
    }

    It 'a tab in a rule set is reported at its row' {
        Set-Content rules.yaml 'version: 1', 'extends: Standard', 'rules:', '  file.empty: Error', "`tsegy.padding: Off"

        "$((Invoke-Captured { Get-SeisRule -RuleSet rules.yaml }).Errors)" | Should -BeLike '*row 5*tab*'
    }

    It '<_> in an -Info file is no value' -ForEach 'NULL', 'Null', '~' {
        Set-Content info.yaml 'version: 1', "Client: $_", 'Area: North'
        $null = ConvertTo-SegY survey/field/0001.segd info.sgy -Info info.yaml -Force

        $cards = (Get-SegYHeader info.sgy).Cards
        $cards[0] | Should -Match 'CLIENT +COMPANY'
        $cards[1] | Should -Match 'North'
    }
}
