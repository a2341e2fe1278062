namespace SeisPS.Formats.Geodesy.Epsg;

/// <summary>One of EPSG's transformations from a datum to WGS 84.</summary>
/// <param name="Accuracy">In metres, within the area.</param>
internal sealed record UsualShift(int Code, double Accuracy, DatumShift Shift, Area Area)
{
    // Offshore work lies just beyond the area of many a shift.
    private const double FarthestDegrees = 5;

    // Where one of these holds, it is taken before any of a smaller region, so that a survey does not change shifts.
    private static readonly int[] Customary = [1133, 1149, 1173, 1188, 1237, 1314, 5043, 5044, 9773];

    /// <summary>
    /// The customary shift if it holds at the point, or else the most accurate that does, or the nearest.
    /// </summary>
    /// <param name="near">Null if no place is known.</param>
    public static UsualShift? For(Datum datum, GeoPoint? near)
    {
        UsualShift[] all = [.. AllOf(datum)];
        UsualShift? customary = Array.Find(all, shift => Customary.Contains(shift.Code));
        if (near is not { } point)
            return customary ?? all.MaxBy(shift => (shift.Area.Size, -shift.Accuracy));
        if (customary?.Holds(point) == true)
            return customary;

        return all.Where(shift => shift.Holds(point)).MinBy(shift => (shift.Accuracy, -shift.Area.Size))
            ?? customary
            ?? all.Where(shift => shift.Area.DegreesTo(point) < FarthestDegrees)
                .MinBy(shift => (shift.Area.DegreesTo(point), shift.Accuracy));
    }

    /// <summary>The transformation that has these parameters, as far as a header rounds them.</summary>
    public static UsualShift? Like(Datum datum, DatumShift stated) =>
        AllOf(datum).FirstOrDefault(usual => usual.Shift.Plus(stated, -1).Values.All(rest => Math.Abs(rest) < 0.051));

    public bool Holds(GeoPoint point) => Area.DegreesTo(point) == 0;

    public override string ToString() => Invariant($"EPSG:{Code}, accurate to {Accuracy} m");

    private static IEnumerable<UsualShift> AllOf(Datum datum) =>
        from row in datum.Known?.Code is { } code ? EpsgTable.Rows('S', code) : []
        let area = EpsgTable.AreaIn(row, 5)
        where area is not null
        select new UsualShift(
            EpsgTable.Integer(row[2]), EpsgTable.Number(row[3]), DatumShift.Of(EpsgTable.Numbers(row[4])), area);
}
