# Compiles the module into bin/. SeisPS.Libraries and its packages go to bin/lib, where only their own load context looks.
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')

Build-Project (Join-Path $RepositoryRoot 'src/SeisPS')

$bin = Join-Path $RepositoryRoot 'bin'
if (Test-Path -LiteralPath $bin) { Remove-Item -LiteralPath $bin -Recurse -Force }
$lib = [IO.Directory]::CreateDirectory((Join-Path $bin 'lib')).FullName
foreach ($file in Get-ChildItem -LiteralPath (Join-Path $RepositoryRoot 'artifacts/bin/SeisPS/release') -Filter '*.dll') {
    $folder = if ($file.BaseName -in 'SeisPS', 'SeisPS.Formats', 'SeisPS.Survey') { $bin } else { $lib }
    $null = $file.CopyTo((Join-Path $folder $file.Name))
}
[IO.File]::Copy((Join-Path $RepositoryRoot 'src/SeisPS/SeisPS.Types.ps1xml'), (Join-Path $bin 'SeisPS.Types.ps1xml'))
& (Join-Path $PSScriptRoot 'Views.ps1') -Destination (Join-Path $bin 'SeisPS.Format.ps1xml')
& (Join-Path $PSScriptRoot 'Help.ps1')
