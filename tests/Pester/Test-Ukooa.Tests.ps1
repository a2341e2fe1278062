BeforeDiscovery { . (Join-Path $PSScriptRoot 'Support.ps1') }
BeforeAll {
    . (Join-Path $PSScriptRoot 'GeometrySupport.ps1')
    $null, $null, $null, $p190 = Enter-GeometrySample (Join-Path $TestDrive 'a survey')
}
AfterAll { Pop-Location }

Describe 'The P1/90 checks on the corpus' -Skip:$NoCorpus {
    BeforeAll { $marine = Get-CorpusPath 'text/p190/rvbelefonte+Rockfish2/AnNE1.0.p190' }

    It 'passes the real marine file' {
        Test-Ukooa $marine | Get-FindingPlace | Should -Be 'ukooa.incomplete-header 6'
    }

    It 'names the records that an archive export lacks' {
        $errors = (Test-UkooaHeader (Get-CorpusPath 'text/p190/softwareunderground+gio/*')).Findings | Where-Object Severity -eq 'Error'
        $errors.Message.Substring(0, 5) | Should -Be 'H0500', 'H0600', 'H0700', 'H0800', 'H1600', 'H1700', 'H1800', 'H1900', 'H2000'
    }

    It 'measures the misfit that PROJ does' {
        foreach ($entry in Get-CorpusEntry text | Where-Object { $_.projection }) {
            $named = $entry.format -eq 'segp1' ? @{ ReferenceSystem = $entry.projection.crs } : @{}
            (Test-Ukooa -LiteralPath $entry.Path @named -Tolerance ($entry.projection.maxMisfitMetres + 0.01)).Findings.Rule | Should -Not -Contain 'ukooa.position-mismatch'
            (Test-Ukooa -LiteralPath $entry.Path @named -Tolerance ($entry.projection.maxMisfitMetres - 0.01)).Findings.Rule | Should -Contain 'ukooa.position-mismatch'
        }
    }

    It 'compares H1100 with the groups, and finds a group twice' {
        $null = Copy-WithFault $marine count.p190 '^H1100' 33 '0468'
        (Test-Ukooa count.p190).Findings.Where({ $_.Rule -eq 'ukooa.group-count' }).Row | Should -Be 34, 252, 470
        $row = Copy-WithFault $marine twice.p190 '^R0634' 2 '0633'
        Test-Ukooa twice.p190 | Get-FindingPlace | Should -Contain "ukooa.duplicate-point $row"
    }

    It 'demands the marine records of a marine file' {
        Get-Content $marine | Where-Object { $_ -notmatch '^H(09|10|11)00' } | Set-Content thin.p190
        (Test-UkooaHeader thin.p190).Findings.Where({ $_.Severity -eq 'Error' }).Message.Substring(0, 5) | Should -Be 'H0900', 'H1000', 'H1100'
        Test-UkooaHeader thin.p190 -SurveyType Land -Quiet | Should -BeTrue
    }
}

Describe 'Test-UkooaHeader' {
    It 'finds <Rule> for <Code> = "<Text>"' -ForEach @(
        @{ Code = 'H2200'; Text = ' 69 0 0.000E'; Rule = 'header-conflict' }
        @{ Code = 'H2200'; Text = '75.5E'; Rule = 'header-format' }
        @{ Code = 'H2200'; Text = ''; Rule = 'missing-header' }
        @{ Code = 'H1900'; Text = '43 S'; Rule = 'header-conflict' }
        @{ Code = 'H1900'; Text = '61'; Rule = 'header-format' }
        @{ Code = 'H1500'; Text = 'Local       Krassovsky   6378137.000 298.2572236'; Rule = 'header-conflict' }
        @{ Code = 'H1400'; Text = 'ED50        Some         6378137.000 298.2572236'; Rule = 'header-conflict' }
        @{ Code = 'H1500'; Text = 'Local       Local'; Rule = 'header-format' }
        @{ Code = 'H1500'; Text = 'WGS84       WGS84 6378137.0 298.257223563'; Rule = 'header-columns' }
        @{ Code = 'H1401'; Text = 'see the report'; Rule = 'header-format' }
        @{ Code = 'H1501'; Text = ' -87.0 -98.0-121.0 0.000 0.000 0.000 0.0000000'; Rule = 'header-conflict' }
        @{ Code = 'H1600'; Text = ' -87.0 -98.0-121.0 0.000 0.000 0.000 0.0000000'; Rule = 'header-conflict' }
        @{ Code = 'H1800'; Text = '012 Unheard of'; Rule = 'header-format' }
        @{ Code = 'H1800'; Text = '001 Lambert conformal'; Rule = 'header-conflict' }
        @{ Code = 'H1800'; Text = '001 UTM Southern hemisphere'; Rule = 'header-conflict' }
        @{ Code = 'H1800'; Text = '999 Local grid'; Rule = 'no-projection' }
        @{ Code = 'H2000'; Text = '1FEET                     0.304800000000'; Rule = 'header-conflict' }
        @{ Code = 'H2001'; Text = '2FATHOMS'; Rule = 'header-format' }
        @{ Code = 'H2002'; Text = '1GRADS'; Rule = 'header-conflict' }
        @{ Code = 'H2302'; Text = '  400000.00E       0.00N'; Rule = 'header-conflict' }
        @{ Code = 'H2401'; Text = '1.0000000000'; Rule = 'header-conflict' }
        @{ Code = 'H0300'; Text = ''; Rule = 'incomplete-header' }
    ) {
        $row = Copy-WithFault $p190 bad.p190 "^$Code" 33 $Text.PadRight(48)
        Test-UkooaHeader bad.p190 | Get-FindingPlace | Should -Contain "ukooa.$Rule $row"
    }

    It 'takes <Code> = "<Text>"' -ForEach @(
        @{ Code = 'H2200'; Text = '75 0 0.000E' }, @{ Code = 'H2200'; Text = '0750000.000E' }, @{ Code = 'H1900'; Text = '43X' }
        @{ Code = 'H1900'; Text = 'ZONE 43  NORTHERN HEMISPHERE' }, @{ Code = 'H1800'; Text = '0001Metres' }, @{ Code = 'H1401'; Text = 'N/A' }
        @{ Code = 'H1800'; Text = '001 UNIVERSAL TRANSVERSE MERCATOR' }, @{ Code = 'H1501'; Text = '  -0.0  -0.0  -0.0-0.000-0.000-0.000-0.0000000' }
    ) {
        $null = Copy-WithFault $p190 good.p190 "^$Code" 33 $Text.PadRight(48)
        Test-Ukooa good.p190 -RuleSet RdCgi2000 | Get-FindingPlace | Should -BeNullOrEmpty
    }

    It 'demands the records of the projection' {
        $null = Copy-WithFault $p190 skew.p190 '^H1800' 33 '009'.PadRight(48)
        (Test-UkooaHeader skew.p190).Findings.Where({ $_.Rule -eq 'ukooa.missing-header' }).Message -replace ' \(.*' | Should -Be 'H2509', 'H2506 or H2507 or H2508'
    }
}

