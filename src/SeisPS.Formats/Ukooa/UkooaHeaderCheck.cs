using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Ukooa;

/// <summary>Checks one P1/90 header: that its records are there, have their format and agree.</summary>
internal sealed class UkooaHeaderCheck(UkooaHeader header, Reporter reporter)
{
    private readonly GeodesyCheck _geodesy = new(header, UkooaRules.Shared, reporter);

    /// <summary>The type that the header and the letters of the data records show.</summary>
    public static UkooaSurveyType TypeOf(UkooaHeader header, long[] counts) =>
        counts['R'] > 0 ? UkooaSurveyType.Marine3D : header.DescribesVessel || "VTE".Any(id => counts[id] > 0) ? UkooaSurveyType.Marine2D : UkooaSurveyType.Land;

    public void Run(UkooaSurveyType type)
    {
        CheckPresence(type);
        foreach (HeaderRecord record in header.Records.Where(record => record.Data.Length < 200))
            CheckFormat(record);
        _geodesy.Run();
        _geodesy.Report(HeaderConflicts.OfDatum(header, "H1400", "H1401"));
        _geodesy.Report(HeaderConflicts.OfUnit(header, "H2001", header.HeightUnit, header.HeightUnitFactor));
        if (ShiftIn("H1401") is { } surveyed && ShiftIn("H1501") is { } plotted && ShiftIn("H1600") is { } between
            && surveyed.Plus(plotted, -1) is var expected && expected.Plus(between, -1).Values.Take(3).Any(difference => Math.Abs(difference) > 15))
        {
            Report(UkooaRules.HeaderConflict, "H1600", $"H1401 and H1501 make the shift from H1400 to H1500 {expected}, but H1600 gives {between}.");
        }
    }

    private static bool IsNumbers(ReadOnlySpan<char> data, int start, ReadOnlySpan<int> widths)
    {
        foreach (int width in widths)
        {
            ReadOnlySpan<char> text = data[Math.Min(start, data.Length)..Math.Min(start += width, data.Length)];
            if (!text.IsWhiteSpace() && !TextNumber.TryParse(text, out _))
                return false;
        }
        return data[Math.Min(start, data.Length)..].IsWhiteSpace();
    }

    private DatumShift? ShiftIn(string code) => header.Find(code) is { Data.Length: < 200 } record ? HeaderValues.Shift(record.Data, HeaderGeodesy.ShiftWidths(header)) : null;

    private void CheckPresence(UkooaSurveyType type)
    {
        IEnumerable<(string Code, string Who)> demanded = UkooaLabels.Mandatory.Select(code => (code, "every survey"))
            .Concat(type == UkooaSurveyType.Land ? [] : [("H0900", "a marine survey"), ("H1000", "a marine survey")])
            .Concat(type == UkooaSurveyType.Marine3D ? [("H1100", "a marine survey with receiver groups")] : []);
        string[] parameters = [.. _geodesy.MissingParameters()];
        foreach ((string code, string who) in demanded.Where(entry => !parameters.Contains(entry.Code)))
        {
            if (header.Find(code) is null)
                Report(UkooaRules.MissingHeader, code, $"{code} ({UkooaLabels.Of(code)}) is missing, and {who} needs it.");
            else if (header[code] is null)
                Report(UkooaRules.IncompleteHeader, code, $"{code} ({UkooaLabels.Of(code)}) has no value.");
        }
        foreach (string codes in parameters)
        {
            reporter.Report(UkooaRules.MissingHeader, header.Find(codes[..5])?.Place ?? header.Place,
                $"{codes} ({UkooaLabels.Of(codes[..5])}) is missing or has no value, and {MapGrid.NameOf(header.Geodesy.Method ?? default)} needs it.", "Add the record.");
        }
        foreach (string code in UkooaLabels.Expected.Where(code => header[code] is null))
            Report(UkooaRules.IncompleteHeader, code, $"{code} ({UkooaLabels.Of(code)}) {(header.Find(code) is null ? "is missing" : "has no value")}.");
    }

