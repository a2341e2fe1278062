using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Works out a <see cref="SegYLayout"/>, trying what the headers say against what the file holds.</summary>
internal sealed class SegYLayoutReader(SegYLayout layout, SegYOptions options, Reporter reporter)
{
    private readonly InputFile _file = layout.File;
    private readonly SegYLengthProbe _lengths = new(layout, options.SampleCount);

    public static SegYLayout Read(InputFile file, SegYOptions options, Reporter reporter)
    {
        SegYLayout layout = options.Format switch
        {
            SeisFormat.SeismicUnix => ReadSeismicUnix(file, options),
            SeisFormat.Passcal => ReadPasscal(file, options),
            _ => ReadFileHeaders(file, options, reporter),
        };
        new SegYLayoutReader(layout, layout.Options, reporter).Complete();
        return layout;
    }

    private static SegYSampleFormat? GivenFormat(SegYOptions options)
    {
        if (options.FormatCode is not { } code)
            return null;
        return SegYSampleFormat.Find(code)
            ?? throw FileRules.BadArgument.At(
                Place.Nowhere, $"{code} is not a SEG-Y format code.", "Use 1 to 12, 15 or 16.");
    }

    private static SegYSampleFormat StatedFormat(byte[] block, ByteOrder order, Place place)
    {
        long code = B.FormatCode.ReadInteger(block, order);
        return SegYSampleFormat.Find(code)
            ?? throw SegYRules.FormatCode.At(place, $"the format code is {code}, which SEG-Y does not define.");
    }

    private static SegYLayout ReadSeismicUnix(InputFile file, SegYOptions options) => new()
    {
        File = file,
        Format = SeisFormat.SeismicUnix,
        Order = options.Order ?? SeismicUnixSignature.OrderOf(file) ?? ByteOrder.BigEndian,
        SampleFormat = GivenFormat(options) ?? SegYSampleFormat.Ieee,
        Options = options,
    };

    private static SegYLayout ReadPasscal(InputFile file, SegYOptions options)
    {
        byte[] header = new byte[F.Length];
        file.Peek(0, F.Length).CopyTo(header);
        ByteOrder order = options.Order ?? PasscalFormat.OrderOf(file) ?? ByteOrder.BigEndian;
        IEnumerable<SegYField> map = (options.HeaderMap ?? []).Concat(PasscalFormat.MapOf(header, order));
        return new SegYLayout
        {
            File = file,
            Format = SeisFormat.Passcal,
            Order = order,
            SampleFormat = GivenFormat(options) ?? PasscalFormat.SampleFormatOf(header),
            Options = options with
            {
                SampleCount = options.SampleCount ?? (int)Math.Max(0, PasscalFormat.CountOf(header, order)),
                HeaderMap = [.. map.DistinctBy(field => field.Name)],
            },
        };
    }

    private static SegYLayout ReadFileHeaders(InputFile file, SegYOptions options, Reporter reporter)
    {
        int start = SegYSignature.HasLabel(file.Peek(0, SegYLayout.LabelLength)) ? SegYLayout.LabelLength : 0;
        byte[] block = file.Peek(start, B.BlockLength).ToArray();
        if (block.Length < B.BlockLength)
        {
            throw SegYRules.Truncated.At(
                Place.AtByte(file.Path, file.Length),
                $"the file ends after {block.Length} of the 3600 bytes of its headers.",
                "Copy the file again from its source.");
        }

        ByteOrder order = options.Order ?? SegYSignature.OrderOf(block, file.Peek(start + B.BlockLength, F.Length));
        (string? revision, int major) = RevisionOf(block, order);
        var text = new SegYText(block, options.Encoding);
        if (text.Rival is { } rival)
        {
            (string taken, string other) = (TextEncodings.NameOf(text.Encoding), TextEncodings.NameOf(rival));
            reporter.Report(
                SegYRules.TextEncoding,
                Place.AtByte(file.Path, start),
                $"the textual header is read as {taken}, but may be {other}.");
        }
        var placeOfCode = Place.AtByte(file.Path, start + B.FormatCode.First - 1);
        return new SegYLayout
        {
            File = file,
            Format = SeisFormat.SegY,
            Order = order,
            HeaderOffset = start,
            Block = block,
            Text = text,
            Revision = revision,
            MajorRevision = major,
            Options = options,
            SampleFormat = GivenFormat(options) ?? StatedFormat(block, order, placeOfCode),
        };
    }

    // Little-endian writers often treat the two bytes as one word. Others write 1, 2, 16 or 100 for rev 1 or later.
    private static (string? Name, int Major) RevisionOf(byte[] block, ByteOrder order)
    {
        bool mayBeSwapped = order != ByteOrder.BigEndian;
        return (B.MajorRevision.ReadBits(block), B.MinorRevision.ReadBits(block), mayBeSwapped) switch
        {
            (0, 0, _) => ("0", 0),
            (1, 0, _) or (0, 1, true) => ("1.0", 1),
            (2, 0, _) or (0, 2, true) => ("2.0", 2),
            (2, 1, _) or (1, 2, true) => ("2.1", 2),
            _ when B.ByteOrderMarker.ReadBits(block, order) == B.ByteOrderMark => (null, 2),
            (0, 1 or 2 or 16 or 100, _) or (1 or 2, _, _) => (null, 1),
            _ => (null, 0),
        };
    }

