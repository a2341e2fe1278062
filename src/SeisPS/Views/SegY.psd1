@{
    'SeisPS.Formats.SegY.SegYHeader'     = @(
        @{ Label = 'File'; Width = 24; File = 'Path' }
        @{ Property = 'Revision'; Width = 8 }
        @{ Text = 'Line'; Width = 12 }
        @{ Property = 'TraceCount'; Width = 10; Right = $true }
        @{ Property = 'SampleCount'; Width = 11; Right = $true }
        @{ Property = 'SampleInterval'; Width = 14; Right = $true }
        @{ Property = 'SampleFormat'; Width = 15 }
    )
    'SeisPS.Formats.SegY.SegYFieldRange' = @(
        @{ Text = 'Name'; Width = 24 }
        @{ Property = 'Bytes'; Width = 7; Right = $true }
        @{ Property = 'Minimum'; Width = 15; Right = $true; Format = '{0:0.####}' }
        @{ Property = 'Maximum'; Width = 15; Right = $true; Format = '{0:0.####}' }
        @{ Property = 'First'; Width = 15; Right = $true; Format = '{0:0.####}' }
        @{ Property = 'Last'; Width = 15; Right = $true; Format = '{0:0.####}' }
    )
    'SeisPS.Formats.SegY.SegYTrace'      = @(
        @{ Property = 'Number'; Width = 9; Right = $true }
        @{ Property = 'FieldRecord'; Width = 11; Right = $true }
        @{ Property = 'Channel'; Width = 7; Right = $true }
        @{ Property = 'Kind'; Width = 10 }
        @{ Property = 'Cdp'; Width = 9; Right = $true }
        @{ Property = 'Inline'; Width = 8; Right = $true }
        @{ Property = 'Crossline'; Width = 9; Right = $true }
        @{ Property = 'Offset'; Width = 8; Right = $true; Format = '{0:0.#}' }
        @{ Property = 'SampleCount'; Width = 11; Right = $true }
    )
}
