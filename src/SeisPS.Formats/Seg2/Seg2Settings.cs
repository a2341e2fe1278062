using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Seg2;

/// <summary>What a recorder sets for many traces alike. Traces with equal settings are one set.</summary>
internal sealed record Seg2Settings
{
    public const string Millivolts = "mV";

    /// <summary>That of the descaled samples; null if it is not known.</summary>
    public string? SampleUnit { get; init; }

    public bool IsDescaled { get; init; }

    public bool IsAlongLine { get; init; }

    public int? Stack { get; private init; }

    private bool IsTest { get; init; }

    private double? Gain { get; init; }

    private double? Notch { get; init; }

    private Filter Alias { get; init; }

    private Filter LowCut { get; init; }

    private Filter HighCut { get; init; }

    public static Seg2Settings Read(Seg2Strings trace) => new()
    {
        Stack = trace.WholeNumber("STACK") is > 0 and int stack ? stack : null,
        IsTest = "TEST_DATA".Equals(trace["TRACE_TYPE"], StringComparison.OrdinalIgnoreCase),
        Gain = trace.Number("FIXED_GAIN"),
        Notch = trace.Number("NOTCH_FREQUENCY"),
        Alias = Filter.Read(trace, "ALIAS_FILTER"),
        LowCut = Filter.Read(trace, "LOW_CUT_FILTER"),
        HighCut = Filter.Read(trace, "HIGH_CUT_FILTER"),
    };

    public double? Value(TraceField field) => field switch
    {
        TraceField.DataUse => IsTest ? TraceCodes.Test : TraceCodes.Production,
        TraceField.SampleUnit when SampleUnit == Millivolts => TraceCodes.Millivolts,
        TraceField.SampleUnit when SampleUnit is not null => TraceCodes.OtherUnit,
        TraceField.VerticalSum => Stack,
        TraceField.GainType when Gain is not null => TraceCodes.FixedGain,
        TraceField.GainConstant => Gain,
        TraceField.NotchFrequency => Notch,
        TraceField.AliasFrequency => Alias.Frequency,
        TraceField.AliasSlope => Alias.Slope,
        TraceField.LowCutFrequency => LowCut.Frequency,
        TraceField.LowCutSlope => LowCut.Slope,
        TraceField.HighCutFrequency => HighCut.Frequency,
        TraceField.HighCutSlope => HighCut.Slope,
        _ => null,
    };

    /// <summary>Hertz, and decibels an octave.</summary>
    private readonly record struct Filter(double? Frequency, double? Slope)
    {
        public static Filter Read(Seg2Strings trace, string keyword) =>
            new(trace.Number(keyword), trace.Number(keyword, index: 1));
    }
}
