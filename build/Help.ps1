# Writes what Get-Help reads, in en-US/, from the pages in docs/en-US. Only a page that changed is converted again.
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')

$cache = [IO.Directory]::CreateDirectory((Join-Path $RepositoryRoot 'artifacts/help')).FullName
$folder = Join-Path $RepositoryRoot 'en-US'
if (Test-Path -LiteralPath $folder) { Remove-Item -LiteralPath $folder -Recurse -Force }
$null = [IO.Directory]::CreateDirectory($folder)
$converter = (Join-Path $PSScriptRoot 'help/Markdown.ps1'), (Join-Path $PSScriptRoot 'help/Maml.ps1')
$converterTime = ($converter.ForEach({ [IO.File]::GetLastWriteTimeUtc($_) }) | Sort-Object)[-1]
$loaded = $false

$commands = foreach ($page in Get-ChildItem -LiteralPath (Join-Path $RepositoryRoot 'docs/en-US') -Filter '*.md' | Sort-Object Name) {
    $converted, $isTopic = [IO.FileInfo] (Join-Path $cache $page.BaseName), ($page.Name -like 'about_*')
    if ($converted.LastWriteTimeUtc -le $page.LastWriteTimeUtc -or $converted.LastWriteTimeUtc -le $converterTime) {
        if (-not $loaded) { foreach ($script in $converter) { . $script } }
        $loaded = $true
        [IO.File]::WriteAllText($converted.FullName, ($isTopic ? (ConvertTo-TopicText $page) : (ConvertTo-MamlCommand $page)))
    }
    if ($isTopic) { $null = $converted.CopyTo((Join-Path $folder "$($page.BaseName).help.txt")) }
    else { [IO.File]::ReadAllText($converted.FullName) }
}
$schemas = 'http://schemas.microsoft.com/maml'
([xml] ("<helpItems schema=`"maml`" xmlns=`"http://msh`" xmlns:maml=`"$schemas/2004/10`" xmlns:command=`"$schemas/dev/command/2004/10`"" +
        " xmlns:dev=`"$schemas/dev/2004/10`">$commands</helpItems>")).Save((Join-Path $folder 'SeisPS.dll-Help.xml'))
