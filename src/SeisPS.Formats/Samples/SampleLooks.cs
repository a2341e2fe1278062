using SeisPS.Formats.Binary;

namespace SeisPS.Formats.Samples;

/// <summary>
/// What stored words look like, whatever their label says. Each test wants many different values, since a constant or a
/// few steps can look like anything.
/// </summary>
internal sealed class SampleLooks
{
    private const int FewestWords = 50;

    // IEEE floats have no zero digit in so many words about once in 70,000 tries.
    private const int FewestWordsForIbm = 128;
    private const int FewestDigits = 12;

    private readonly uint[] _words;

    /// <param name="bytes">Words of four bytes.</param>
    public SampleLooks(ReadOnlySpan<byte> bytes, ByteOrder order)
    {
        HashSet<uint> words = [];
        for (; bytes.Length >= sizeof(uint); bytes = bytes[sizeof(uint)..])
            words.Add((uint)BinaryField.Load(bytes[..sizeof(uint)], order));
        words.ExceptWith([0, 0x80000000]);
        _words = [.. words];
    }

    public bool AreEnough => _words.Length >= FewestWords;

    /// <summary>
    /// IBM floats never start their fraction with a zero digit. IEEE floats that swing about zero do so at every second
    /// power of two.
    /// </summary>
    public bool AreIbm
    {
        get
        {
            int[] digits = [.. _words.Select(word => (int)(word >> 20) & 0xF).Distinct()];
            bool swings = Share(IsNegative) is > 0.1 and < 0.9;
            return _words.Length >= FewestWordsForIbm && swings && digits.Length >= FewestDigits && !digits.Contains(0);
        }
    }

    /// <summary>Read as integers, floats are all huge, and never near the largest.</summary>
    public bool AreFloats => AreEnough && Share(word => ((word >> 24) & 0x7F) is >= 0x28 and < 0x58) >= 0.98;

    /// <summary>Read as floats, integers of up to 25 bits are NaN or next to nothing.</summary>
    public bool AreIntegers => AreEnough && Share(word => word >> 24 is 0 or 0xFF) >= 0.9 && Share(IsNegative) > 0.1;

    /// <summary>Whether, read as floats, nearly all have a size that a measurement can have.</summary>
    public bool AreTame => _words.Length > 0 && Share(IsWild) <= 0.02;

    public bool AreWild => AreEnough && Share(IsWild) >= 0.2;

    private static bool IsNegative(uint word) => word >> 31 == 1;

    // The first byte has the exponent in both kinds of float: about 1e-19 to 1e19 in IEEE's.
    private static bool IsWild(uint word) => ((word >> 24) & 0x7F) is < 0x20 or >= 0x60;

    private double Share(Func<uint, bool> test) => (double)_words.Count(test) / _words.Length;
}
