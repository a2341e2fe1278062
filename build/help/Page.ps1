# Lays out a cmdlet's page in platyPS's schema 2.0.0: facts from the compiled cmdlet, prose from the page as it stands.
# Needs Markdown.ps1. Prose that is still to be written is marked {{ like this }}.
$StockText = Import-PowerShellDataFile -LiteralPath (Join-Path $PSScriptRoot 'StockText.psd1')
$CommonParameters = [Management.Automation.Cmdlet]::CommonParameters

function Get-PlainTypeName {
    [OutputType([string])]
    param([Parameter(Mandatory)] [type] $Type)
    ([Nullable]::GetUnderlyingType($Type) ?? $Type).Name
}

function Format-SyntaxLine {
    [OutputType([string])]
    param([string] $Name, [Management.Automation.CommandParameterSetInfo] $Set)
    $own = $Set.Parameters.Where({ $_.Name -notin $CommonParameters }) | Sort-Object -Stable { $_.Position -ge 0 ? $_.Position : 1000 - $_.IsMandatory }
    $words = foreach ($parameter in $own) {
        $type = Get-PlainTypeName $parameter.ParameterType
        $word = ($parameter.Position -ge 0 ? "[-$($parameter.Name)]" : "-$($parameter.Name)") + ($type -eq 'SwitchParameter' ? '' : " <$type>")
        $parameter.IsMandatory ? $word : "[$word]"
    }
    $lines = @($Name)
    foreach ($word in @($words) + '[<CommonParameters>]') {
        if ($lines[-1].Length + $word.Length -ge 110) { $lines += '' }
        $lines[-1] += " $word"
    }
    '```', ($lines -join "`n"), '```' -join "`n"
}

function Format-ParameterFacts {
    [OutputType([string])]
    param([Management.Automation.ParameterMetadata] $Parameter, [object] $Instance)
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $element = $type.IsArray ? $type.GetElementType() : $type
    $sets = @($Parameter.ParameterSets.Values)
    $required = $sets.IsMandatory -contains $true
    $accepted = $Parameter.Attributes.Where({ $_ -is [ValidateSet] }).ValidValues ?? ($element.IsEnum ? [enum]::GetNames($element) : $null)
    $piped = @(if ($sets.ValueFromPipelineByPropertyName -contains $true) { 'ByPropertyName' }; if ($sets.ValueFromPipeline -contains $true) { 'ByValue' })
    $position = ($sets.Position | Measure-Object -Maximum).Maximum
    $default = if (-not $required) { $Instance.($Parameter.Name) -join ', ' }
    @(
        '```yaml'
        "Type: $($type.Name)"
        "Parameter Sets: $(($Parameter.ParameterSets.Keys | Sort-Object) -replace '__AllParameterSets', '(All)' -join ', ')"
        "Aliases: $($Parameter.Aliases -join ', ')".TrimEnd()
        if ($accepted) { "Accepted values: $($accepted -join ', ')" }
        ''
        "Required: $required"
        "Position: $($position -ge 0 ? $position : 'Named')"
        "Default value: $($Parameter.SwitchParameter ? 'False' : $default ? $default : 'None')"
        "Accept pipeline input: $($piped ? "True ($($piped -join ', '))" : 'False')"
        "Accept wildcard characters: $($Parameter.Attributes.Where({ $_ -is [SupportsWildcards] }).Count -gt 0)"
        '```'
    ) -join "`n"
}

function Format-HelpPage {
    [OutputType([string])]
    param([Parameter(Mandatory)] [Management.Automation.CmdletInfo] $Command)
    $path = Join-Path $HelpFolder "$($Command.Name).md"
    $page = [IO.File]::Exists($path) ? (Read-HelpPage $path) : @{}
    $prose = {
        param([hashtable[]] $Blocks, [string] $Otherwise)
        $kept = @($Blocks).Where({ $_ -and $_.Text -notmatch '^```yaml\nType: .*\nParameter Sets:' }).Text -join "`n`n"
        $kept ? $kept : $Otherwise
    }
    $part = { param([string] $Section, [string] $Title) @($page[$Section].Parts).Where({ $_.Title -eq $Title }).ForEach({ $_.Blocks }) }
    $instance = [Activator]::CreateInstance($Command.ImplementingType)
    $parameters = $Command.Parameters.Values.Where({ $_.Name -notin $CommonParameters }) | Sort-Object { $_.Name -in 'Confirm', 'WhatIf' }, Name -Culture en-US
    $inputs = $parameters.Where({ $_.ParameterSets.Values.ValueFromPipeline -contains $true }).ForEach({ $_.ParameterType.FullName -replace '\[\]$' })
    $sections = @(
        "---`nexternal help file: SeisPS.dll-Help.xml`nModule Name: SeisPS`nonline version:`nschema: 2.0.0`n---"
        "# $($Command.Name)"
        '## SYNOPSIS'; & $prose $page['SYNOPSIS'].Blocks '{{ One sentence }}'
        '## SYNTAX'
        foreach ($set in $Command.ParameterSets | Sort-Object { -not $_.IsDefault }, Name) {
            if ($Command.ParameterSets.Count -gt 1) { "### $($set.Name)$(if ($set.IsDefault) { ' (Default)' })" }
            Format-SyntaxLine $Command.Name $set
        }
        '## DESCRIPTION'; & $prose $page['DESCRIPTION'].Blocks '{{ What it does }}'
        '## EXAMPLES'
        foreach ($example in $page['EXAMPLES'].Parts) { "### $($example.Title)"; & $prose $example.Blocks }
        if (-not $page['EXAMPLES'].Parts) { '### Example 1: {{ Title }}', "``````powershell`n$($Command.Name)`n``````" }
        '## PARAMETERS'
        foreach ($parameter in $parameters) {
            $stock = $StockText["$($Command.Verb) $($parameter.Name)"] ?? $StockText[$parameter.Name] ?? '{{ What it means }}'
            "### -$($parameter.Name)"; & $prose (& $part 'PARAMETERS' "-$($parameter.Name)") $stock; Format-ParameterFacts $parameter $instance
        }
        '### CommonParameters'; $StockText.CommonParameters
        foreach ($types in @{ Section = 'INPUTS'; Names = $inputs }, @{ Section = 'OUTPUTS'; Names = $Command.OutputType.Name }) {
            "## $($types.Section)"
            foreach ($name in $types.Names ? ($types.Names | Select-Object -Unique) : 'None') { "### $name"; & $prose (& $part $types.Section $name) }
        }
        '## NOTES'; & $prose $page['NOTES'].Blocks
        '## RELATED LINKS'; & $prose $page['RELATED LINKS'].Blocks
    )
    ($sections.Where({ $_ }) -join "`n`n") + "`n"
}
