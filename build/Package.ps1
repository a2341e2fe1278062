# Makes SeisPS.<version>.nupkg, for Install-PSResource. Its folder serves as a repository.
param([string] $Path)
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. (Join-Path $PSScriptRoot 'Common.ps1')

$folder = [IO.Directory]::CreateDirectory($Path ? $Path : (Join-Path $RepositoryRoot 'artifacts/package')).FullName
$scratch = [IO.Directory]::CreateTempSubdirectory('seisps-package-').FullName
try {
    & (Join-Path $PSScriptRoot 'Stage.ps1') -Destination (Join-Path $scratch 'SeisPS')
    Compress-PSResource -Path (Join-Path $scratch 'SeisPS') -DestinationPath $scratch
    $package = Get-ChildItem -LiteralPath $scratch -Filter '*.nupkg'
    $package.CopyTo((Join-Path $folder $package.Name), $true).FullName
}
finally { Remove-Item -LiteralPath $scratch -Recurse -Force }
