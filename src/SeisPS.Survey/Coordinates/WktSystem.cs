using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Geodesy.Epsg;

namespace SeisPS.Survey.Coordinates;

/// <summary>
/// Makes a reference system of WKT 1, as GDAL and Esri write it, or of WKT 2. Throws <see cref="FormatException"/>.
/// </summary>
internal static class WktSystem
{
    private const double ParisInGrads = 2.5969213;

    private static readonly string[] Projected = ["PROJCS", "PROJCRS", "PROJECTEDCRS"];
    private static readonly string[] Geographic =
        ["GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"];

    public static ReferenceSystem Read(Wkt root)
    {
        Wkt holder = root.Keyword == "BOUNDCRS" ? root.Required("SOURCECRS") : root;
        if (holder.Keyword is "SOURCECRS" or "COMPD_CS" or "COMPOUNDCRS")
            holder = holder.Required([.. Projected, .. Geographic]);
        bool isProjected = Projected.Contains(holder.Keyword);
        if (!isProjected && !Geographic.Contains(holder.Keyword))
            throw new FormatException($"{holder.Keyword} is neither a projected nor a geographic system");

        Wkt geographic = isProjected ? holder.Required(Geographic) : holder;
        Datum datum = DatumOf(geographic);
        if (root.Child("ABRIDGEDTRANSFORMATION") is { } bound)
            datum = datum with { ToWgs84 = ShiftOf(bound, root.Required("TARGETCRS")) };

        var system = new ReferenceSystem(datum) { PrimeMeridian = PrimeMeridianOf(geographic) };
        if (!isProjected)
        {
            return datum.Ellipsoid.IsOfEarth
                ? system
                : throw new FormatException("its spheroid is no figure of the Earth");
        }

        MapGrid grid = new WktProjection(holder, DegreesOf(geographic), system.PrimeMeridian)
            .Define()
            .Build(datum.Ellipsoid);
        return WithCode(system with { Grid = grid, Name = holder.Name.Replace('_', ' ') }, holder.Code());
    }

    /// <summary>The degrees in the unit of angles that a node has; null if it has none.</summary>
    public static double? DegreesIn(Wkt node)
    {
        if (node.Child("UNIT", "ANGLEUNIT") is not { } unit)
            return null;
        return Math.Round(unit.Number(1) / Angle.Radian, 12) is > 0 and double degrees
            ? degrees
            : throw new FormatException($"the unit {unit.Name} has no size");
    }

    private static double DegreesOf(Wkt geographic) => DegreesIn(geographic) ?? 1;

    // The text defines the system. Its code only lends the area, and only if it means the same.
    private static ReferenceSystem WithCode(ReferenceSystem system, int? code)
    {
        (ReferenceSystem? coded, string? problem) = code is null ? default : EpsgSystems.ByCode(code.Value);

        // Version 1 has no words for some grids, and writes the nearest that it has.
        if (problem is not null)
            throw new FormatException(problem);
        return coded?.IsSameAs(system) == true ? coded with { Datum = system.Datum } : system;
    }

    // GDAL and Esri give it in degrees, whatever the unit.
    private static double PrimeMeridianOf(Wkt geographic)
    {
        if (geographic.Child("PRIMEM", "PRIMEMERIDIAN") is not { } meridian)
            return 0;
        double value = meridian.Number(1);
        return value * (DegreesIn(meridian) ?? (Math.Abs(value - ParisInGrads) < 1e-7 ? Angle.DegreesPerGrad : 1));
    }

    private static Datum DatumOf(Wkt geographic)
    {
        Wkt node = geographic.Required("DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF");
        Wkt figure = node.Required("SPHEROID", "ELLIPSOID");
        double metres = figure.Child("LENGTHUNIT", "UNIT")?.Number(1) ?? 1;
        var ellipsoid = new Ellipsoid(figure.Name.Replace('_', ' '), figure.Number(1) * metres, figure.Number(2));

        string name = (node.Name.StartsWith("D_", StringComparison.Ordinal) ? node.Name[2..] : node.Name).Replace(
            '_',
            ' ');
        Datum?[] named =
        [
            geographic.Code() is { } code ? EpsgSystems.DatumOf(code) : null,
            DatumNames.Exactly(name),
            DatumNames.Exactly(geographic.Name),
            DatumNames.MentionedIn(name),
        ];
        Datum? known = Array.Find(named, datum => datum?.Ellipsoid.Matches(ellipsoid) == true);
        DatumShift? shift = node.Child("TOWGS84") is { } stated ? ShiftOf(stated) : known?.ToWgs84;
        return new Datum(known?.Name ?? name, ellipsoid, shift) { Code = known?.Code };
    }

    private static DatumShift ShiftOf(Wkt stated) => stated.Values.Count is 3 or 7
        ? DatumShift.Of([.. stated.Values.Select((_, index) => stated.Number(index))])
        : throw new FormatException("TOWGS84 has neither three numbers nor seven");

    // An abridged transformation has metres, arc seconds, and the scale as a factor.
    private static DatumShift ShiftOf(Wkt bound, Wkt target)
    {
        int? method = bound.Required("METHOD").Code();
        if (DatumOf(target.Required(Geographic)).Known != Datum.Wgs84 || method is not (9603 or 9606 or 9607))
            throw new FormatException($"its transformation, {bound.Name}, is no Helmert transformation to WGS 84");

        double? Value(int code) =>
            bound.All("PARAMETER").FirstOrDefault(parameter => parameter.Code() == code)?.Number(1);
        var shift = DatumShift.Of([
            .. Enumerable.Range(8605, 6).Select(code => Value(code) ?? 0),
            Math.Round(((Value(8611) ?? 1) - 1) * 1e6, 7),
        ]);
        return method == 9607 ? shift.WithRotationsNegated() : shift;
    }
}
