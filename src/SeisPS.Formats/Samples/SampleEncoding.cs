namespace SeisPS.Formats.Samples;

/// <summary>The ways in which SEG-D, SEG-Y and SD3 store a sample.</summary>
internal enum SampleEncoding
{
    Ibm32,
    Ieee32,
    Ieee64,
    Int8,
    Int16,
    Int24,
    Int32,
    Int64,
    UInt8,
    UInt16,
    UInt24,
    UInt32,
    UInt64,

    /// <summary>SEG-Y format 4: a zero byte, a gain G, a sign and 15 bits I; I * 2^-G.</summary>
    FixedPointGain,

    /// <summary>SEG-D 8015: four exponent nibbles e, then four 16-bit one's complement fractions q; q / 2^15 * 2^e.</summary>
    Binary20,

    /// <summary>SEG-D 8022: a sign, 3 bits e, a 4-bit one's complement fraction q; q / 2^4 * 4^e.</summary>
    Quaternary8,

    /// <summary>SEG-D 8024: a sign, 3 bits e, a 12-bit one's complement fraction q; q / 2^12 * 4^e.</summary>
    Quaternary16,

    /// <summary>SEG-D 8042: a sign, 2 bits e, a 5-bit magnitude q; q / 2^5 * 16^e.</summary>
    Hexadecimal8,

    /// <summary>SEG-D 8044: a sign, 2 bits e, a 13-bit magnitude q; q / 2^13 * 16^e.</summary>
    Hexadecimal16,

    /// <summary>SEG-D 8048: an IBM float whose last bit is written as zero.</summary>
    Hexadecimal32,
}
