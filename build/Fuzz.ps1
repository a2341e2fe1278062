# Fuzzes each parser with SharpFuzz and afl-fuzz (Debian's afl++), going on from the inputs that earlier runs found.
# What crashed or hung is kept in artifacts/fuzz/<parser>/out/default, and each crash is run again to show its cause.
param([string] $Filter, [int] $Seconds = 600)
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')

if (-not (Get-Command afl-fuzz -ErrorAction Ignore)) { throw 'Fuzzing needs afl-fuzz. On Debian: apt-get install afl++' }
Build-Project (Join-Path $RepositoryRoot 'tests/SeisPS.Fuzz')
$harness = Join-Path $RepositoryRoot 'artifacts/bin/SeisPS.Fuzz/release/SeisPS.Fuzz.dll'
foreach ($name in 'SKIP_BIN_CHECK', 'SKIP_CPUFREQ', 'NO_AFFINITY', 'NO_UI', 'AUTORESUME', 'FAST_CAL', 'DISABLE_TRIM', 'I_DONT_CARE_ABOUT_MISSING_CRASHES') {
    Set-Item "env:AFL_$name" 1
}
# SharpFuzz counts in a map of this size.
$env:AFL_MAP_SIZE = 65536

$faults = 0
foreach ($parser in @(& dotnet $harness list) -match $Filter) {
    $folder = Join-Path $RepositoryRoot 'artifacts/fuzz' $parser
    Invoke-Dotnet $harness, 'prepare', $parser, $folder
    & afl-fuzz -i "$folder/seeds" -o "$folder/out" -t 10000 -m none -G 32768 -V $Seconds -- (Get-Command dotnet).Source "$folder/bin/SeisPS.Fuzz.dll" fuzz $parser $folder *> "$folder/afl.log"
    if ($LASTEXITCODE -ne 0) { throw "afl-fuzz failed. See $folder/afl.log." }
    $figures = (Get-Content -LiteralPath "$folder/out/default/fuzzer_stats") -match '^(execs_done|edges_found|saved_)' -replace '\s*:\s*', '=' -join "`n" | ConvertFrom-StringData
    "${parser}: $($figures.execs_done) executions in all, $($figures.edges_found) edges, $($figures.saved_crashes) crashes, $($figures.saved_hangs) hangs"
    $faults += [int] $figures.saved_hangs
    if ($crashes = @(Get-ChildItem -LiteralPath "$folder/out/default" -Directory -Filter 'crashes*' | Get-ChildItem -Filter 'id*' | ForEach-Object FullName)) {
        & dotnet $harness replay $parser @crashes
        $faults += $LASTEXITCODE
    }
}
exit ($faults -gt 0 ? 1 : 0)
