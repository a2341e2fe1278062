# Writes the module's Format.ps1xml from the tables in src/SeisPS/Views: a type name, then its columns.
# A column has a Width, perhaps Right, Wrap or a Label, and one of:
#   Property  a value as it is, perhaps with a Format such as '{0:0.0}'
#   Text      a property that holds text from a user's file; control characters are spelled out
#   File      a property that holds a path; the file's name is shown, likewise
#   Folder    the same; the end of its folder's path from the current location is shown
#   Script    an expression of $_
param([Parameter(Mandatory)] [string] $Destination)
$ErrorActionPreference = 'Stop'

function Get-CellXml {
    param([hashtable] $Column)
    $script = if ($Column.Text) { '[SeisPS.Formats.Text.SafeText]::Printable($_.{0})' -f $Column.Text }
    elseif ($Column.File) { '[SeisPS.Formats.Text.SafeText]::Printable([IO.Path]::GetFileName($_.{0}))' -f $Column.File }
    elseif ($Column.Folder) { '[SeisPS.Infrastructure.ViewText]::FolderOf($_.{0}, $PWD.ProviderPath, {1})' -f $Column.Folder, $Column.Width }
    else { $Column.Script }
    $value = if ($script) { "<ScriptBlock>$([Security.SecurityElement]::Escape($script))</ScriptBlock>" } else { "<PropertyName>$($Column.Property)</PropertyName>" }
    $format = if ($Column.Format) { "<FormatString>$($Column.Format)</FormatString>" }
    "<TableColumnItem>$value$format</TableColumnItem>"
}

function Get-HeaderXml {
    param([hashtable] $Column)
    $label = $Column.Label ?? $Column.Property ?? $Column.Text
    $width = if ($Column.Width) { "<Width>$($Column.Width)</Width>" }
    "<TableColumnHeader><Label>$label</Label>$width<Alignment>$($Column.Right ? 'Right' : 'Left')</Alignment></TableColumnHeader>"
}

$views = foreach ($file in Get-ChildItem -LiteralPath (Join-Path $PSScriptRoot '../src/SeisPS/Views') -Filter '*.psd1' | Sort-Object Name) {
    foreach ($view in (Import-PowerShellDataFile -LiteralPath $file.FullName -SkipLimitCheck).GetEnumerator() | Sort-Object Key) {
        $headers = $view.Value.ForEach({ Get-HeaderXml $_ }) -join ''
        $cells = $view.Value.ForEach({ Get-CellXml $_ }) -join ''
        $wrap = if ($view.Value.Where({ $_.Wrap })) { '<Wrap/>' }
        "<View><Name>$($view.Key)</Name><ViewSelectedBy><TypeName>$($view.Key)</TypeName></ViewSelectedBy><TableControl>" +
        "<TableHeaders>$headers</TableHeaders><TableRowEntries><TableRowEntry>$wrap<TableColumnItems>$cells</TableColumnItems>" +
        '</TableRowEntry></TableRowEntries></TableControl></View>'
    }
}
([xml] "<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>").Save($Destination)
