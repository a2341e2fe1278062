using System.Buffers.Binary;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>Tells the records whose layout is not the one that their revision bytes name.</summary>
internal static class SegdDialect
{
    private const int MostExtensions = 15;

    // These recorders state no revision, but always write the same numbers of blocks.
    private static readonly (string Name, int General, int ScanTypes, int Sets, int Skew, int External)[] OldSercels =
    [
        ("Sercel SN358", 2, 2, 12, 8, 8),
        ("Sercel SN368", 9, 1, 44, 76, 11),
    ];

    private static readonly BinaryField[] Escapable =
    [
        General1.FileNumber, General1.RecordLength, General1.ChannelSets, General1.ExtendedBlocks,
        General1.ExternalBlocks,
    ];

    /// <summary>8015 as the old Sercels write it: the fractions are in two's complement.</summary>
    public static SamplePacking TwosComplement { get; } = new TwosComplementPacking();

    /// <summary>The old Sercel recorder that has the counts of this general header.</summary>
    public static string? OldSercelOf(byte[] first)
    {
        (double?, double?, double?, double?, double?) counts = (
            General1.AdditionalBlocks.Read(first),
            General1.ScanTypes.Read(first),
            General1.ChannelSets.Read(first),
            General1.SkewBlocks.Read(first),
            General1.ExternalBlocks.Read(first));
        return Array.Find(OldSercels, old => (old.General, old.ScanTypes, old.Sets, old.Skew, old.External) == counts)
            .Name;
    }

    public static bool StatesRevision(byte[] second) => General2.MajorRevision.ReadBits(second) is >= 1 and <= 3;

    /// <summary>
    /// Whether a second block that names no revision is block 2 all the same, and not the maker's own.
    /// </summary>
    public static bool IsUnmarkedBlock2(SegdHeader header, byte[] first, byte[] second)
    {
        if (General2.BlockNumber.ReadBits(second) == 2)
            return true;
        if (General2.MajorRevision.ReadBits(second) != 0)
            return false;
        bool pointsToBlock2 = Array.Exists(Escapable, field => field.IsAllOnes(first));
        return pointsToBlock2 || FirstTraceHasExtensions(header, first);
    }

    // Rev 0 has no extensions, so one whose sample count leads to the next trace shows a later layout.
    private static bool FirstTraceHasExtensions(SegdHeader header, byte[] first)
    {
        double? perScanType = General1.ChannelSets.Read(first) + General1.SkewBlocks.Read(first);
        double? blocks = 1
            + General1.AdditionalBlocks.Read(first)
            + (General1.ScanTypes.Read(first) * perScanType)
            + General1.ExtendedBlocks.Read(first)
            + General1.ExternalBlocks.Read(first);
        if (blocks is null)
            return false;
        long start = header.Offset + ((long)blocks * BlockSize);
        byte[] trace = header.File.Peek(start, TraceHeaderSize + BlockSize).ToArray();
        if (trace.Length < TraceHeaderSize + BlockSize)
            return false;
        long extensions = Trace.Extensions.ReadInteger(trace);
        long samples = Extension1.SampleCount.ReadInteger(trace.AsSpan(TraceHeaderSize));
        if (extensions is 0 or > MostExtensions || samples == 0)
            return false;
        long next = start
            + TraceHeaderSize
            + (extensions * BlockSize)
            + SampleCodec.ByteCount(header.Encoding, samples);
        ReadOnlySpan<byte> numbers = trace.AsSpan(0, Trace.ScanType.Last);
        return next == header.File.Length || header.File.Peek(next, numbers.Length).SequenceEqual(numbers);
    }

    private sealed class TwosComplementPacking() : SamplePacking(groupCount: 4, groupLength: 10)
    {
        private const int FractionBits = 15;

        public override void Unpack(ReadOnlySpan<byte> bytes, ByteOrder order, Span<float> samples)
        {
            for (int i = 0; i < samples.Length; i++)
            {
                (int groups, int place) = Math.DivRem(i, GroupCount);
                ReadOnlySpan<byte> group = bytes[(groups * GroupLength)..];
                int exponent = (BinaryPrimitives.ReadUInt16BigEndian(group) >> (4 * (3 - place))) & 0xF;
                short fraction = BinaryPrimitives.ReadInt16BigEndian(group[(2 + (2 * place))..]);
                samples[i] = MathF.ScaleB(fraction, exponent - FractionBits);
            }
        }
    }
}
