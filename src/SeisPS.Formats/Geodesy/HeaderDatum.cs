using System.Text.RegularExpressions;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy.Epsg;
using SeisPS.Formats.Sps;

namespace SeisPS.Formats.Geodesy;

/// <summary>What a header says of its datum, its spheroid and the shift to WGS 84.</summary>
internal sealed partial class HeaderDatum
{
    /// <param name="unreadable">Takes the records that cannot be read, each with what it should hold.</param>
    public HeaderDatum(CardHeader header, Dictionary<string, string> unreadable)
    {
        GeodeticCodes codes = header.Codes;
        (Name, SpheroidName, double? axis, double? flattening) = HeaderValues.DatumParts(
            header.DataOf(codes.Datum) ?? "");
        string figureCode = codes.Datum;
        if (axis is null && codes.Spheroid is { } apart && header.DataOf(apart) is { } data)
        {
            // The datum's name then has its record to itself.
            (string? first, string? second, axis, flattening) = HeaderValues.DatumParts(data);
            (Name, SpheroidName, figureCode) = (header.Given(codes.Datum), $"{first}{second}", apart);
        }

        Named = DatumNames.Exactly(header.Given(codes.Datum) ?? "") ?? DatumNames.Find(Name);
        if (axis is { } a && flattening is { } f)
        {
            Ellipsoid = new Ellipsoid(SpheroidName ?? "Unnamed", a, f) is { IsOfEarth: true } stated ? stated : null;
            if (Ellipsoid is null)
                unreadable[figureCode] = "a semi-major axis near 6378000 m and an inverse flattening near 298";
        }
        else
        {
            // Names that have slipped may be split in the wrong place, so the spheroid is sought in both.
            Ellipsoid = Ellipsoid.Find(SpheroidName) ?? Ellipsoid.Find(Name + SpheroidName) ?? Named?.Ellipsoid;
        }

        if (header.DataOf(codes.Shift) is { } shift)
        {
            StatedShift = HeaderValues.Shift(shift, HeaderGeodesy.ShiftWidths(header));
            if (StatedShift is null)
                unreadable[codes.Shift] = "three or seven numbers";
        }

        bool needsLastStep = StatedShift != DatumShift.None && ShiftsToWgs72(header);
        ToWgs84 = needsLastStep ? StatedShift?.Plus(DatumShift.Wgs72ToWgs84) : StatedShift;
    }

    public string? Name { get; }

    public string? SpheroidName { get; }

    /// <summary>The datum that the name stands for, whatever the spheroid.</summary>
    public Datum? Named { get; }

    /// <summary>From the numbers if the header has them, else from the names.</summary>
    public Ellipsoid? Ellipsoid { get; }

    /// <summary>As the header gives it, which in SPS rev 0 leads to WGS 72.</summary>
    public DatumShift? StatedShift { get; }

    private DatumShift? ToWgs84 { get; }

    /// <summary>
    /// SPS rev 0 gives the shift to WGS 72 and 2.1 to WGS 84, unless its label or a remark says otherwise.
    /// </summary>
    public static bool ShiftsToWgs72(CardHeader header)
    {
        if (header is not SpsHeader sps)
            return false;
        if (sps.Find(sps.Codes.Shift)?.Description is { } label && Year().Match(label) is { Success: true } year)
            return year.Value == "72";

        Match? remark = sps.Remarks.Select(text => ShiftRemark().Match(text)).FirstOrDefault(match => match.Success);
        return remark is null ? sps.Layout.IsRevision0 : remark.Groups["year"].Value == "72";
    }

    /// <summary>
    /// The datum by its own record, or else as the header names it elsewhere; null if nothing gives one.
    /// </summary>
    public Datum? Resolve(HeaderProse prose)
    {
        Datum? own = null;
        if (Ellipsoid is not null)
        {
            bool isNamedRightly = Named?.Ellipsoid.Matches(Ellipsoid) == true;
            own = new Datum(isNamedRightly && Named?.Name != Name ? NameOf(Named) : Name ?? Ellipsoid.Name, Ellipsoid);
        }

        // A name is cut to 12 characters, and may be no more than that of the spheroid.
        bool isNameless = own?.Known is null;
        Datum? elsewhere = prose
            .Codes.Select(entry => (Datum: EpsgSystems.ByCode(entry.Code).System?.Datum, entry.Code))
            .Where(entry =>
                own is null ? !IsAside(entry.Code, prose) : entry.Datum?.Refines(own) == true || IsOnSpheroid(entry))
            .Select(entry => entry.Datum)
            .Concat(prose.Cards.Select(saying => saying.Words.Datum).Where(datum => isNameless && Fits(datum)))
            .FirstOrDefault(datum => datum is not null);
        Datum? chosen = own?.Known is { } known && known.Code == elsewhere?.Code ? own : elsewhere ?? own;
        return chosen is null ? null : WithShift(chosen);

        bool Fits(Datum? datum) => own is null || datum?.Ellipsoid.Matches(own.Ellipsoid) == true;
        bool IsOnSpheroid((Datum? Datum, int Code) entry) =>
            isNameless && Fits(entry.Datum) && !IsAside(entry.Code, prose);
    }

    // A geographic code beside a projected one is that of the satellite fixes, as a rule.
    private static bool IsAside(int code, HeaderProse prose) =>
        !EpsgSystems.IsProjected(code) && prose.Codes.Any(entry => EpsgSystems.IsProjected(entry.Code));

    // The header's own spelling, where that finds the datum again.
    private string NameOf(Datum? named) => DatumNames.Find(Name) == named ? Name ?? "" : named?.Name ?? "";

    private Datum WithShift(Datum datum)
    {
        // Zeros are what writers put for "not known", unless the datum is as good as WGS 84.
        bool isUnknown = ToWgs84 == DatumShift.None && !datum.Ellipsoid.Matches(Ellipsoid.Wgs84);
        DatumShift? stated = isUnknown || datum.Known == Datum.Wgs84 ? null : ToWgs84;
        return datum with { ToWgs84 = stated ?? datum.Known?.ToWgs84 };
    }

    [GeneratedRegex("72|84")]
    private static partial Regex Year();

    [GeneratedRegex(
        @"(?:H14|TRANSFORM|SHIFT|DATUM PARAM|BURSA|HELMERT).{0,60}(?:\b(?:TO|INTO|[КВ])|>)\s*WGS[ _-]?(?:19)?(?<year>72|84)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ShiftRemark();
}