    private void CheckFormat(HeaderRecord record)
    {
        string text = record.Stored.Text, code = record.Code;
        if (!UkooaHeader.IsHeaderRow(text) || !(UkooaLabels.Knows(code) || code is "H1200" or "H1300"))
            reporter.Report(UkooaRules.UnknownHeader, record.Place, $"'{text[..Math.Min(5, text.Length)]}' is not a header code of P1/90.");
        if (text.TrimEnd().Length > RowReader.CardLength)
            reporter.Report(UkooaRules.LongRow, record.Place, $"the {code} record is {text.TrimEnd().Length} characters long.");
        if (text.TrimEnd().Contains('\t') && !record.IsRemark)
            reporter.Report(TextRules.Tab, record.Place, $"the {code} record has a tab in column {text.IndexOf('\t') + 1}.");
        if (record.IsRemark || record.Value is not { } value || header.Given(code) is null)
            return;
        (Rule rule, string? expected) = code switch
        {
            "H0102" or "H0103" or "H0104" or "H0105" when !IsNumbers(record.Data, 24, [4, 4, 4, 4, 4]) => (UkooaRules.HeaderColumns, "a name in columns 33-56 and up to five ids of four columns"),
            _ when UkooaLabels.IsOffset(code) => OffsetFormat(record),
            "H1100" when !int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out _) => (UkooaRules.HeaderFormat, "a number of groups"),
            "H1400" or "H1500" => DatumFormat(record),
            "H1401" or "H1600" when ShiftIn(code) is null => (UkooaRules.HeaderFormat, "three or seven numbers"),
            "H1401" or "H1501" or "H1600" when ShiftIn(code) is not null && !IsNumbers(record.Data, 0, HeaderGeodesy.ShiftWidths(header)) =>
                (UkooaRules.HeaderColumns, "six numbers of six columns and one of ten"),
            "H2000" or "H2001" => HeaderValues.UnitParts(value) switch
            {
                { Code: 1, Factor: not (null or 1) } => (UkooaRules.HeaderConflict, "the factor 1, since code 1 means metres,"),
                { Code: 1 } or { Code: 2, Factor: > 0 } => (UkooaRules.HeaderFormat, null),
                _ => (UkooaRules.HeaderFormat, "code 1 for metres or 2 for another unit, the unit's name and its length in metres"),
            },
            "H2002" when value[0] is not ('1' or '2') => (UkooaRules.HeaderFormat, "code 1 for degrees or 2 for grads"),
            "H2002" when value.Contains(value[0] == '1' ? "GRAD" : "DEG", StringComparison.OrdinalIgnoreCase) => (UkooaRules.HeaderConflict, "code 1 with degrees or 2 with grads"),
            _ => (UkooaRules.HeaderFormat, null),
        };
        if (expected is not null)
            reporter.Report(rule, record.Place, $"{code} is '{value}', where {expected} should stand.");
    }

    private static (Rule, string?) OffsetFormat(HeaderRecord record)
    {
        const string Expected = "a vessel id, code 1 or 2 and two offsets, in 4, 4, 8 and 8 columns,";
        string data = record.Data.PadRight(24);
        return IsNumbers(data, 0, [4, 4, 8, 8]) && HeaderValues.Number(data[4..8]) is 1 or 2 ? (UkooaRules.HeaderFormat, null)
            : HeaderValues.Numbers(data) is [_, 1 or 2, _, _] ? (UkooaRules.HeaderColumns, Expected)
            : (UkooaRules.HeaderFormat, Expected);
    }

    private (Rule, string?) DatumFormat(HeaderRecord record)
    {
        (string? datum, string? spheroid, double? axis, _) = HeaderValues.DatumParts(record.Data);
        if (Ellipsoid.Simplify(spheroid).StartsWith("EGM", StringComparison.Ordinal))
            reporter.Report(UkooaRules.UnknownSpheroid, record.Place, $"{record.Code} gives {spheroid} as the spheroid, which is a geoid.", "Name the spheroid.");
        const string Expected = "two names of 12 columns, the semi-major axis and the inverse flattening";
        return axis is not null
            ? (UkooaRules.HeaderColumns, IsNumbers(record.Data, 24, [12, 12]) ? null : Expected)
            : (
                Ellipsoid.Find(datum + spheroid) is null && DatumNames.Find(datum) is null
                    ? UkooaRules.HeaderFormat
                    : UkooaRules.HeaderColumns,
                Expected);
    }

    private void Report(Rule rule, string code, Words cause) => reporter.Report(rule, header.Find(code)?.Place ?? header.Place, cause);
}
