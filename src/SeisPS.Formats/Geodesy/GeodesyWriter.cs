using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Geodesy;

/// <summary>Puts a reference system into the records of an SPS or P1/90 header.</summary>
internal static class GeodesyWriter
{
    private const int NameWidth = 12;

    /// <summary>Says what system the header's own points are in, whatever it said before.</summary>
    /// <param name="easting">Of the first point, if the header does not know it.</param>
    public static void Restate(CardHeader header, ReferenceSystem system, double? easting = null) =>
        Apply(header, system.ForEasting(easting ?? header.Sample?.Easting));

    public static void Apply(CardHeader header, ReferenceSystem system)
    {
        HeaderGeodesy old = header.Geodesy;
        bool keepsDatum = old is { OwnDatum.Ellipsoid: not null, System.Datum: { } own }
            && own.IsSameAs(system.Datum)
            && own.Known?.Code == system.Datum.Known?.Code
            && (system.Datum.ToWgs84 is null || system.Datum.ToWgs84 == own.ToWgs84);
        header.Attest(sample: null, defined: null);
        ForgetOldSystem(header, old.Prose);
        if (!keepsDatum || header.Geodesy.Datum?.IsSameAs(system.Datum) != true)
            PutDatum(header, system.Datum, old.Datum);
        PutGrid(header, system);

        // The records cannot hold every method, nor a long name of a datum.
        ReferenceSystem? written = header.Geodesy.System;
        bool readsBack =
            written?.Datum.Known?.Code == system.Datum.Known?.Code
            && (written?.Grid is null) == (system.Grid is null);
        if (!readsBack && (system.Code ?? system.Datum.Known?.Code) is { } code)
            header.AddRemark(Invariant($"The reference system is EPSG:{code}."));
    }

    // A remark that named the old system would contradict the new one.
    private static void ForgetOldSystem(CardHeader header, HeaderProse prose)
    {
        foreach (HeaderRecord record in prose.NamingRecords)
        {
            if (record.IsRemark)
                header.Remove(other => other == record);
            else
                header[record.Code] = "N/A";
        }
    }

    private static void PutGrid(CardHeader header, ReferenceSystem system)
    {
        GeodeticCodes codes = header.Codes;
        bool grads = header.Geodesy.Grads;
        foreach (string code in codes.Parameters)
            header.Remove(code);
        if (system.Grid is not { } grid)
        {
            header[codes.Projection] = header[codes.Zone] = "N/A";
            return;
        }
        string Latitude(double degrees) => Angle.Format(degrees, Angle.NorthSouth, grads, 12, grads ? 7 : 3) ?? "";
        string Longitude(double degrees) => Angle.Format(Angle.Wrap(degrees), Angle.EastWest, grads, 12, grads ? 7 : 3) ?? "";
        string Bearing(double degrees) => Angle.FormatSize((degrees + 360) % 360, grads, grads ? 7 : 4).PadLeft(12);
        string hemisphere = grid.Method == ProjectionMethod.UtmSouth ? "South" : "North";
        header[codes.Projection] = header is UkooaHeader ? Invariant($"{(int)grid.Method:000} {grid.MethodName}{(grid.IsUtm ? $" {hemisphere}ern hemisphere" : "")}") : grid.MethodName;
        header[codes.Zone] = grid.Zone is null ? "N/A" : Invariant($"Zone {grid.Zone}{(grid.IsUtm ? $", {hemisphere}" : "")}");
        PutUnit(header, codes.Unit, grid.UnitName, grid.Unit);
        if (grid.Method == ProjectionMethod.Other)
            return;
        bool isLambert = grid.Method is ProjectionMethod.LambertOneParallel or ProjectionMethod.LambertTwoParallels;
        if (isLambert)
            header.Put(codes.Parallels, Latitude(grid.FirstParallel) + (grid.Method == ProjectionMethod.LambertTwoParallels ? Latitude(grid.SecondParallel) : ""));
        header.Put(codes.CentralMeridian, Longitude(grid.CentralMeridian));
        header.Put(codes.Origin, Latitude(grid.Origin.Latitude) + Longitude(grid.Origin.Longitude));
        PutOriginGrid(header, grid.FalseEasting, grid.FalseNorthing);
        header.Put(codes.Scale, Invariant($"{grid.Scale:0.0000000000}"));
        double scaleLatitude = grid.ScaleLatitude ?? (isLambert ? grid.FirstParallel : grid.Method == ProjectionMethod.Mercator ? 0 : grid.Origin.Latitude);
        header.Put(codes.ScaleAt, Latitude(scaleLatitude) + Longitude(grid.CentralMeridian));
        if (grid.Method != ProjectionMethod.ObliqueMercator)
            return;
        header.Put(codes.Bearing, Bearing(grid.Azimuth));
        header.Put(codes.Skew, Bearing(grid.Skew));
    }

