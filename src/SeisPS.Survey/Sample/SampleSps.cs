using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Sps;

namespace SeisPS.Survey.Sample;

/// <summary>An R, an S and an X file for each line, in rev 0, which the RD asks for and which holds the lines' names.</summary>
internal static class SampleSps
{
    public static ReferenceSystem System { get; } = new(Datum.Wgs84, MapGrid.Utm(SamplePlan.UtmZone, south: false));

    public static void Write(SamplePlan plan, SampleFolder folder)
    {
        for (int number = 0; number < plan.Lines.Count; number++)
        {
            SampleLine line = plan.Lines[number];
            // Rev 0 has four digits for a record number; a survey that outgrows them gets 2.1, with numbers for names.
            SpsLayout layout = plan.Lines[^1].Shots[^1].FieldRecord > 9999 ? SpsLayout.Revision21 : SpsLayout.Revision0;
            string name = layout.IsRevision0 ? line.Name : Invariant($"{line.Number}"), tape = Invariant($"{number + 1}");
            void File(string extension, IEnumerable<CardRecord> records) => folder.Write($"sps/{line.Name}.{extension}", file =>
            {
                var writer = new SpsWriter(file, folder.Reporter) { Header = Header(plan, line, layout) };
                foreach (CardRecord record in records)
                    writer.Write(record);
                writer.Finish();
            });

            File("r01", line.Receivers.Select((station, i) => Point(SpsPointKind.Receiver, name, station, line.Shots[Math.Max(0, i - plan.Channels + 1)].Time)));
            File("s01", line.Shots.Select(shot => Point(SpsPointKind.Source, name, shot.Source, shot.Time, shot.Depth, shot.Uphole)));
            File("x01", line.Shots.Select(shot => new SpsRelation
            {
                Tape = tape,
                FieldRecord = shot.FieldRecord,
                RecordIncrement = 1,
                Instrument = "1",
                SourceLine = name,
                SourcePoint = shot.Source.Point,
                SourceIndex = 1,
                FromChannel = 1,
                ToChannel = plan.Channels,
                ChannelIncrement = 1,
                ReceiverLine = name,
                FromReceiver = shot.FirstReceiver,
                ToReceiver = shot.FirstReceiver + plan.Channels - 1,
                ReceiverIndex = 1,
            }));
        }
    }

    public static string Dates(SampleLine line) => Invariant($"{line.Shots[0].Time:dd.MM.yyyy},{line.Shots[^1].Time:dd.MM.yyyy}");

    private static SpsPoint Point(SpsPointKind kind, string line, SampleStation station, DateTime time, double depth = 0, int? uphole = null) => new()
    {
        Kind = kind,
        Line = line,
        Point = station.Point,
        Index = 1,
        Code = kind == SpsPointKind.Source ? "E1" : "G1",
        Static = station.Static,
        Depth = depth,
        Datum = 100,
        Uphole = uphole,
        Easting = station.Easting,
        Northing = station.Northing,
        Elevation = station.Elevation,
        Day = time.DayOfYear,
        Time = time.TimeOfDay,
    };

    private static SpsHeader Header(SamplePlan plan, SampleLine line, SpsLayout layout)
    {
        SpsHeader header = SpsHeader.New(layout);
        header.Area = $"Russia,{SamplePlan.Area},L2D,{SamplePlan.Survey}";
        header.SurveyDate = Dates(line);
        header.Client = SamplePlan.Client;
        header.Contractor = header.PositioningContractor = header["H06"] = SamplePlan.Contractor;
        header["H07"] = "None,SeisPS sample,manual entry";
        header["H08"] = "Centre of source and of receiver pattern";
        header["H10"] = "0";
        header.VerticalDatum = "Baltic 1977,Equipotential,Kronstadt,0";
        GeodesyWriter.Apply(header, System);
        header["H400"] = "1,SeisPS sample,1,SEG";
        header["H402"] = Invariant($"1,{SamplePlan.SampleInterval / 1000}MSEC,{plan.Samples * (SamplePlan.SampleInterval / 1e6):0.###}SEC");
        header["H403"] = Invariant($"1,{plan.Channels}");
        header["H600"] = "G1,Land geophone,10Hz,SEG";
        header["H700"] = "E1,Explosive,Dynamite,SEG";
        return header;
    }
}
