using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>What only the samples show.</summary>
internal sealed class SampleCheck(SegYLayout layout)
{
    private readonly TraceTally _notFinite = new(SegYRules.NotFinite);
    private readonly TraceTally _dead = new(SegYRules.UnflaggedDead);
    private readonly TraceTally _unnormalised = new(SegYRules.Unnormalised);
    private readonly TraceTally _notFixedPoint = new(SegYRules.FormatCode);
    private readonly uint _firstDigit = InFileOrder(0x00F00000, layout.SampleOrder);
    private readonly uint _fraction = InFileOrder(0x00FFFFFF, layout.SampleOrder);
    private float[] _samples = [];

    public void Add(SegYWalker walker)
    {
        ReadOnlySpan<byte> bytes = walker.SampleBytes;
        long start = walker.Offset + walker.HeaderLength;
        bool isFixedPoint = layout.Encoding == SampleEncoding.FixedPointGain;
        if (isFixedPoint && SegYSampleProbe.FixedPointFault(layout, bytes, start)?.Finding is { } fault)
        {
            if (_notFixedPoint.Hit())
                _notFixedPoint.Describe(fault.Place, fault.Message, fault.Fix);
            return;
        }
        if (_samples.Length < walker.SampleCount)
            _samples = new float[walker.SampleCount];
        Span<float> samples = _samples.AsSpan(0, walker.SampleCount);
        SampleCodec.Decode(layout.Encoding, layout.SampleOrder, bytes, samples);
        int count = SampleStatistics.CountNonFinite(samples);
        if (count > 0 && _notFinite.Hit())
        {
            int first = Array.FindIndex(_samples, sample => !float.IsFinite(sample));
            _notFinite.Describe(
                Place.AtByte(layout.Path, start + ((long)first * layout.SampleFormat.Width)),
                $"trace {walker.Number} has {Words.Count(count, "sample")} that no 32-bit float holds as a number: "
                + $"sample {first + 1} is {samples[first]}.");
        }
        bool isLive = walker.Kind is TraceKind.Seismic or TraceKind.Unknown;
        if (isLive && SampleStatistics.IsSilent(samples) && _dead.Hit())
        {
            _dead.Describe(
                walker.PlaceOf(SegYTraceFields.TraceId),
                $"trace {walker.Number} is all zeros, but is not marked dead.");
        }
        bool isIbm = layout.Encoding == SampleEncoding.Ibm32;
        if (isIbm && HasUnnormalised(MemoryMarshal.Cast<byte, uint>(bytes)) && _unnormalised.Hit())
        {
            _unnormalised.Describe(
                Place.AtByte(layout.Path, start), $"trace {walker.Number} has IBM floats that are not normalised.");
        }
    }

    /// <param name="forSilentTraces">A policy's rule, in place of the standard's.</param>
    public void Report(Reporter reporter, Rule? forSilentTraces)
    {
        _notFixedPoint.Report(reporter);
        _notFinite.Report(reporter);
        _dead.Report(reporter, forSilentTraces);
        _unnormalised.Report(reporter);
    }

    private static uint InFileOrder(uint mask, ByteOrder order)
    {
        Span<byte> bytes = stackalloc byte[4];
        BinaryField.Store(bytes, mask, order);
        return MemoryMarshal.Read<uint>(bytes);
    }

    private bool HasUnnormalised(ReadOnlySpan<uint> words)
    {
        ReadOnlySpan<Vector128<uint>> blocks = MemoryMarshal.Cast<uint, Vector128<uint>>(words);
        Vector128<uint> digit = Vector128.Create(_firstDigit), found = Vector128<uint>.Zero;
        foreach (Vector128<uint> block in blocks)
            found |= Vector128.Equals(block & digit, Vector128<uint>.Zero) & block;
        uint any = found[0] | found[1] | found[2] | found[3];
        foreach (uint word in words[(blocks.Length * Vector128<uint>.Count)..])
            any |= (word & _firstDigit) == 0 ? word : 0;
        return (any & _fraction) != 0;
    }
}
