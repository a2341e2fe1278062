# The measurements that the benchmarks share.

# The fastest of several runs, in seconds, after one that warms the cache and the JIT. -Before is not timed.
# On a virtual machine, fresh memory for the page cache can triple a run, of dd as of SeisPS, and nothing shortens one.
function Measure-Seconds {
    [OutputType([double])]
    param([Parameter(Mandatory)] [scriptblock] $Action, [scriptblock] $Before = {}, [int] $Runs = 3)
    $times = foreach ($run in 0..$Runs) {
        $null = & $Before
        [GC]::Collect()
        $clock = [Diagnostics.Stopwatch]::StartNew()
        $null = & $Action
        if ($run -gt 0) { $clock.Elapsed.TotalSeconds }
    }
    ($times | Measure-Object -Minimum).Minimum
}

# The yardstick for work on large files: dd bs=1M, or the runtime's own copy where there is no dd. -Synced waits for the disk.
function Measure-Copy {
    [OutputType([double])]
    param([Parameter(Mandatory)] [string] $Path, [switch] $Synced)
    $source = Convert-Path -LiteralPath $Path
    $copy = "$source.copy"
    $plain = if (Get-Command dd -ErrorAction Ignore) { { & dd "if=$source" "of=$copy" bs=1048576 2>&1 } } else { { [IO.File]::Copy($source, $copy) } }
    $flushed = { & $plain; $stream = [IO.File]::OpenWrite($copy); $stream.Flush($true); $stream.Dispose() }
    Measure-Seconds ($Synced ? $flushed : $plain) -Before { [IO.File]::Delete($copy) } -Runs 9
    [IO.File]::Delete($copy)
}

# The peak working set, in MB, of a new PowerShell that imports the module and runs the command. -Idle leaves out both.
function Measure-PeakMegabytes {
    [OutputType([double])]
    param([string] $Command, [switch] $Idle)
    $program, $arguments = Get-PowerShellCommand
    $work = if (-not $Idle) { "Import-Module '$($ModuleManifest -replace "'", "''")'; `$null = & { $Command };" }
    $peak = & $program @(@($arguments) + '-Command' + "`$ErrorActionPreference = 'Stop'; $work [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64")
    if ($LASTEXITCODE -ne 0) { throw "The measured command failed: $Command" }
    [double] @($peak)[-1] / 1MB
}

# One line of the results: the figure, its target if it has one, and the measurements behind it.
function Write-Figure {
    param(
        [Parameter(Mandatory)] [string] $Name, [Parameter(Mandatory)] [double] $Value, [string] $Unit = 'x',
        [Nullable[double]] $AtMost, [Nullable[double]] $AtLeast, [string] $Detail
    )
    $verdict = if ($null -ne $AtMost) { "at most $AtMost$Unit, $($Value -le $AtMost ? 'met' : 'MISSED')" }
    elseif ($null -ne $AtLeast) { "at least $AtLeast$Unit, $($Value -ge $AtLeast ? 'met' : 'MISSED')" }
    [string]::Format([cultureinfo]::InvariantCulture, '  {0,-58} {1,8:0.00}{2,-3} {3,-24} {4}', $Name, $Value, $Unit, $verdict, $Detail)
}

# The figure for one time over another.
function Write-Ratio {
    param([Parameter(Mandatory)] [string] $Name, [Parameter(Mandatory)] [double] $Seconds, [Parameter(Mandatory)] [double] $Against, [Nullable[double]] $AtMost)
    Write-Figure $Name ($Seconds / $Against) -AtMost $AtMost -Detail ([string]::Format([cultureinfo]::InvariantCulture, '{0:0.000} s against {1:0.000} s', $Seconds, $Against))
}
