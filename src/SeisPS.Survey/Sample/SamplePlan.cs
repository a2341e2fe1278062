namespace SeisPS.Survey.Sample;

/// <summary>A surveyed position on a line of the sample survey, to a tenth of a metre.</summary>
internal sealed record SampleStation(int Point, double Easting, double Northing, double Elevation, int Static);

/// <summary>A shot, recorded by the stations from <paramref name="FirstReceiver"/> on, one a channel.</summary>
internal sealed record SampleShot(int FieldRecord, SampleStation Source, DateTime Time, int FirstReceiver, double Depth, int Uphole);

/// <summary>A midpoint of the stacked line, and the shot point that it lies nearest to.</summary>
internal sealed record SampleCdp(int Cdp, double ShotPoint, double Easting, double Northing);

/// <summary>A 2D line. <paramref name="Number"/> stands for it where a format holds no text.</summary>
internal sealed record SampleLine(string Name, int Number, SampleStation[] Receivers, SampleShot[] Shots, SampleCdp[] Cdps);

/// <summary>A flat reflector: its two-way time, the stacking velocity down to it in m/s, and its strength.</summary>
internal sealed record SampleReflector(double TimeMs, double Velocity, double Strength);

/// <summary>
/// The made-up survey that every sample file describes, which is what makes them agree: land 2D lines in western
/// Siberia, in WGS 84 / UTM zone 43N, shot with dynamite into a split spread that rolls one station a shot.
/// </summary>
internal sealed class SamplePlan
{
    public const string Survey = "RU-Lesnoye-98";
    public const string Area = "Lesnoye";
    public const string Client = "Sample client";
    public const string Contractor = "Party 59";
    public const string Media = "3590";
    public const int UtmZone = 43;
    public const int CentralMeridian = (6 * UtmZone) - 183;
    public const int SampleInterval = 2000;
    public const double StationSpacing = 25;

    private const int FirstPoint = 101;
    private const double Bearing = 70 * Math.PI / 180;

    public SamplePlan(int seed = 1, int lines = 1, int shots = 12, int channels = 48, int samples = 1000)
    {
        (Seed, Channels, Samples) = (seed, channels, samples);
        var random = new Random(seed);
        Lines = [.. Enumerable.Range(0, lines).Select(index => MakeLine(index, shots, random))];
    }

    public static DateTime Start { get; } = new(1998, 2, 10, 6, 0, 0, DateTimeKind.Utc);

    public static IReadOnlyList<SampleReflector> Reflectors { get; } =
        [new(300, 1800, 1.0), new(620, 2050, -0.7), new(950, 2300, 0.8), new(1350, 2600, -0.6), new(1750, 2900, 0.7)];

    public int Seed { get; }

    /// <summary>Seismic channels a record.</summary>
    public int Channels { get; }

    public int Samples { get; }

    /// <summary>The SEG-D sample code of the field records.</summary>
    public int FormatCode { get; init; } = 8058;

    public IReadOnlyList<SampleLine> Lines { get; }

    private static (double Easting, double Northing) Position(int line, double point)
    {
        double along = (point - FirstPoint) * StationSpacing, across = line * 500;
        return (
            Math.Round(414000 + (along * Math.Sin(Bearing)) - (across * Math.Cos(Bearing)), 1),
            Math.Round(6790000 + (along * Math.Cos(Bearing)) + (across * Math.Sin(Bearing)), 1));
    }

    private static SampleStation MakeStation(int line, int point, Random random)
    {
        (double easting, double northing) = Position(line, point);
        double elevation = Math.Round(118 + (6 * Math.Sin((point / 11.0) + line)) + (random.NextDouble() * 0.6), 1);
        return new SampleStation(point, easting, northing, elevation, -(int)Math.Round((elevation - 100) / 1.6));
    }

    private SampleLine MakeLine(int line, int shotCount, Random random)
    {
        SampleStation[] receivers = [.. Enumerable.Range(FirstPoint, shotCount + Channels - 1).Select(point => MakeStation(line, point, random))];
        var shots = new SampleShot[shotCount];
        for (int i = 0; i < shotCount; i++)
        {
            int sequence = (line * shotCount) + i, depth = random.Next(12, 19);
            DateTime time = Start.AddSeconds((sequence * 180.0) + random.Next(60));
            shots[i] = new SampleShot(sequence + 1, receivers[i + (Channels / 2)], time, FirstPoint + i, depth, depth + 2);
        }

        // Midpoints fall on stations and half-way between them; the first has number 1.
        double first = (shots[0].Source.Point + FirstPoint) / 2.0;
        SampleCdp[] cdps = [.. Enumerable.Range(0, (2 * (shotCount - 1)) + Channels).Select(index =>
        {
            (double easting, double northing) = Position(line, first + (index / 2.0));
            return new SampleCdp(index + 1, first + (index / 2.0), easting, northing);
        })];

        // RD 3.2: owner, then party 59, year 98 and the line's own number.
        string digits = Invariant($"5998{22 + line}");
        return new SampleLine($"RU-{digits}", int.Parse(digits, CultureInfo.InvariantCulture), receivers, shots, cdps);
    }
}
