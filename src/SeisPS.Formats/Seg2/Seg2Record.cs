namespace SeisPS.Formats.Seg2;

/// <summary>What a file's own strings say of all its traces. One file is one record.</summary>
internal sealed class Seg2Record
{
    public Seg2Record(Seg2Layout layout, Seg2Strings strings)
    {
        Layout = layout;
        Strings = strings;
        StartTime = Seg2Time.Of(strings);
        MetresPerUnit = ReadUnit(strings);
        Maker = strings["INSTRUMENT"]?.Split(' ', '_')[0];
    }

    public Seg2Layout Layout { get; }

    public Seg2Strings Strings { get; }

    public DateTime? StartTime { get; }

    /// <summary>Null if the file names no unit, so that positions stay as they are.</summary>
    public decimal? MetresPerUnit { get; }

    public string? Maker { get; }

    public bool NamesSummitX => Strings["INSTRUMENT"]?.Contains("SUMMIT X", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Geospace has the receiver's line in LINE_ID.</summary>
    public bool LineIdIsOfReceivers => "GEOSPACE".Equals(Maker, StringComparison.OrdinalIgnoreCase);

    /// <summary>Geospace states a factor of 1 for samples in no unit.</summary>
    public bool DeniesSampleUnit => Strings["TRACE_UNITS"] == "UNDEFINED";

    /// <summary>In microseconds. US Radar states it once for the file, in picoseconds.</summary>
    public double? RadarInterval => Strings.Scaled("SPR_SAMPLING_INTERVAL", 0.000001m);

    private static decimal? ReadUnit(Seg2Strings strings)
    {
        string unit = strings["UNITS"]?.ToUpperInvariant() ?? "NONE";
        decimal? metres = unit switch
        {
            "METERS" or "METER" or "METRES" or "METRE" or "M" => 1m,
            "CENTIMETERS" or "CENTIMETER" or "CENTIMETRES" or "CM" => 0.01m,
            "FEET" or "FOOT" or "FT" => 0.3048m,
            "INCHES" or "INCH" => 0.0254m,
            _ => null,
        };
        if (metres is null && unit != "NONE")
            strings.Reject("UNITS", "METERS, CENTIMETERS, FEET, INCHES or NONE");
        return metres;
    }
}
