# Reading, converting and checking SPS, against Import-Csv of the same million points.

# A 3D survey of 1,000 receivers a line, whose shots record 25 lines of 200 channels each: five relations a receiver.
function Write-SpsSet {
    param([Parameter(Mandatory)] [string] $Name, [Parameter(Mandatory)] [int] $Lines)
    $invariant = [cultureinfo]::InvariantCulture
    $r, $s, $x, $csv = 'r01', 's01', 'x01', 'csv' | ForEach-Object { [IO.StreamWriter]::new((Join-Path $PWD "$Name.$_")) }
    $csv.WriteLine('Kind,Line,Point,Index,Code,Static,Depth,Datum,Uphole,WaterDepth,Easting,Northing,Elevation,Day,Time')
    # One line's rows are spelled once, with marks for what differs between lines.
    $receivers = -join (1..1000).ForEach({ [string]::Format($invariant, "R<line>{0,10:0.00}  1G1 -12 0.0 100 0   0.0{1,9:0.0}<north>{2,6:0.0} 41060000`n", $_, 400000 + 25 * $_, 100 + $_ % 7) })
    $rows = -join (1..1000).ForEach({ [string]::Format($invariant, "Receiver,<line>,{0},1,G1,-12,0,100,0,0,{1:0.0},<north>,{2:0.0},41,06:00:00`n", $_, 400000 + 25 * $_, 100 + $_ % 7) })
    foreach ($line in 1..$Lines) {
        $north = 6700000 + 200 * $line
        $r.Write($receivers.Replace('<line>', "$line.00".PadLeft(10)).Replace('<north>', "$north.0".PadLeft(10)))
        $csv.Write($rows.Replace('<line>', "$line").Replace('<north>', "$north.0"))
        $first = [math]::Clamp($line - 12, 1, $Lines - 24)
        $spread = -join (0..24).ForEach({ "X1     <shot>1{0,5}{1,5}1{2,7}.00<stations>1`n" -f (200 * $_ + 1), (200 * $_ + 200), ($first + $_) })
        foreach ($shot in 1..200) {
            $s.WriteLine(('S{0,7}.00{1,7}.00  1E1 -1215.0 10017   0.0{2,7}.0{3,8}.0 100.0 41060000' -f $line, $shot, (402500 + 100 * $shot), ($north + 100)))
            $x.Write($spread.Replace('<shot>', ('{0,8}11{1,7}.00{2,7}.00' -f (200 * $line + $shot), $line, $shot)).Replace('<stations>', ('{0,7}.00{1,7}.00' -f (4 * $shot), (4 * $shot + 199))))
        }
    }
    $r, $s, $x, $csv | ForEach-Object Dispose
}

Write-SpsSet large 1000
Write-SpsSet small 100
$large, $small = 'large', 'small' | ForEach-Object { , ("$_.r01", "$_.s01", "$_.x01") }
if ((Test-Sps $small -Quiet) -contains $false) { throw 'The benchmark''s survey has errors.' }

$csv = Measure-Seconds { Import-Csv large.csv | Out-Null }
$points = Measure-Seconds { Get-SpsPoint large.r01 | Out-Null }
Write-Figure 'Get-SpsPoint, a million points: speed over Import-Csv' ($csv / $points) -AtLeast 1.5 -Detail ('{0:0.00} s, {1:0.00} s' -f $points, $csv)

$converted = Measure-Seconds { Get-SpsPoint large.r01 | Convert-SeisCoordinate -From EPSG:32643 -To EPSG:28413 -WarningAction Ignore | Out-Null }
Write-Figure 'Get-SpsPoint | Convert-SeisCoordinate: over Get-SpsPoint' ($converted / $points) -AtMost 2 -Detail ('{0:0.00} s, {1:0.00} s' -f $converted, $points)

$passed = Measure-Seconds { Get-SpsPoint large.r01 | Select-Object | Out-Null }
Write-Figure 'Get-SpsPoint | Select-Object: over Get-SpsPoint' ($passed / $points) -Detail ('{0:0.00} s' -f $passed)

$held = Get-SpsPoint large.r01
$alone = Measure-Seconds { Convert-SeisCoordinate -InputObject $held -From EPSG:32643 -To EPSG:28413 -WarningAction Ignore | Out-Null }
Write-Figure 'Convert-SeisCoordinate -InputObject: over Get-SpsPoint' ($alone / $points) -Detail ('{0:0.00} s' -f $alone)
$held = $null

$where = Measure-Seconds { Import-Csv large.csv | Where-Object Line -eq 500 } -Runs 1
$filter = Measure-Seconds { Get-SpsPoint large.r01 -Line 500 }
Write-Figure 'Get-SpsPoint -Line: speed over Import-Csv | Where-Object' ($where / $filter) -AtLeast 15 -Detail ('{0:0.00} s, {1:0.00} s' -f $filter, $where)

$copy = Measure-Seconds { Get-SpsPoint large.r01 | Export-Sps copy.r01 -Force } -Runs 1
Write-Figure 'Get-SpsPoint | Export-Sps: time over Import-Csv' ($copy / $csv) -Detail ('{0:0.00} s' -f $copy)

$check = Measure-Seconds { Test-Sps $large }
$tenth = Measure-Seconds { Test-Sps $small } -Runs 5
Write-Figure 'Test-Sps, 1 M receivers, 5 M relations: over Import-Csv' ($check / $csv) -AtMost 1 -Detail ('{0:0.00} s, {1:0.00} s' -f $check, $csv)
Write-Figure 'Test-Sps: time for ten times the input' ($check / $tenth) -AtMost 12 -Detail ('{0:0.00} s, {1:0.00} s' -f $check, $tenth)
Write-Figure 'Test-Sps: peak memory' (Measure-PeakMegabytes "Test-Sps $($large -join ', ')") -Unit MB -AtMost 400
