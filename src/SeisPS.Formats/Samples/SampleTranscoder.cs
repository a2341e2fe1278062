using System.Buffers.Binary;
using System.Runtime.InteropServices;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Samples;

/// <summary>Stores samples in a new file's encoding, and notes what that could not hold.</summary>
internal sealed class SampleTranscoder(SampleEncoding encoding, ByteOrder order, LossLog losses)
{
    // A split conversion has thousands of files, which share these.
    [ThreadStatic]
    private static float[]? _floats;

    [ThreadStatic]
    private static double[]? _exact;

    /// <returns>Whether not one sample could be kept.</returns>
    public bool Write(in StoredSamples samples, Span<byte> bytes, Place place)
    {
        bool hasSameWords = samples.Encoding == encoding
            || (IsIbm(samples.Encoding) && encoding == SampleEncoding.Ibm32);
        if (hasSameWords && samples.Scale == 1)
        {
            CopyWords(samples, bytes);
            return false;
        }
        Span<float> floats = Reused.Take(ref _floats, samples.Count);
        samples.Decode(floats);
        NoteRounding(samples, floats, place);
        int lost = SampleCodec.Encode(encoding, floats, bytes, order);
        bool isFloat = encoding is SampleEncoding.Ieee32 or SampleEncoding.Ieee64 or SampleEncoding.Ibm32;
        if (!isFloat && (lost > 0 || !AreExact(encoding, order, bytes, floats)))
        {
            throw FileRules.DoesNotFit.At(
                place, $"the samples do not fit {encoding}, the format of the first trace.", "Use -SampleFormat Ieee.");
        }
        if (lost > 0)
            losses.AddNotFinite(place);
        return lost > 0 && lost == samples.Count;
    }

    private static bool IsIbm(SampleEncoding stored) => stored is SampleEncoding.Ibm32 or SampleEncoding.Hexadecimal32;

    private static bool AreExact(
        SampleEncoding stored, ByteOrder storedOrder, ReadOnlySpan<byte> bytes, Span<float> floats)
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

    private void NoteRounding(in StoredSamples samples, Span<float> floats, Place place)
    {
        bool leavesIbm = IsIbm(samples.Encoding) && encoding != SampleEncoding.Ibm32;
        bool isWide = samples.Scale == 1 && !SampleCodec.FitsSingle(samples.Encoding);
        if (leavesIbm && SampleStatistics.CountNonFinite(floats) > 0)
        {
            losses.Add(
                LossRules.Rounded,
                place,
                "samples beyond 3.4e38, the range of IEEE floats, are written as infinite.",
                "IBM floats keep them. Such values often mean a wrong format code.");
        }
        else if (isWide && !AreExact(samples.Encoding, samples.Order, samples.Bytes, floats))
        {
            losses.Add(LossRules.Rounded, place, "the samples have more digits than the 7 that a 32-bit float keeps.");
        }
    }

    // Never through floats, which would normalise IBM words and round wide integers.
    private void CopyWords(in StoredSamples samples, Span<byte> bytes)
    {
        int width = (int)SampleCodec.ByteCount(encoding, 1);
        bool isReversal = samples.Order != ByteOrder.PairSwapped && order != ByteOrder.PairSwapped;
        if (samples.Order == order || width == 1)
        {
            samples.Bytes.CopyTo(bytes);
        }
        else if (width == 4 && isReversal)
        {
            ReadOnlySpan<uint> words = MemoryMarshal.Cast<byte, uint>(samples.Bytes);
            BinaryPrimitives.ReverseEndianness(words, MemoryMarshal.Cast<byte, uint>(bytes));
        }
        else
        {
            for (int i = 0; i < bytes.Length; i += width)
            {
                ulong word = BinaryField.Load(samples.Bytes.Slice(i, width), samples.Order);
                BinaryField.Store(bytes.Slice(i, width), word, order);
            }
        }
    }
}
