using System.Text.RegularExpressions;
using SeisPS.Formats.Files;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Tables;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Cards;

/// <summary>Makes records of CSV rows and custom objects whose columns have the names of our properties.</summary>
internal sealed partial class LooseRecords(Reporter reporter)
{
    private static readonly string[] PointColumns = ["SourcePoint", "ShotPoint", "ReceiverPoint", "Cdp"];

    private readonly HashSet<string> _seen = new(
        [
            Headings.Ordinal,
            "Path",
            "Row",
            "Kind",
            "LineNumber",
            "ReceiverCount",
            "PSComputerName",
            "PSShowComputerName",
            "RunspaceId",
        ],
        StringComparer.OrdinalIgnoreCase);
    private UkooaPoint? _shot;
    private bool _warnedOfGroups;

    /// <param name="kind">For points without a Kind.</param>
    public CardRecord ToSps(LooseRow row, SpsPointKind? kind)
    {
        if (row.Text("FromChannel") is not null)
            return Fill(new SpsRelation(), row, SpsLayout.Revision0.Relation.Fields);
        if (row.Has("Text") && !row.Has("Point"))
            return Fill(new SpsComment(), row, SpsLayout.Comment.Fields);
        RefuseChannel(row);
        kind ??= NamesSource(row) switch { true => SpsPointKind.Source, false => SpsPointKind.Receiver, null => null };
        TakeStandIns(row);
        kind = row.Text("Kind")?.ToUpperInvariant() switch { null => kind, "R" => SpsPointKind.Receiver, "S" => SpsPointKind.Source, _ => row.Choice<SpsPointKind>("Kind") };
        if (Array.Find(["Line", "Easting", "Northing"], name => !row.Has(name) && !row.Has(name + "Number")) is { } missing)
            throw row.Missing(missing);
        return Fill(new SpsPoint { Kind = kind ?? throw NoKind(row) }, row, SpsLayout.Revision0.Point.Fields);
    }

    public CardRecord ToUkooa(LooseRow row, UkooaPointKind? kind)
    {
        if (row.Text("FromChannel") is not null)
            return Fill(new UkooaRelation(), row, UkooaLayout.Relation.Fields);
        if (row.Text("Group") is not null)
        {
            _seen.UnionWith(["Line", "Point"]);
            if (_shot is null || (row.Has("Point") && row.Number("Point") != _shot.Point) || (row.Text("Line") is { } line && !LineName.Same(line, _shot.Line)))
                throw FileRules.BadArgument.At(row.Place, "the receiver group does not follow its shot.", "Send each shot's row before those of its groups.");
            return Fill(new UkooaReceiver { Shot = _shot }, row, UkooaLayout.Usual.Groups[0].Fields);
        }
        RefuseChannel(row);
        kind ??= NamesSource(row) switch
        {
            true => UkooaPointKind.Source,
            false => UkooaPointKind.Receiver,
            null => null,
        };
        TakeStandIns(row);
        kind = row.Text("Kind")?.ToUpperInvariant() switch
        {
            null => kind,
            [char id] when UkooaLayout.PointIds.Contains(id) => (UkooaPointKind)UkooaLayout.PointIds.IndexOf(id),
            _ => row.Choice<UkooaPointKind>("Kind"),
        };
        if (!row.Has("Line") && !row.Has("LineNumber"))
            throw row.Missing("Line");
        if (!Array.Exists([("Easting", "Northing"), ("Latitude", "Longitude"), ("EastOffset", "NorthOffset")], pair => row.Has(pair.Item1) && row.Has(pair.Item2)))
            throw row.Missing("A position, as Easting and Northing or as Latitude and Longitude,");
        UkooaPoint point = Fill(new UkooaPoint { Kind = kind ?? throw NoKind(row) }, row, [.. UkooaLayout.Usual.Point.Fields, .. UkooaLayout.Usual.Township.Fields]);
        if (row.Integer("ReceiverCount") > 0 && !_warnedOfGroups)
        {
            _warnedOfGroups = true;
            reporter.Report(TextRules.UnusedColumn, row.Place, "the shot had receiver groups, which a CSV row does not bring along.", "Edit the objects of Get-UkooaPoint to keep them.");
        }
        _shot = point.Id == 'S' ? point : _shot;
        return point;
    }

    private static SeisException NoKind(LooseRow row) => FileRules.BadArgument.At(row.Place, "the row does not say what kind of point it is.", "Add a Kind column, or use -Kind.");

    // Null unless the heading of the point's number says which kind it is.
    private static bool? NamesSource(LooseRow row) => row.NameFor("Point", PointColumns) switch
    {
        "SourcePoint" or "ShotPoint" => true,
        "ReceiverPoint" => false,
        _ => null,
    };

    private static void TakeStandIns(LooseRow row) =>
        row.WithStandIn("Point", PointColumns).WithStandIn("Line", "SourceLine", "ReceiverLine");

    private static void RefuseChannel(LooseRow row)
    {
        if (row.Has("Channel") && row.Has("ReceiverPoint"))
            throw FileRules.BadArgument.At(row.Place, "a single channel is not a record.", "Read the relations without -Expand.");
    }

    // A spreadsheet turns the line 1001.5 into 1001,5.
    private static string? Line(string? name) => name is null ? null : LineName.Normalize(CommaNumber().IsMatch(name) ? name.Replace(',', '.') : name);

    // The number counts; the name beside it only adds leading zeros, or stands in for a point that is text.
    private static string? Point(LooseRow row, string column) =>
        (row.Text(column), Line(row.Text(column + "Name"))) switch
        {
            (null, var name) => name,
            var (text, name) when TypedNumber.Parse(text) is not null && row.Number(column) is { } number =>
                LineName.Number(name) == number ? name : TextNumber.Format(number),
            var (text, _) => text.Any(char.IsLetter) ? text : TextNumber.Format(row.Number(column) ?? 0),
        };

    [GeneratedRegex("^-?[0-9]+,[0-9]{1,2}$")]
    private static partial Regex CommaNumber();

    private T Fill<T>(T record, LooseRow row, CardField[] fields)
        where T : CardRecord
    {
        (record.Path, record.Row) = (row.Place.Path, row.Place.Row);
        foreach (CardField field in fields)
        {
            string column = field.Columns.Name;
            object? value = field.Kind switch
            {
                CardFieldKind.Text => row.Text(column),
                CardFieldKind.Line => Line(row.Text(column) ?? row.Text(column + "Number")),
                CardFieldKind.Point => Point(row, column),
                CardFieldKind.Time => row.Time(column)?.TotalSeconds,
                _ => field.Columns.Type == TextFieldType.Integer ? row.Integer(column) : row.Number(column),
            };
            record.Set(field.Item, value ?? (field.Required ? throw row.Missing(column) : null));
        }
        foreach (string name in row.Names)
        {
            if (_seen.Contains(name) || row.Text(name) is null)
                continue;
            _seen.Add(name);
            if (!Array.Exists(fields, field => name.Equals(field.Columns.Name, StringComparison.OrdinalIgnoreCase) || name.Equals(field.Columns.Name + "Name", StringComparison.OrdinalIgnoreCase)))
                reporter.Report(TextRules.UnusedColumn, row.Place, $"the record has no field {name}, so that column is not written.", Spelling.Suggest(name, fields.Select(field => field.Columns.Name)));
        }
        return record;
    }
}
