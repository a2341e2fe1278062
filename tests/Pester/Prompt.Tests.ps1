BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $commands = @((Get-Module SeisPS).ExportedCmdlets.Values)
    $parameters = foreach ($command in $commands) { $command.Parameters.Keys.ForEach({ @{ Command = $command.Name; Parameter = $_ } }) }
    $emitted = $commands.OutputType.Type.Where({ $_.FullName -like 'SeisPS.*' -and -not $_.IsAbstract }) | Sort-Object FullName -Unique
}

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')

    $surveyTypes = [SeisPS.Survey.Archive.ArchiveResult].Assembly.GetExportedTypes()

    function Get-Completion($Typed) { (TabExpansion2 $Typed $Typed.Length).CompletionMatches.ListItemText }
}

Describe 'Tab' {
    It 'completes built-in rule sets and YAML files for <Command>' -ForEach $parameters.Where({ $_.Parameter -eq 'RuleSet' }) {
        $null = New-Item (Join-Path $TestDrive 'rules.yaml'), (Join-Path $TestDrive 'rules.txt') -Force
        Push-Location $TestDrive
        try { Get-Completion "$Command -RuleSet r" | Should -Be 'RdCgi2000', 'rules.yaml' }
        finally { Pop-Location }
    }

    It 'completes encodings for <Command>' -ForEach $parameters.Where({ $_.Parameter -eq 'Encoding' }) {
        Get-Completion "$Command -Encoding koi" | Should -Be 'KOI8-R'
    }

    It 'completes <Typed>' -ForEach @(
        @{ Typed = 'Get-SeisRule velocity.too-f'; Expected = 'velocity.too-fast' }
        @{ Typed = 'Set-SegYTraceHeader a.sgy -Field cdp'; Expected = 'CdpX' }
        @{ Typed = 'Set-SegYTraceHeader a.sgy -Key field'; Expected = 'FieldRecord' }
        @{ Typed = 'Set-SegYHeader a.sgy -Field reel'; Expected = 'ReelNumber' }
        @{ Typed = 'Get-SegYTrace a.sgy | Where-Object Cross'; Expected = 'Crossline' }
    ) {
        Get-Completion $Typed | Should -Contain $Expected
    }
}

Describe 'The default view' {
    It 'of <_.Name> is a table of its properties within 100 columns' -ForEach $emitted {
        $view = $null
        for ($type = $_; $type -and -not $view; $type = $type.BaseType) { $view = Get-FormatData $type.FullName }
        $view | Should -Not -BeNullOrEmpty
        $table = $view.FormatViewDefinition[0].Control

        # A column without a width takes what is left, and needs some.
        ($table.Headers.ForEach({ ($_.Width ? $_.Width : 12) + 1 }) | Measure-Object -Sum).Sum | Should -BeLessOrEqual 101
        $table.Headers.Where({ $_.Width -and $_.Label.Length -gt $_.Width }).Label | Should -BeNullOrEmpty
        $used = $table.Rows[0].Columns.DisplayEntry.ForEach({ $_.ValueType -eq 'Property' ? $_.Value : [regex]::Matches($_.Value, '(?<=\$_\.)\w+').Value })
        # A view of a base type serves all that derive from it.
        $known = $surveyTypes.Where({ $_.BaseType.FullName -eq $view.TypeNames[0] }).ForEach({ $_.GetProperties().Name }) + $_.GetProperties().Name
        $used.Where({ $_ -and $_ -notin $known }) | Should -BeNullOrEmpty
    }
}

Describe 'The module' {
    It 'exports the cmdlets that it has, and names no other' {
        $compiled = [SeisPS.Infrastructure.SeisCmdlet].Assembly.GetExportedTypes().ForEach({ $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) })
        (Import-PowerShellDataFile $ModuleManifest).CmdletsToExport | Sort-Object | Should -Be ($compiled.ForEach({ "$($_.VerbName)-$($_.NounName)" }) | Sort-Object)
    }

    It 'has a help page for each cmdlet' {
        (Get-Module SeisPS).ExportedCmdlets.Keys.Where({ -not (Test-Path -LiteralPath (Join-Path $RepositoryRoot "docs/en-US/$_.md")) }) | Should -BeNullOrEmpty
    }

    It 'takes no unset variable for a list or a destination, where it would mean all traces or an edit in place' {
        $lax = foreach ($command in (Get-Module SeisPS).ExportedCmdlets.Values) {
            foreach ($parameter in $command.Parameters.Values.Where({ $_.ParameterType.IsArray -or $_.Name -in 'Destination', 'From', 'To' })) {
                if (-not $parameter.Attributes.Where({ $_.Mandatory -or $_ -is [Management.Automation.ValidateArgumentsAttribute] })) { "$command -$($parameter.Name)" }
            }
        }
        $lax | Should -BeNullOrEmpty
    }

    It 'loads no library before it is needed' {
        $program, $arguments = Get-PowerShellCommand
        $loaded = & $program @(@($arguments) + '-Command' + "Import-Module '$ModuleManifest'; [AppDomain]::CurrentDomain.GetAssemblies().GetName().Name")
        $loaded | Should -Contain 'SeisPS'
        $loaded -match 'Yaml|ProjNET|LibTiff' | Should -BeNullOrEmpty
    }
}
