using SeisPS.Formats.Points;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Segd;

/// <summary>Channels that were recorded alike. A filter that was out is 0, and one that cannot be read null.</summary>
public sealed class SegdChannelSet
{
    internal SegdChannelSet()
    {
    }

    public int ScanType { get; internal init; }

    public int ChannelSet { get; internal init; }

    public TraceKind Kind { get; internal set; }

    /// <summary>The stored code: a nibble up to rev 2.1, a byte in rev 3.</summary>
    public int ChannelType { get; internal init; }

    public int ChannelCount { get; internal init; }

    /// <summary>That of the set's first trace; null if the file ends before it.</summary>
    public int? SampleCount { get; internal set; }

    /// <summary>Microseconds.</summary>
    public double SampleInterval { get; internal init; }

    public double StartMs { get; internal init; }

    public double EndMs { get; internal init; }

    /// <summary>The exponent of 2 that gives millivolts. Rev 3 has none.</summary>
    public double? Mp { get; internal init; }

    public double DescaleFactor { get; internal init; }

    public int GainControl { get; internal init; }

    public double? AliasFrequency { get; internal init; }

    public double? AliasSlope { get; internal init; }

    public double? LowCutFrequency { get; internal init; }

    public double? LowCutSlope { get; internal init; }

    public double? NotchFrequency { get; internal init; }

    public int? TraceExtensions { get; internal init; }

    public int? VerticalStack { get; internal init; }

    public int? Streamer { get; internal init; }

    public int? ArrayForming { get; internal init; }

    /// <summary>Where the descriptor stands, from the start of the record.</summary>
    internal int Position { get; init; }

    /// <summary>The count that a rev 3 descriptor states.</summary>
    internal long? StatedSampleCount { get; init; }

    /// <summary>Whether the reader has said that the headers are wrong about the count.</summary>
    internal bool IsCountDoubted { get; set; }

    /// <summary>The Channel of the set's first trace.</summary>
    internal long FirstChannel { get; set; }

    /// <summary>What a cursor says of the set's traces when they are descaled, and when they are raw.</summary>
    internal SegdSetInfo?[] Infos { get; } = new SegdSetInfo?[2];

    /// <summary>The samples in the window, if its end is not sampled; some recorders take one more.</summary>
    internal long WindowSampleCount => (long)Math.Round((EndMs - StartMs) * 1000 / SampleInterval);

    public override string ToString() => Invariant($"{ChannelCount} {Kind}");
}
