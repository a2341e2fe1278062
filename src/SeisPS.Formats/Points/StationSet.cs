using SeisPS.Formats.Cards;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Points;

/// <summary>
/// The sources and receivers of files that belong together, under the keys by which relations name them.
/// </summary>
internal sealed class StationSet(GeometryFile[] files)
{
    public GeometryFile[] Files { get; } = files;

    /// <summary>All files of a set have one format.</summary>
    public PointFormat Format => Files[0].Format;

    public NamePool Names { get; } = new();

    public StationTable Sources { get; } = new(files.Sum(file => file.Sources));

    public StationTable Receivers { get; } = new(files.Sum(file => file.Receivers));

    public Place PlaceOf(in Station station) => Place.AtRow(Files[station.File].Path, station.Row);

    /// <summary>
    /// The reader's point as a station. In P1/90 a land survey has its elevation where a marine one has the water
    /// depth.
    /// </summary>
    public Station StationOf(CardReader reader, int file)
    {
        bool hasElevation = reader.Layout[Item.Elevation] is not null;
        return new Station
        {
            Key = KeyOf(reader, Item.Line, Item.Point, Item.Index),
            X = reader[Item.Easting],
            Y = reader[Item.Northing],
            Elevation = (float)reader[hasElevation ? Item.Elevation : Item.WaterDepth],
            Static = (float)reader[Item.Static],
            Datum = (float)reader[Item.Datum],
            Depth = (float)reader[Item.Depth],
            WaterDepth = hasElevation ? (float)reader[Item.WaterDepth] : float.NaN,
            Uphole = (float)reader[Item.Uphole],
            Moment = reader[Item.Day] > 0 && reader[Item.Time] >= 0
                ? (int)((reader[Item.Day] * 86400) + reader[Item.Time])
                : -1,
            Row = (int)Math.Min(reader.Rows.Row, int.MaxValue),
            File = file,
            IsIdle = reader.Slice(Item.Code) is "KL" or "PM",
        };
    }

    public StationKey KeyOf(CardReader reader, Item line, Item point, Item index)
    {
        ReadOnlySpan<char> name = reader.Slice(line);

        // A P1/90 relation has room for the whole name, of which a point record leaves out H0203.
        string? prefix = line == Item.Line ? null : reader.Header.Prefix;
        if (prefix is not null && name.StartsWith(prefix, StringComparison.Ordinal) && name.TrimEnd().Length > 12)
            name = name[prefix.Length..];
        int stated = reader[index] >= 0 ? (int)reader[index] : 1;
        return new StationKey(Names.IdOf(name), stated, Names.KeyOf(reader[point], reader.Slice(point)));
    }

    /// <summary>Says that the files disagree on their reference system, if they do.</summary>
    public static void CompareSystems(IEnumerable<CardHeader> headers, Rule rule, Reporter reporter)
    {
        CardHeader? first = null;
        foreach (CardHeader header in headers.Where(header => header.Geodesy.Likeliest is { Grid: not null }))
        {
            first ??= header;
            if (first.Geodesy.Likeliest is { } system && header.Geodesy.Likeliest?.IsSameAs(system) == false)
            {
                reporter.Report(
                    rule,
                    header.Place,
                    $"the file is in {header.Geodesy.Likeliest} ({header.GridUnit}), but "
                    + $"{SafeText.Printable(Path.GetFileName(first.Path))} of the same set is in {system} "
                    + $"({first.GridUnit}).",
                    "Bring them into one system with Convert-SeisCoordinate.");
            }
        }
    }
}
