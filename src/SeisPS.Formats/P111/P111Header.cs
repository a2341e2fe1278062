using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.P111;

/// <summary>A value that a type of record has beyond its position.</summary>
internal sealed record P111Extension(string Name, P111Unit? Unit, bool IsWaterDepth);

/// <summary>A type of record, with the systems of its coordinates.</summary>
internal sealed record P111Type(P111Crs A, P111Crs? B, UkooaHeader Header)
{
    /// <summary>The third system, if it is on WGS 84.</summary>
    public P111Crs? Wgs84 { get; init; }

    public P111Clock? Clock { get; init; }

    public P111Extension[] Extensions { get; init; } = [];
}

/// <summary>A vessel, a source, a streamer or anything else that is positioned.</summary>
/// <param name="Id">Its place among the objects of its kind, as the one character that P1/90 has for that.</param>
internal sealed record P111Object(int Type, string? Id, string? VesselId)
{
    public const int Vessel = 1, Streamer = 2, Source = 4, EchoSounder = 11, Midpoint = 12;
}

/// <summary>What the header of a P1/11 file defines. A definition is read when a record first refers to it.</summary>
internal sealed class P111Header(P111Records records, List<string> comments, CardSource source)
{
    private const string Ids = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const int WaterDepthExtension = 1;
    private const int ValueWidth = RowReader.CardLength - HeaderRecord.LabelWidth;

    private static readonly (string Key, string Code)[] Parties =
        [("HC,0,4,0", "H0300"), ("HC,0,5,0", "H0400"), ("HC,0,6,0", "H0500"), ("HC,0,7,0", "H0600")];

    private readonly Dictionary<(string Key, int Number), P111Type> _types = [];
    private readonly Dictionary<int, P111Object> _objects = [];
    private readonly Dictionary<int, UkooaHeader> _headers = [];

    public P111Records Records => records;

    /// <summary>Whether the file defines no positions but those of a preplot.</summary>
    public bool IsPlan => records.First("H1,1,0,0") is null;

    /// <summary>The header for the positions of the first type of record.</summary>
    public UkooaHeader Main()
    {
        if (records.First("H1,1,0,0") is { } position)
            return HeaderOf(CrsIn(position, 7));
        return HeaderOf(records.First("H1,4,0,0") is { } preplot ? CrsIn(preplot, 11) : null);
    }

    public Area? Extent() => records.First("HC,0,3,0") is { } row && row.Raw(6) is not null
        ? new Area(row.Required(8, "south"), row.Required(9, "north"), row.Required(6, "west"), row.Required(7, "east"))
        : null;

    public P111Type PositionType(P111Row row) =>
        TypeOf("H1,1,0,0", row, 11, definition =>
            Define(definition, 7, 10) with
            {
                Extensions = ExtensionsOf(definition, 12),
            });

    public P111Type ReceiverType(P111Row row) => TypeOf("H1,2,0,0", row, 11, definition => Define(definition, 8, 11));

    public P111Type PreplotType(P111Row row) => TypeOf("H1,4,0,0", row, 3, definition =>
    {
        P111Crs grid = CrsIn(definition, 11);
        return new P111Type(grid, definition.Raw(12) is null ? null : CrsIn(definition, 12), HeaderOf(grid));
    });

    /// <summary>The object of a record; of sources that fire together, the first.</summary>
    public P111Object ObjectIn(P111Row row)
    {
        const int Field = 9;
        double? first = row.NumberIn(row.Raw(Field)?.Split('&')[0], Field, "object");
        int number = first is > 0 and < int.MaxValue
            ? (int)first
            : throw row.Bad(Field, "object", "the number of an object");
        if (_objects.TryGetValue(number, out P111Object? known))
            return known;

        P111Row definition = records.Find("HC,2,3,0", number) ?? throw row.Undefined("object", number);
        P111Row? vessel = records["HC,2,3,0"]
            .FirstOrDefault(other => other.Raw(6) == definition.Raw(12) && other.Raw(8) == "1");
        return _objects[number] = new P111Object(
            definition.Whole(8, "type") ?? 0,
            IdOf(definition),
            vessel is null ? null : IdOf(vessel));
    }

    private static string Fit(string text) => SafeText.Printable(text).Trim();

