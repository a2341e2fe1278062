using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY;

/// <summary>Tells from the samples whether the format code is likely to be wrong.</summary>
internal sealed class SegYSampleProbe(SegYLayout layout)
{
    private const int ProbedTraces = 8;
    private const int ProbedBytes = 16 * 1024;
    private const int LeastWords = 100;

    private long _words;
    private long _leadingOne;
    private long _notIeee;

    /// <summary>IBM words whose fraction starts with the digit 0.</summary>
    public long Unnormalised { get; private set; }

    /// <summary>
    /// The digit that starts an IBM fraction is never 0 from most writers, and from the others far less often 0 than 1.
    /// An IEEE float has exponent and fraction bits there, which make 0 and 1 about equally likely.
    /// </summary>
    public bool LooksIeee => _words >= LeastWords && Unnormalised * 50 > _words && Unnormalised * 2 < _words && _leadingOne < Unnormalised * 1.8 && _notIeee * 100 < _words;

    /// <summary>Looks at a few traces across the file, and reports a format code that they belie.</summary>
    public static void Check(SegYLayout layout, Reporter reporter)
    {
        if (layout.Encoding is not (SampleEncoding.Ibm32 or SampleEncoding.FixedPointGain))
            return;
        var probe = new SegYSampleProbe(layout);
        long traces = layout.TraceCount ?? (layout.DataStart + layout.TraceLength <= layout.DataEnd ? 1 : 0), probes = Math.Min(traces, ProbedTraces);
        byte[] bytes = new byte[Math.Min(layout.SampleCount * 4, ProbedBytes)];
        for (long i = 0; i < probes; i++)
        {
            long offset = layout.DataStart + (traces * i / probes * layout.TraceLength) + layout.HeaderLength;
            layout.File.Read(offset, bytes);
            if (layout.Encoding == SampleEncoding.Ibm32)
                probe.Add(bytes);
            else if (FixedPointFault(layout, bytes, offset) is { } fault)
                throw fault;
        }
        probe.ReportIeee(reporter);
    }

    /// <summary>The error for the first word of format 4 that does not start with a zero byte.</summary>
    public static SeisException? FixedPointFault(SegYLayout layout, ReadOnlySpan<byte> bytes, long offset)
    {
        for (int i = 0; i + 4 <= bytes.Length; i += 4)
        {
            ulong word = BinaryField.Load(bytes.Slice(i, 4), layout.Order);
            if (word >> 24 != 0)
            {
                return SegYRules.FormatCode.At(
                    Place.AtByte(layout.Path, offset + i),
                    $"the file declares format 4, whose words start with a zero byte, but this one is {word:X8}. The samples are probably floats.",
                    "Read it with -FormatCode 5 (IEEE) or 1 (IBM), and correct the code with Set-SegYHeader.");
            }
        }
        return null;
    }

    /// <summary>Counts a trace of IBM words.</summary>
    public void Add(ReadOnlySpan<byte> bytes)
    {
        (int first, int second) = layout.Order switch { ByteOrder.BigEndian => (0, 1), ByteOrder.LittleEndian => (3, 2), _ => (1, 0) };
        long words = 0, zero = 0, one = 0, notIeee = 0;
        for (int i = 0; i + 4 <= bytes.Length; i += 4)
        {
            int exponent = bytes[i + first] & 0x7F, digit = bytes[i + second] >> 4;

            // Some writers give zero an exponent.
            if (exponent == 0 || (digit == 0 && (BinaryField.Load(bytes.Slice(i, 4), layout.Order) & 0xFFFFFF) == 0))
                continue;
            words++;
            zero += digit == 0 ? 1 : 0;
            one += digit == 1 ? 1 : 0;
            notIeee += exponent == 0x7F ? 1 : 0;
        }
        (_words, Unnormalised, _leadingOne, _notIeee) = (_words + words, Unnormalised + zero, _leadingOne + one, _notIeee + notIeee);
    }

    public void ReportIeee(Reporter reporter)
    {
        if (LooksIeee)
            reporter.Report(SegYRules.IeeeAsIbm, layout.PlaceOf(B.FormatCode), $"the samples are labelled as IBM floats, but look like IEEE floats: {Unnormalised} of {_words} words are not normalised.");
    }
}