Describe 'Test-Ukooa' {
    It 'finds <Rule> for "<Text>"' -ForEach @(
        @{ At = '^G.* 101'; Column = 53; Text = '2'; Rule = 'position-mismatch' }
        @{ At = '^G.* 101'; Column = 35; Text = 'S'; Rule = 'position-mismatch' }
        @{ At = '^G.* 101'; Column = 28; Text = '74'; Rule = 'bad-field' }
        @{ At = '^G.* 101'; Column = 56; Text = '         '; Rule = 'missing-value' }
        @{ At = '^S'; Column = 71; Text = '367'; Rule = 'field-range' }
        @{ At = '^S'; Column = 23; Text = '135'; Rule = 'duplicate-point' }
        @{ At = '^S'; Column = 23; Text = '137'; Rule = 'shot-without-relation' }
        @{ At = '^X'; Column = 23; Text = '137'; Rule = 'unknown-source' }
        @{ At = '^X'; Column = 23; Text = '135'; Rule = 'channel-assigned-twice' }
        @{ At = '^X'; Column = 55; Text = '113     160'; Rule = 'unknown-receiver' }
        @{ At = '^X'; Column = 32; Text = '49'; Rule = 'channel-count' }
    ) {
        $row = Copy-WithFault $p190 bad.p190 $At $Column $Text
        Test-Ukooa bad.p190 | Get-FindingPlace | Should -Contain "ukooa.$Rule $row"
    }

    It 'passes a real point 6.6 degrees from its meridian, and one on ED50' -ForEach @(
        @{ System = 32619; Latitude = 33 + 6 / 60 + 1.13 / 3600; Longitude = -(75 + 38 / 60 + 9.73 / 3600); Easting = -119770.5; Northing = 3682061.6; Wrong = 32618 }
        @{ System = 23031; Latitude = 58 + 26 / 60 + 13.93 / 3600; Longitude = 1 + 50 / 60 + 46.97 / 3600; Easting = 432642.3; Northing = 6478112.9; Wrong = 32631 }
    ) {
        @{ Kind = 'Source'; Line = 1; Point = 1; Latitude = $Latitude; Longitude = $Longitude; Easting = $Easting; Northing = $Northing } | Export-Ukooa far.p190 -ReferenceSystem $System -Force
        Test-Ukooa far.p190 -Tolerance 0.3 | Get-FindingPlace | Should -BeNullOrEmpty
        (Test-Ukooa far.p190 -ReferenceSystem $Wrong).Findings.Rule | Should -Be 'ukooa.position-mismatch'
    }

    It 'does not pass a file whose positions it cannot compare' {
        $row = Copy-WithFault $p190 blind.p190 '^H1800' 33 'N/A'.PadRight(48)
        $result = Test-Ukooa blind.p190
        $result.IsValid, ($result | Get-FindingPlace) | Should -Be $false, "ukooa.no-projection $row"
    }

    It 'checks the three files of a land survey against each other' {
        $null = New-Item three -ItemType Directory
        Get-UkooaPoint $p190 -Kind Receiver -Point (102..159) | Export-Ukooa three/groups.p190
        Get-UkooaPoint $p190 -Kind Source | Export-Ukooa three/shots.p190
        Get-UkooaRelation $p190 | Export-Ukooa three/relations.p190
        (Test-Ukooa three/*).Findings.Message | Should -Be 'receiver 101 of line RU-599822 has no G record.'
    }

    It 'takes no sentence for a point' {
        Get-UkooaRelation $p190 | Export-Ukooa stray.p190
        Add-Content stray.p190 'SURVEYED BY THE SECOND CREW'
        Test-Ukooa stray.p190 | Get-FindingPlace | Should -Contain "ukooa.bad-field $((Get-Content stray.p190).Count)"
    }
}
