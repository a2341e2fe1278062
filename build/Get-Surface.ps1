# What scripts may rely on, a fact a line: cmdlets, parameters, the properties of what they emit, and rule and error ids.
. (Join-Path $PSScriptRoot 'Common.ps1')
$commands = (Import-Module $ModuleManifest -PassThru).ExportedCmdlets.Values

$facts = @(
    foreach ($command in $commands) {
        foreach ($type in $command.OutputType) { "$command returns $($type.Name)" }
        foreach ($parameter in $command.Parameters.Values.Where({ $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters })) {
            $name, $sets = "$command -$($parameter.Name)", @($parameter.ParameterSets.Values)
            $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
            # Stated so that a parameter which becomes mandatory takes a line away.
            "$name <$($type.Name)>$(if ($sets.IsMandatory -notcontains $true) { ' optional' })"
            foreach ($alias in $parameter.Aliases.Where({ $_ -notin 'cf', 'wi' })) { "$name alias $alias" }
            foreach ($position in $sets.Position.Where({ $_ -ge 0 })) { "$name position $position" }
            foreach ($value in $parameter.Attributes.Where({ $_ -is [ValidateSet] }).ValidValues) { "$name accepts $value" }
            if ($sets.ValueFromPipeline -contains $true) { "$name piped" }
            if ($sets.ValueFromPipelineByPropertyName -contains $true) { "$name piped by name" }
        }
    }
    $survey = [SeisPS.Survey.Rules.RuleInfo].Assembly
    foreach ($type in [SeisPS.Formats.SeisFormat].Assembly.GetExportedTypes() + $survey.GetExportedTypes()) {
        if ($type.IsEnum) { foreach ($value in [enum]::GetNames($type)) { "$($type.Name)::$value" } }
        foreach ($property in $type.GetProperties('Public, Instance, DeclaredOnly')) {
            "$($type.Name).$($property.Name) <$(([Nullable]::GetUnderlyingType($property.PropertyType) ?? $property.PropertyType).Name)>"
        }
    }
    foreach ($rule in $survey.GetType('SeisPS.Survey.Rules.RuleCatalog').GetProperty('All').GetValue($null)) { "id $($rule.Id)" }
)
[Collections.Generic.SortedSet[string]]::new([string[]] $facts, [StringComparer]::Ordinal)
