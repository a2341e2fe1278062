using System.Runtime.InteropServices;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Samples;

/// <summary>Where a trace's samples lie in a file, and how they are stored. The default is no samples.</summary>
internal readonly record struct SampleRange(
    InputFile? File, long Offset, int Count, SampleEncoding Encoding, ByteOrder Order, double Scale = 1)
{
    /// <summary>If set, this unpacks the bytes, and the encoding is not asked.</summary>
    public SamplePacking? Packing { get; init; }

    /// <summary>How many samples of the first group come before the range.</summary>
    private int Skipped { get; init; }

    public long ByteCount => Packing?.ByteCount(Skipped + Count) ?? SampleCodec.ByteCount(Encoding, Count);

    /// <param name="first">Counts from 0.</param>
    public SampleRange Slice(int first, int count)
    {
        SamplePacking? packing = Packing ?? (Encoding == SampleEncoding.Binary20 ? SamplePacking.Binary20 : null);
        if (packing is null)
            return this with { Offset = Offset + SampleCodec.ByteCount(Encoding, first), Count = count };
        (int groups, int skipped) = Math.DivRem(Skipped + first, packing.GroupCount);
        return this with
        {
            Offset = Offset + ((long)groups * packing.GroupLength),
            Count = count,
            Packing = packing,
            Skipped = skipped,
        };
    }

    /// <summary>Reads the samples into the buffer. The file may have been closed.</summary>
    public StoredSamples Read(ref byte[]? buffer)
    {
        if (File is null || Count == 0)
            return StoredSamples.Of([]);
        if (Packing is not null)
            return Unpack(File, Packing, ref buffer);
        Span<byte> bytes = Reused.Take(ref buffer, checked((int)ByteCount));
        File.Read(Offset, bytes);
        return new StoredSamples(bytes, Count, Encoding, Order, Scale);
    }

    /// <summary>As <see cref="Read"/>, but without a copy, for the cursor that holds the file open.</summary>
    public StoredSamples Peek(ref byte[]? buffer) => File is null || Packing is not null
        ? Read(ref buffer)
        : new StoredSamples(File.Peek(Offset, checked((int)ByteCount)), Count, Encoding, Order, Scale);

    private StoredSamples Unpack(InputFile file, SamplePacking packing, ref byte[]? buffer)
    {
        int floatBytes = checked(sizeof(float) * (Skipped + Count));
        Span<byte> space = Reused.Take(ref buffer, checked(floatBytes + (int)ByteCount));
        Span<float> values = MemoryMarshal.Cast<byte, float>(space[..floatBytes]);
        file.Read(Offset, space[floatBytes..]);
        packing.Unpack(space[floatBytes..], Order, values);
        return StoredSamples.Of(values[Skipped..], Scale);
    }
}
