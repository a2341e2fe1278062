# Conversion to SEG-Y beside a plain copy of the same bytes. Each input is one file of 500 records of 250 traces.

function New-FieldFile {
    param([Parameter(Mandatory)] [string] $Path, [Parameter(Mandatory)] [int] $FormatCode, [int] $ShotCount = 500, [int] $SampleCount = 2000)
    $null = New-SeisSampleSurvey survey -ShotCount $ShotCount -ChannelCount 248 -SampleCount $SampleCount -FormatCode $FormatCode -Force
    Remove-Item survey/segy -Recurse
    $null = ConvertTo-Segd survey/field/* -Destination $Path -Force
    Remove-Item survey/field -Recurse
}

function Measure-Conversion {
    [OutputType([double])]
    param([Parameter(Mandatory)] [string] $Path, [hashtable] $Parameters = @{})
    Measure-Seconds { ConvertTo-SegY $Path -Destination out.sgy @Parameters } -Before { Remove-Item out.sgy -ErrorAction Ignore } -Runs 9
}

function Write-Memory {
    param([Parameter(Mandatory)] [string] $Name, [Parameter(Mandatory)] [string] $Arguments)
    $peak = Measure-PeakMegabytes "ConvertTo-SegY $Arguments -Destination out.sgy -Force"
    Write-Figure "Memory above an idle PowerShell, $Name" ($peak - $idle) -Unit ' MB' -AtMost 150
}

$idle = Measure-PeakMegabytes -Idle
New-FieldFile field.segd 8058 -ShotCount 50
Write-Memory '100 MB of SEG-D' 'field.segd -SampleFormat Ibm'

# Each narrower code has as many more samples as make it 1 GB too.
foreach ($case in @{ Code = 8015; Samples = 3200 }, @{ Code = 8036; Samples = 2667 }, @{ Code = 8058; Samples = 2000; AtMost = 2 }) {
    New-FieldFile field.segd $case.Code -SampleCount $case.Samples
    $copy = Measure-Copy field.segd
    $plain = Measure-Conversion field.segd @{ SampleFormat = 'Ibm' }
    Write-Ratio "1 GB of SEG-D $($case.Code) to IBM, against dd" $plain $copy $case.AtMost
}
Write-Ratio 'The same with -Geometry, against none' (Measure-Conversion field.segd @{ SampleFormat = 'Ibm'; Geometry = 'survey/sps/*' }) $plain 1.3
Write-Memory '1 GB of SEG-D' 'field.segd -SampleFormat Ibm'

Move-Item out.sgy ibm.sgy
Remove-Item field.segd
$copy = Measure-Copy ibm.sgy
Write-Ratio '1 GB of SEG-Y from IBM to IEEE, against dd' (Measure-Conversion ibm.sgy @{ SampleFormat = 'Ieee' }) $copy 2
Write-Memory '1 GB of SEG-Y' 'ibm.sgy -SampleFormat Ieee'
if ($python = Find-Python segyio) {
    $script = Join-Path $PSScriptRoot 'segyio_convert.py'
    Write-Ratio 'The same by segyio, against dd' (Measure-Seconds { & $python $script ibm.sgy out.sgy } -Before { Remove-Item out.sgy } -Runs 1) $copy
}
