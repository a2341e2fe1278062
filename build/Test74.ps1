# Runs the Pester suite on PowerShell 7.4, which is built from its SDK.
param([string] $Filter)
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')

$folder = Join-Path $RepositoryRoot 'artifacts/pwsh74'
Build-Project (Join-Path $RepositoryRoot 'tests/SeisPS.Pwsh74') '-c', 'Release', '-o', $folder
# The SDK leaves the built-in modules where a self-contained program does not look.
Copy-Item -LiteralPath (Join-Path $folder "runtimes/$($IsWindows ? 'win' : 'unix')/lib/net8.0/Modules") -Destination $folder -Recurse -Force
# This PowerShell's own modules would come first, and are too new to load.
$env:PSModulePath = Join-Path $folder 'Modules'
$only = if ($Filter) { '-Filter', $Filter }
& (Join-Path $folder 'pwsh') -NoProfile -File (Join-Path $PSScriptRoot 'Test.ps1') -PesterOnly @only
exit $LASTEXITCODE
