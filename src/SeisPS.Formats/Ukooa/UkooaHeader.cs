using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Ukooa;

/// <summary>The H records of a P1/90 file, or the free text that heads a SEG-P1 file, as remarks.</summary>
public sealed class UkooaHeader : CardHeader
{
    /// <summary>The remark by which a land file says what columns 65-70 hold.</summary>
    internal const string ElevationRemark = "Columns 65-70 hold the surface elevation.";

    private UkooaLayout? _layout;
    private string? _prefix;

    internal UkooaHeader(CardLayout? segP1 = null) => SegP1 = segP1;

    public SeisFormat Format => SegP1 is null ? SeisFormat.UkooaP190 : SeisFormat.SegP1;

    public string? Area { get => this["H0100"]; set => this["H0100"] = value; }

    public string? SurveyDate { get => this["H0200"]; set => this["H0200"] = value; }

    public string? LinePrefix { get => this["H0203"]; set => this["H0203"] = value; }

    public string? Client { get => this["H0300"]; set => this["H0300"] = value; }

    public string? Contractor { get => this["H0400"]; set => this["H0400"] = value; }

    public string? PositioningContractor { get => this["H0500"]; set => this["H0500"] = value; }

    public string? CoordinateLocation { get => this["H0800"]; set => this["H0800"] = value; }

    public int? GroupsPerShot => (int?)HeaderValues.FirstInteger(Given("H1100"));

    public string? VerticalDatum { get => this["H1700"]; set => this["H1700"] = value; }

    public int? ProjectionCode => (int?)Geodesy.Method;

    public string? HeightUnit => HeightParts.Name;

    /// <summary>Metres a unit of depth and height.</summary>
    public double? HeightUnitFactor => HeightParts switch { { Factor: > 0 and double factor } => factor, { Code: 1 } => 1, var parts => HeaderValues.UnitFactor(parts.Name) };

    public string AngularUnit => Geodesy.Grads ? "Grads" : "Degrees";

    /// <summary>The layout of the data if the file is SEG-P1.</summary>
    internal CardLayout? SegP1 { get; }

    internal UkooaLayout Layout => _layout ??= UkooaLayout.For(Geodesy.Grads, (Geodesy.UnitFactor ?? (Geodesy.NamesUnit ? 0 : 1)) == 1, (HeightUnitFactor ?? (Given("H2001") is null ? 1 : 0)) == 1);

    internal override SurveyCodes? SurveyCodes => SegP1 is null ? new("H0300", "H0400", "H0200", "H1000") : null;

    internal override bool DescribesVessel =>
        Given("H0102") is not null || Given("H0104") is not null || GroupsPerShot > 0;

    /// <summary>H0203, if it has a value.</summary>
    internal override string? Prefix => (_prefix ??= Given("H0203") ?? "") is { Length: > 0 } prefix ? prefix : null;

    internal override SeisFormat FileFormat => Format;

    internal override double? HeightScale => Given("H2001") is null ? 1 : HeightUnitFactor;

    internal override bool HoldsElevations => Remarks.Contains(ElevationRemark);

    internal override GeodeticCodes Codes => GeodeticCodes.Ukooa;

    internal override SurveyParties Parties => new(Area, Client, Contractor);

    internal override int CodeWidth => SegP1 is null ? 5 : 1;

    internal override string RemarkCode => SegP1 is null ? "H2600" : "H";

    private (int? Code, string? Name, double? Factor) HeightParts => HeaderValues.UnitParts(Given("H2001") is { Length: <= 80 } text ? text : "");

    /// <summary>A header with every mandatory record, for degrees and metres, that says nothing else.</summary>
    internal static UkooaHeader New()
    {
        var header = new UkooaHeader();
        foreach (string code in UkooaLabels.Mandatory.Concat(UkooaLabels.Expected))
            header[code] = "N/A";
        header["H0202"] = "UKOOA P1/90";
        GeodesyWriter.PutUnit(header, "H2000", "Metres", 1);
        GeodesyWriter.PutUnit(header, "H2001", "Metres", 1);
        header["H2002"] = "1Degrees";
        return header;
    }

    internal static bool IsHeaderRow(ReadOnlySpan<char> row) => row is ['H', _, _, _, _, ..] && !row[1..5].ContainsAnyExceptInRange('0', '9');

    internal override void Changed()
    {
        base.Changed();
        (_layout, _prefix) = (null, null);
    }

    internal override string? CodeOf(ReadOnlySpan<char> row) => IsHeaderRow(row) && (SegP1 is null || row.Length == 5) ? row[..5].ToString() : null;

    internal override string LabelOf(string code) => UkooaLabels.Of(code);
}
