# What the SPS, P1/90 and coordinate tests share.
. (Join-Path $PSScriptRoot 'Support.ps1')

# Makes a small sample survey the current folder, and returns the paths of its geometry files.
function Enter-GeometrySample($Folder) {
    $null = New-SeisSampleSurvey $Folder -SampleCount 4
    Push-Location -LiteralPath $Folder
    'sps/RU-599822.r01', 'sps/RU-599822.s01', 'sps/RU-599822.x01', 'p190/RU-599822.p190'
}

# Copies a file with text put over some columns of the last row that matches, and returns that row's number.
function Copy-WithFault($From, $To, $Row, $Column, $Text) {
    $rows = @(Get-Content -LiteralPath $From)
    $number = @($rows | Select-String $Row -CaseSensitive)[-1].LineNumber
    $rows[$number - 1] = $rows[$number - 1].PadRight(80).Remove($Column - 1, $Text.Length).Insert($Column - 1, $Text)
    Set-Content -LiteralPath $To $rows
    $number
}

# Each finding of the results as 'rule row'.
filter Get-FindingPlace { $_.Findings | ForEach-Object { "$($_.Rule) $($_.Row)".Trim() } }

function Get-Digest($Path) { (Get-FileHash -LiteralPath $Path).Hash }

# Compares a record with the first or last of a corpus manifest.
function Assert-ManifestRecord($Record, $Expected) {
    foreach ($name in $Expected.Keys | Where-Object { $_ -ne 'type' }) {
        $want, $got = $Expected[$name], $Record.$name
        if ($name -eq 'elevation' -and $Record.GetType().Name -eq 'UkooaPoint') { $got = $Expected.ContainsKey('reshoot') ? $Record.WaterDepth : $null }
        if ($name -eq 'time' -and $null -ne $got) { $got = $got.ToString('hhmmss') }
        if ($name -like '*line') { $want = $want -replace '\.00$' }
        if ($name -like 'l*itude') { $got = [math]::Round($got, 8) }
        $got | Should -Be $want -Because $name
    }
}
