@{
    'SeisPS.Formats.Fid.FidRecord'             = @(
        @{ Label = 'Type'; Property = 'RecordType'; Width = 4; Right = $true }
        @{ Property = 'FieldRecord'; Width = 11; Right = $true }
        @{ Text = 'Line'; Width = 14 }
        @{ Property = 'ShotPoint'; Width = 9; Right = $true }
        @{ Property = 'Status'; Width = 6; Right = $true }
        @{ Text = 'Media'; Width = 8 }
        @{ Property = 'TapeFile'; Width = 8; Right = $true }
        @{ Text = 'Comment' }
    )
    'SeisPS.Formats.Velocity.StackingVelocity' = @(
        @{ Text = 'Line'; Width = 16 }
        @{ Property = 'Point'; Width = 8; Right = $true }
        @{ Property = 'TimeMs'; Width = 8; Right = $true }
        @{ Property = 'Velocity'; Width = 8; Right = $true; Format = '{0:0.#}' }
    )
    'SeisPS.Survey.Archive.SeisFile'           = @(
        @{ Label = 'Folder'; Width = 16; Folder = 'Path' }
        @{ Label = 'File'; Width = 22; File = 'Path' }
        @{ Label = 'Format'; Width = 12; Script = 'if ($_.Format -eq ''Unknown'' -and $_.Description) { $_.Description -replace ''^an? '' } else { $_.Format }' }
        @{ Label = 'Rev'; Text = 'Revision'; Width = 3 }
        @{ Property = 'Length'; Width = 12; Right = $true }
        @{ Label = 'Records'; Property = 'RecordCount'; Width = 7; Right = $true }
        @{ Label = 'Traces'; Property = 'TraceCount'; Width = 8; Right = $true }
        @{ Label = 'Lines'; Script = '[SeisPS.Formats.Text.SafeText]::Printable($_.Lines -join '', '')' }
    )
    'SeisPS.Survey.Archive.LineResult'         = @(
        @{ Text = 'Line'; Width = 20 }
        @{ Property = 'Verdict'; Width = 7 }
        @{ Label = 'Errors'; Property = 'ErrorCount'; Width = 6; Right = $true }
        @{ Label = 'Warnings'; Property = 'WarningCount'; Width = 8; Right = $true }
        @{ Label = 'LostShots'; Width = 9; Right = $true; Script = '$_.LostShots.Count' }
    )
    'SeisPS.Survey.Archive.Comparison'         = @(
        @{ Text = 'Line'; Width = 14 }
        @{ Property = 'Subject'; Width = 10 }
        @{ Property = 'IsMade'; Width = 6 }
        @{ Property = 'Reason'; Width = 46; Wrap = $true }
        @{ Text = 'File'; Width = 18 }
    )
    # Files and deliveries share one table, so that they stream under one heading.
    'SeisPS.Survey.Archive.ArchiveResult'      = @(
        @{ Label = 'Name'; Width = 28; File = 'Path' }
        @{ Label = 'Kind'; Width = 14; Script = 'if ($_.Verdict) { ''(delivery)'' } else { $_.Kind }' }
        @{ Label = 'Format'; Width = 11; Script = 'if ($_.Format -ne ''Unknown'') { $_.Format } else { $_.Description -replace ''^an? '' }' }
        @{ Label = 'Verdict'; Width = 7; Script = '$_.Verdict ?? ($_.IsValid ? ''Passed'' : ''Failed'')' }
        @{ Label = 'Errors'; Width = 6; Right = $true; Script = '$_.TotalErrorCount ?? $_.ErrorCount' }
        @{ Label = 'Warnings'; Width = 8; Right = $true; Script = '$_.TotalWarningCount ?? $_.WarningCount' }
    )
}
