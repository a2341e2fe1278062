using System.Runtime.InteropServices;

namespace SeisPS.Formats.Facts;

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
internal readonly record struct PointFact(double Number, double X, double Y, long At, short Index = 1)
{
    /// <summary>Whether it is a shot that was planned and not recorded.</summary>
    public bool IsIdle { get; init; }

    /// <summary>The day of the year; 0 if there is none.</summary>
    public short Day { get; init; }

    /// <summary>From midnight; NaN if there is none, as for the two below.</summary>
    public float Seconds { get; init; } = float.NaN;

    /// <summary>Of the ground.</summary>
    public float Height { get; init; } = float.NaN;

    /// <summary>Of a CDP: the shot point that its trace names.</summary>
    public double ShotPoint { get; init; } = double.NaN;

    public bool HasPosition => !double.IsNaN(X + Y);
}

/// <summary>The points of one line and role. They are stored packed, as a survey may have millions.</summary>
/// <param name="Frame">Counts in <see cref="FileFacts.Frames"/>.</param>
internal sealed record PointSet(string? Line, PointRole Role, byte[] Packed, int Frame = 0)
{
    public static PointSet Of(string? line, PointRole role, List<PointFact> points, int frame = 0) =>
        new(line, role, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(points)).ToArray(), frame);

    public ReadOnlySpan<PointFact> Unpack() => MemoryMarshal.Cast<byte, PointFact>(Packed);
}
