# Shows the module at work on the sample survey, or on a folder of the user's, which it only reads.
param([string] $Path)
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')
Import-Module $ModuleManifest

function Show-Step {
    param([Parameter(Mandatory)] [string] $Title, [AllowEmptyCollection()] [object[]] $Needs, [Parameter(Mandatory)] [scriptblock] $Command)
    "`n== $Title"
    if (-not $Needs) { return 'The folder has no such file.' }
    "PS> $($Command.ToString().Trim())"
    # Real folders hold damaged files; their errors are part of what there is to show.
    $ErrorActionPreference = 'Continue'
    try { (& $Command | Out-String -Width 120).Trim("`r`n") }
    catch { Write-Warning "$_" }
}

$folder = if ($Path) { Convert-Path -LiteralPath $Path }
$output = Join-Path $RepositoryRoot 'artifacts/demo'
if ($folder -and "$folder/".Replace('\', '/').StartsWith("$output/".Replace('\', '/'))) { throw "The demo empties $output, so it cannot work on a folder in there." }
if (Test-Path -LiteralPath $output) { Remove-Item -LiteralPath $output -Recurse -Force }
Set-Location -LiteralPath ([IO.Directory]::CreateDirectory($output).FullName)
if (-not $folder) {
    $null = New-SeisSampleSurvey survey
    $folder = Convert-Path survey
}

$files = @(Get-ChildItem -LiteralPath $folder -Recurse -File | Where-Object Length | Get-SeisFile -ErrorAction Ignore -WarningAction Ignore)
$segd = @($files | Where-Object Format -EQ Segd | Select-Object -First 12 | ForEach-Object Path)
$sps = @($files | Where-Object Format -EQ Sps | ForEach-Object Path)
$p190 = @($files | Where-Object Format -EQ UkooaP190 | Select-Object -First 12 | ForEach-Object Path)

# A folder may hold several surveys. The files that share the first one's folder and sampling are taken as a line.
$records = @(if ($segd) { Get-SegdRecord -LiteralPath $segd -ErrorAction Ignore -WarningAction Ignore })
$alike = $records | Group-Object { "$(Split-Path $_.Path) $($_.SampleCount) $($_.SampleInterval)" } | Sort-Object Count -Descending -Stable | Select-Object -First 1
$segd = @($alike.Group.Path | Select-Object -Unique)
$line = $Path ? 'DEMO' : 'RU-599822'

Show-Step "What $folder holds" $files { $files | Group-Object Format -NoElement }
Show-Step 'Field traces (SEG-D)' $segd { Get-SegdTrace -LiteralPath $segd -Kind Seismic | Select-Object -First 5 }
Show-Step 'Field records to SEG-Y' $segd { ConvertTo-SegY -LiteralPath $segd -Destination line.sgy -SampleFormat Ibm }
Show-Step 'Stations (SPS)' $sps { Get-SpsPoint -LiteralPath $sps | Select-Object -First 5 }
Show-Step 'A check of the P1/90 headers' $p190 { Test-UkooaHeader -LiteralPath $p190 }
Show-Step 'The FID index of the records' $segd { New-FidFile -LiteralPath $segd -Line $line -Media 3590 -Contractor 'Party 59' -Destination "$line.FID" | Get-Content -TotalCount 6 }

"`nThe new files are in $output. To go on by yourself: Import-Module ./SeisPS.psd1; Get-Help about_SeisPS"
