BeforeDiscovery { . (Join-Path $PSScriptRoot 'PipelineMeanings.ps1') }

BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    . (Join-Path $PSScriptRoot 'PipelineMeanings.ps1')

    $null = New-SeisSampleSurvey (Join-Path $TestDrive 'survey')
    Push-Location -LiteralPath (Join-Path $TestDrive 'survey')
    $null = & {
        New-Item out, edited -ItemType Directory
        $few = Get-SegdTrace field/*.segd -FieldRecord 1, 2, 3 -Channel 1, 2 -Kind Seismic -ToTime 40
        $few | ConvertTo-SegY -Destination small.sgy
        $few | ConvertTo-Segd -Destination small.segd
        $few | Where-Object FieldRecord -eq 1 | Export-Sd3 three.sd3 -Component Z
        $few | Where-Object FieldRecord -eq 2 | Export-Sd3 more.sd3 -Component Z
        New-Seg2File one.sg2 -Record 1
        New-Seg2File two.sg2 -Record 2
        Copy-Item small.sgy edited/one.sgy
        ConvertTo-Ukooa sps/* land.p190
        Set-Content remarks.s01 (@(Get-Content sps/*.s01) + 'C one remark', 'C another')
        $label = [Text.Encoding]::ASCII.GetBytes('   1SD2.0RECORDB1           0       12301-JAN-1998TAPE1'.PadRight(128))
        Set-Content label.segd ($label + (Get-Content small.segd -AsByteStream -Raw)) -AsByteStream
        $shot = (Get-Content land.p190).Where({ $_[0] -eq 'S' })[0]
        $groups = 'R   1 540000.06790000.0 7.5   2 540025.06790000.0 7.5   3 540050.06790000.0 7.51'
        Set-Content towed.p190 (@((Get-Content land.p190).Where({ $_[0] -eq 'H' })) + $shot, $groups)
        Copy-Item (Join-Path $PSScriptRoot '../fixtures/towed.p111') .
    } 3>$null

    $samples = @{}
    foreach ($name in $PipedTypes.Keys) { $samples[$name] = @(& $PipedTypes[$name][1] 3>$null) }

    # All that a user could see of a run: its error ids, how many objects came, and the file that it wrote.
    function Get-Outcome($Command, $Objects) {
        $arguments = $PipedCommands[$Command].Arguments ?? @{}
        if (@($Objects)[0] -is [SeisPS.Formats.Samples.SeisTrace]) { $arguments += $PipedCommands[$Command].Placed ?? @{} }
        $file = Join-Path $PWD 'out/file'
        [IO.File]::Delete($file)
        $run = Invoke-Captured { $Objects | & $Command @arguments }
        $bytes = if ([IO.File]::Exists($file)) { (Get-FileHash -LiteralPath $file).Hash }

        # What is taken for a path and names nothing is a failed result, so that no report passes it.
        $made = $run.Output.Where({ $_ -isnot [SeisPS.Formats.Findings.CheckResult] -or $_.Findings.Rule -notcontains 'file.not-found' })
        [pscustomobject]@{ Errors = "$($run.ErrorIds)"; Made = "$($made.Count) $bytes".Trim() }
    }

    function Get-PlacedTrace($TypeName) {
        $point = 100
        foreach ($trace in & $PipedTypes[$TypeName][1] 3>$null) {
            $trace.SourcePoint, $trace.SourceX, $trace.SourceY = ++$point, (414000 + 25 * $point), 6790000
            $trace
        }
    }

    function Get-Meaning($Command, $TypeName) {
        $declared, $short, $kind = $PipedCommands[$Command], $TypeName.Split('.')[-1], $PipedTypes[$TypeName][0]
        if ($short -in $declared.Parts) { 'Selection' }
        elseif ($short -in $declared.Own) { 'Own' }
        elseif ($kind -eq 'File' -and $declared.Files) { 'File' }
        elseif ($declared.Rows) { 'Row' }
        else { 'Refused' }
    }

    function Test-Meaning($Command, $TypeName) {
        $objects = $samples[$TypeName]
        if ($PipedCommands[$Command].ContainsKey('Placed') -and $objects[0] -is [SeisPS.Formats.Samples.SeisTrace]) {
            $objects = @(Get-PlacedTrace $TypeName)
        }
        $one = Get-Outcome $Command $objects[0]
        switch (Get-Meaning $Command $TypeName) {
            'Selection' { -not $one.Errors -and $one.Made -ne (Get-Outcome $Command $objects).Made }
            'Own' { $one.Made -ne '0' -or $TypeName -eq 'System.IO.FileInfo' }
            'File' { "$one" -eq "$(Get-Outcome $Command ($objects[0].Path ?? $objects[0].FullName))" }
            'Row' { $one.Made -in '0', (Get-Outcome $Command ($objects[0] | Select-Object * -ExcludeProperty Path, PSPath)).Made }
            'Refused' { $one.Errors -and $one.Made -eq '0' }
        }
    }
}

AfterAll { Pop-Location }

Describe 'The meanings of piped objects' {
    It 'are declared for every cmdlet that takes pipeline input' {
        $taking = (Get-Module SeisPS).ExportedCmdlets.Values.Where({
                $_.ParameterSets.Parameters.Where({ $_.ValueFromPipeline -or $_.ValueFromPipelineByPropertyName })
            })
        $taking.Name | Sort-Object | Should -Be ($PipedCommands.Keys | Sort-Object)
    }

    It 'are declared for every output type, and for every other type of ours that has a Path' {
        $ours = [SeisPS.Formats.SeisFormat], [SeisPS.Survey.Archive.SeisFile] | ForEach-Object { $_.Assembly.GetExportedTypes() }
        $types = @((Get-Module SeisPS).ExportedCmdlets.Values.OutputType.Type) + $ours.Where({ $_.GetProperty('Path') })
        $concrete = $types.Where({ $_ -and -not $_.IsAbstract -and $_ -ne [psobject] })
        $concrete.FullName | Sort-Object -Unique | Should -Be ($PipedTypes.Keys | Sort-Object)
    }

    It 'are tried on an object of each type' {
        $PipedTypes.Keys.ForEach({ $samples[$_][0].GetType().FullName }) | Should -Be @($PipedTypes.Keys)
    }

    It 'hold for <_>' -ForEach @($PipedCommands.Keys) {
        $command = $_
        $broken = foreach ($type in $PipedTypes.Keys) {
            if (-not (Test-Meaning $command $type)) { "$type as $(Get-Meaning $command $type): $(Get-Outcome $command $samples[$type][0])" }
        }
        $broken -join "`n" | Should -BeNullOrEmpty
    }

    It 'never let a copy of a part stand for its file, in <_>' -ForEach @($PipedCommands.Keys.Where({ -not $PipedCommands[$_].Rows })) {
        $command = $_
        $broken = foreach ($type in $PipedTypes.Keys.Where({ $PipedTypes[$_][0] -eq 'Part' -and $samples[$_][0].Path })) {
            $part = $samples[$type][0]
            $copies = ($part | Select-Object *), ($part | Select-Object Path), ($part | ConvertTo-Csv | ConvertFrom-Csv),
            [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($part))
            foreach ($copy in $copies) {
                $outcome = Get-Outcome $command $copy
                if ($outcome.Errors -ne 'argument.invalid' -or $outcome.Made -ne '0') { "$type as $($copy.PSTypeNames[0]): $outcome" }
            }
        }
        $broken -join "`n" | Should -BeNullOrEmpty
    }
}

Describe 'A copy of an object that describes a file' {
    It 'still stands for the file: <_>' -ForEach @($PipedTypes.Keys.Where({ $PipedTypes[$_][0] -eq 'File' -and $_ -like 'SeisPS.*' })) {
        $whole = $samples[$_][0]
        $copies = ($whole | Select-Object *), ($whole | ConvertTo-Json -Depth 1 -WarningAction Ignore | ConvertFrom-Json)

        $copies.ForEach({ "$(Get-Outcome Get-SeisFile $_)" }) | Get-Unique | Should -Be "$(Get-Outcome Get-SeisFile $whole.Path)"
    }
}

Describe 'A record' {
    It 'prints as its values: <_>' -ForEach @($PipedTypes.Keys.Where({ $PipedTypes[$_][0] -eq 'Part' })) {
        $first, $second = $samples[$_][0], $samples[$_][1]
        $again = @(& $PipedTypes[$_][1] 3>$null)[0]

        Compare-Object $first $second | Should -HaveCount 2
        Compare-Object $first $again | Should -BeNullOrEmpty
    }
}
