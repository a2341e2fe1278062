# Installs the module for the current user, or into another folder of modules. It replaces the same version alone.
param([string] $Path)
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. (Join-Path $PSScriptRoot 'Common.ps1')

$modules = if ($Path) { $Path }
elseif ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules' }
else { [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES') }
$target = Join-Path $modules 'SeisPS' (Import-PowerShellDataFile -LiteralPath $ModuleManifest).ModuleVersion

# By renaming, so that a copy which Windows holds open is left whole.
$new, $old = "$target.new", "$target.old"
foreach ($leftover in ($new, $old).Where({ Test-Path -LiteralPath $_ })) { Remove-Item -LiteralPath $leftover -Recurse -Force }
& (Join-Path $PSScriptRoot 'Stage.ps1') -Destination $new
try {
    if (Test-Path -LiteralPath $target) { [IO.Directory]::Move($target, $old) }
}
catch {
    Remove-Item -LiteralPath $new -Recurse -Force
    throw "$target cannot be replaced. Close every PowerShell that has SeisPS loaded, and try again. $_"
}
[IO.Directory]::Move($new, $target)
Remove-Item -LiteralPath $old -Recurse -Force -ErrorAction Ignore
"Installed in $target"
