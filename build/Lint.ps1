# The formatter and the .NET analyzers on all C#, with every warning an error. Nullable warnings are errors in src alone.
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')

$solution = Join-Path $RepositoryRoot 'SeisPS.slnx'
Build-Project $solution '-c', 'Debug', '-p:Lint=true'
Invoke-Dotnet 'format', $solution, '--verify-no-changes', '--no-restore'
