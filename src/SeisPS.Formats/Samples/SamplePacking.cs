using SeisPS.Formats.Binary;

namespace SeisPS.Formats.Samples;

/// <summary>
/// Samples that are stored in groups. A format derives from this for a code that no other format has.
/// </summary>
internal abstract class SamplePacking(int groupCount, int groupLength)
{
    /// <summary>SEG-D's code 8015, for a window that starts inside a group.</summary>
    public static SamplePacking Binary20 { get; } = new Binary20Packing();

    /// <summary>Samples a group.</summary>
    public int GroupCount { get; } = groupCount;

    /// <summary>Bytes a group.</summary>
    public int GroupLength { get; } = groupLength;

    public long ByteCount(long samples) => (samples + GroupCount - 1) / GroupCount * GroupLength;

    /// <summary>Fills <paramref name="samples"/> with the stored values, which a float must hold exactly.</summary>
    public abstract void Unpack(ReadOnlySpan<byte> bytes, ByteOrder order, Span<float> samples);

    private sealed class Binary20Packing() : SamplePacking(groupCount: 4, groupLength: 10)
    {
        public override void Unpack(ReadOnlySpan<byte> bytes, ByteOrder order, Span<float> samples) =>
            SampleCodec.Decode(SampleEncoding.Binary20, order, bytes, samples);
    }
}
