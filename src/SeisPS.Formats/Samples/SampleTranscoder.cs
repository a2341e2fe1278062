using System.Buffers.Binary;
using System.Runtime.InteropServices;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Samples;

/// <summary>Stores samples in a new file's encoding, and notes what that could not hold.</summary>
internal sealed class SampleTranscoder(SampleEncoding encoding, ByteOrder order, LossLog losses)
{
    // A split conversion has thousands of files, which share this.
    [ThreadStatic]
    private static float[]? _floats;

    private readonly int _width = ScalarCodec.Width(encoding);
    private readonly bool _isSingle = encoding is SampleEncoding.Ieee32 or SampleEncoding.Ibm32;

    /// <returns>Whether not one sample could be kept.</returns>
    public bool Write(TraceCursor trace, Span<byte> bytes)
    {
        if (trace.HasNewSamples)
            return WriteScripted(trace.Scripted, bytes, trace.Place);
        StoredSamples samples = trace.Samples;
        if (HasSameWords(samples))
        {
            CopyWords(samples.Bytes, samples.Order, bytes);
            return false;
        }
        if (!_isSingle)
        {
            StoreExactly(samples, bytes, trace.Place);
            return false;
        }
        Span<float> floats = Reused.Take(ref _floats, samples.Count);
        samples.Decode(floats);
        Place place = trace.Place;
        SampleRounding.Note(samples, losses, place);
        return Encode(floats, bytes, place);
    }

    private bool HasSameWords(in StoredSamples samples)
    {
        bool areBothIbm = SampleRounding.IsIbm(samples.Encoding) && encoding == SampleEncoding.Ibm32;
        return samples.Scale == 1 && (samples.Encoding == encoding || areBothIbm);
    }

    private bool WriteScripted(in ScriptedSamples samples, Span<byte> bytes, Place place)
    {
        StoredSamples originals = samples.Originals;
        bool keepsWords = originals.Count > 0 && HasSameWords(originals);
        if (_isSingle && !keepsWords)
        {
            samples.NoteRounding(losses, place);
            return Encode(samples.Values, bytes, place);
        }
        Span<float> changed = Reused.Take(ref _floats, samples.Values.Length);
        for (int i = 0; i < changed.Length; i++)
            changed[i] = samples.IsUntouched(i) ? 0 : samples.Values[i];
        bool isLost = _isSingle && Encode(changed, bytes, place);
        for (int i = 0; i < changed.Length; i++)
        {
            bool isUntouched = samples.IsUntouched(i);
            if (isUntouched && keepsWords)
                CopyWords(originals.Bytes.Slice(i * _width, _width), originals.Order, bytes.Slice(i * _width, _width));
            else if (!_isSingle)
                Store(isUntouched ? samples.OriginalAt(i) * originals.Scale : changed[i], i, bytes, place);
        }
        return isLost;
    }

    private bool Encode(ReadOnlySpan<float> floats, Span<byte> bytes, in Place place)
    {
        int lost = SampleCodec.Encode(encoding, floats, bytes, order);
        if (lost > 0)
            losses.AddNotFinite(place);
        return lost > 0 && lost == floats.Length;
    }

    private void StoreExactly(in StoredSamples samples, Span<byte> bytes, Place place)
    {
        for (int i = 0; i < samples.Count; i++)
        {
            double stored = ScalarCodec.Value(samples.Encoding, samples.Order, samples.Bytes, i);
            Store(stored * samples.Scale, i, bytes, place);
        }
    }

    private void Store(double value, int index, Span<byte> bytes, Place place)
    {
        ulong word = ExactWords.Of(encoding, value) ?? throw FileRules.DoesNotFit.At(
            place, $"the samples do not fit {encoding}, the format of the first trace.", "Use -SampleFormat Ieee.");
        BinaryField.Store(bytes.Slice(index * _width, _width), word, order);
    }

    // Never through floats, which would normalise IBM words and round wide integers.
    private void CopyWords(ReadOnlySpan<byte> words, ByteOrder from, Span<byte> bytes)
    {
        bool isReversal = from != ByteOrder.PairSwapped && order != ByteOrder.PairSwapped;
        if (from == order || _width == 1)
        {
            words.CopyTo(bytes);
        }
        else if (_width == 4 && isReversal)
        {
            BinaryPrimitives.ReverseEndianness(
                MemoryMarshal.Cast<byte, uint>(words), MemoryMarshal.Cast<byte, uint>(bytes));
        }
        else
        {
            for (int i = 0; i < bytes.Length; i += _width)
                BinaryField.Store(bytes.Slice(i, _width), BinaryField.Load(words.Slice(i, _width), from), order);
        }
    }
}
