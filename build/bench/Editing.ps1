# Bulk edits against a copy of the same SEG-Y file, and a rename across many files against one across few.
# An edit waits until its bytes are on the disk, and the copy does not.

function New-LargeSegY {
    param([string] $Path, [int] $SampleCount = 1000)
    $header = [byte[]]::new(3600)
    $cards = (1..40).ForEach({ ('C{0,2} {1}' -f $_, ($_ -eq 2 ? 'LINE RU-599822' : '')).PadRight(80) }) -join ''
    [Text.Encoding]::ASCII.GetBytes($cards).CopyTo($header, 0)
    $trace = [byte[]]::new(240 + 4 * $SampleCount)
    $put = { param([byte[]] $Bytes, [int] $Last, [int] $Value) foreach ($i in 0..2) { $Bytes[$Last - 1 - $i] = $Bytes[$Last - 1 - $i] -bor (($Value -shr 8 * $i) -band 255) } }
    foreach ($field in @{ 3208 = 599822; 3218 = 2000; 3222 = $SampleCount; 3226 = 5 }.GetEnumerator()) { & $put $header $field.Key $field.Value }
    foreach ($field in @{ 30 = 1; 116 = $SampleCount; 118 = 2000 }.GetEnumerator()) { & $put $trace $field.Key $field.Value }
    $file = [IO.FileStream]::new($Path, 'CreateNew', 'Write', 'None', 1MB)
    $file.Write($header, 0, $header.Length)
    foreach ($cdp in 1..[int] (1GB / $trace.Length)) {
        $trace[21], $trace[22], $trace[23] = ($cdp -shr 16), (($cdp -shr 8) -band 255), ($cdp -band 255)
        $file.Write($trace, 0, $trace.Length)
    }
    $file.Flush($true)
    $file.Dispose()
}

function Measure-Change {
    [OutputType([double])]
    param([string] $Folder, [scriptblock] $Change)
    Measure-Seconds $Change -Before { if (Undo-SeisChange $Folder -List | Where-Object State -EQ Done) { Undo-SeisChange $Folder } }
    $null = Undo-SeisChange $Folder
}

$large = (New-Item -ItemType Directory large).FullName
New-LargeSegY "$large/RU-599822.sgy"
$copy = Measure-Copy "$large/RU-599822.sgy"
$rename = Measure-Change $large { Rename-SeisLine $large -Line RU-599822 -NewName RU-599830 }
Write-Ratio 'Rename a line in 1 GB of SEG-Y, against a copy' $rename $copy 0.1
$renumber = Measure-Change $large { Update-SeisNumbering $large -Number Cdp -Add 1000 }
Write-Ratio 'Renumber all its traces, against a copy' $renumber $copy 3
Write-Ratio 'The same, against a copy that waits for the disk too' $renumber (Measure-Copy "$large/RU-599822.sgy" -Synced)
$null = Set-SegYTraceHeader "$large/RU-599822.sgy" -Field @{ Inline = 599822 }
Remove-Item "$large/.seisps" -Recurse -Force
$repeated = Measure-Change $large { Rename-SeisLine $large -Line RU-599822 -NewName RU-599830 }
Write-Ratio 'Rename a line that every trace repeats, against a copy' $repeated $copy
$peak = (Measure-PeakMegabytes "Update-SeisNumbering '$large' -Number Cdp -Add 1000") - (Measure-PeakMegabytes -Idle)
Write-Figure 'Memory for renumbering, above an idle PowerShell' $peak -Unit 'MB'
Write-Figure 'Its journal' ((Get-ChildItem "$large/.seisps" -Filter *.bytes -Force).Length / 1MB) -Unit 'MB'
Remove-Item $large -Recurse -Force

$null = New-SeisSampleSurvey sample -SampleCount 4
$sources = Get-ChildItem sample/sps, sample/fid, sample/p190 -File
$few, $many = foreach ($count in 200, 2000) {
    $folder = (New-Item -ItemType Directory "files$count").FullName
    foreach ($index in 1..$count) {
        $source, $line = $sources[$index % $sources.Count], "RU-$(100000 + [math]::Floor($index / $sources.Count))"
        [IO.File]::WriteAllText("$folder/$line$($source.Extension)", [IO.File]::ReadAllText($source.FullName).Replace('RU-599822', $line))
    }
    Measure-Change $folder { Rename-SeisLine $folder -Owner YU }
}
Write-Figure 'Rename across 2,000 files, against ten times 200' ($many / $few / 10) -AtMost 1.5 -Detail ('{0:0.00} s, 200 files {1:0.00} s' -f $many, $few)
