using SeisPS.Formats.Binary;
using static SeisPS.Formats.Seg2.Seg2Fields;

namespace SeisPS.Formats.Seg2;

/// <summary>The fixed part of a trace's descriptor: where its strings and samples lie.</summary>
/// <param name="StatedBytes">The samples' bytes with padding. Old DMT Summits state them wrongly.</param>
internal sealed record Seg2Descriptor(long Offset, int Length, long StatedBytes, long SampleCount, int FormatCode)
{
    private const int MostPadding = 3;

    public long StringsStart => Offset + FixedLength;

    public long SamplesStart => Offset + Length;

    public long SampleBytes => Seg2Samples.ByteCount(FormatCode, SampleCount);

    public long End => SamplesStart + SampleBytes;

    public bool StatesItsBytes => IsPadding(StatedBytes - SampleBytes);

    /// <summary>The descriptor at the offset, or null if the bytes there are none.</summary>
    public static Seg2Descriptor? At(Seg2Layout layout, long offset)
    {
        ReadOnlySpan<byte> bytes = layout.Input.Peek(offset, FixedLength);
        if (offset < layout.StringsStart || bytes.Length < FixedLength)
            return null;
        ByteOrder order = layout.Order;
        if (Trace.Mark.ReadInteger(bytes, order) != TraceMark)
            return null;
        var descriptor = new Seg2Descriptor(
            offset,
            (int)Trace.DescriptorLength.ReadInteger(bytes, order),
            Trace.SampleBytes.ReadInteger(bytes, order),
            Trace.SampleCount.ReadInteger(bytes, order),
            (int)Trace.FormatCode.ReadInteger(bytes, order));
        return descriptor.Length >= FixedLength && Seg2Samples.IsCode(descriptor.FormatCode) ? descriptor : null;
    }

    public bool EndsAt(long offset) => IsPadding(offset - End);

    private static bool IsPadding(long bytes) => bytes is >= 0 and <= MostPadding;
}
