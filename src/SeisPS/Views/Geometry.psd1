@{
    'SeisPS.Formats.Sps.SpsPoint'          = @(
        @{ Property = 'Kind'; Width = 8 }
        @{ Text = 'Line'; Width = 16 }
        @{ Label = 'Point'; Text = 'PointName'; Width = 9; Right = $true }
        @{ Property = 'Index'; Width = 5; Right = $true }
        @{ Text = 'Code'; Width = 4 }
        @{ Property = 'Easting'; Width = 10; Right = $true; Format = '{0:0.0}' }
        @{ Property = 'Northing'; Width = 10; Right = $true; Format = '{0:0.0}' }
        @{ Property = 'Elevation'; Width = 9; Right = $true; Format = '{0:0.0}' }
        @{ Property = 'Day'; Width = 3; Right = $true }
        @{ Property = 'Time'; Width = 8 }
    )
    'SeisPS.LocatedPoint'                  = @(
        @{ Text = 'Line'; Width = 16 }
        @{ Property = 'Point'; Width = 10; Right = $true }
        @{ Property = 'Easting'; Width = 12; Right = $true; Format = '{0:0.00}' }
        @{ Property = 'Northing'; Width = 12; Right = $true; Format = '{0:0.00}' }
        @{ Property = 'Latitude'; Width = 12; Right = $true; Format = '{0:0.0000000}' }
        @{ Property = 'Longitude'; Width = 13; Right = $true; Format = '{0:0.0000000}' }
    )
    'SeisPS.Formats.Sps.SpsRelation'       = @(
        @{ Label = 'Record'; Property = 'FieldRecord'; Width = 8; Right = $true }
        @{ Text = 'SourceLine'; Width = 16 }
        @{ Property = 'SourcePoint'; Width = 11; Right = $true }
        @{ Label = 'Channels'; Width = 11; Right = $true; Script = '"$($_.FromChannel)-$($_.ToChannel)"' }
        @{ Text = 'ReceiverLine'; Width = 16 }
        @{ Property = 'FromReceiver'; Width = 12; Right = $true }
        @{ Property = 'ToReceiver'; Width = 10; Right = $true }
    )
    'SeisPS.Formats.Cards.RelationChannel' = @(
        @{ Property = 'FieldRecord'; Width = 11; Right = $true }
        @{ Text = 'SourceLine'; Width = 16 }
        @{ Property = 'SourcePoint'; Width = 11; Right = $true }
        @{ Property = 'Channel'; Width = 7; Right = $true }
        @{ Text = 'ReceiverLine'; Width = 16 }
        @{ Property = 'ReceiverPoint'; Width = 13; Right = $true }
    )
    'SeisPS.Formats.Sps.SpsComment'        = @(
        @{ Property = 'Row'; Width = 8; Right = $true }
        @{ Text = 'Text'; Wrap = $true }
    )
    'SeisPS.Formats.Sps.SpsHeader'         = @(
        @{ Label = 'File'; File = 'Path'; Width = 18 }
        @{ Property = 'Revision'; Width = 8 }
        @{ Text = 'Area'; Width = 24 }
        @{ Text = 'Client'; Width = 14 }
        @{ Text = 'ReferenceSystem'; Wrap = $true }
    )
    'SeisPS.Formats.Sps.SpsCodeTable'      = @(
        @{ Text = 'Code'; Width = 4 }
        @{ Text = 'Parameters'; Wrap = $true }
    )
    'SeisPS.Formats.Cards.HeaderRecord'    = @(
        @{ Property = 'Row'; Width = 6; Right = $true }
        @{ Property = 'Code'; Width = 5 }
        @{ Text = 'Description'; Width = 28 }
        @{ Text = 'Value'; Wrap = $true }
    )
    'SeisPS.Formats.Ukooa.UkooaHeader'     = @(
        @{ Label = 'File'; File = 'Path'; Width = 18 }
        @{ Property = 'Row'; Width = 7; Right = $true }
        @{ Text = 'Area'; Width = 24 }
        @{ Text = 'Client'; Width = 14 }
        @{ Text = 'ReferenceSystem'; Wrap = $true }
    )
    'SeisPS.Formats.Ukooa.UkooaPoint'      = @(
        @{ Property = 'Kind'; Width = 11 }
        @{ Text = 'Line'; Width = 13 }
        @{ Label = 'Point'; Text = 'PointName'; Width = 8; Right = $true }
        @{ Property = 'Latitude'; Width = 10; Right = $true; Format = '{0:0.000000}' }
        @{ Property = 'Longitude'; Width = 11; Right = $true; Format = '{0:0.000000}' }
        @{ Property = 'Easting'; Width = 10; Right = $true; Format = '{0:0.0}' }
        @{ Property = 'Northing'; Width = 10; Right = $true; Format = '{0:0.0}' }
        @{ Property = 'WaterDepth'; Width = 10; Right = $true; Format = '{0:0.0}' }
    )
    'SeisPS.Formats.Ukooa.UkooaReceiver'   = @(
        @{ Text = 'Line'; Width = 16 }
        @{ Property = 'Point'; Width = 8; Right = $true }
        @{ Text = 'Streamer'; Width = 8 }
        @{ Property = 'Group'; Width = 5; Right = $true }
        @{ Property = 'Easting'; Width = 10; Right = $true; Format = '{0:0.0}' }
        @{ Property = 'Northing'; Width = 10; Right = $true; Format = '{0:0.0}' }
        @{ Property = 'Depth'; Width = 6; Right = $true; Format = '{0:0.0}' }
    )
    'SeisPS.Formats.Ukooa.UkooaRelation'   = @(
        @{ Text = 'SourceLine'; Width = 16 }
        @{ Property = 'SourcePoint'; Width = 11; Right = $true }
        @{ Property = 'FromChannel'; Width = 11; Right = $true }
        @{ Property = 'ToChannel'; Width = 9; Right = $true }
        @{ Text = 'ReceiverLine'; Width = 16 }
        @{ Property = 'FromReceiver'; Width = 12; Right = $true }
        @{ Property = 'ToReceiver'; Width = 10; Right = $true }
    )
}
