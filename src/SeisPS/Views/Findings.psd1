@{
    'SeisPS.Formats.Findings.CheckResult' = @(
        @{ Label = 'File'; Width = 35; File = 'Path' }
        @{ Property = 'Format'; Width = 11 }
        @{ Property = 'IsValid'; Width = 7 }
        @{ Property = 'ErrorCount'; Width = 10; Right = $true }
        @{ Property = 'WarningCount'; Width = 12; Right = $true }
    )
    'SeisPS.Formats.Findings.Finding'     = @(
        @{ Label = 'File'; Width = 16; File = 'Path' }
        @{ Label = 'At'; Width = 9; Right = $true; Script = '$_.Row ?? $_.ByteOffset' }
        @{ Property = 'Severity'; Width = 8 }
        @{ Property = 'Rule'; Width = 24 }
        @{ Property = 'Message'; Wrap = $true }
    )
}
