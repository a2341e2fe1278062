using SeisPS.Formats.Cards;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Sps;

/// <summary>The H records of an SPS file.</summary>
public sealed class SpsHeader : CardHeader
{
    internal SpsHeader(SpsLayout layout) => Layout = layout;

    /// <summary>The revision of the data records, whatever H00 says.</summary>
    public string Revision => Layout.Revision;

    public string? Version { get => this["H00"]; set => this["H00"] = value; }

    public string? Area { get => this["H01"]; set => this["H01"] = value; }

    public string? SurveyDate { get => this["H02"]; set => this["H02"] = value; }

    public string? Client { get => this["H03"]; set => this["H03"] = value; }

    public string? Contractor { get => this["H04"]; set => this["H04"] = value; }

    public string? PositioningContractor { get => this["H05"]; set => this["H05"] = value; }

    public string? VerticalDatum { get => this["H17"]; set => this["H17"] = value; }

    public SeisList<SpsCodeTable> Instruments => new(SpsCodeTable.Read(this, 400, 580, 20));

    public SeisList<SpsCodeTable> ReceiverCodes => new(SpsCodeTable.Read(this, 600, 700, 10));

    public SeisList<SpsCodeTable> SourceCodes => new(SpsCodeTable.Read(this, 700, 900, 20));

    internal SpsLayout Layout { get; set; }

    /// <summary>The revision that H00 claims. A rev 0 date such as 12.10.90 also holds "2.1".</summary>
    internal SpsLayout? Declared => Given("H00")?.Split(',')[0].Replace(" ", "").ToUpperInvariant().Replace("SPS", "").TrimStart("REV._-".ToCharArray()) switch
    {
        ['2', '.', '1', ..] => SpsLayout.Revision21,
        ['0', '0', '1', ..] or "0" or "1" or "1.0" => SpsLayout.Revision0,
        _ => null,
    };

    internal override SeisFormat FileFormat => SeisFormat.Sps;

    internal override IEnumerable<string> InstrumentCodes => Instruments.Select(table => table.Code);

    internal override GeodeticCodes Codes => GeodeticCodes.Sps;

    internal override SurveyParties Parties => new(Area, Client, Contractor);

    internal override SurveyCodes SurveyCodes => new("H03", "H04", "H02", "H10");

    internal override IEnumerable<Statement> RecordingFacts => SpsRecordingFacts.Of(this);

    internal override int CodeWidth => 4;

    internal override string RemarkCode => "H26";

    /// <summary>A header with every mandatory record, each saying that nothing is known.</summary>
    internal static SpsHeader New(SpsLayout layout)
    {
        var header = new SpsHeader(layout);
        header.Version = VersionOf(layout);
        foreach (string code in SpsLabels.Mandatory.Skip(1))
            header[code] = "N/A";
        return header;
    }

    internal static bool IsHeaderRow(ReadOnlySpan<char> row) => row is ['H', >= '0' and <= '9', >= '0' and <= '9', ..];

    /// <summary>A copy for records of the other revision: H00 names it, and H14 leads to its WGS.</summary>
    internal SpsHeader For(SpsLayout layout)
    {
        var copy = (SpsHeader)Copy();
        copy.Layout = layout;
        copy.Version = VersionOf(layout);
        if (Geodesy.OwnDatum.StatedShift is not null && Geodesy.Datum?.ToWgs84 is { } shift)
        {
            GeodesyWriter.PutShift(copy, Codes.Shift, shift);
        }
        else if (Geodesy.OwnDatum.StatedShift is { } alone && alone != DatumShift.None)
        {
            GeodesyWriter.PutShift(
                copy,
                Codes.Shift,
                HeaderDatum.ShiftsToWgs72(this) ? alone.Plus(DatumShift.Wgs72ToWgs84) : alone);
        }

        return copy;
    }

    // A blank modifier is 0. The standard writes the 0 only from H210 to H220 and in the code tables.
    internal override string? CodeOf(ReadOnlySpan<char> row)
    {
        if (!IsHeaderRow(row))
            return null;
        char modifier = row.Length > 3 && char.IsAsciiDigit(row[3]) && row[1..3] is not "26" ? row[3] : '0';
        return modifier == '0' && row[1] < '4' && row[1..3] is not ("21" or "22") ? row[..3].ToString() : $"{row[..3]}{modifier}";
    }

    internal override string LabelOf(string code) => SpsLabels.Of(code);

    internal override string Clean(string data, bool isRemark) => isRemark ? data.Trim() : data.Trim().TrimEnd(';', ' ');

    internal override string Dress(string code, string value) => code == RemarkCode || value.EndsWith(';') || value.Length >= 48 ? value : value + ";";

    private static string VersionOf(SpsLayout layout) => layout.IsRevision0 ? "SPS001,01.10.90" : "SPS 2.1";
}
