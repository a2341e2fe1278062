using System.Runtime.InteropServices;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Facts;

/// <summary>
/// All that the checks between files need of one file, so that a cached file need not be opened again.
/// </summary>
internal sealed class FileFacts
{
    public SeisFormat Format { get; set; }

    public DataRole Role { get; set; }

    public string? Description { get; set; }

    public string? Revision { get; set; }

    public long? RecordCount { get; set; }

    public long? TraceCount { get; set; }

    /// <summary>The lines, as the file spells them. Of 3D relations and receivers too.</summary>
    public List<string> Lines { get; set; } = [];

    /// <summary>Whether the format has room for a whole name, with its owner prefix.</summary>
    public bool HoldsFullNames { get; set; }

    /// <summary>Whether the lines are what was typed into a recorder, which is often not their name.</summary>
    public bool HoldsRecorderLines { get; set; }

    /// <summary>The line number of a SEG-Y binary header.</summary>
    public long? LineNumber { get; set; }

    /// <summary>A header text that holds the name of a survey, if there is one.</summary>
    public List<string> SurveyNames { get; set; } = [];

    /// <summary>Of a geometry file: its sources, receivers and relations, by which it is put into a set.</summary>
    public long[]? RowCounts { get; set; }

    public bool Is3D { get; set; }

    /// <summary>
    /// Whether <see cref="Records"/> are CDP gathers: SEG-Y sorted so, or a FID file in the form of RD 5.
    /// </summary>
    public bool ListsCdps { get; set; }

    /// <summary>Why the file's coordinates, or some of them, are not in <see cref="Points"/>.</summary>
    public string? PositionsLeftOut { get; set; }

    public List<RecordFact> Records { get; set; } = [];

    public List<PointSet> Points { get; set; } = [];
}

/// <summary>A record that a file holds (SEG-D, SEG-Y) or describes (FID, SPS relations).</summary>
internal sealed class RecordFact
{
    public int Number { get; set; }

    public string? Line { get; set; }

    public double? Point { get; set; }

    public int? Index { get; set; }

    /// <summary>A FID status, where the file gives one.</summary>
    public int? Status { get; set; }

    /// <summary>Seismic channels.</summary>
    public int? Channels { get; set; }

    public long? Row { get; set; }

    public long? ByteOffset { get; set; }

    public double? X { get; set; }

    public double? Y { get; set; }

    public List<ChannelRun>? Spread { get; set; }
}

/// <summary>
/// Channels that stand on evenly numbered points. In SEG-Y the points count the file's distinct positions.
/// </summary>
internal sealed record ChannelRun(
    int FirstChannel, int ChannelStep, int Count, string? Line, double FirstPoint, double PointStep, int Index)
{
    public IEnumerable<(int Channel, double Point)> Stations() =>
        Enumerable.Range(0, Count)
            .Select(i => (FirstChannel + (i * ChannelStep), Math.Round(FirstPoint + (i * PointStep), 4)));
}

internal enum PointRole
{
    Source,
    Receiver,
    Midpoint,

    /// <summary>The place of a velocity function.</summary>
    Velocity,

    /// <summary>Any other numbered point, such as a vessel's position.</summary>
    Other,
}

/// <param name="X">NaN if there is none, as <paramref name="Y"/>.</param>
/// <param name="At">The row in a text file, or the byte offset in a binary one.</param>
internal readonly record struct PointFact(double Number, double X, double Y, long At, long Index = 1)
{
    public bool HasPosition => !double.IsNaN(X + Y);
}

/// <summary>The points of one line and role. They are stored packed, as a survey may have millions.</summary>
internal sealed record PointSet(string? Line, PointRole Role, byte[] Packed)
{
    public static PointSet Of(string? line, PointRole role, List<PointFact> points) =>
        new(line, role, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(points)).ToArray());

    public ReadOnlySpan<PointFact> Unpack() => MemoryMarshal.Cast<byte, PointFact>(Packed);
}
