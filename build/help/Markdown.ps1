# Reads help pages with the Markdown parser that PowerShell ships.
$MarkdownPipeline = & {
    $null = ConvertFrom-Markdown -InputObject ' '
    [Markdig.MarkdownExtensions]::UsePipeTables([Markdig.MarkdownPipelineBuilder]::new()).Build()
}
$HelpFolder = Join-Path $PSScriptRoot '../../docs/en-US'

# The top-level blocks of a page, without its front matter: Kind (Markdig's type name), Level, Language and Text.
function Read-MarkdownBlock {
    param([Parameter(Mandatory)] [string] $Path)
    $text = [IO.File]::ReadAllText($Path) -replace '\r\n', "`n" -replace '(?s)^---\n.*?\n---\n'
    $lines = $text.Split("`n")
    $blocks = @([Markdig.Markdown]::Parse($text, $MarkdownPipeline).Where({ $_ -isnot [Markdig.Syntax.LinkReferenceDefinitionGroup] }))
    for ($i = 0; $i -lt $blocks.Count; $i++) {
        $end = if ($i + 1 -lt $blocks.Count) { $blocks[$i + 1].Line } else { $lines.Count }
        @{
            Kind     = $blocks[$i].GetType().Name
            Level    = $blocks[$i].Level
            Language = $blocks[$i].Info
            Text     = ($lines[$blocks[$i].Line..($end - 1)] -join "`n").TrimEnd()
        }
    }
}

# A cmdlet's page by '##' heading. A section has its own Blocks and Parts, one for each '###' heading, with Title and Blocks.
function Read-HelpPage {
    [OutputType([hashtable])]
    param([Parameter(Mandatory)] [string] $Path)
    $page = @{}
    $section = $current = @{ Blocks = @(); Parts = @() }
    foreach ($block in Read-MarkdownBlock $Path) {
        if ($block.Level -eq 2) { $page[$block.Text.TrimStart('#', ' ')] = $section = $current = @{ Blocks = @(); Parts = @() } }
        elseif ($block.Level -eq 3) { $section.Parts += $current = @{ Title = $block.Text.TrimStart('#', ' '); Blocks = @() } }
        else { $current.Blocks += $block }
    }
    $page
}

# What stands between the fences of a code block.
function Get-FencedCode {
    [OutputType([string])]
    param([Parameter(Mandatory)] [hashtable] $Block)
    $Block.Text -replace '^.*\n' -replace '\n?```+$'
}

function ConvertTo-PlainLine {
    [OutputType([string])]
    param([string] $Markdown)
    # A table cell such as "1." or "-" is text, and would be read as a list without the word before it.
    [Markdig.Markdown]::ToPlainText("x $Markdown", $MarkdownPipeline).Substring(1).Trim() -replace '\s*\n\s*', ' '
}

# A block as plain text. Get-Help wraps the prose of a cmdlet's page itself, but not that of a topic.
function ConvertTo-PlainText {
    [OutputType([string])]
    param([Parameter(Mandatory)] [hashtable] $Block, [int] $Width = 10000)
    $wrap = { param([string] $Text, [string] $Hang) $Text -replace "(.{1,$($Width - $Hang.Length)})(?: +|$)", "`$1`n$Hang" -replace '\s+$' }
    switch ($Block.Kind) {
        'HtmlBlock' { }
        'FencedCodeBlock' { (Get-FencedCode $Block) -replace '(?m)^(?=.)', '    ' }
        'ListBlock' {
            ($Block.Text -split '\n(?=(?:[-*]|\d+\.) )').ForEach({
                    $marker, $item = $_ -split ' ', 2
                    & $wrap "$marker $(ConvertTo-PlainLine ($item -replace '\s*\n\s*', ' '))" '  '
                }) -join "`n"
        }
        'Table' {
            $rows = @(foreach ($row in $Block.Text.Split("`n") -notmatch '^[-|: ]+$') {
                    , @(($row -replace '^\s*\||\|\s*$' -split '(?<!\\)\|').ForEach({ ConvertTo-PlainLine $_.Replace('\|', '|') }))
                })
            $widths = foreach ($column in 0..($rows[0].Count - 1)) { ($rows.ForEach({ "$($_[$column])".Length }) | Measure-Object -Maximum).Maximum + 2 }
            $fits = ($widths | Measure-Object -Sum).Sum -le [math]::Min($Width, 92)
            $(foreach ($row in $rows | Select-Object -Skip ($fits ? 0 : 1)) {
                    $cells = 0..($rows[0].Count - 1)
                    if ($fits) { (-join $cells.ForEach({ "$($row[$_])".PadRight($widths[$_]) })).TrimEnd() }
                    elseif ($cells.Count -eq 2) { & $wrap "- $($row[0]): $($row[1])" '  ' }
                    else { & $wrap ("- $($row[0]). " + ($cells.Where({ $_ -and $row[$_] }).ForEach({ "$($rows[0][$_]): $($row[$_])" }) -join '; ')) '  ' }
                }) -join "`n"
        }
        default { & $wrap (ConvertTo-PlainLine ($Block.Text -replace '^#+ ' -replace '\s*\n\s*', ' ')) '' }
    }
}
