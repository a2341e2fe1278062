using SeisPS.Formats.Detection;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>SEG-D has no magic number: a record is known by a format code among counts that are valid BCD.</summary>
internal static class SegdSignature
{
    public static bool Matches(FileHead head) => SegdLabel.Matches(head.Bytes) || StartsRecord(head.Bytes, sure: false);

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
