using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using static SeisPS.Formats.Segd.SegdFields;
using Rev3 = SeisPS.Formats.Segd.SegdRev3Fields;

namespace SeisPS.Formats.Segd;

/// <summary>
/// Reads a record's headers. A field that steers the walk must be sound; any other only earns a warning.
/// </summary>
internal readonly struct SegdHeaderParser(SegdHeader header, Reporter reporter)
{
    /// <summary>
    /// Bytes of general headers, descriptors and skew in one record: some 170,000 channel sets of rev 3.
    /// </summary>
    public const int MaxBytes = 16 * 1024 * 1024;

    private const int VendorBytes = 1024;

    public static SegdHeader Read(InputFile file, long offset, Reporter reporter)
    {
        var header = new SegdHeader(file, offset);
        var parser = new SegdHeaderParser(header, reporter);
        parser.ReadGeneral();
        parser.ReadSets();
        parser.ReadSources();
        int extendedBytes = (int)Math.Min((long)header.ExtendedBlocks * BlockSize, VendorBytes);
        header.Extended = file.Peek(offset + header.Bytes.Length, extendedBytes).ToArray();
        SegdMakers.Recognise(header, reporter);
        return header;
    }

    private void ReadGeneral()
    {
        byte[] first = Take(BlockSize);
        header.FormatCode = (int)(General1.FormatCode.Read(first) ?? 0);
        header.Encoding = SegdCodes.EncodingOf(header.FormatCode)
            ?? throw SegdRules.Multiplexed.At(
                header.Place,
                $"format code {header.FormatCode:0000} is multiplexed SEG-D, which stores scans instead of traces.");
        header.Order = SegdCodes.OrderOf(header.FormatCode);

        byte[]? second = FindBlock2(first);
        header.HasBlock2 = second is not null;
        if (second is not null)
            ReadRevision(second);
        ReadCounts(first, second);

        long size = header.ScanTypePosition(header.ScanTypes);
        Require(size + (BlockSize * ((long)header.ExtendedBlocks + header.ExternalBlocks)));
        if (size > MaxBytes)
        {
            throw SegdRules.BadRecordHeader.At(
                header.Place, $"the record declares {size} bytes of descriptors; SeisPS reads up to {MaxBytes}.");
        }
        header.Bytes = Take((int)size);
        ReadTimes(first, second);
    }

    // Before rev 1, a second block was the maker's own.
    private byte[]? FindBlock2(byte[] first)
    {
        if (General1.AdditionalBlocks.ReadBits(first) == 0)
            return null;
        byte[] second = Take(2 * BlockSize)[BlockSize..];
        bool isMarked = SegdDialect.StatesRevision(second) && General2.BlockNumber.ReadBits(second) == 2;
        header.OldSercel = isMarked ? null : SegdDialect.OldSercelOf(first);
        if (header.OldSercel is not null)
            return null;
        return SegdDialect.StatesRevision(second) || SegdDialect.IsUnmarkedBlock2(header, first, second)
            ? second
            : null;
    }

    private void ReadRevision(byte[] second)
    {
        header.Major = (int)General2.MajorRevision.ReadBits(second);
        header.Minor = (int)General2.MinorRevision.ReadBits(second);
        Place place = At(BlockSize, General2.MajorRevision);
        if (header.Major > 3)
        {
            throw SegdRules.BadRecordHeader.At(
                place, $"the record claims revision {header.Revision}; SeisPS reads up to 3.1.");
        }
        if (header.Major > 0)
            return;
        reporter.Report(
            SegdRules.Revision,
            place,
            $"the revision is {header.Revision}, but the record has the blocks of a later one; it is read as rev 1.");
        (header.Major, header.Minor) = (1, 0);
    }

    // Fairfield's count ends in a byte that the standard leaves unused.
    private bool HasWideExternalCount(byte[] first, byte[]? second)
    {
        if (second is null || General1.ManufacturerCode.Read(first) != SegdCodes.Fairfield)
            return false;
        return SegdMakers.IsFairfieldVersion(header) || second[SegdVendorFields.FairfieldExternalBlocks.Last - 1] != 0;
    }

    private void ReadCounts(byte[] first, byte[]? second)
    {
        bool rev3 = header.IsRev3;
        header.FileNumber = Count(first, General1.FileNumber, second, General2.FileNumber);
        header.GeneralBlocks = 1
            + Count(first, General1.AdditionalBlocks, second, rev3 ? Rev3.General2.AdditionalBlocks : null);
        header.ScanTypes = Count(first, General1.ScanTypes, second, null);
        header.Descriptors = Count(first, General1.ChannelSets, second, General2.ChannelSets);
        header.SkewBlocks = Count(first, General1.SkewBlocks, second, rev3 ? Rev3.General2.SkewBlocks : null);
        header.ExtendedBlocks = Count(
            first, General1.ExtendedBlocks, second, rev3 ? Rev3.General2.ExtendedBlocks : General2.ExtendedBlocks);
        BinaryField external =
            HasWideExternalCount(first, second) ? SegdVendorFields.FairfieldExternalBlocks : General2.ExternalBlocks;
        header.ExternalBlocks =
            Count(first, General1.ExternalBlocks, second, rev3 ? Rev3.General2.ExternalBlocks : external);
        header.TrailerBlocks = second is null ? 0 : TrailerBlocks(second);
        if (second is not null && header.GeneralBlocks < 2)
        {
            throw SegdRules.BadRecordHeader.At(
                At(BlockSize, Rev3.General2.AdditionalBlocks), "general header block 2 says that there is no block 2.");
        }
        if (!rev3 && (header.ScanTypes == 0 || header.Descriptors == 0))
        {
            throw SegdRules.BadRecordHeader.At(
                At(0, General1.ScanTypes),
                $"the record declares {header.ScanTypes} scan types of {header.Descriptors} channel sets.");
        }
    }

    // Rev 3 may leave the count open.
    private long? TrailerBlocks(byte[] second)
    {
        if (!header.IsRev3)
            return General2.TrailerBlocks.ReadInteger(second);
        return Rev3.General2.TrailerBlocks.IsAllOnes(second) ? null : Rev3.General2.TrailerBlocks.ReadInteger(second);
    }

    private double? RecordLengthMs(byte[] first, byte[]? second)
    {
        if (second is null || !General1.RecordLength.IsAllOnes(first))
            return General1.RecordLength.Read(first) * 1024 / 10;
        return header.IsRev3
            ? Rev3.General2.RecordLength.ReadInteger(second) / 1000.0
            : General2.RecordLength.ReadInteger(second);
    }

    private void ReadTimes(byte[] first, byte[]? second)
    {
        header.BaseInterval = header.IsRev3 && General1.BaseScanInterval.IsAllOnes(first)
            ? Rev3.General2.SampleInterval.ReadInteger(second)
            : General1.BaseScanInterval.ReadInteger(first) * 62.5;
        double? length = RecordLengthMs(first, second);
        header.RecordLengthMs = length > 0 ? length : null;

        ReadOnlySpan<byte> third = header.General3;
        bool relative = !third.IsEmpty && Rev3.General3.RelativeTimeMode.ReadBits(third) == 1;
        DateTime? exact = third.IsEmpty || relative
            ? null
            : SegdTime.FromGps(Rev3.General3.TimeZero.ReadInteger(third));
        header.Time = exact ?? SegdTime.FromGeneralHeader(first);
        if (header.Time is null && first.AsSpan(12, 4).ContainsAnyExcept((byte)0))
        {
            reporter.Report(
                SegdRules.BadField,
                At(0, General1.Year),
                $"bytes 11-16 of the general header, {Convert.ToHexString(first, 10, 6)}, are not a date and time; "
                + $"the record is read without one.");
        }
    }

    private void ReadSets()
    {
        for (int scanType = 0; scanType < header.ScanTypes; scanType++)
        {
            for (int index = 0; index < header.Descriptors; index++)
            {
                int position = (int)header.ScanTypePosition(scanType) + (index * header.DescriptorSize);
                ReadOnlySpan<byte> block = header.Bytes.AsSpan(position, header.DescriptorSize);
                int channels =
                    Steering(block, position, header.IsRev3 ? Rev3.Descriptor.Channels : Descriptor.Channels);
                if (channels == 0)
                    continue;
                SegdChannelSet set = header.IsRev3
                    ? ReadRev3Set(block, position, channels)
                    : ReadSet(block, position, channels);
                if (set.SampleInterval == 0 && set.StatedSampleCount != 0)
                {
                    throw SegdRules.BadRecordHeader.At(
                        At(position, Descriptor.ScanType), $"channel set {set.ChannelSet} has a sample interval of 0.");
                }
                if (!header.SetIndexes.TryAdd((set.ScanType, set.ChannelSet), header.Sets.Count))
                {
                    throw SegdRules.BadRecordHeader.At(
                        At(position, Descriptor.ChannelSet),
                        $"a second descriptor names channel set {set.ChannelSet} of scan type {set.ScanType}.");
                }
                header.Sets.Add(set);
            }
        }
        SegdChannels.Assign(header);
        if (header.TraceCount > int.MaxValue)
        {
            throw SegdRules.BadRecordHeader.At(
                header.Place, $"the descriptors declare {header.TraceCount} traces; a record may have {int.MaxValue}.");
        }
    }

    private SegdChannelSet ReadSet(ReadOnlySpan<byte> block, int position, int channels)
    {
        int type = (int)Descriptor.ChannelType.ReadBits(block);
        double mp = ReadMp(block, position);
        return new SegdChannelSet
        {
            Position = position,
            ScanType = Steering(block, position, Descriptor.ScanType),
            ChannelSet = Steering(
                block,
                position,
                Descriptor.ChannelSet.IsAllOnes(block) ? Descriptor.ExtendedChannelSet : Descriptor.ChannelSet),
            ChannelCount = channels,
            ChannelType = type,
            Kind = SegdCodes.KindOf(type, rev3: false),
            SampleInterval = header.BaseInterval / (1 << Steering(block, position, Descriptor.SubscanExponent)),
            StartMs = 2 * Descriptor.StartTime.ReadInteger(block),
            EndMs = 2 * Descriptor.EndTime.ReadInteger(block),
            Mp = mp,
            DescaleFactor = Math.Pow(2, mp),
            GainControl = (int)Descriptor.GainControl.ReadBits(block),
            AliasFrequency = Descriptive(block, position, Descriptor.AliasFrequency),
            AliasSlope = Descriptive(block, position, Descriptor.AliasSlope),
            LowCutFrequency = Descriptive(block, position, Descriptor.LowCutFrequency),
            LowCutSlope = Descriptive(block, position, Descriptor.LowCutSlope),
            NotchFrequency = Descriptive(block, position, Descriptor.NotchFrequency) / 10,
            TraceExtensions = FromRev1(block, Descriptor.TraceExtensions),
            VerticalStack = FromRev1(block, Descriptor.VerticalStack),
            Streamer = FromRev1(block, Descriptor.Streamer),
            ArrayForming = FromRev1(block, Descriptor.ArrayForming),
        };
    }

    private double ReadMp(ReadOnlySpan<byte> block, int position)
    {
        (long seventh, long eighth) = (Descriptor.MpFraction.ReadInteger(block), Descriptor.Mp.ReadInteger(block));
        if (header.HasBlock2)
            return SegdCodes.DecodeMp(high: eighth, low: seventh);
        double mp = header.OldSercel is null ? SegdCodes.DecodeMp(eighth, 0) : SegdCodes.DecodeMp(seventh, eighth);
        bool mayBeOldSercel = seventh != 0 || (header.Manufacturer == SegdCodes.Sercel && header.GeneralBlocks > 1);
        if (header.Sets.Count > 0 || (header.OldSercel is null && !mayBeOldSercel))
            return mp;

        string doubt = header.OldSercel is { } recorder
            ? Invariant($"the numbers of blocks are those of a {recorder}, so MP ({mp}) is read with its bytes ")
                + "exchanged, and the samples in two's complement."
            : Invariant($"the samples and MP ({mp}) are read as rev 0 defines them, but old Sercel recorders ")
                + "exchange the MP bytes and store negative samples in two's complement.";
        reporter.Report(SegdRules.DoubtfulScale, At(position, Descriptor.MpFraction), doubt);
        return mp;
    }

    private SegdChannelSet ReadRev3Set(ReadOnlySpan<byte> block, int position, int channels)
    {
        int type = (int)Rev3.Descriptor.ChannelType.ReadBits(block);
        double factor = Rev3.Descriptor.DescaleFactor.Read(block) ?? 0;
        if (!double.IsFinite(factor) || factor == 0)
        {
            reporter.Report(
                SegdRules.DoubtfulScale,
                At(position, Rev3.Descriptor.DescaleFactor),
                $"the factor to millivolts is {factor}; the samples are given as stored.");
            factor = 1;
        }
        return new SegdChannelSet
        {
            Position = position,
            ScanType = Steering(block, position, Rev3.Descriptor.ScanType),
            ChannelSet = (int)Rev3.Descriptor.ChannelSet.ReadBits(block),
            ChannelCount = channels,
            ChannelType = type,
            Kind = SegdCodes.KindOf(type, rev3: true),
            SampleInterval = Rev3.Descriptor.SampleInterval.ReadInteger(block),
            StatedSampleCount = Rev3.Descriptor.SampleCount.ReadInteger(block),
            StartMs = Rev3.Descriptor.StartTime.ReadInteger(block) / 1000.0,
            EndMs = Rev3.Descriptor.EndTime.ReadInteger(block) / 1000.0,
            DescaleFactor = factor,
            GainControl = (int)Rev3.Descriptor.GainControl.ReadBits(block),
            AliasFrequency = Rev3.Descriptor.AliasFrequency.Read(block),
            AliasSlope = Rev3.Descriptor.AliasSlope.Read(block),
            LowCutFrequency = Rev3.Descriptor.LowCutFrequency.Read(block),
            LowCutSlope = Rev3.Descriptor.LowCutSlope.Read(block),
            NotchFrequency = Rev3.Descriptor.NotchFrequency.Read(block),
            TraceExtensions = FromRev1(block, Rev3.Descriptor.TraceExtensions),
            VerticalStack = FromRev1(block, Rev3.Descriptor.VerticalStack),
            Streamer = FromRev1(block, Rev3.Descriptor.Streamer),
            ArrayForming = FromRev1(block, Rev3.Descriptor.ArrayForming),
        };
    }

    private void ReadSources()
    {
        for (int index = 2; header.HasBlock2 && index < header.GeneralBlocks; index++)
        {
            ReadOnlySpan<byte> block = header.Block(index);
            if (!header.IsRev3 || Rev3.IsSourceType(Rev3.BlockType.ReadInteger(block)))
                header.Sources.Add(new SegdSource(block, index * BlockSize, header.IsRev3));
        }
        header.Source = header.Sources.Find(source => !source.IsBlank);
    }

    // The escape is tested before the BCD, and the wide field is trusted only after one: recorders leave it zero
    // otherwise.
    private int Count(byte[] first, BinaryField field, byte[]? second, BinaryField? wide) =>
        second is not null && wide is not null && field.IsAllOnes(first)
            ? (int)wide.ReadInteger(second)
            : Steering(first, 0, field);

    private int Steering(ReadOnlySpan<byte> block, int position, BinaryField field) => (int?)field.Read(block)
        ?? throw SegdRules.BadRecordHeader.At(
            At(position, field), $"{field} is {field.ReadBits(block):X}, which is not a decimal number.");

    private double? Descriptive(ReadOnlySpan<byte> block, int position, BinaryField field)
    {
        double? value = field.Read(block);
        if (value is null)
        {
            reporter.Report(
                SegdRules.BadField,
                At(position, field),
                $"{field} of a channel set is {field.ReadBits(block):X4}, which is not a decimal number; "
                + $"it is left blank.");
        }
        return value;
    }

    private int? FromRev1(ReadOnlySpan<byte> block, BinaryField field) =>
        header.HasBlock2 ? (int)field.ReadBits(block) : null;

    private Place At(int position, BinaryField field) =>
        Place.AtByte(header.File.Path, header.Offset + position + field.First - 1);

    private byte[] Take(int size)
    {
        Require(size);
        return header.File.Peek(header.Offset, size).ToArray();
    }

    private void Require(long size)
    {
        long left = header.File.Length - header.Offset;
        if (size > left)
        {
            throw SegdRules.Truncated.At(
                header.Place, $"the file ends after {left} bytes of a record whose headers need {size}.");
        }
    }
}
