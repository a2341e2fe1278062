@{
    'SeisPS.Formats.Segd.SegdTrace'      = @(
        @{ Property = 'Number'; Width = 7; Right = $true }
        @{ Property = 'FieldRecord'; Width = 11; Right = $true }
        @{ Property = 'Channel'; Width = 7; Right = $true }
        @{ Property = 'Kind'; Width = 10 }
        @{ Property = 'ReceiverLine'; Width = 12; Right = $true }
        @{ Property = 'ReceiverPoint'; Width = 13; Right = $true }
        @{ Property = 'SampleCount'; Width = 11; Right = $true }
        @{ Property = 'SampleInterval'; Width = 14; Right = $true }
    )
    'SeisPS.Formats.Segd.SegdRecord'     = @(
        @{ Property = 'FieldRecord'; Width = 11; Right = $true }
        @{ Property = 'StartTime'; Width = 19; Format = '{0:yyyy-MM-dd HH:mm:ss}' }
        @{ Property = 'SourceLine'; Width = 10; Right = $true }
        @{ Property = 'SourcePoint'; Width = 11; Right = $true }
        @{ Property = 'TraceCount'; Width = 10; Right = $true }
        @{ Property = 'SampleCount'; Width = 11; Right = $true }
        @{ Property = 'FormatCode'; Width = 10; Right = $true }
        @{ Property = 'Revision'; Width = 8 }
    )
    'SeisPS.Formats.Segd.SegdLabel'      = @(
        @{ Label = 'File'; Width = 20; File = 'Path' }
        @{ Text = 'Revision'; Width = 8 }
        @{ Text = 'Structure'; Width = 9 }
        @{ Property = 'CreationDate'; Width = 12; Format = '{0:yyyy-MM-dd}' }
        @{ Text = 'SerialNumber'; Width = 12 }
        @{ Text = 'RecordingEntity'; Width = 24 }
    )
    'SeisPS.Formats.Segd.SegdChannelSet' = @(
        @{ Property = 'ScanType'; Width = 8; Right = $true }
        @{ Property = 'ChannelSet'; Width = 10; Right = $true }
        @{ Property = 'Kind'; Width = 10 }
        @{ Property = 'ChannelCount'; Width = 12; Right = $true }
        @{ Property = 'SampleCount'; Width = 11; Right = $true }
        @{ Property = 'SampleInterval'; Width = 14; Right = $true }
        @{ Property = 'StartMs'; Width = 7; Right = $true }
        @{ Property = 'EndMs'; Width = 7; Right = $true }
        @{ Property = 'Mp'; Width = 9; Right = $true; Format = '{0:0.####}' }
    )
    'SeisPS.Formats.Segd.SegdSource'     = @(
        @{ Property = 'SourceSet'; Width = 9; Right = $true }
        @{ Property = 'Line'; Width = 12; Right = $true }
        @{ Property = 'Point'; Width = 12; Right = $true }
        @{ Property = 'Index'; Width = 5; Right = $true }
    )
    'SeisPS.Formats.Segd.SegdField'      = @(
        @{ Property = 'Block'; Width = 22 }
        @{ Property = 'Name'; Width = 24 }
        @{ Property = 'Value'; Width = 22; Right = $true }
        @{ Property = 'Hex'; Width = 16 }
        @{ Property = 'ByteOffset'; Width = 11; Right = $true }
    )
}
