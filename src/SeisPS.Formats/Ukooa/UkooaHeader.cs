using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Ukooa;

/// <summary>
/// The H records of a P1/90 or P1/84 file; the header of a P1/11 file as such records; or the free text that heads a
/// SEG-P1 file, as remarks.
/// </summary>
public sealed class UkooaHeader : CardHeader
{
    /// <summary>The remark by which a land file says what columns 65-70 hold.</summary>
    internal const string ElevationRemark = "Columns 65-70 hold the surface elevation.";

    private SeisFormat _format;
    private UkooaLayout? _layout;
    private string? _prefix;

    internal UkooaHeader(SeisFormat format = SeisFormat.UkooaP190) => _format = format;

    public SeisFormat Format => _format;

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

    public string? HeightUnit => SegP1 is null ? HeightParts.Name : SegP1.Depth.Name;

    /// <summary>Metres a unit of depth and height.</summary>
    public double? HeightUnitFactor =>
        SegP1 is not null
            ? SegP1.Depth.Metres
            : HeightParts switch
            {
                { Factor: > 0 and double factor } => factor,
                { Code: 1 } => 1,
                var parts => HeaderValues.UnitFactor(parts.Name),
            };

    public string AngularUnit => Geodesy.Grads || SegP1?.Angles == AngleUnit.Grads ? "Grads" : "Degrees";

    /// <summary>The layout of the data if the file is SEG-P1.</summary>
    internal SegP1Layout? SegP1 { get; set; }

    /// <summary>Whether the point records have the columns of P1/84, which they may under either header.</summary>
    internal bool HasP184Columns { get; set; }

    /// <summary>The format of a file with this header and its records. P1/11 is written as P1/90.</summary>
    internal SeisFormat WrittenFormat => Format == SeisFormat.IogpP111 ? SeisFormat.UkooaP190 : Format;

    internal UkooaLayout Layout =>
        _layout ??= UkooaLayout.For(
            Geodesy.Grads,
            (Geodesy.UnitFactor ?? (Geodesy.NamesUnit ? 0 : 1)) == 1,
            (HeightUnitFactor ?? (Given("H2001") is null ? 1 : 0)) == 1,
            HasP184Columns);

    internal override SurveyCodes? SurveyCodes => !IsFreeText ? new("H0300", "H0400", "H0200", "H1000") : null;

    internal override bool DescribesVessel =>
        Given("H0102") is not null || Given("H0104") is not null || GroupsPerShot > 0;

    /// <summary>H0203, if it has a value.</summary>
    internal override string? Prefix => (_prefix ??= Given("H0203") ?? "") is { Length: > 0 } prefix ? prefix : null;

    internal override SeisFormat FileFormat => Format;

    internal override double? HeightScale => HeightUnitFactor ?? (Given("H2001") is null ? 1 : null);

    internal override bool HoldsElevations => Remarks.Contains(ElevationRemark);

    internal override GeodeticCodes Codes => GeodeticCodes.Ukooa;

    internal override SurveyParties Parties => new(Area, Client, Contractor);

    internal override int CodeWidth => IsFreeText ? 1 : Format == SeisFormat.UkooaP184 ? 4 : 5;

    internal override string RemarkCode => IsFreeText ? "H" : "H2600";

    private bool IsFreeText => Format == SeisFormat.SegP1;

    private (int? Code, string? Name, double? Factor) HeightParts => HeaderValues.UnitParts(Given("H2001") is { Length: <= 80 } text ? text : "");

    /// <summary>A header with every mandatory record, for degrees and metres, that says nothing else.</summary>
    internal static UkooaHeader New(SeisFormat format = SeisFormat.UkooaP190, CardSource? source = null)
    {
        var header = new UkooaHeader(format);
        if (source is not null)
            header.Load(source, [], previous: null);
        foreach (string code in UkooaLabels.Mandatory.Concat(UkooaLabels.Expected))
            header[code] = "N/A";
        header["H0202"] = "UKOOA P1/90";
        GeodesyWriter.PutUnit(header, "H2000", "Metres", 1);
        GeodesyWriter.PutUnit(header, "H2001", "Metres", 1);
        header["H2002"] = "1Degrees";
        return header;
    }

    internal static bool IsHeaderRow(ReadOnlySpan<char> row) => row is ['H', _, _, _, _, ..] && !row[1..5].ContainsAnyExceptInRange('0', '9');

    internal static bool IsP184HeaderRow(ReadOnlySpan<char> row) =>
        row is ['H', _, _, _, not (>= '0' and <= '9'), ..] && !row[1..4].ContainsAnyExceptInRange('0', '9');

    /// <summary>A copy for records in the columns of P1/90.</summary>
    internal UkooaHeader AsP190()
    {
        var copy = (UkooaHeader)Copy();
        (copy._format, copy.HasP184Columns) = (SeisFormat.UkooaP190, false);
        copy.Changed();
        return copy;
    }

    internal override void Changed()
    {
        base.Changed();
        (_layout, _prefix) = (null, null);
    }

    // H150 of P1/84 is H1500, and its H231 is H2301.
    internal override string? CodeOf(ReadOnlySpan<char> row)
    {
        if (Format == SeisFormat.UkooaP184 && IsP184HeaderRow(row.Length == 4 ? $"{row} " : row))
            return $"{row[..3]}0{row[3]}";
        return IsHeaderRow(row) && (!IsFreeText || row.Length == 5) ? row[..5].ToString() : null;
    }

    internal override string Spell(string code) => Format == SeisFormat.UkooaP184 ? code.Remove(3, 1) : code;

    internal override string LabelOf(string code) => UkooaLabels.Of(code);
}
