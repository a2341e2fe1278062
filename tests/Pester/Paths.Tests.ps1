BeforeAll { . (Join-Path $PSScriptRoot 'Support.ps1') }

Describe 'The whole job' {
    It 'gives the same files under <Culture> in a long path with brackets and Cyrillic' -ForEach @{ Culture = 'ru-RU' }, @{ Culture = 'tr-TR' }, @{ Culture = 'fa-IR' } {
        function Invoke-Job($Folder, $Culture) {
            $before, [cultureinfo]::CurrentCulture = [cultureinfo]::CurrentCulture, $Culture
            $ErrorActionPreference, $WarningPreference = 'Stop', 'SilentlyContinue'
            Push-Location -LiteralPath ([IO.Directory]::CreateDirectory($Folder).FullName)
            try {
                $null = New-SeisSampleSurvey . -ShotCount 3 -ChannelCount 6 -SampleCount 20 -Force
                $null = ConvertTo-SegY field/* 'out [1].sgy' -Geometry sps/* -Line RU-599822 -RuleSet RdCgi2000 -Info survey.yaml
                $null = ConvertTo-Ukooa sps/* -Destination 'out [1].p190'
                $null = New-FidFile field/* 'out [1].FID' -Line RU-599822 -Contractor 'Party 59'
                $null = Get-ChildItem field | ConvertTo-Segd -Destination 'out [1].segd' -FormatCode 8015
                $null = Set-SegYTraceHeader -LiteralPath 'out [1].sgy' -Field @{ inline = 5; SourceElevation = 100.5 }
                Get-SpsPoint sps/*.s01 | ForEach-Object { $_.Elevation += 1.5; $_ } | Export-Sps 'out [1].s01'
                Get-SpsPoint sps/*.r01 | Export-SeisMap 'out [1].svg'
                Get-SpsPoint sps/*.r01 | Export-SeisMap 'out [1].kml'
                Get-SegYTrace -LiteralPath 'out [1].sgy' | Export-SeisImage 'gather [1].svg'
                $null = Update-SeisNumbering . -Number SourcePoint -Add 1000 -IncludeFieldData
                $null = Rename-SeisLine . -Line RU-599822 -NewName RU-599830 -IncludeFieldData
                (Test-SeisArchive . -RuleSet RdCgi2000).Findings.Message
                New-SeisManifest . | Get-Content
            }
            finally {
                Pop-Location
                [cultureinfo]::CurrentCulture = $before
            }
        }

        $odd = Join-Path $TestDrive $Culture ('Съёмка [1998] ' + 'д' * 90) ('long' * 25) ('path' * 25) 'survey'
        Invoke-Job $odd $Culture | Should -Be (Invoke-Job (Join-Path $TestDrive "plain $Culture" 'survey') '')
    }
}
