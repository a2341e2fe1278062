namespace SeisPS.Formats.Traces;

using Point = (double X, double Y);

/// <summary>Arithmetic on positions in any of the kinds of <see cref="TraceField.CoordinateUnits"/>.</summary>
internal static class Positions
{
    /// <summary>The international foot. The US survey foot is longer by 2 parts in a million.</summary>
    public const double MetresInFoot = 0.3048;

    public const double MetresInUsFoot = 1200 / 3937.0;

    private const int MostDecimals = 4;

    /// <summary>What a length in one unit is multiplied by to give it in the other; 1 if either is unknown.</summary>
    public static double Factor(LengthUnit? from, LengthUnit? to) => (from, to) switch
    {
        (LengthUnit.Feet, LengthUnit.Metres) => MetresInFoot,
        (LengthUnit.Metres, LengthUnit.Feet) => 1 / MetresInFoot,
        _ => 1,
    };

    /// <summary>A coordinate that is an angle, in degrees.</summary>
    public static double ToDegrees(double coordinate, double? units)
    {
        if (units != TraceCodes.PackedDegrees)
            return units == TraceCodes.SecondsOfArc ? coordinate / 3600 : coordinate;
        double size = Math.Abs(coordinate);
        double degrees = Math.Floor(size / 10000) + (Math.Floor(size / 100) % 100 / 60) + (size % 100 / 3600);
        return Math.CopySign(degrees, coordinate);
    }

    /// <summary>
    /// The coordinate that lies a part of the way from one to another. It is derived, and so has no more decimals than
    /// its ends, or than tell a few centimetres.
    /// </summary>
    public static double Between(double from, double to, double part, double? units)
    {
        int decimals = Math.Max(LeastDecimals(units), Math.Max(DecimalsOf(from), DecimalsOf(to)));
        if (!TraceCodes.AreAngles(units))
            return Math.Round(from + (part * (to - from)), decimals);

        // The short way round crosses the 180th meridian.
        double start = ToDegrees(from, units);
        double step = Math.IEEERemainder(ToDegrees(to, units) - start, 360);
        double degrees = start + (part * step);
        bool hasCrossed = Math.Abs(degrees) > 180 && Math.Max(Math.Abs(start), Math.Abs(ToDegrees(to, units))) <= 180;
        return FromDegrees(hasCrossed ? Math.IEEERemainder(degrees, 360) : degrees, units, decimals);
    }

    /// <summary>Whether a point lies by a trace's source and receiver, as far as it has those.</summary>
    public static bool MayBeMidpoint(Point point, Point source, Point receiver)
    {
        Point anchor = source == (0, 0) ? receiver : source;
        if (anchor == (0, 0) || point == (0, 0))
            return false;
        double spread = source == (0, 0) || receiver == (0, 0) ? 0 : Distance(source, receiver);
        return Distance(point, anchor) <= spread + (0.01 * Distance(anchor, (0, 0)));
    }

    public static double Distance(Point from, Point to) => double.Hypot(to.X - from.X, to.Y - from.Y);

    private static int LeastDecimals(double? units) => units switch
    {
        TraceCodes.Degrees => MostDecimals,
        TraceCodes.SecondsOfArc or TraceCodes.PackedDegrees => 3,
        _ => 2,
    };

    private static int DecimalsOf(double value)
    {
        int decimals = 0;
        while (decimals < MostDecimals && Math.Abs(Math.Round(value, decimals) - value) > 1e-7)
            decimals++;
        return decimals;
    }

    private static double FromDegrees(double degrees, double? units, int decimals)
    {
        if (units == TraceCodes.Degrees)
            return Math.Round(degrees, decimals);
        double seconds = Math.Round(Math.Abs(degrees) * 3600, decimals);
        if (units == TraceCodes.PackedDegrees)
            seconds = (Math.Floor(seconds / 3600) * 10000) + (Math.Floor(seconds / 60) % 60 * 100) + (seconds % 60);
        return Math.CopySign(Math.Round(seconds, decimals), degrees);
    }
}
