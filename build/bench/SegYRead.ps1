# Reading a 1 GB SEG-Y cube: 500 inlines of 500 traces with 1000 IBM samples.

function New-Cube {
    param([Parameter(Mandatory)] [string] $Path, [Parameter(Mandatory)] [int] $InlineCount)
    $null = New-SeisSampleSurvey survey -ShotCount 1 -ChannelCount 498 -SampleCount 1000 -Force
    $shot = [IO.File]::ReadAllBytes((Convert-Path survey/segy/*.shots.sgy))
    $stream = [IO.File]::Create((Join-Path $PWD $Path))
    $stream.Write($shot, 0, 3600)
    foreach ($inline in 1..$InlineCount) {
        foreach ($crossline in 1..500) {
            $at = 3600 + 4240 * ($crossline - 1) + 188
            $shot[$at + 2], $shot[$at + 3], $shot[$at + 6], $shot[$at + 7] = ($inline -shr 8), ($inline -band 255), ($crossline -shr 8), ($crossline -band 255)
        }
        $stream.Write($shot, 3600, 500 * 4240)
    }
    $stream.Dispose()
}

New-Cube cube.sgy 500
$copy = Measure-Copy cube.sgy
$found = @(Get-SegYTrace cube.sgy -Inline 250).Count
$inline = Measure-Seconds { Get-SegYTrace cube.sgy -Inline 250 } -Runs 5
if ($python = Find-Python segyio) {
    $seconds, $count = -split (& $python (Join-Path $PSScriptRoot 'segyio_scan.py') cube.sgy 250)
    if ($count -ne $found) { throw "segyio found $count traces and SeisPS $found." }
    Write-Ratio "-Inline on 1 GB, against segyio's mapped scan" $inline $seconds 1
}
Write-Ratio '-Inline on 1 GB, against dd' $inline $copy
Write-Ratio '-Number, the last trace, against dd' (Measure-Seconds { Get-SegYTrace cube.sgy -Number 250000 }) $copy
Write-Ratio 'Every trace as an object, against dd' (Measure-Seconds { Get-SegYTrace cube.sgy | Out-Null }) $copy
Write-Ratio 'Get-SegYHeader -Scan, against dd' (Measure-Seconds { Get-SegYHeader cube.sgy -Scan }) $copy
Write-Ratio 'Test-SegY, against dd' (Measure-Seconds { Test-SegY cube.sgy }) $copy
Write-Ratio 'Test-SegY -Samples -RuleSet RdCgi2000, against dd' (Measure-Seconds { Test-SegY cube.sgy -Samples -RuleSet RdCgi2000 }) $copy
$idle = Measure-PeakMegabytes -Idle
foreach ($command in 'Get-SegYTrace cube.sgy -Inline 250', 'Test-SegY cube.sgy -Samples', 'Get-SegYTrace cube.sgy | Export-SeisImage cube.png') {
    Write-Figure "Memory: $command" ((Measure-PeakMegabytes $command) - $idle) -Unit ' MB' -AtMost 150
}
