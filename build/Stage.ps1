# Copies what makes up the module, as it is installed, into a new folder.
param([Parameter(Mandatory)] [string] $Destination)
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')

$null = [IO.Directory]::CreateDirectory($Destination)
foreach ($name in 'SeisPS.psd1', 'bin', 'en-US', 'LICENSE', 'THIRD-PARTY-NOTICES.md') {
    Copy-Item -LiteralPath (Join-Path $RepositoryRoot $name) -Destination $Destination -Recurse
}