    private string? IdOf(P111Row definition) =>
        records["HC,2,3,0"]
            .Where(other => other.Raw(8) == definition.Raw(8))
            .TakeWhile(other => other != definition)
            .Count()
            is var place
        && place < Ids.Length
            ? Ids[place].ToString()
            : null;

    private P111Type TypeOf(string key, P111Row row, int field, Func<P111Row, P111Type> define)
    {
        int number = row.Reference(field, "record type");
        if (!_types.TryGetValue((key, number), out P111Type? type))
            _types[(key, number)] = type = define(records.Referred(key, row, field, "record type"));
        return type;
    }

    private P111Crs CrsIn(P111Row row, int field) =>
        new(records.Referred("HC,1,4,0", row, field, "reference system"), records);

    private P111Type Define(P111Row definition, int firstSystem, int clock)
    {
        P111Crs? Optional(int field) => definition.Raw(field) is null ? null : CrsIn(definition, field);

        P111Crs grid = CrsIn(definition, firstSystem);
        P111Crs? third = Optional(firstSystem + 2);
        return new P111Type(grid, Optional(firstSystem + 1), HeaderOf(grid))
        {
            Wgs84 = third?.Define().System?.Datum.Known == Datum.Wgs84 ? third : null,
            Clock = definition.Raw(clock) is null
                ? null
                : new P111Clock(records.Referred("HC,1,2,0", definition, clock, "time system"), records),
        };
    }

    // Each is "id;parameter;name;unit".
    private P111Extension[] ExtensionsOf(P111Row definition, int countField)
    {
        List<P111Extension> extensions = [];
        for (
            int field = countField + 1;
            extensions.Count < definition.Whole(countField, "number of extensions");
            field++)
        {
            if (definition.Raw(field)?.Split(';', StringSplitOptions.TrimEntries)
                is not [var id, _, var name, var unit, ..])
            {
                throw definition.Bad(field, "extension", "four items parted by semicolons");
            }

            P111Row? unitRow = definition.NumberIn(unit, field, "unit") is { } number
                ? records.Find("HC,1,1,0", (int)number)
                : null;
            bool isWaterDepth =
                definition.NumberIn(id, field, "extension") == WaterDepthExtension && unitRow is not null;
            extensions.Add(
                new P111Extension(P111Row.Decode(name), unitRow is null ? null : new P111Unit(unitRow), isWaterDepth));
        }

        return [.. extensions];
    }

    private UkooaHeader HeaderOf(P111Crs? crs)
    {
        if (_headers.TryGetValue(crs?.Number ?? 0, out UkooaHeader? known))
            return known;

        var header = UkooaHeader.New(SeisFormat.IogpP111, source);
        Describe(header);
        DefinedSystem defined = crs?.Define() ?? new DefinedSystem(null, null, null, "the header defines no positions");
        if (defined.System is { } system)
            GeodesyWriter.Apply(header, system);
        if (defined is { System.Grid: null, UnitName: { } name, Unit: { } metres })
            GeodesyWriter.PutUnit(header, header.Codes.Unit, Fit(name), metres);
        if (crs?.HasHeights == true && !records["HC,2,3,0"].Any(definition => definition.Raw(8) == "1"))
            header.AddRemark(UkooaHeader.ElevationRemark);
        header.Attest(sample: null, defined);
        return _headers[crs?.Number ?? 0] = header;
    }

    private void Describe(UkooaHeader header)
    {
        void Put(string code, params string?[] parts)
        {
            string text = Fit(string.Join(", ", parts.OfType<string>()));
            if (text.Length > 0)
                header[code] = text[..Math.Min(text.Length, ValueWidth)];
            if (text.Length > ValueWidth)
                header.AddRemark($"{code} in full: {text}");
        }

        static string? Date(string? text) =>
            P111Clock.DateIn(text)?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

        (P111Row? project, P111Row? survey) = (records.First("HC,0,1,0"), records.First("HC,0,2,0"));
        Put("H0100", survey?.Text(8));
        Put("H0101", project?.Text(7), survey?.Text(6));
        Put("H0200", Date(project?.Raw(8)), Date(project?.Raw(9)));
        foreach ((string key, string code) in Parties)
            Put(code, records.First(key)?.Text(6));
        Put("H0900", "N/A");
        Put("H1000", "GMT");
        if (records.First("H1,2,0,0") is not null)
            Put("H1100", "N/A");
        foreach (string comment in comments.Select(Fit).Where(text => text.Length > 0))
            header.AddRemark(comment);
    }
}
