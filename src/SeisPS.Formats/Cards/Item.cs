namespace SeisPS.Formats.Cards;

/// <summary>What a field of an SPS, P1/90 or SEG-P1 record means. The names are those of the properties and CSV columns.</summary>
internal enum Item
{
    Line, Point, Index, Code, Static, Depth, Datum, Uphole, WaterDepth, Easting, Northing, Elevation, Day, Time,
    Tape, FieldRecord, RecordIncrement, Instrument, SourceLine, SourcePoint, SourceIndex,
    FromChannel, ToChannel, ChannelIncrement, ReceiverLine, FromReceiver, ToReceiver, ReceiverIndex,
    VesselId, SourceId, OtherId, Latitude, Longitude, Group, Streamer, Reshoot, Year,
    EastOffset, NorthOffset, ReferenceName, ReferenceLatitude, ReferenceLongitude,
    Text,
}