    public static void PutOriginGrid(CardHeader header, double easting, double northing) =>
        header.Put(header.Codes.OriginGrid, Invariant($"{easting,11:0.00}E{northing,11:0.00}N"));

    public static void PutUnit(CardHeader header, string code, string name, double factor)
    {
        if (header is UkooaHeader)
        {
            header.Put(code, Invariant($"{(factor == 1 ? 1 : 2)}{name[..Math.Min(name.Length, 24)],-24}{factor,15:0.000000000000}"));
            return;
        }
        header[code] = name;
        header.Put("H201", Invariant($"{factor,14:0.00000000}"));
    }

    /// <summary>Writes the shift to WGS 84, or in SPS rev 0 the one to WGS 72 that amounts to the same.</summary>
    public static void PutShift(CardHeader header, string code, DatumShift? shift)
    {
        if (shift is null)
        {
            header[code] = "N/A";
            return;
        }
        double[] values = (HeaderDatum.ShiftsToWgs72(header) ? shift.Plus(DatumShift.Wgs72ToWgs84, -1) : shift).Values;
        int[] widths = HeaderGeodesy.ShiftWidths(header).ToArray(), decimals = header is UkooaHeader ? [1, 1, 1, 3, 3, 3, 7] : [3, 3, 3, 3, 3, 3, 3];
        header.Put(code, string.Concat(values.Select((value, i) => Fit(value, widths[i], decimals[i], code))));
    }

    private static void PutDatum(CardHeader header, Datum datum, Datum? old)
    {
        static string Name(string name) => name.Replace(',', ' ').PadRight(NameWidth)[..NameWidth];
        string data = Invariant($"{Name(datum.Known?.Name ?? datum.Name)}{Name(Ellipsoid.Find(datum.Ellipsoid.Name)?.Name ?? datum.Ellipsoid.Name)}{datum.Ellipsoid.SemiMajorAxis,12:0.000}{datum.Ellipsoid.InverseFlattening,12:0.0000000}");
        header.Put(header.Codes.Datum, data);
        PutShift(header, header.Codes.Shift, datum.ToWgs84);
        if (header is not UkooaHeader)
            return;
        header.Remove(record => record.Code == header.Codes.Spheroid);
        // H1400 stays the datum of the survey; H1600 leads from it to the new one.
        if (old is null && header.Given("H1400") is null)
        {
            header.Put("H1400", data);
            PutShift(header, "H1401", datum.ToWgs84);
        }
        DatumShift? surveyed = header.Find("H1401") is { } record ? HeaderValues.Shift(record.Data, HeaderGeodesy.ShiftWidths(header)) : null;
        PutShift(header, "H1600", header.Find("H1400")?.Data.TrimEnd() == data ? DatumShift.None : datum.ToWgs84 is { } shift ? surveyed?.Plus(shift, -1) : null);
    }

    // The standard's decimals, more where the value has them and the field has room, fewer where it has not.
    private static string Fit(double value, int width, int decimals, string code)
    {
        while (decimals < width && Math.Abs(Math.Round(value, decimals) - value) > 1e-9)
            decimals++;
        for (; decimals >= 0; decimals--)
        {
            if (value.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture) is var text && text.Length <= width)
                return text.PadLeft(width);
        }
        throw FileRules.DoesNotFit.At(Place.Nowhere, $"the datum parameter {value} does not fit {code}.");
    }
}
