# Turns a page into the MAML that Get-Help reads, and a topic into its text. Needs Markdown.ps1.

function ConvertTo-XmlText {
    [OutputType([string])]
    param([string] $Text)
    [Security.SecurityElement]::Escape($Text)
}

function ConvertTo-MamlParagraph {
    [OutputType([string])]
    param([hashtable[]] $Blocks)
    -join $(foreach ($block in $Blocks) {
            if ($text = ConvertTo-PlainText $block) { "<maml:para>$(ConvertTo-XmlText $text)</maml:para>" }
        })
}

function ConvertTo-MamlParameter {
    [OutputType([string])]
    param([string] $Name, [hashtable] $Facts, [bool] $Required, [string] $Position, [string] $Description)
    $type = ConvertTo-XmlText $Facts['Type']
    $values = if ($Facts['Accepted values']) {
        $each = $Facts['Accepted values'] -split ', ' -replace '.+', '<command:parameterValue required="false" variableLength="false">$0</command:parameterValue>'
        "<command:parameterValueGroup>$(-join $each)</command:parameterValueGroup>"
    }
    $value = if ($type -ne 'SwitchParameter') { "<command:parameterValue required=`"true`" variableLength=`"false`">$type</command:parameterValue>" }
    "<command:parameter required=`"$("$Required".ToLowerInvariant())`" variableLength=`"true`" globbing=`"$("$($Facts['Accept wildcard characters'])".ToLowerInvariant())`"" +
    " pipelineInput=`"$($Facts['Accept pipeline input'])`" position=`"$($Position.ToLowerInvariant())`" aliases=`"$($Facts['Aliases'] ? $Facts['Aliases'] : 'none')`">" +
    "<maml:name>$Name</maml:name><maml:description>$Description</maml:description>$values$value<dev:type><maml:name>$type</maml:name></dev:type>" +
    "<dev:defaultValue>$(ConvertTo-XmlText $Facts['Default value'])</dev:defaultValue></command:parameter>"
}

function ConvertTo-MamlCommand {
    [OutputType([string])]
    param([Parameter(Mandatory)] [IO.FileInfo] $File)
    $name, $page, $facts = $File.BaseName, (Read-HelpPage $File.FullName), @{}
    $parameters = foreach ($part in $page['PARAMETERS'].Parts.Where({ $_.Title -like '-*' })) {
        $yaml, $prose = $part.Blocks.Where({ $_.Language -eq 'yaml' -and $_.Text -match '\nParameter Sets:' }, 'Split')
        $own = $facts[$part.Title.Substring(1)] = @{}
        foreach ($line in [regex]::Matches("$($yaml.Text)", '(?m)^([\w ]+): ?(.*)$')) { $own[$line.Groups[1].Value] = $line.Groups[2].Value }
        ConvertTo-MamlParameter $part.Title.Substring(1) $own ($own['Required'] -eq 'True') $own['Position'] (ConvertTo-MamlParagraph $prose)
    }
    $syntax = foreach ($block in @($page['SYNTAX'].Blocks) + @($page['SYNTAX'].Parts.ForEach({ $_.Blocks })) | Where-Object { $_ }) {
        $items = foreach ($word in [regex]::Matches($block.Text, '(?<=\s)(?<open>\[*)-(?<name>\w+)(?<positional>\] <)?')) {
            $parameter, $positional = $word.Groups['name'].Value, $word.Groups['positional'].Success
            $own = $facts[$parameter] ?? @{}
            ConvertTo-MamlParameter $parameter $own ($word.Groups['open'].Length -eq [int] $positional) ($positional ? $own['Position'] : 'named')
        }
        "<command:syntaxItem><maml:name>$name</maml:name>$items</command:syntaxItem>"
    }
    $examples = foreach ($part in $page['EXAMPLES'].Parts) {
        $code, $prose = $part.Blocks.Where({ $_.Kind -eq 'FencedCodeBlock' }, 'Split')
        "<command:example><maml:title>$(ConvertTo-XmlText "--- $(ConvertTo-PlainLine $part.Title) ---")</maml:title>" +
        "<dev:code>$(ConvertTo-XmlText ($code.ForEach({ Get-FencedCode $_ }) -join "`n`n"))</dev:code><dev:remarks>$(ConvertTo-MamlParagraph $prose)</dev:remarks></command:example>"
    }
    $types = {
        param([string] $Section, [string] $Element)
        $each = foreach ($part in $page[$Section].Parts) {
            "<command:$Element><dev:type><maml:name>$(ConvertTo-XmlText $part.Title)</maml:name></dev:type><maml:description>$(ConvertTo-MamlParagraph $part.Blocks)</maml:description></command:$Element>"
        }
        "<command:${Element}s>$each</command:${Element}s>"
    }
    $links = foreach ($link in [regex]::Matches("$($page['RELATED LINKS'].Blocks.Text)", '\[(.+?)\]\(')) {
        "<maml:navigationLink><maml:linkText>$(ConvertTo-XmlText $link.Groups[1].Value)</maml:linkText><maml:uri/></maml:navigationLink>"
    }
    $verb, $noun = $name -split '-'
    "<command:command><command:details><command:name>$name</command:name><command:verb>$verb</command:verb><command:noun>$noun</command:noun>" +
    "<maml:description>$(ConvertTo-MamlParagraph $page['SYNOPSIS'].Blocks)</maml:description></command:details>" +
    "<maml:description>$(ConvertTo-MamlParagraph $page['DESCRIPTION'].Blocks)</maml:description>" +
    "<command:syntax>$syntax</command:syntax><command:parameters>$parameters</command:parameters>$(& $types 'INPUTS' 'inputType')$(& $types 'OUTPUTS' 'returnValue')" +
    "<maml:alertSet><maml:alert>$(ConvertTo-MamlParagraph $page['NOTES'].Blocks)</maml:alert></maml:alertSet>" +
    "<command:examples>$examples</command:examples><command:relatedLinks>$links</command:relatedLinks></command:command>"
}

function ConvertTo-TopicText {
    [OutputType([string])]
    param([Parameter(Mandatory)] [IO.FileInfo] $File)
    $blocks = foreach ($block in Read-MarkdownBlock $File.FullName | Select-Object -Skip 1) {
        $text = ConvertTo-PlainText $block -Width 76
        if ($text -eq $File.BaseName -and $block.Level) { "TOPIC`n    $text`n" }
        elseif ($block.Level -eq 1) { $text.ToUpperInvariant() }
        elseif ($block.Level) { "  $text" }
        elseif ($text) { ($text -replace '(?m)^(?=.)', '    ') + "`n" }
    }
    $blocks -join "`n"
}
