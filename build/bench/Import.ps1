# What Import-Module costs in a new PowerShell, beyond what an empty module costs. The two take turns.
New-ModuleManifest -Path Empty.psd1 -FunctionsToExport @() -CmdletsToExport @() -AliasesToExport @()
$program, $arguments = Get-PowerShellCommand
$times = foreach ($run in 1..7) {
    , @(foreach ($manifest in (Convert-Path Empty.psd1), $ModuleManifest) {
            [int] (& $program @(@($arguments) + '-Command' + "`$clock = [Diagnostics.Stopwatch]::StartNew(); Import-Module '$($manifest -replace "'", "''")'; `$clock.ElapsedMilliseconds"))
        })
}
$empty, $ours = foreach ($which in 0, 1) { @($times.ForEach({ $_[$which] }) | Sort-Object)[3] }
Write-Figure 'Import-Module, more than an empty module' ($ours - $empty) -Unit ' ms' -AtMost 300 -Detail "$ours ms against $empty ms"
