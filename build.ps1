#Requires -Version 7.4
<#
.SYNOPSIS
Builds, shows, tests and measures SeisPS.
.PARAMETER Task
Build (the default) leaves a module that Import-Module ./SeisPS.psd1 loads. The tasks that need it build first.
.PARAMETER Path
Demo: a folder of your own to work on, instead of the sample survey.
Package: where the .nupkg goes, instead of artifacts/package. Install: a folder of modules, instead of the user's.
Epsg: PROJ's proj.db, instead of Debian's.
.PARAMETER Filter
Test and Test74 (Pester on PowerShell 7.4): only the xunit classes and Pester files with this in their name. Bench: only the benchmark files with it.
Docs and Fuzz: only the cmdlets or parsers whose name matches this regular expression.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Lint', 'Bench', 'Docs', 'Surface', 'Package', 'Install', 'Test74', 'Fuzz', 'Epsg')]
    [string] $Task = 'Build',
    [string] $Path,
    [string] $Filter
)

$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'build/Common.ps1')
if ($Path) { $Path = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path) }

if ($Task -notin 'Lint', 'Epsg') {
    & (Join-Path $PSScriptRoot 'build/Build.ps1')
}
switch ($Task) {
    'Lint' { & (Join-Path $PSScriptRoot 'build/Lint.ps1') }
    'Epsg' { & (Join-Path $PSScriptRoot 'build/Epsg.ps1') -Path $Path }
    'Demo' { Invoke-BuildScript 'Demo.ps1' @{ Path = $Path } }
    'Test' { Invoke-BuildScript 'Test.ps1' @{ Filter = $Filter } }
    'Docs' { Invoke-BuildScript 'Docs.ps1' @{ Filter = $Filter } }
    'Surface' { Invoke-BuildScript 'Surface.ps1' }
    'Test74' { Invoke-BuildScript 'Test74.ps1' @{ Filter = $Filter } }
    'Package' { & (Join-Path $PSScriptRoot 'build/Package.ps1') -Path $Path }
    'Install' { & (Join-Path $PSScriptRoot 'build/Install.ps1') -Path $Path }
    'Fuzz' { Invoke-BuildScript 'Fuzz.ps1' @{ Filter = $Filter } }
    'Bench' { Invoke-BuildScript 'Bench.ps1' @{ Filter = $Filter } }
}
