using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Survey.Sample;

/// <summary>A P1/90 file for each line, with its receiver groups, shots and relations.</summary>
internal static class SampleUkooa
{
    public static void Write(SamplePlan plan, SampleFolder folder)
    {
        Projection? projection = Projection.Of(SampleSps.System).Projection;
        foreach (SampleLine line in plan.Lines)
        {
            UkooaPoint Point(UkooaPointKind kind, SampleStation station, DateTime? time)
            {
                GeoPoint? position = projection?.ToGeographic(station.Easting, station.Northing);
                return new UkooaPoint
                {
                    Kind = kind,
                    Line = line.Name,
                    Point = station.Point,
                    Latitude = position?.Latitude,
                    Longitude = position?.Longitude,
                    Easting = station.Easting,
                    Northing = station.Northing,
                    WaterDepth = station.Elevation,
                    Day = time?.DayOfYear,
                    Time = time?.TimeOfDay,
                };
            }

            IEnumerable<CardRecord> records = line.Receivers.Select(CardRecord (station) => Point(UkooaPointKind.Receiver, station, null))
                .Concat(line.Shots.Select(shot => Point(UkooaPointKind.Source, shot.Source, shot.Time)))
                .Concat(line.Shots.Select(shot => new UkooaRelation
                {
                    SourceLine = line.Name,
                    SourcePoint = shot.Source.Point,
                    FromChannel = 1,
                    ToChannel = plan.Channels,
                    ReceiverLine = line.Name,
                    FromReceiver = shot.FirstReceiver,
                    ToReceiver = shot.FirstReceiver + plan.Channels - 1,
                }));
            folder.Write($"p190/{line.Name}.p190", file =>
            {
                var writer = new UkooaWriter(file, folder.Reporter) { Header = Header(line) };
                foreach (CardRecord record in records)
                    writer.Write(record);
                writer.Finish();
            });
        }
    }

    private static UkooaHeader Header(SampleLine line)
    {
        UkooaHeader header = UkooaHeader.New();
        header.Area = $"Russia, {SamplePlan.Area}";
        header["H0101"] = $"Land 2D, {SamplePlan.Survey}";
        header.SurveyDate = SampleSps.Dates(line);
        header.Client = SamplePlan.Client;
        header.Contractor = header.PositioningContractor = header["H0600"] = SamplePlan.Contractor;
        header["H0700"] = "GPS";
        header.CoordinateLocation = "Centre of source and of receiver pattern";
        header["H1000"] = "GMT";
        header.VerticalDatum = "Baltic 1977             Kronstadt";
        GeodesyWriter.Apply(header, SampleSps.System);
        header.AddRemark(UkooaHeader.ElevationRemark);
        return header;
    }
}
