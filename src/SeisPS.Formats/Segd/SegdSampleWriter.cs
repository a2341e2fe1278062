using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Segd;

/// <summary>Chooses each channel set's MP and encodes its samples.</summary>
internal sealed class SegdSampleWriter(int formatCode, LossLog losses)
{
    private const int MaxMp = 31;

    private readonly SampleEncoding _encoding = SegdCodes.EncodingOf(formatCode) ?? throw new ArgumentOutOfRangeException(nameof(formatCode));
    private float[]? _values, _check;
    private byte[]? _bytes;

    public double LargestError { get; private set; }

    private bool IsFloat => _encoding is SampleEncoding.Ieee32 or SampleEncoding.Hexadecimal32;

    public void Plan(SegdSetPlan set)
    {
        SeisTrace first = set.Traces[0];
        if (_encoding == SampleEncoding.Binary20)
            set.SampleCount = (set.SampleCount + 3) / 4 * 4;
        if (first is SegdTrace { Set.Mp: { } mp } origin && (IsFloat || origin.Header.Encoding == _encoding) && set.Traces.TrueForAll(trace => !trace.SamplesWereTaken))
        {
            (set.Mp, set.KeepsStoredValues) = (mp, true);
            return;
        }
        if (IsFloat)
            return;

        // The smallest MP at which the peak still fits leaves the most bits to the weak samples.
        set.Peak = set.Traces.Max(trace => SampleStatistics.Peak(Load(trace, set)) * MillivoltsOf(trace));
        double needed = set.Peak == 0 ? 0 : Math.Ceiling(Math.Log2(set.Peak / SampleCodec.Largest(_encoding)));
        if (needed > MaxMp)
            throw FileRules.DoesNotFit.At(first.Place, $"an amplitude of {set.Peak:G4} does not fit code {formatCode} at any MP.", "Use -FormatCode 8058.");
        set.Mp = Math.Max(needed, -MaxMp);
    }

    /// <param name="lost">Whether not one sample could be kept.</param>
    public ReadOnlySpan<byte> Encode(SegdSetPlan set, SeisTrace trace, out bool lost)
    {
        lost = false;
        Span<byte> bytes = Reused.Take(ref _bytes, checked((int)SampleCodec.ByteCount(_encoding, set.SampleCount)));
        if (set.SampleCount != trace.SampleCount)
            losses.Add(LossRules.Length, trace.Place, "zeros pad the samples to a multiple of four, as code 8015 demands.");
        if (set.KeepsStoredValues && trace is SegdTrace origin && origin.Header.FormatCode == formatCode)
        {
            origin.Header.File.Read(origin.SampleOffset, bytes);
            return bytes;
        }
        Span<float> values = Load(trace, set);
        double scale = set.KeepsStoredValues ? 1 : MillivoltsOf(trace) / Math.Pow(2, set.Mp);
        int failed = SampleCodec.Encode(_encoding, values, bytes, scale: scale);
        if (failed > 0)
            losses.Add(LossRules.NotFinite, trace.Place, "samples that are NaN or infinite are written as zeros, and a trace with no others is marked dead.");
        lost = failed == trace.SampleCount;
        if (!trace.SamplesFitSingle)
            losses.Add(LossRules.Rounded, trace.Place, "the samples pass through 32-bit floats, which keep 7 digits.");
        if (set.Peak > 0)
            MeasureRounding(set, trace, values, bytes, scale);
        return bytes;
    }

    // What a sample of 1 is in millivolts: only raw SEG-D samples are anything else.
    private static double MillivoltsOf(SeisTrace trace) => trace is SegdTrace { IsRaw: true } raw ? raw.DescaleFactor : 1;

    private Span<float> Load(SeisTrace trace, SegdSetPlan set)
    {
        Span<float> values = Reused.Take(ref _values, set.SampleCount);
        values[trace.SampleCount..].Clear();
        if (set.KeepsStoredValues && trace is SegdTrace origin)
            SampleCodec.Read(origin.Header.File, origin.SampleOffset, origin.Header.Encoding, origin.Header.Order, values[..trace.SampleCount]);
        else
            trace.CopySamplesTo(values);
        return values;
    }

    private void MeasureRounding(SegdSetPlan set, SeisTrace trace, ReadOnlySpan<float> values, ReadOnlySpan<byte> bytes, double scale)
    {
        Span<float> written = Reused.Take(ref _check, values.Length);
        SampleCodec.Decode(_encoding, Binary.ByteOrder.BigEndian, bytes, written, 1 / scale);
        float error = 0;
        for (int i = 0; i < values.Length; i++)
            error = Math.Abs(written[i] - values[i]) is var difference && difference > error && float.IsFinite(difference) ? difference : error;
        if (error == 0)
            return;
        LargestError = Math.Max(LargestError, error * MillivoltsOf(trace) / set.Peak);
        losses.Add(LossRules.Rounded, trace.Place, "the sample code rounds the values; LargestError gives the worst case as a part of its channel set's peak.", "Code 8058 keeps them.");
    }
}
