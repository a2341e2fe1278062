# SEISPS_HELP, a regular expression, narrows the run to the pages whose name matches.
BeforeDiscovery {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    . (Join-Path $RepositoryRoot 'build/help/Markdown.ps1')
    $files = (Get-ChildItem -LiteralPath $HelpFolder -Filter '*.md').Where({ $_.BaseName -match "$env:SEISPS_HELP" })
    $topics, $pages = $files.Where({ $_.Name -like 'about_*' }, 'Split')

    # Each example of a page starts afresh. The code blocks of a topic or a README tell one story, and run in order.
    $examples = @(
        foreach ($file in $pages) {
            foreach ($part in (Read-HelpPage $file.FullName)['EXAMPLES'].Parts) { @{ Title = "$($file.BaseName), $($part.Title)"; Blocks = $part.Blocks } }
        }
        foreach ($file in @($topics) + (Get-ChildItem -LiteralPath $RepositoryRoot -Filter 'README*.md')) { @{ Title = $file.BaseName; Blocks = @(Read-MarkdownBlock $file.FullName) } }
    )
}

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    . (Join-Path $RepositoryRoot 'build/help/Markdown.ps1')
    . (Join-Path $RepositoryRoot 'build/help/Page.ps1')
}

Describe 'The page of <_.BaseName>' -ForEach $pages -AllowNullOrEmptyForEach {
    BeforeAll {
        $command = Get-Command $_.BaseName -Module SeisPS -ErrorAction Stop
        $text = [IO.File]::ReadAllText($_.FullName)
    }

    It 'agrees with the cmdlet and is written out' {
        $text | Should -BeExactly (Format-HelpPage $command) -Because "./build.ps1 -Task Docs -Filter $command brings it up to date"
        [regex]::Matches($text, '\{\{ .* \}\}').Value | Should -BeNullOrEmpty
    }

    It 'is what Get-Help shows' {
        $help = Get-Help $command.Name -Full
        $help.Synopsis | Should -Not -BeLike "*$command *[[]<CommonParameters>]*"
        @($help.examples.example).Count | Should -Be ([regex]::Count($text, '(?m)^### Example'))
        @($help.syntax.syntaxItem).Count | Should -Be $command.ParameterSets.Count
        $described = @($help.parameters.parameter).Where({ $_.description.Text }).name
        $described | Sort-Object | Should -Be ($command.Parameters.Keys.Where({ $_ -notin $CommonParameters }) | Sort-Object)
    }
}

Describe 'The topic <_.BaseName>' -ForEach $topics -AllowNullOrEmptyForEach {
    It 'is what Get-Help shows' {
        (Get-Help $_.BaseName).Where({ $_ -match "^TOPIC\s+$($_.Name)\s+SHORT DESCRIPTION" }).Name | Should -Contain $_.BaseName
    }
}

Describe 'The examples' {
    BeforeAll {
        $survey = Join-Path $TestDrive 'survey'
        $null = New-SeisSampleSurvey $survey
        $null = [IO.Directory]::CreateDirectory($survey)
        $shell = [powershell]::Create()
        $null = $shell.AddCommand('Import-Module').AddArgument($ModuleManifest).Invoke()

        function Invoke-Example($Code) {
            $shell.Commands.Clear()
            $shell.Streams.ClearStreams()
            $shown = $shell.AddScript($Code).AddCommand('Out-String').AddParameter('Width', 100).Invoke()
            $shell.Streams.Error.ForEach({ "$_" }) | Should -BeNullOrEmpty -Because "this is to run without an error: $Code"
            "$shown" -replace '\e\[[\d;]*m' -replace '\s+', ' '
        }
    }

    AfterAll { $shell.Dispose() }

    It 'run on the sample survey, and print what the page shows: <Title>' -ForEach $examples -AllowNullOrEmptyForEach {
        $folder = Join-Path ([IO.Directory]::CreateDirectory((Join-Path $TestDrive ([guid]::NewGuid()))).FullName) 'survey'
        Copy-Item -LiteralPath $survey -Destination $folder -Recurse
        $null = Invoke-Example "Set-Location -LiteralPath '$($folder -replace "'", "''")'"
        $shown, $before = $null, ''
        foreach ($block in $Blocks) {
            if ($block.Language -eq 'powershell' -and $before -like '<!-- not run: *') {
                $shown = $null
                { [scriptblock]::Create((Get-FencedCode $block)) } | Should -Not -Throw
            }
            elseif ($block.Language -eq 'powershell') { $shown = Invoke-Example (Get-FencedCode $block) }
            elseif ($block.Language -eq 'Output' -and $null -ne $shown) {
                foreach ($piece in @(((Get-FencedCode $block) -split '\n|\.\.\.').Trim()) -replace '\s+', ' ' -ne '') { $shown | Should -MatchExactly ([regex]::Escape($piece)) }
            }
            elseif ($before -match '^<!-- file: (.+) -->$') { Set-Content -LiteralPath (Join-Path $folder $Matches[1]) (Get-FencedCode $block) }
            $before = $block.Text
        }
    }
}
