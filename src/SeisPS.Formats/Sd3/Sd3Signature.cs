using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Sd3;

/// <summary>Tells SD3 from the start of a file.</summary>
internal static class Sd3Signature
{
    /// <summary>The version is 2, and the rest of the header is sensible or the length fits it.</summary>
    public static bool Matches(FileHead head)
    {
        ReadOnlySpan<byte> bytes = head.Bytes;
        if (bytes.Length < 16 || OrderOf(bytes) is not { } order)
            return false;
        long interval = Sd3Fields.SampleInterval.ReadInteger(bytes, order), count =
            Sd3Fields.SampleCount.ReadInteger(bytes, order);
        bool dated = bytes.Length >= Sd3Fields.HeaderLength && Sd3Layout.TimeOf(bytes, order) is not null;
        bool fits = count > 0
            && head.File.Length > Sd3Fields.HeaderLength
            && (head.File.Length - Sd3Fields.HeaderLength) % (Sd3Fields.HeaderLength + (12 * count)) == 0;
        bool moded = Sd3Fields.Mode.ReadInteger(bytes, order) is >= 1 and <= 4;

        // A Seismic Unix file whose first trace is number 2 starts with the same word.
        return (dated && (moded || fits))
            || (interval > 0
                && count > 0
                && (moded || fits)
                && !FormatRegistry.Of(SeisFormat.SeismicUnix).Matches(head));
    }

    /// <summary>The format does not state its byte order; the version word settles it.</summary>
    public static ByteOrder? OrderOf(ReadOnlySpan<byte> header) =>
        header is [2, 0, 0, 0, ..] ? ByteOrder.LittleEndian : header is [0, 0, 0, 2, ..] ? ByteOrder.BigEndian : null;
}
