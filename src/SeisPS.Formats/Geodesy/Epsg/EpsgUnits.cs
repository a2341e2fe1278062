namespace SeisPS.Formats.Geodesy.Epsg;

/// <summary>EPSG's units of measure.</summary>
internal static class EpsgUnits
{
    public const int Degree = 9102;

    /// <summary>28.2315 is 28° 23' 15".</summary>
    public const int PackedDegrees = 9110;

    public const int Grad = 9105;

    private const int Metre = 9001, Unity = 9201;

    /// <summary>A value that the table writes as value:unit, in metres, degrees or unity.</summary>
    public static double Read(string value, string unit)
    {
        double number = EpsgTable.Number(value);
        return EpsgTable.Integer(unit) switch
        {
            Metre or Degree or Unity => number,
            PackedDegrees => Unpack(number),
            Grad => number * Angle.DegreesPerGrad,
            int other => number * Of(other).Factor,
        };
    }

    /// <summary>The name and the size of a unit of length or scale.</summary>
    public static (string Name, double Factor) Of(int code) =>
        EpsgTable.Row('U', code) is [_, _, var name, var factor]
            ? (name, EpsgTable.Number(factor))
            : throw new InvalidOperationException(Invariant($"The table has no unit {code}."));

    // In decimal, since the double nearest to 28.23 lies below it.
    public static double Unpack(double packed)
    {
        decimal size = Math.Abs((decimal)packed);
        decimal degrees = Math.Floor(size);
        decimal minutes = Math.Floor((size - degrees) * 100);
        decimal seconds = (((size - degrees) * 100) - minutes) * 100;
        return Math.CopySign((double)(degrees + (minutes / 60) + (seconds / 3600)), packed);
    }
}
