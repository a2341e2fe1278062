namespace SeisPS.Formats.Binary;

/// <summary>The order of a number's bytes in a file.</summary>
public enum ByteOrder
{
    BigEndian,
    LittleEndian,

    /// <summary>Big-endian with each pair of bytes exchanged, which SEG-Y rev 2 allows.</summary>
    PairSwapped,
}
