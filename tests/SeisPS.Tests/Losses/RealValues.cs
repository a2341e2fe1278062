namespace SeisPS.Tests.Losses;

/// <summary>
/// What one trace says, by the names of the public properties, in units that do not depend on the file.
/// </summary>
internal sealed class RealValues : Dictionary<string, double>
{
    private static readonly string[] Coordinates = ["SourceX", "SourceY", "ReceiverX", "ReceiverY", "CdpX", "CdpY"];

    private static readonly string[] Lengths =
    [
        "Offset", "ReceiverElevation", "ReceiverDepth", "SourceElevation", "SourceDepth", "ReceiverDatum",
        "SourceDatum",
        "SourceWaterDepth", "ReceiverWaterDepth",
    ];

    public RealValues()
    {
    }

    /// <summary>Brings lengths to metres, angles to degrees, and the sample to millivolts without a weight.</summary>
    /// <param name="stated">Values as a SEG-Y header would have them, and "Sample".</param>
    public RealValues(Dictionary<string, double> stated, bool isInFeet)
        : base(stated)
    {
        double metres = isInFeet ? 0.3048 : 1;
        Remove("CoordinateUnits", out double units);
        Remove("Weighting", out double weighting);
        Change(Lengths, length => length * metres);
        Change(Coordinates, value => units switch
        {
            2 => value / 3600,
            3 => value,
            4 => Math.Truncate(value / 10000) + (Math.Truncate(value % 10000 / 100) / 60) + (value % 100 / 3600),
            _ => value * metres,
        });
        bool isInVolts = this.GetValueOrDefault("SampleUnit") == 2;
        Change(["Sample"], sample => sample * Math.Pow(2, -weighting) * (isInVolts ? 1000 : 1));
        Change(["SampleUnit"], unit => isInVolts ? 3 : unit);

        // Lengths and angles are not the same values, whatever their numbers.
        foreach (string name in Coordinates.Where(name => units >= 2 && ContainsKey(name)))
        {
            Remove(name, out double angle);
            this[$"Angle.{name}"] = angle;
        }
    }

    public void SetTime(DateTime? time)
    {
        if (time is not { } known)
            return;
        (this["Year"], this["Day"], this["Hour"]) = (known.Year, known.DayOfYear, known.Hour);
        (this["Minute"], this["Second"]) = (known.Minute, known.Second);
    }

    private void Change(string[] names, Func<double, double> change)
    {
        foreach (string name in names.Where(ContainsKey))
            this[name] = change(this[name]);
    }
}

/// <summary>A file, and what each of its traces says.</summary>
internal sealed record FullFile(byte[] Bytes, RealValues[] Traces, bool IsInFeet = false);
