using SeisPS.Formats.Binary;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Trace header extension 1 of rev 2, by position within its own 240 bytes. A field replaces the standard field of the
/// same name unless it is zero, and takes no scalar.
/// </summary>
internal static class SegYExtensionFields
{
    public static readonly SegYFieldTable Table = new("trace header extension");

    public static readonly BinaryField SequenceInLine = Table.Add(new(nameof(SequenceInLine), 1, 8, BinaryType.Unsigned));
    public static readonly BinaryField SequenceInFile = Table.Add(new(nameof(SequenceInFile), 9, 16, BinaryType.Unsigned));
    public static readonly BinaryField FieldRecord = Table.Add(new(nameof(FieldRecord), 17, 24));
    public static readonly BinaryField Cdp = Table.Add(new(nameof(Cdp), 25, 32));
    public static readonly BinaryField ReceiverElevation = Table.Add(new(nameof(ReceiverElevation), 33, 40, BinaryType.Ieee));
    public static readonly BinaryField ReceiverDepth = Table.Add(new(nameof(ReceiverDepth), 41, 48, BinaryType.Ieee));
    public static readonly BinaryField SourceElevation = Table.Add(new(nameof(SourceElevation), 49, 56, BinaryType.Ieee));
    public static readonly BinaryField SourceDepth = Table.Add(new(nameof(SourceDepth), 57, 64, BinaryType.Ieee));
    public static readonly BinaryField ReceiverDatum = Table.Add(new(nameof(ReceiverDatum), 65, 72, BinaryType.Ieee));
    public static readonly BinaryField SourceDatum = Table.Add(new(nameof(SourceDatum), 73, 80, BinaryType.Ieee));
    public static readonly BinaryField SourceWaterDepth = Table.Add(new(nameof(SourceWaterDepth), 81, 88, BinaryType.Ieee));
    public static readonly BinaryField ReceiverWaterDepth = Table.Add(new(nameof(ReceiverWaterDepth), 89, 96, BinaryType.Ieee));
    public static readonly BinaryField SourceX = Table.Add(new(nameof(SourceX), 97, 104, BinaryType.Ieee));
    public static readonly BinaryField SourceY = Table.Add(new(nameof(SourceY), 105, 112, BinaryType.Ieee));
    public static readonly BinaryField ReceiverX = Table.Add(new(nameof(ReceiverX), 113, 120, BinaryType.Ieee));
    public static readonly BinaryField ReceiverY = Table.Add(new(nameof(ReceiverY), 121, 128, BinaryType.Ieee));
    public static readonly BinaryField Offset = Table.Add(new(nameof(Offset), 129, 136, BinaryType.Ieee));
    public static readonly BinaryField SampleCount = Table.Add(new(nameof(SampleCount), 137, 140, BinaryType.Unsigned));
    public static readonly BinaryField Nanosecond = Table.Add(new(nameof(Nanosecond), 141, 144));
    public static readonly BinaryField SampleInterval = Table.Add(new(nameof(SampleInterval), 145, 152, BinaryType.Ieee));
    public static readonly BinaryField Cable = Table.Add(new(nameof(Cable), 153, 156));
    public static readonly BinaryField ExtraHeaders = Table.Add(new(nameof(ExtraHeaders), 157, 158, BinaryType.Unsigned));
    public static readonly BinaryField LastTraceFlags = Table.Add(new(nameof(LastTraceFlags), 159, 160));
    public static readonly BinaryField CdpX = Table.Add(new(nameof(CdpX), 161, 168, BinaryType.Ieee));
    public static readonly BinaryField CdpY = Table.Add(new(nameof(CdpY), 169, 176, BinaryType.Ieee));

    /// <summary>Whether the first extra header of a trace is extension 1: so named, in either code, or unnamed.</summary>
    public static bool IsExtension(ReadOnlySpan<byte> header) =>
        header[232..240] is [0xE2, 0xC5, 0xC7, 0xF0, 0xF0, 0xF0, 0xF0, 0xF1] || header[232..240].SequenceEqual("SEG00001"u8) || !header[232..240].ContainsAnyExcept((byte)0);
}

/// <summary>What Seismic Unix keeps in bytes 181-240 of a trace header.</summary>
internal static class SeismicUnixFields
{
    public static readonly SegYFieldTable Table = new("Seismic Unix trace header");

    public static readonly BinaryField D1 = Table.Add(new(nameof(D1), 181, 184, BinaryType.Ieee));
    public static readonly BinaryField F1 = Table.Add(new(nameof(F1), 185, 188, BinaryType.Ieee));
    public static readonly BinaryField D2 = Table.Add(new(nameof(D2), 189, 192, BinaryType.Ieee));
    public static readonly BinaryField F2 = Table.Add(new(nameof(F2), 193, 196, BinaryType.Ieee));
    public static readonly BinaryField Ungpow = Table.Add(new(nameof(Ungpow), 197, 200, BinaryType.Ieee));
    public static readonly BinaryField Unscale = Table.Add(new(nameof(Unscale), 201, 204, BinaryType.Ieee));
    public static readonly BinaryField Ntr = Table.Add(new(nameof(Ntr), 205, 208));
    public static readonly BinaryField Mark = Table.Add(new(nameof(Mark), 209, 210));
}
