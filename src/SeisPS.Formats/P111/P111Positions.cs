using SeisPS.Formats.Cards;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.P111;

/// <summary>
/// Makes points and receiver groups of the data records of P1/11. A record that cannot be read throws.
/// </summary>
internal sealed class P111Positions(P111Header header)
{
    // S1, P1 and R1 have these fields, and R1 ten more for each further group.
    private const int FieldCount = 27, GroupFieldCount = 10;
    private const int GridField = 13, GeographicField = 16, CommonField = 19;

    private readonly Dictionary<int, (string? Name, P111Type Type)> _preplotLines = [];
    private (int Line, double Point)? _lastPlanned;

    /// <summary>Of S1 and P1.</summary>
    public P111Point Point(P111Row row)
    {
        P111Type type = header.PositionType(row);
        P111Object what = header.ObjectIn(row);
        if (row.Count != FieldCount)
            throw WrongCount(row, Invariant($"{FieldCount}"));

        (Dictionary<string, object> extensions, double? waterDepth) = ExtensionsOf(row, type);
        DateTime? time = type.Clock?.Read(row, 8);
        var point = new P111Point
        {
            RecordType = row.Kind,
            Kind = row.Kind == "S1" ? UkooaPointKind.Source : KindOf(what),
            Line = row.Text(3),
            PreplotLine = row.Text(4),
            PointName = PointIn(row),
            PreplotPoint = LineName.Number(row.Raw(6)),
            Index = row.Whole(7, "index"),
            TimeUtc = time,
            Day = time?.DayOfYear,
            Time = time?.TimeOfDay,
            Object = row.Raw(9),
            ObjectName = row.Text(10),
            VesselId = what.Type == P111Object.Vessel ? what.Id : what.VesselId,
            SourceId = what.Type == P111Object.Source ? what.Id : null,
            OtherId = what.Type is P111Object.EchoSounder or P111Object.Midpoint ? what.Id : null,
            Extensions = extensions,
        };
        Locate(point, row, type, GridField, GeographicField);
        point.WaterDepth = waterDepth ?? (type.Header.HoldsElevations ? point.Elevation : null);
        if (type.Wgs84?.Read(row, CommonField).Geographic is var (latitude, longitude))
            (point.Wgs84Latitude, point.Wgs84Longitude) = (latitude, longitude);
        return point;
    }

    /// <summary>Of R1. Each group has a shot that holds no more than the line and the point.</summary>
    public UkooaReceiver[] Groups(P111Row row)
    {
        P111Type type = header.ReceiverType(row);
        string? streamer = header.ObjectIn(row).Id;
        if (row.Count < FieldCount || (row.Count - FieldCount) % GroupFieldCount != 0)
            throw WrongCount(row, Invariant($"{FieldCount}, and {GroupFieldCount} for each further group"));

        var shot = new UkooaPoint { Line = row.Text(3), PointName = PointIn(row) };
        IEnumerable<int> starts = Enumerable.Range(0, (row.Count - FieldCount) / GroupFieldCount)
            .Select(further => FieldCount + 1 + (further * GroupFieldCount))
            .Where(start => row.Raw(start) is not null)
            .Prepend(GridField - 1);
        return [.. starts.Select(Group)];

        UkooaReceiver Group(int start)
        {
            P111Position position = type.A.Read(row, start + 1);
            (double easting, double northing) = position.Grid
                ?? throw row.Bad(start + 1, "coordinate", "a grid position");
            return new UkooaReceiver
            {
                Shot = shot,
                Header = type.Header,
                Group = row.Reference(start, "group"),
                Streamer = streamer,
                Easting = easting,
                Northing = northing,
                Depth = position.Depth,
            };
        }
    }

    /// <summary>Of N1: the ends of a straight segment, but for one that the segment before has given.</summary>
    /// <returns>Null for a kind of N1 that SeisPS does not read.</returns>
    public P111Point[]? Planned(P111Row row)
    {
        const string LineRecord = "0", SegmentRecord = "2";
        if (row.Raw(2) == LineRecord)
        {
            _preplotLines[row.Reference(4, "line")] = (row.Text(5), header.PreplotType(row));
            return [];
        }

        if (row.Raw(2) != SegmentRecord)
            return null;

        int number = row.Reference(3, "line");
        (string? name, P111Type type) = _preplotLines.TryGetValue(number, out var line)
            ? line
            : throw row.Undefined("preplot line", number);
        P111Point End(int field)
        {
            // Among the positions of a survey, the plan is not what was shot.
            var point = new P111Point
            {
                RecordType = row.Kind,
                Kind = header.IsPlan ? UkooaPointKind.Source : UkooaPointKind.Other,
                Line = name,
                Point = row.Required(field, "point"),
            };
            Locate(point, row, type, field + 1, field + 4);
            return point;
        }

        (P111Point first, P111Point last) = (End(8), End(15));
        bool goesOn = _lastPlanned == (number, first.Point);
        _lastPlanned = (number, last.Point ?? 0);
        return goesOn ? [last] : [first, last];
    }

    private static string PointIn(P111Row row) =>
        LineName.Normalize(row.Text(5) ?? throw row.Bad(5, "point", "a point"));

    private static SeisException WrongCount(P111Row row, string expected) =>
        P111Rules.BadField.At(
            row.Place,
            $"the {row.Kind} record has {row.Count} fields, where it should have {expected}.");

    private static UkooaPointKind KindOf(P111Object what) => what.Type switch
    {
        P111Object.Vessel => UkooaPointKind.Vessel,
        P111Object.EchoSounder => UkooaPointKind.EchoSounder,
        P111Object.Midpoint => UkooaPointKind.Midpoint,
        _ => UkooaPointKind.Other,
    };

    private static void Locate(P111Point point, P111Row row, P111Type type, int firstField, int secondField)
    {
        P111Position first = type.A.Read(row, firstField);
        P111Position second = type.B?.Read(row, secondField) ?? default;
        point.Header = type.Header;
        (point.Easting, point.Northing) = (first.Grid?.Easting, first.Grid?.Northing);
        if ((first.Geographic ?? second.Geographic) is { } angles)
            point.MoveTo(angles);
        (point.Depth, point.Elevation) = (first.Depth ?? second.Depth, first.Height ?? second.Height);
    }

    private static (Dictionary<string, object> Values, double? WaterDepth) ExtensionsOf(P111Row row, P111Type type)
    {
        string[] texts = row.Raw(FieldCount)?.Split(';', StringSplitOptions.TrimEntries) ?? [];
        if (texts.Length > 0 && texts.Length != type.Extensions.Length)
        {
            throw row.Bad(
                FieldCount,
                "extensions",
                Words.Count(type.Extensions.Length, "value") + ", as the record's type defines");
        }

        Dictionary<string, object> values = [];
        double? waterDepth = null;
        foreach ((string text, P111Extension extension) in texts.Zip(type.Extensions).Where(pair => pair.First.Length > 0))
        {
            if (extension.IsWaterDepth && row.NumberIn(text, FieldCount, extension.Name) is { } depth)
                waterDepth = extension.Unit?.ToBase(depth);
            else
                values[extension.Name] = TextNumber.TryParse(text, out double number) ? number : P111Row.Decode(text);
        }

        return (values, waterDepth);
    }
}
