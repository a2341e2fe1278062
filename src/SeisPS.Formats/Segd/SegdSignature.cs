using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>SEG-D has no magic number: a record is known by a format code among counts that are valid BCD.</summary>
internal static class SegdSignature
{
    public static bool Matches(FileHead head) =>
        SegdLabel.Matches(head.Bytes) || StartsRecord(head.Bytes, sure: false) || IsPrefix(head.Bytes);

    /// <summary>Whether this is the block that Hydroscience's recorders put before each record.</summary>
    public static bool IsPrefix(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < 2 * BlockSize || !StartsRecord(bytes[BlockSize..], sure: true))
            return false;
        return bytes.StartsWith("SS"u8) || General1.ManufacturerCode.Read(bytes[BlockSize..]) == SegdCodes.Hydroscience;
    }

    /// <summary>Whether a record, or the block before one, starts here.</summary>
    public static bool OpensRecord(InputFile file, long offset)
    {
        ReadOnlySpan<byte> bytes = file.Peek(offset, 2 * BlockSize);
        return StartsRecord(bytes, sure: false) || IsPrefix(bytes);
    }

    /// <param name="sure">Also demands a possible date, for a search through bytes that may be anything.</param>
    public static bool StartsRecord(ReadOnlySpan<byte> bytes, bool sure)
    {
        if (bytes.Length < BlockSize || General1.FormatCode.Read(bytes) is not { } code)
            return false;
        bool multiplexed = SegdCodes.IsMultiplexed((int)code);
        if (SegdCodes.EncodingOf((int)code) is null && !multiplexed)
            return false;
        bool counted = (General1.FileNumber.IsAllOnes(bytes) || General1.FileNumber.Read(bytes) is not null)
            && (General1.ChannelSets.IsAllOnes(bytes) || General1.ChannelSets.Read(bytes) is not null)
            && General1.ScanTypes.Read(bytes) is not null;
        bool laidOut = General1.ScanTypes.Read(bytes) >= 1
            && General1.ChannelSets.ReadBits(bytes) != 0
            && General1.BaseScanInterval.ReadBits(bytes) != 0;
        bool dated = SegdTime.FromGeneralHeader(bytes) is not null;

        // The code of multiplexed data starts with a zero byte, as much else does.
        return multiplexed ? counted && laidOut && dated && General1.BytesPerScan.Read(bytes) > 0
            : sure ? counted && dated && (laidOut || General1.AdditionalBlocks.ReadBits(bytes) >= 2)
            : dated || (counted && laidOut);
    }

    /// <summary>Whether bytes too few to judge could be the start of a record.</summary>
    public static bool CouldStartRecord(ReadOnlySpan<byte> bytes) =>
        bytes.Length < BlockSize
        && (bytes.Length < 4
            || (General1.FormatCode.Read(bytes) is { } code && SegdCodes.EncodingOf((int)code) is not null));
}
