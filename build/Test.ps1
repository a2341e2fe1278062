# Runs xunit and Pester on the built module, and ends with one line that counts both.
param([string] $Filter, [switch] $PesterOnly)
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')

$project = Join-Path $RepositoryRoot 'tests/SeisPS.Tests'
$passed = $failed = $skipped = 0
if ($PesterOnly) { Invoke-Dotnet 'restore', $project, '-v', 'quiet' }
else {
    Build-Project $project
    $results = Join-Path $RepositoryRoot 'artifacts/xunit.xml'
    [IO.File]::Delete($results)
    $only = if ($Filter) { '-class', "*$Filter*" }
    & dotnet (Join-Path $RepositoryRoot 'artifacts/bin/SeisPS.Tests/release/SeisPS.Tests.dll') -noLogo -result-xml $results @only
    $xunitExitCode = $LASTEXITCODE
    $xunit = ([xml] [IO.File]::ReadAllText($results)).assemblies.assembly
    $passed, $failed, $skipped = [int] $xunit.passed, ([int] $xunit.failed + [int] $xunit.errors), [int] $xunit.skipped
    if ($xunitExitCode -ne 0 -and $failed -eq 0) { $failed = 1 }
}

$files = @(Get-ChildItem -LiteralPath (Join-Path $RepositoryRoot 'tests/Pester') -Filter "*$Filter*.Tests.ps1")
if ($files) {
    Import-Module (Join-Path (Get-PackageFolder) 'pester/6.2.0/tools/Pester.psd1')
    $configuration = New-PesterConfiguration
    $configuration.Run.Path = $files.FullName
    $configuration.Run.PassThru = $true
    # Tests see the preferences that a user's prompt has.
    $ErrorActionPreference = 'Continue'
    $ProgressPreference = 'SilentlyContinue'
    $pester = Invoke-Pester -Configuration $configuration
    $passed += $pester.PassedCount
    $failed += $pester ? $pester.FailedCount + $pester.FailedBlocksCount + $pester.FailedContainersCount : 1
    $skipped += $pester.SkippedCount
}

"$passed passed, $failed failed, $skipped skipped"
exit ($failed -gt 0 -or $passed -eq 0 ? 1 : 0)
