using SeisPS.Formats.Binary;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Segd;

/// <summary>One source set of a record.</summary>
public sealed class SegdSource
{
    internal SegdSource(ReadOnlySpan<byte> block, int position, bool rev3)
    {
        Position = position;
        Line = TextNumber.Format(ReadFixed(SegdFields.Source.Line, block));
        Point = ReadFixed(SegdFields.Source.Point, block);
        Index = SegdFields.Source.Index.ReadInteger(block) is > 0 and long index ? (int)index : null;
        if (rev3)
            return;
        SourceSet = (int)SegdFields.Source.SourceSet.ReadInteger(block);
        PhaseControl = (int)SegdFields.Source.PhaseControl.ReadInteger(block);
        VibratorType = (int)SegdFields.Source.VibratorType.ReadInteger(block);
        PhaseAngle = (int)SegdFields.Source.PhaseAngle.ReadInteger(block);
    }

    public int? SourceSet { get; }

    public string Line { get; }

    public double Point { get; }

    public int? Index { get; }

    public int? PhaseControl { get; }

    public int? VibratorType { get; }

    public int? PhaseAngle { get; }

    /// <summary>Where the block stands, from the start of the record.</summary>
    internal int Position { get; }

    /// <summary>A recorder that was told no position leaves both numbers zero.</summary>
    internal bool IsBlank => Line == "0" && Point == 0;

    public override string ToString() => Invariant($"{Line}/{Point}");

    /// <summary>Sixteen bits of fraction hold four decimals, so that 101.1 comes back as 101.1.</summary>
    internal static double ReadFixed(BinaryField field, ReadOnlySpan<byte> block) =>
        Math.Round(field.ReadInteger(block) / 65536.0, 4);
}
