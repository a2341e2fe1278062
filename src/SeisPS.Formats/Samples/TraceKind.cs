namespace SeisPS.Formats.Samples;

/// <summary>What a trace recorded. Values 0 to 8 are SEG-Y's trace identification codes.</summary>
public enum TraceKind
{
    Unknown = 0,
    Seismic = 1,

    /// <summary>A seismic channel without data.</summary>
    Dead = 2,
    Dummy = 3,
    TimeBreak = 4,
    Uphole = 5,
    Sweep = 6,
    Timing = 7,
    WaterBreak = 8,

    /// <summary>Any other auxiliary channel. As a filter, it takes every auxiliary kind.</summary>
    Auxiliary = -1,
}

internal static class TraceKinds
{
    public static bool IsAuxiliary(this TraceKind kind) => kind is not (TraceKind.Unknown or TraceKind.Seismic or TraceKind.Dead);

    /// <summary>Whether a -Kind filter takes the kind. No filter takes all.</summary>
    public static bool Takes(this TraceKind[]? filter, TraceKind kind) =>
        filter is null || Array.IndexOf(filter, kind) >= 0 || (kind.IsAuxiliary() && Array.IndexOf(filter, TraceKind.Auxiliary) >= 0);
}
