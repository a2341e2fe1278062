using System.Text;
using SeisPS.Formats.Binary;

namespace SeisPS.Formats.SegY;

/// <summary>What the user knows better than the file.</summary>
internal sealed record SegYOptions
{
    public static SegYOptions None { get; } = new();

    /// <summary>SEG-Y or Seismic Unix, whatever the file looks like.</summary>
    public SeisFormat? Format { get; init; }

    public ByteOrder? Order { get; init; }

    public int? FormatCode { get; init; }

    /// <summary>The length of every trace.</summary>
    public int? SampleCount { get; init; }

    /// <summary>Of the textual header.</summary>
    public Encoding? Encoding { get; init; }

    public IReadOnlyList<SegYField>? HeaderMap { get; init; }
}
