@{
    'SeisPS.Survey.Conversion.ConversionSummary' = @(
        @{ Label = 'File'; Width = 22; File = 'Path' }
        @{ Label = 'Samples'; Property = 'SampleFormat'; Width = 7 }
        @{ Label = 'Records'; Property = 'RecordCount'; Width = 7; Right = $true }
        @{ Label = 'Traces'; Property = 'TraceCount'; Width = 9; Right = $true }
        @{ Property = 'Length'; Width = 12; Right = $true }
        @{ Property = 'IsComplete'; Width = 10 }
        @{ Label = 'Losses'; Width = 6; Right = $true; Script = '$_.Losses.Count' }
    )
}
