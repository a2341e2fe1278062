# Dot-sourced by every Pester file, in BeforeDiscovery if it skips on $NoCorpus, and in BeforeAll.
. (Join-Path $PSScriptRoot '../../build/Common.ps1')
Import-Module $ModuleManifest

$NoCorpus = -not ($env:SEISPS_CORPUS -and (Test-Path -LiteralPath $env:SEISPS_CORPUS))

# The full path of a corpus file, such as 'segd/manifest.json'.
function Get-CorpusPath($Name) {
    [IO.Path]::GetFullPath((Join-Path $env:SEISPS_CORPUS $Name))
}

# The entries of the 'segd', 'segy' or 'text' manifest as hashtables, each with its file's full Path. None without a corpus.
function Get-CorpusEntry($Area) {
    if ($NoCorpus) { return }
    foreach ($entry in Get-Content -LiteralPath (Get-CorpusPath "$Area/manifest.json") -Raw | ConvertFrom-Json -AsHashtable) {
        $entry.Remove('path')
        $entry.Path = Get-CorpusPath "$Area/$($entry.file)"
        $entry
    }
}

# Runs the block and sorts what it gave: Output, Errors, ErrorIds (without the cmdlet's name) and Warnings.
function Invoke-Captured([scriptblock] $Action) {
    $all = @(& { try { & $Action } catch { $_ } } 2>&1 3>&1)
    $errors = @($all | Where-Object { $_ -is [Management.Automation.ErrorRecord] })
    [pscustomobject]@{
        Output   = @($all | Where-Object { $_ -isnot [Management.Automation.ErrorRecord] -and $_ -isnot [Management.Automation.WarningRecord] })
        Errors   = $errors
        ErrorIds = @($errors | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] })
        Warnings = @($all | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message)
    }
}
