BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $page = Get-Content -LiteralPath (Join-Path $RepositoryRoot 'docs/rd-cgi-02-2000.md') -Raw
    $named = [regex]::Matches($page, '`([a-z0-9]+\.[a-z0-9*-]+)`') | ForEach-Object { $_.Groups[1].Value } | Sort-Object -Unique
    $rules = Get-SeisRule
}

Describe 'The table from clause to rule' {
    It 'names only rules that exist' {
        $named.Count | Should -BeGreaterThan 50
        $named | Where-Object { -not ($rules.Id -like $_) } | Should -BeNullOrEmpty
    }

    It 'names every rule that comes from the RD' {
        ($rules | Where-Object { $_.Id -like 'rd.*' -or $_.Clause -clike 'RD *' }).Id | Where-Object { $_ -notin $named } | Should -BeNullOrEmpty
    }
}
