# Test-SeisArchive: a large delivery against hashing it, and how time and memory grow with the number of files.

$null = New-SeisSampleSurvey large -ShotCount 260 -ChannelCount 480 -SampleCount 2000
$files = Get-ChildItem large -Recurse -File
$size = '{0:0.0} GB' -f (($files | Measure-Object Length -Sum).Sum / 1e9)
if (-not (Test-SeisArchive large -RuleSet RdCgi2000 -Quiet)) { throw 'The large delivery has errors.' }
$hash = Measure-Seconds { $files | Get-FileHash }
$check = Measure-Seconds { Test-SeisArchive large -RuleSet RdCgi2000 }
$samples = Measure-Seconds { Test-SeisArchive large -RuleSet RdCgi2000 -Samples }
$cached = Measure-Seconds { Test-SeisArchive large -RuleSet RdCgi2000 -Cache large.cache }
$detail = '{0:0.00} s / {1:0.00} s' -f $check, $hash
Write-Figure "Test-SeisArchive on $size / Get-FileHash" ($check / $hash) -AtMost 0.5 -Detail $detail
Write-Figure 'The same with -Samples' ($samples / $hash) -Detail ('{0:0.00} s' -f $samples)
Write-Figure 'The same from -Cache' ($cached / $hash) -Detail ('{0:0.00} s' -f $cached)
Remove-Item large -Recurse

$null = New-SeisSampleSurvey few -LineCount 4 -ShotCount 492 -ChannelCount 4 -SampleCount 20
$null = New-SeisSampleSurvey many -LineCount 40 -ShotCount 492 -ChannelCount 4 -SampleCount 20
$few = Measure-Seconds { Test-SeisArchive few -RuleSet RdCgi2000 } -Runs 5
$many = Measure-Seconds { Test-SeisArchive many -RuleSet RdCgi2000 } -Runs 5
$counts = 'many', 'few' | ForEach-Object { (Get-ChildItem $_ -Recurse -File).Count }
Write-Figure ('Test-SeisArchive on {0} small files / on {1}' -f $counts) ($many / $few) -AtMost 12 -Detail ('{0:0.00} s / {1:0.00} s' -f $many, $few)
Write-Figure "Peak memory on $($counts[0]) files" (Measure-PeakMegabytes 'Test-SeisArchive many -RuleSet RdCgi2000') -Unit MB -AtMost 500