    private static SegYFieldTable? OwnFieldsOf(SeisFormat format) => format switch
    {
        SeisFormat.SeismicUnix => SeismicUnixFields.Table,
        SeisFormat.Passcal => PasscalFields.Table,
        _ => null,
    };

    private void Complete()
    {
        layout.DataEnd = _file.Length;
        if (layout.Format == SeisFormat.SegY)
        {
            SegYSampling.DoubtWideFields(layout, reporter);
            layout.ExtraHeaders = StatedExtraHeaders();
            var text = new SegYTextRecords(layout, _lengths, reporter);
            text.FindDataStart();
            text.FindDataEnd();
            DoubtExtraHeaders();
            LimitExtraHeaders();
        }
        DescribeTraceHeaders();
        RequireMapInsideHeaders();
        _lengths.Settle(reporter);
        SegYSampling.SettleInterval(layout, reporter);
        CheckTraceCount();
    }

    // Rev 2.0 has the count in four bytes, and rev 2.1 in the first two of them.
    private int StatedExtraHeaders()
    {
        if (layout.MajorRevision < 2)
            return 0;
        long wide = B.ExtraTraceHeaders20.ReadInteger(layout.Block, layout.Order);
        bool isWide = layout.Revision != "2.1" && wide <= ushort.MaxValue;
        return (int)(isWide ? wide : B.ExtraTraceHeaders.ReadInteger(layout.Block, layout.Order));
    }

    private void DoubtExtraHeaders()
    {
        int stated = layout.ExtraHeaders;
        if (stated == 0 || _lengths.Fits(layout.DataStart))
            return;
        layout.ExtraHeaders = 0;
        if (!_lengths.Fits(layout.DataStart))
        {
            layout.ExtraHeaders = stated;
            return;
        }
        reporter.Report(
            SegYRules.ExtraHeaders,
            layout.PlaceOf(B.ExtraTraceHeaders),
            $"the binary header states {Words.Count(stated, "extra trace header")}, but the traces have none.");
    }

    private void LimitExtraHeaders()
    {
        const int Most = SegYLayout.MaxExtraHeaders;
        if (layout.ExtraHeaders <= Most)
            return;
        throw SegYRules.Limit.At(
            layout.PlaceOf(B.ExtraTraceHeaders),
            $"a trace is said to have {layout.ExtraHeaders} extra headers; SeisPS reads up to {Most}.");
    }

    private void DescribeTraceHeaders()
    {
        ReadOnlySpan<byte> second = _file.Peek(layout.DataStart + F.Length, F.Length);
        bool mayBeExtension = second.Length < F.Length || SegYExtensionFields.IsExtension(second);
        layout.HasExtension = layout.ExtraHeaders > 0 && mayBeExtension;
        layout.Traces = new SegYTraceFormat(
            layout.Order,
            layout.MajorRevision,
            layout.HasExtension,
            OwnFieldsOf(layout.Format),
            options.HeaderMap,
            SpareFields.DeclaredIn(layout.Text));

        bool hasOneLine = SpareFields.OneLineCard(layout.Text) > 0;
        if (hasOneLine && layout.Binary(B.LineNumber) is not 0 and { } line)
            layout.StationLine = TextNumber.Format(line);
    }

    private void RequireMapInsideHeaders()
    {
        BinaryField? outside = options.HeaderMap?
            .SelectMany(field => new[] { field.Stored, field.Scalar })
            .FirstOrDefault(field => field?.Last > layout.HeaderLength);
        if (outside is null)
            return;
        throw FileRules.BadArgument.At(
            layout.Path,
            $"the header map has {outside}, but the headers of a trace end at byte {layout.HeaderLength}.");
    }

    private void CheckTraceCount()
    {
        double stated = layout.Binary(B.TraceCount) ?? 0;
        if (stated <= 0 || layout.TraceCount is not { } held || held == stated)
            return;

        // What follows the stated traces and is none is left to the walk.
        ReadOnlySpan<byte> next = held > stated
            ? _file.Peek(layout.DataStart + ((long)stated * layout.TraceLength), F.Length)
            : [];
        if (!next.IsEmpty && SegYLikeness.Stamp(next) != SegYLikeness.Stamp(layout.Reference))
        {
            layout.IsRegular = false;
            return;
        }
        reporter.Report(
            SegYRules.TraceCount,
            layout.PlaceOf(B.TraceCount),
            $"the binary header states {stated} traces, but the file holds {held}.");
    }
}
