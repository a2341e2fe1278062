using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Translation;

/// <summary>
/// Turns a header of one format into one of another. A record that has no counterpart becomes a remark.
/// </summary>
internal static class HeaderTranslation
{
    private static readonly (string Sps, string Ukooa)[] Counterparts =
    [
        ("H01", "H0100"), ("H02", "H0200"), ("H021", "H0201"), ("H03", "H0300"), ("H04", "H0400"), ("H05", "H0500"),
        ("H06", "H0600"),
        ("H07", "H0700"), ("H08", "H0800"), ("H10", "H1000"), ("H17", "H1700"), ("H30", "H0101"),
    ];

    /// <summary>Fills <paramref name="target"/>, a new header of another format.</summary>
    public static T Translate<T>(CardHeader source, T target, ReferenceSystem? given)
        where T : CardHeader
    {
        ReferenceSystem? system = given ?? source.Geodesy.Uncontradicted(TranslationOptions.SystemParameter);
        GeodeticCodes codes = source.Codes;
        HashSet<string> carried = ["H00", "H0202", "H2001", "H2002", codes.Unit, "H201"];
        if (system is not null)
        {
            GeodesyWriter.Restate(target, system, given is null ? system.Grid?.FalseEasting : source.Sample?.Easting);
            carried.UnionWith([codes.Datum, codes.Shift, codes.Spheroid ?? ""]);
            if (system.Grid is not null)
                carried.UnionWith(codes.Parameters.Append(codes.Projection));
        }
        if (system?.Grid is null && source.Geodesy.NamesUnit)
            CarryUnit(source, target);
        else if (system?.Grid is null && source.FileFormat == SeisFormat.SegP1 && target is UkooaHeader)
            target[target.Codes.Unit] = "N/A";
        if (source is UkooaHeader old && target is UkooaHeader)
            CarryHeightUnit(old, target);
        if (source is not UkooaHeader { Format: SeisFormat.SegP1 })
            CarryCounterparts(source, target, carried);
        CarryRestAsRemarks(source, target, carried, namesOtherSystem: given is not null);
        return target;
    }

    private static void CarryUnit(CardHeader source, CardHeader target)
    {
        double factor = source.GridUnitFactor
            ?? throw CoordinateRules.UnknownSystem.At(
                source.Place,
                $"the length of the grid unit '{source.GridUnit}' is not given.",
                "Name the system with -ReferenceSystem.");
        GeodesyWriter.PutUnit(target, target.Codes.Unit, source.GridUnit ?? "Unnamed", factor);
    }

    private static void CarryHeightUnit(UkooaHeader source, CardHeader target)
    {
        if (source.HeightUnitFactor is { } factor)
            GeodesyWriter.PutUnit(target, "H2001", source.HeightUnit ?? "Unnamed", factor);
        else
            target["H2001"] = source["H2001"] ?? "N/A";
    }

    private static void CarryCounterparts(CardHeader source, CardHeader target, HashSet<string> carried)
    {
        foreach ((string sps, string ukooa) in Counterparts)
        {
            (string from, string to) = (source is SpsHeader ? sps : ukooa, target is SpsHeader ? sps : ukooa);
            if (source[from] is not { Length: <= 48 } value || value.Any(char.IsControl))
                continue;
            target[to] = value;
            carried.Add(from);
        }
    }

    // Of a code that stands twice, only the first record was carried.
    private static void CarryRestAsRemarks(
        CardHeader source,
        CardHeader target,
        HashSet<string> carried,
        bool namesOtherSystem)
    {
        HashSet<string> seen = [];
        IEnumerable<HeaderRecord> overruled = namesOtherSystem ? source.Geodesy.Prose.NamingRecords : [];
        foreach (HeaderRecord record in source.Records.Except(overruled))
        {
            if (record.Value is null or UkooaHeader.ElevationRemark or IndexSuffix.Remark)
                continue;
            if (record.IsRemark)
            {
                target.AddRemark(record.Data.TrimEnd());
                continue;
            }
            bool wasCarried = seen.Add(record.Code) && carried.Contains(record.Code);
            if (!wasCarried && source.Given(record.Code) is not null && !RepeatsDatum(source, record))
                target.AddRemark($"{record.Code} {record.Description}: {record.Value}");
        }
    }

    // The datum of the survey says nothing new where it is the plotted one.
    private static bool RepeatsDatum(CardHeader source, HeaderRecord record) =>
        record.Code is "H1400" or "H1401" or "H1600" && source["H1400"] == source["H1500"];
}

/// <summary>
/// P1/90 has no point index, so a point that was moved or shot again goes on a line of its own, as 1001/2.
/// </summary>
internal static class IndexSuffix
{
    public const string Remark = "A line name that ends in /2 to /9 stands for that SPS point index.";

    public static string? Add(string? line, int? index) => index is null or 1 ? line : Invariant($"{line}/{index}");

    public static (string? Line, int Index) Split(string? line) =>
        line is [_, .., '/', >= '2' and <= '9'] ? (line[..^2], line[^1] - '0') : (line, 1);
}
