# Makes the table of reference systems from PROJ's database. It needs the sqlite3 program.
param([string] $Path)
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')

$database = $Path ? $Path : '/usr/share/proj/proj.db'
if (-not (Test-Path -LiteralPath $database)) { throw "$database is missing. Install proj-data, or name proj.db with -Path." }

[Console]::OutputEncoding = [Text.Encoding]::UTF8
$rows = Get-Content -LiteralPath (Join-Path $PSScriptRoot 'Epsg.sql') -Raw | & sqlite3 -readonly -bail -tabs $database
if ($LASTEXITCODE -ne 0) { throw "sqlite3 failed with exit code $LASTEXITCODE." }

$table = Join-Path $RepositoryRoot 'src/SeisPS.Formats/Geodesy/Epsg/epsg.tsv'
[IO.File]::WriteAllText($table, ($rows.TrimEnd("`t") -join "`n") + "`n")
"$([IO.Path]::GetRelativePath($RepositoryRoot, $table)): $($rows.Count) rows"
