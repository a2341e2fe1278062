using System.Runtime.InteropServices;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Survey.Conversion;

/// <summary>A trace's samples as bytes of some encoding, with the factor that is to be applied to them.</summary>
internal readonly ref struct StoredSamples(ReadOnlySpan<byte> bytes, int count, SampleEncoding encoding, ByteOrder order, double scale = 1)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public int Count { get; } = count;

    public SampleEncoding Encoding { get; } = encoding;

    public ByteOrder Order { get; } = order;

    public double Scale { get; } = scale;

    public static StoredSamples Of(ReadOnlySpan<float> samples) =>
        new(MemoryMarshal.AsBytes(samples), samples.Length, SampleEncoding.Ieee32, BitConverter.IsLittleEndian ? ByteOrder.LittleEndian : ByteOrder.BigEndian);
}

/// <summary>Stores samples in a file's encoding, and notes what that could not hold.</summary>
internal sealed class SampleTranscoder(SampleEncoding encoding, ByteOrder order, LossLog losses)
{
    [ThreadStatic]
    private static float[]? _floats;

    [ThreadStatic]
    private static double[]? _exact;

    /// <returns>Whether not one sample could be kept.</returns>
    public bool Write(in StoredSamples samples, Span<byte> bytes, Place place)
    {
        bool same = samples.Encoding == encoding || (samples.Encoding, encoding) is (SampleEncoding.Hexadecimal32, SampleEncoding.Ibm32);
        if (same && samples.Scale == 1)
        {
            CopyWords(samples, bytes);
            return false;
        }
        Span<float> floats = Reused.Take(ref _floats, samples.Count);
        SampleCodec.Decode(samples.Encoding, samples.Order, samples.Bytes, floats, samples.Scale);
        if (samples.Encoding is SampleEncoding.Ibm32 or SampleEncoding.Hexadecimal32 && encoding != SampleEncoding.Ibm32 && SampleStatistics.CountNonFinite(floats) > 0)
            losses.Add(LossRules.Rounded, place, "samples beyond 3.4e38, the range of IEEE floats, are written as infinite.", "IBM floats keep them. Such values often mean a wrong format code.");
        else if (samples.Scale == 1 && !SampleCodec.FitsSingle(samples.Encoding) && !AreExact(samples.Encoding, samples.Order, samples.Bytes, floats))
            losses.Add(LossRules.Rounded, place, "the samples have more digits than the 7 that a 32-bit float keeps.");

        int lost = SampleCodec.Encode(encoding, floats, bytes, order);
        if (encoding is not (SampleEncoding.Ieee32 or SampleEncoding.Ieee64 or SampleEncoding.Ibm32) && (lost > 0 || !AreExact(encoding, order, bytes, floats)))
            throw FileRules.DoesNotFit.At(place, $"the samples do not fit {encoding}, the format of the first trace.", "Use -SampleFormat Ieee.");
        if (lost > 0)
            losses.Add(LossRules.NotFinite, place, "samples that are NaN or infinite are written as zeros, and a trace with no others is marked dead.");
        return lost > 0 && lost == samples.Count;
    }

    private static bool AreExact(SampleEncoding stored, ByteOrder storedOrder, ReadOnlySpan<byte> bytes, ReadOnlySpan<float> floats)
    {
        Span<double> exact = Reused.Take(ref _exact, floats.Length);
        SampleCodec.DecodeExact(stored, storedOrder, bytes, exact);
        for (int i = 0; i < floats.Length; i++)
        {
            if (!exact[i].Equals(floats[i]))
                return false;
        }
        return true;
    }

    // Never through floats, which would normalise IBM words and round wide integers.
    private void CopyWords(in StoredSamples samples, Span<byte> bytes)
    {
        int width = (int)SampleCodec.ByteCount(encoding, 1);
        if (samples.Order == order || width == 1)
        {
            samples.Bytes.CopyTo(bytes);
        }
        else if (width == 4 && samples.Order != ByteOrder.PairSwapped && order != ByteOrder.PairSwapped)
        {
            System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, uint>(samples.Bytes), MemoryMarshal.Cast<byte, uint>(bytes));
        }
        else
        {
            for (int i = 0; i < bytes.Length; i += width)
                BinaryField.Store(bytes.Slice(i, width), BinaryField.Load(samples.Bytes.Slice(i, width), samples.Order), order);
        }
    }
}
