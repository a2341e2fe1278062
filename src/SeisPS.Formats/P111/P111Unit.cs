using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Geodesy.Epsg;

namespace SeisPS.Formats.P111;

/// <summary>A unit of measure: HC,1,1,0.</summary>
internal sealed class P111Unit
{
    private const int PlainNumber = 2;

    private readonly P111Row _row;
    private readonly (double A, double B, double C, double D) _factors;
    private readonly bool _isPacked;

    public P111Unit(P111Row row)
    {
        _row = row;
        Name = row.Text(7) ?? "Unnamed";
        DataType = row.Whole(9, "data type") ?? PlainNumber;
        _isPacked = row.Raw(16) == Invariant($"{EpsgUnits.PackedDegrees}");
        _factors =
            row.Raw(10) is null || _isPacked
                ? (0, 1, 1, 0)
                : (
                    row.Required(11, "factor A"),
                    row.Required(12, "factor B"),
                    row.Required(13, "factor C"),
                    row.Required(14, "factor D"));
    }

    public string Name { get; }

    /// <summary>How a value is spelled.</summary>
    public int DataType { get; }

    /// <summary>In metres, radians, seconds or unity.</summary>
    public double ToBase(double value) =>
        (_factors.A + (_factors.B * value)) / (_factors.C + (_factors.D * value)) is var result
        && double.IsFinite(result)
            ? result
            : throw _row.Bad(13, "factor C", "a divisor");

    public double ToDegrees(double value)
    {
        if (_isPacked)
            return Math.Abs(value) <= 360 ? EpsgUnits.Unpack(value) : double.PositiveInfinity;
        if (DataType > PlainNumber)
            throw _row.Bad(9, $"the data type of {Name}", "a spelling of angles that SeisPS reads");

        // The file gives pi to some fifteen digits.
        return Math.Round(ToBase(value) / Angle.Radian, 11);
    }
}
