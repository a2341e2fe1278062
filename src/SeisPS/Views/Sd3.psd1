@{
    'SeisPS.Formats.Sd3.Sd3Header' = @(
        @{ Label = 'File'; Width = 25; File = 'Path' }
        @{ Property = 'RecordCount'; Width = 11; Right = $true }
        @{ Property = 'SampleCount'; Width = 11; Right = $true }
        @{ Property = 'SampleInterval'; Width = 14; Right = $true }
        @{ Property = 'Mode'; Width = 13 }
        @{ Property = 'StartTime'; Width = 19; Format = '{0:yyyy-MM-dd HH:mm:ss}' }
    )
    'SeisPS.Formats.Sd3.Sd3Trace'  = @(
        @{ Property = 'Number'; Width = 7; Right = $true }
        @{ Property = 'Record'; Width = 6; Right = $true }
        @{ Property = 'Component'; Width = 9 }
        @{ Property = 'SensorState'; Width = 11; Right = $true }
        @{ Property = 'Inclination'; Width = 11; Right = $true; Format = '{0:0.0}' }
        @{ Property = 'ReceiverX'; Width = 12; Right = $true; Format = '{0:0.000}' }
        @{ Property = 'ReceiverY'; Width = 12; Right = $true; Format = '{0:0.000}' }
        @{ Property = 'SampleCount'; Width = 11; Right = $true }
    )
}
