# Runs each file of build/bench in a folder of its own. A figure is a ratio of two measurements of the same run.
param([string] $Filter)
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. (Join-Path $PSScriptRoot 'Common.ps1')
. (Join-Path $PSScriptRoot 'Measure.ps1')
Import-Module $ModuleManifest

foreach ($file in Get-ChildItem -LiteralPath (Join-Path $PSScriptRoot 'bench') -Filter "*$Filter*.ps1" | Sort-Object Name) {
    "`n$($file.BaseName)"
    $scratch = [IO.Directory]::CreateTempSubdirectory('seisps-bench-').FullName
    Push-Location -LiteralPath $scratch
    try { & $file.FullName }
    finally {
        Pop-Location
        Remove-Item -LiteralPath $scratch -Recurse -Force
    }
}
