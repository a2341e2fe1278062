namespace SeisPS.Formats.Geodesy;

/// <summary>
/// A Bursa-Wolf transformation in the position-vector convention, which SPS and P1/90 use: metres, arc seconds and
/// parts per million. The English P1/90 text misprints RX as RZ in the third row, the Russian one as RY in the second.
/// </summary>
internal sealed record DatumShift(double Dx, double Dy, double Dz, double Rx = 0, double Ry = 0, double Rz = 0, double Scale = 0)
{
    public static readonly DatumShift None = new(0, 0, 0);

    /// <summary>The worked example of P1/90.</summary>
    public static readonly DatumShift Wgs72ToWgs84 = new(0, 0, 4.5, 0, 0, 0.554, 0.2263);

    public double[] Values => [Dx, Dy, Dz, Rx, Ry, Rz, Scale];

    /// <summary>From three or seven numbers.</summary>
    public static DatumShift Of(IReadOnlyList<double> values) =>
        values.Count == 3 ? new(values[0], values[1], values[2]) : new(values[0], values[1], values[2], values[3], values[4], values[5], values[6]);

    /// <summary>This shift followed by another. The angles are so small that the parameters add up, to a few millimetres.</summary>
    public DatumShift Plus(DatumShift other, int sign = 1) => Of([.. Values.Zip(other.Values, (a, b) => Math.Round(a + (sign * b), 9) + 0.0)]);

    /// <summary>The same numbers read in the coordinate-frame convention.</summary>
    public DatumShift WithRotationsNegated() => this with { Rx = -Rx, Ry = -Ry, Rz = -Rz };

    public Geocentric Apply(Geocentric p)
    {
        double x = Rx * Angle.Radian / 3600, y = Ry * Angle.Radian / 3600, z = Rz * Angle.Radian / 3600, scale = 1 + (Scale * 1e-6);
        return new(
            Dx + (scale * (p.X - (z * p.Y) + (y * p.Z))),
            Dy + (scale * ((z * p.X) + p.Y - (x * p.Z))),
            Dz + (scale * ((-y * p.X) + (x * p.Y) + p.Z)));
    }

    public Geocentric Undo(Geocentric p)
    {
        Geocentric guess = p;
        for (int round = 0; round < 3; round++)
        {
            Geocentric image = Apply(guess);
            guess = new(guess.X + p.X - image.X, guess.Y + p.Y - image.Y, guess.Z + p.Z - image.Z);
        }
        return guess;
    }

    public override string ToString() => string.Join(", ", Values.Select(Text.TextNumber.Format));
}
