# Creates or refreshes the pages in docs/en-US of the cmdlets whose name matches the filter, and keeps their prose.
param([string] $Filter)
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')
. (Join-Path $PSScriptRoot 'help/Markdown.ps1')
. (Join-Path $PSScriptRoot 'help/Page.ps1')

foreach ($command in (Import-Module $ModuleManifest -PassThru).ExportedCmdlets.Values.Where({ $_.Name -match $Filter })) {
    $path, $text = (Join-Path $HelpFolder "$($command.Name).md"), (Format-HelpPage $command)
    $changed = -not [IO.File]::Exists($path) -or [IO.File]::ReadAllText($path) -cne $text
    if ($changed) { [IO.File]::WriteAllText($path, $text) }
    $open = [regex]::Count($text, '\{\{ .* \}\}')
    if ($changed -or $open) { "docs/en-US/$($command.Name).md: $($open ? "$open marked {{ }} to write" : 'refreshed')" }
}
& (Join-Path $PSScriptRoot 'Help.ps1')
