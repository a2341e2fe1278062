BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $listed = [IO.File]::ReadAllLines((Join-Path $RepositoryRoot 'tests/PublicSurface.txt'))
    $offered = [string[]] (& (Join-Path $RepositoryRoot 'build/Get-Surface.ps1'))
}

Describe 'The public surface' {
    It 'keeps all that tests/PublicSurface.txt promises' {
        [Linq.Enumerable]::Except($listed, $offered) | Should -BeNullOrEmpty -Because 'scripts rely on these'
    }

    It 'is all listed' {
        [Linq.Enumerable]::Except($offered, $listed) | Should -BeNullOrEmpty -Because './build.ps1 -Task Surface adds them'
    }
}
