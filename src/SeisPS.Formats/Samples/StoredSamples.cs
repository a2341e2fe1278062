using System.Runtime.InteropServices;
using SeisPS.Formats.Binary;

namespace SeisPS.Formats.Samples;

/// <summary>A trace's samples as bytes of some encoding, with the factor that is to be applied to them.</summary>
internal readonly ref struct StoredSamples(
    ReadOnlySpan<byte> bytes, int count, SampleEncoding encoding, ByteOrder order, double scale = 1)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public int Count { get; } = count;

    public SampleEncoding Encoding { get; } = encoding;

    public ByteOrder Order { get; } = order;

    public double Scale { get; } = scale;

    public static StoredSamples Of(ReadOnlySpan<float> samples, double scale = 1)
    {
        ByteOrder order = BitConverter.IsLittleEndian ? ByteOrder.LittleEndian : ByteOrder.BigEndian;
        return new StoredSamples(MemoryMarshal.AsBytes(samples), samples.Length, SampleEncoding.Ieee32, order, scale);
    }

    /// <summary>Fills the first <see cref="Count"/> values, with the factor applied.</summary>
    public void Decode(Span<float> samples) => SampleCodec.Decode(Encoding, Order, Bytes, samples[..Count], Scale);
}
