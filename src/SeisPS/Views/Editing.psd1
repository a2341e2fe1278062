@{
    'SeisPS.Survey.Editing.SeisEdit'   = @(
        @{ Property = 'File'; Width = 30; Wrap = $true }
        @{ Property = 'Action'; Width = 7 }
        @{ Property = 'Field'; Width = 17 }
        @{ Property = 'Old'; Width = 16 }
        @{ Property = 'New'; Width = 16 }
        @{ Property = 'Count'; Width = 7; Right = $true }
    )
    'SeisPS.Survey.Editing.SeisChange' = @(
        @{ Property = 'Number'; Width = 6; Right = $true }
        @{ Label = 'Time (UTC)'; Width = 19; Script = '$_.Time.ToString(''yyyy-MM-dd HH:mm:ss'', [cultureinfo]::InvariantCulture)' }
        @{ Property = 'State'; Width = 10 }
        @{ Label = 'Folder'; Width = 12; File = 'Path' }
        @{ Property = 'FileCount'; Width = 9; Right = $true }
        @{ Property = 'Command'; Wrap = $true }
    )
}
