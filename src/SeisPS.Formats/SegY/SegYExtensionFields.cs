using SeisPS.Formats.Binary;
using static SeisPS.Formats.Binary.FieldTable;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Trace header extension 1 of rev 2, by position within its own 240 bytes. A field replaces the standard field of the
/// same name unless it is zero, and takes no scalar.
/// </summary>
internal static class SegYExtensionFields
{
    public static readonly SegYFieldTable Table = new("trace header extension");

    public static readonly BinaryField SequenceInLine = Table.Add(Unsigned(1, 8));
    public static readonly BinaryField SequenceInFile = Table.Add(Unsigned(9, 16));
    public static readonly BinaryField FieldRecord = Table.Add(Signed(17, 24));
    public static readonly BinaryField Cdp = Table.Add(Signed(25, 32));
    public static readonly BinaryField ReceiverElevation = Table.Add(Ieee(33, 40));
    public static readonly BinaryField ReceiverDepth = Table.Add(Ieee(41, 48));
    public static readonly BinaryField SourceElevation = Table.Add(Ieee(49, 56));
    public static readonly BinaryField SourceDepth = Table.Add(Ieee(57, 64));
    public static readonly BinaryField ReceiverDatum = Table.Add(Ieee(65, 72));
    public static readonly BinaryField SourceDatum = Table.Add(Ieee(73, 80));
    public static readonly BinaryField SourceWaterDepth = Table.Add(Ieee(81, 88));
    public static readonly BinaryField ReceiverWaterDepth = Table.Add(Ieee(89, 96));
    public static readonly BinaryField SourceX = Table.Add(Ieee(97, 104));
    public static readonly BinaryField SourceY = Table.Add(Ieee(105, 112));
    public static readonly BinaryField ReceiverX = Table.Add(Ieee(113, 120));
    public static readonly BinaryField ReceiverY = Table.Add(Ieee(121, 128));
    public static readonly BinaryField Offset = Table.Add(Ieee(129, 136));
    public static readonly BinaryField SampleCount = Table.Add(Unsigned(137, 140));
    public static readonly BinaryField Nanosecond = Table.Add(Signed(141, 144));
    public static readonly BinaryField SampleInterval = Table.Add(Ieee(145, 152));
    public static readonly BinaryField Cable = Table.Add(Signed(153, 156));
    public static readonly BinaryField ExtraHeaders = Table.Add(Unsigned(157, 158));
    public static readonly BinaryField LastTraceFlags = Table.Add(Signed(159, 160));
    public static readonly BinaryField CdpX = Table.Add(Ieee(161, 168));
    public static readonly BinaryField CdpY = Table.Add(Ieee(169, 176));

    /// <summary>
    /// Whether the first extra header of a trace is extension 1: so named, in either code, or unnamed.
    /// </summary>
    public static bool IsExtension(ReadOnlySpan<byte> header) =>
        header[232..240] is [0xE2, 0xC5, 0xC7, 0xF0, 0xF0, 0xF0, 0xF0, 0xF1]
        || header[232..240].SequenceEqual("SEG00001"u8)
        || !header[232..240].ContainsAnyExcept((byte)0);
}

/// <summary>What PASSCAL keeps in bytes 181-240 of its trace header, but for the names of station and sensor.</summary>
internal static class PasscalFields
{
    public static readonly SegYFieldTable Table = new("PASSCAL trace header");

    public static readonly BinaryField LongInterval = Table.Add(Signed(201, 204));
    public static readonly BinaryField DataForm = Table.Add(Signed(205, 206)); // 0 for 16 bits, 1 for 32
    public static readonly BinaryField Millisecond = Table.Add(Signed(207, 208));
    public static readonly BinaryField ScaleFactor = Table.Add(Ieee(221, 224)); // volts a count, before the gain
    public static readonly BinaryField InstrumentNumber = Table.Add(Unsigned(225, 226));
    public static readonly BinaryField LongSampleCount = Table.Add(Signed(229, 232));
}

/// <summary>What Seismic Unix keeps in bytes 181-240 of a trace header.</summary>
internal static class SeismicUnixFields
{
    public static readonly SegYFieldTable Table = new("Seismic Unix trace header");

    public static readonly BinaryField D1 = Table.Add(Ieee(181, 184));
    public static readonly BinaryField F1 = Table.Add(Ieee(185, 188));
    public static readonly BinaryField D2 = Table.Add(Ieee(189, 192));
    public static readonly BinaryField F2 = Table.Add(Ieee(193, 196));
    public static readonly BinaryField Ungpow = Table.Add(Ieee(197, 200));
    public static readonly BinaryField Unscale = Table.Add(Ieee(201, 204));
    public static readonly BinaryField Ntr = Table.Add(Signed(205, 208));
    public static readonly BinaryField Mark = Table.Add(Signed(209, 210));
}
