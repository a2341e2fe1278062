using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd.Writing;

/// <summary>Chooses each channel set's MP and encodes its samples.</summary>
internal sealed class SegdSampleWriter(int formatCode, LossLog losses)
{
    private const int MaxMp = 31;

    private readonly SampleEncoding _encoding =
        SegdCodes.EncodingOf(formatCode) ?? throw new ArgumentOutOfRangeException(nameof(formatCode));

    private float[]? _values, _check;
    private byte[]? _stored, _bytes;

    public double LargestError { get; private set; }

    private bool IsFloat => _encoding is SampleEncoding.Ieee32 or SampleEncoding.Hexadecimal32;

    public void Plan(SegdSetPlan set)
    {
        if (_encoding == SampleEncoding.Binary20)
            set.SampleCount = (set.SampleCount + 3) / 4 * 4;
        if (StoredMp(set) is { } mp)
        {
            set.Mp = mp;
            set.KeepsStoredValues = true;
        }
        else if (!IsFloat)
        {
            set.Peak = set.Traces.Max(
                trace => SampleStatistics.Peak(Load(trace, set, notesRounding: false)) * MillivoltsOf(trace));
            set.Mp = MpFor(set);
        }
    }

    /// <param name="isLost">Whether not one sample could be kept.</param>
    public ReadOnlySpan<byte> Encode(SegdSetPlan set, SeisTrace trace, out bool isLost)
    {
        isLost = false;
        if (set.SampleCount != trace.SampleCount)
        {
            losses.Add(
                LossRules.Length, trace.Place, "zeros pad the samples to a multiple of four, as code 8015 demands.");
        }
        else if (set.KeepsStoredValues && trace is SegdTrace { Header: var own } && own.FormatCode == formatCode)
        {
            StoredSamples stored = trace.ReadSamples(ref _stored);
            if (stored.Encoding == _encoding && stored.Order == ByteOrder.BigEndian)
                return stored.Bytes;
        }
        Span<byte> bytes = Reused.Take(ref _bytes, checked((int)SampleCodec.ByteCount(_encoding, set.SampleCount)));
        Span<float> values = Load(trace, set, notesRounding: true);
        double scale = set.KeepsStoredValues ? 1 : MillivoltsOf(trace) / Math.Pow(2, set.Mp);
        int failed = SampleCodec.Encode(_encoding, values, bytes, scale: scale);
        isLost = failed == trace.SampleCount;
        if (failed > 0)
            losses.AddNotFinite(trace.Place);
        if (trace.SamplesWereTaken)
            trace.NoteRounding(losses);
        if (set.Peak > 0)
            MeasureRounding(set, trace, values, bytes, scale);
        return bytes;
    }

    // What a sample of 1 is in millivolts.
    private static double MillivoltsOf(SeisTrace trace)
    {
        if (trace is SegdTrace recorded)
            return recorded.IsRaw ? recorded.DescaleFactor : 1;
        return Weights.FactorOf(trace) * (trace.Value(TraceField.SampleUnit) == TraceCodes.Volts ? 1000 : 1);
    }

    // The MP that the set had, if the new code holds all its stored values.
    private double? StoredMp(SegdSetPlan set)
    {
        if (set.Traces[0] is not SegdTrace own || set.Traces.Exists(trace => trace.SamplesWereTaken))
            return null;
        return IsFloat || own.Header.Encoding == _encoding ? own.Set.Mp : null;
    }

    // The smallest MP at which the peak still fits leaves the most bits to the weak samples.
    private double MpFor(SegdSetPlan set)
    {
        double needed = set.Peak == 0 ? 0 : Math.Ceiling(Math.Log2(set.Peak / SampleCodec.Largest(_encoding)));
        if (needed <= MaxMp)
            return Math.Max(needed, -MaxMp);
        throw FileRules.DoesNotFit.At(
            set.Traces[0].Place,
            $"an amplitude of {set.Peak:G4} does not fit code {formatCode} at any MP.",
            "Use -FormatCode 8058.");
    }

    private Span<float> Load(SeisTrace trace, SegdSetPlan set, bool notesRounding)
    {
        Span<float> values = Reused.Take(ref _values, set.SampleCount);
        values[trace.SampleCount..].Clear();
        StoredSamples stored = trace.ReadSamples(ref _stored);
        double scale = set.KeepsStoredValues ? 1 : stored.Scale;
        SampleCodec.Decode(stored.Encoding, stored.Order, stored.Bytes, values[..stored.Count], scale);
        if (notesRounding)
            SampleRounding.Note(stored, losses, trace.Place);
        return values;
    }

    private void MeasureRounding(SegdSetPlan set, SeisTrace trace, Span<float> values, Span<byte> bytes, double scale)
    {
        Span<float> written = Reused.Take(ref _check, values.Length);
        SampleCodec.Decode(_encoding, ByteOrder.BigEndian, bytes, written, 1 / scale);
        float error = 0;
        for (int i = 0; i < values.Length; i++)
        {
            float difference = Math.Abs(written[i] - values[i]);
            if (difference > error && float.IsFinite(difference))
                error = difference;
        }
        if (error == 0)
            return;
        LargestError = Math.Max(LargestError, error * MillivoltsOf(trace) / set.Peak);
        losses.Add(
            LossRules.Rounded,
            trace.Place,
            "the sample code rounds the values; LargestError gives the worst case as a part of its channel set's peak.",
            "Code 8058 keeps them.");
    }
}
