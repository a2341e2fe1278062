@{
    # For the traces of every format that has no table of its own.
    'SeisPS.Formats.Samples.SeisTrace' = @(
        @{ Property = 'Number'; Width = 7; Right = $true }
        @{ Property = 'FieldRecord'; Width = 11; Right = $true }
        @{ Property = 'Channel'; Width = 7; Right = $true }
        @{ Property = 'Kind'; Width = 10 }
        @{ Property = 'ReceiverX'; Width = 12; Right = $true }
        @{ Property = 'Delay'; Width = 8; Right = $true }
        @{ Property = 'SampleCount'; Width = 11; Right = $true }
        @{ Property = 'SampleInterval'; Width = 14; Right = $true }
    )
}
