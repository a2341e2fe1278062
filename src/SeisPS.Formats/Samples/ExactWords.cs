namespace SeisPS.Formats.Samples;

/// <summary>Stores a value in one of SEG-Y's encodings other than the 32-bit floats, exactly or not at all.</summary>
internal static class ExactWords
{
    private const int MostGain = 255;

    public static ulong? Of(SampleEncoding encoding, double value)
    {
        double range = Math.ScaleB(1, 8 * ScalarCodec.Width(encoding));
        return encoding switch
        {
            SampleEncoding.Ieee64 => BitConverter.DoubleToUInt64Bits(value),
            SampleEncoding.FixedPointGain => WithGain(value),
            _ when !double.IsInteger(value) => null,
            _ when IsUnsigned(encoding) => value >= 0 && value < range ? (ulong)value : null,
            _ => value >= -range / 2 && value < range / 2 ? (ulong)(long)value : null,
        };
    }

    private static bool IsUnsigned(SampleEncoding encoding) => encoding
        is SampleEncoding.UInt8
        or SampleEncoding.UInt16
        or SampleEncoding.UInt24
        or SampleEncoding.UInt32
        or SampleEncoding.UInt64;

    private static ulong? WithGain(double value)
    {
        double size = Math.Abs(value);
        for (uint gain = 0; gain <= MostGain && size <= short.MaxValue; gain++, size *= 2)
        {
            if (double.IsInteger(size))
                return (gain << 16) | (value < 0 ? 0x8000u : 0) | (uint)size;
        }
        return null;
    }
}
