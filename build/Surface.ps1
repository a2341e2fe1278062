# Brings both listings of what is public up to date: PublicSurface.txt, and each project's PublicAPI.Shipped.txt, since main counts as released.
# It only adds. What has left the module leaves the listings with -Force alone, since that breaks users' scripts.
param([switch] $Force)
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')

function Update-Listing {
    [OutputType([string])]
    param([string] $Path, [string[]] $Added, [string[]] $Gone)
    $lines = [Collections.Generic.SortedSet[string]]::new([IO.File]::ReadAllLines($Path), [StringComparer]::Ordinal)
    $new = @($Added).Where({ $_ -and $lines.Add($_) }).Count
    foreach ($line in @($Gone).Where({ $_ })) {
        if ($Force) { $null = $lines.Remove($line) }
        else { Write-Warning "Gone from the module, but promised: $line" }
    }
    [IO.File]::WriteAllText($Path, ($lines -join "`n") + "`n")
    "$([IO.Path]::GetRelativePath($RepositoryRoot, $Path)): $new added, $(@($Gone).Where({ $_ }).Count) $($Force ? 'removed' : 'gone')"
}

$listing, $surface = (Join-Path $RepositoryRoot 'tests/PublicSurface.txt'), (& (Join-Path $PSScriptRoot 'Get-Surface.ps1'))
Update-Listing $listing $surface ([IO.File]::ReadAllLines($listing).Where({ $_ -cnotin $surface }))

# The analyzer names each symbol that is not listed (RS0016) or no longer there (RS0017), as the listing spells it.
$env:DOTNET_CLI_UI_LANGUAGE = 'en'
$output = & dotnet build (Join-Path $RepositoryRoot 'src/SeisPS') -c Debug --no-incremental -p:RunAnalyzersDuringBuild=true -v quiet -nologo -tl:off
if ($LASTEXITCODE -ne 0) { throw "The module does not build: $output" }
foreach ($file in Get-ChildItem -LiteralPath (Join-Path $RepositoryRoot 'src') -Depth 1 -Filter 'PublicAPI.Shipped.txt') {
    $own = $output.Where({ $_.EndsWith("$($file.Directory.Name).csproj]") })
    $added, $gone = foreach ($id in 'RS0016', 'RS0017') { , @($own.ForEach({ if ($_ -match "${id}: Symbol '(.+)' is ") { $Matches[1] } }) | Select-Object -Unique) }
    Update-Listing $file.FullName $added $gone
}
