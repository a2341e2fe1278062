# Dot-sourced by every Pester file, in BeforeDiscovery if it skips on $NoCorpus, and in BeforeAll.
. (Join-Path $PSScriptRoot '../../build/Common.ps1')
Import-Module $ModuleManifest

$NoCorpus = -not ($env:SEISPS_CORPUS -and (Test-Path -LiteralPath $env:SEISPS_CORPUS))

# The full path of a corpus file, such as 'segd/manifest.json'.
function Get-CorpusPath($Name) {
    [IO.Path]::GetFullPath((Join-Path $env:SEISPS_CORPUS $Name))
}

# The entries of the 'segd', 'segy', 'seg2' or 'text' manifest as hashtables, each with its file's full Path. None without a corpus.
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

# Writes a little-endian SEG-2 file of one trace with four 16-bit samples, 2 ms apart.
function New-Seg2File($Name, $Record) {
    $strings = foreach ($text in 'SAMPLE_INTERVAL 0.002', 'CHANNEL_NUMBER 1', "SHOT_SEQUENCE_NUMBER $Record") {
        $text.Length + 3; 0; [Text.Encoding]::ASCII.GetBytes($text); 0
    }
    $file = 0x55, 0x3A, 1, 0, 4, 0, 1, 0, 1 + [byte[]]::new(23) + 38, 0, 0, 0, 0, 0
    $trace = 0x22, 0x44, (32 + $strings.Count), 0, 8, 0, 0, 0, 4, 0, 0, 0, 1 + [byte[]]::new(19) + $strings
    Set-Content $Name ([byte[]] ($file + $trace + 1, 0, 2, 0, 3, 0, $Record, 0)) -AsByteStream
}
