using static SeisPS.Formats.Segd.SegdFields;
using static SeisPS.Formats.Segd.SegdVendorFields;

namespace SeisPS.Formats.Segd;

/// <summary>
/// Chooses the table for a record's extended header and trace extensions. A maker has more than one layout, so a table
/// is taken only if the values bear it out.
/// </summary>
internal static class SegdMakers
{
    // A node lies in the field for months at the most.
    private const int MostDaysApart = 400;

    public static void Recognise(SegdHeader header, Reporter reporter)
    {
        if (header.Extended.AsSpan().StartsWith(SeisPSMark))
            header.Vendor = SegdVendor.SeisPS;
        else if (!header.IsRev3 && header.HasBlock2)
            RecogniseMaker(header, reporter);
    }

    /// <summary>Whether the revision bytes hold a version of Fairfield's own, such as 1.6.</summary>
    public static bool IsFairfieldVersion(SegdHeader header) => header is { Major: 1, Minor: > 0 };

    private static void RecogniseMaker(SegdHeader header, Reporter reporter)
    {
        if (header.Manufacturer is not (SegdCodes.Fairfield or SegdCodes.Sercel or SegdCodes.SmartSolo))
            return;
        byte[] extensions = FirstExtensions(header);
        if (header.Manufacturer == SegdCodes.Fairfield)
            RecogniseFairfield(header, extensions, reporter);
        else if (header.Manufacturer == SegdCodes.Sercel)
            RecogniseSercel(header);
        else
            RecogniseSmartSolo(header);

        bool hasOwnExtensions = extensions.Length > BlockSize
            && extensions.AsSpan(BlockSize).ContainsAnyExcept((byte)0);
        if (header.Vendor != SegdVendor.None || !hasOwnExtensions)
            return;
        reporter.Report(
            SegdRules.MakerLayout,
            header.Place,
            $"the blocks of record {header.FileNumber} do not fit the layout that SeisPS knows of "
            + $"{SegdCodes.ManufacturerName(header.Manufacturer)}, so no positions or trace times are read from them.");
    }

    private static byte[] FirstExtensions(SegdHeader header)
    {
        long start = header.Offset + header.Length;
        ReadOnlySpan<byte> trace = header.File.Peek(start, TraceHeaderSize);
        int count = trace.Length < TraceHeaderSize ? 0 : (int)Trace.Extensions.ReadBits(trace);
        return header.File.Peek(start + TraceHeaderSize, count * BlockSize).ToArray();
    }

    private static void RecogniseFairfield(SegdHeader header, byte[] extensions, Reporter reporter)
    {
        // The trace's own time is the best witness, and the version the last.
        long time = SegdVendors.Whole(FairfieldTrace.StartTime, extensions) ?? 0;
        if (time == 0)
            time = SegdVendors.Whole(FairfieldRecord.DeploymentTime, header.Extended) ?? 0;
        bool isBorneOut = time == 0 ? IsFairfieldVersion(header) : IsNearRecord(SegdTime.FromUnix(time), header);
        if (!isBorneOut)
            return;
        header.Vendor = SegdVendor.Fairfield;
        CheckSlices(header, reporter);
    }

    private static bool IsNearRecord(DateTime? time, SegdHeader header) =>
        header.Time is null ? time?.Year > 2000 : (time - header.Time)?.Duration().TotalDays < MostDaysApart;

    private static void CheckSlices(SegdHeader header, Reporter reporter)
    {
        double slices = SegdVendors.Value(FairfieldRecord.Slices, header.Extended) ?? 0;
        if (slices <= 0 || header.TraceCount % slices == 0)
            return;
        reporter.Report(
            SegdRules.ChannelCount,
            header.Place,
            $"the descriptors declare {header.TraceCount} traces, "
            + $"but the extended header {slices} for each component; the descriptors are followed.");
    }

    private static bool RepeatsInterval(SegdHeader header)
    {
        double? interval = SegdVendors.Value(SercelRecord.SampleInterval, header.Extended);
        return header.Sets.Exists(set => set.SampleInterval == interval);
    }

    private static void RecogniseSmartSolo(SegdHeader header)
    {
        if (!RepeatsInterval(header))
            return;

        // Where Sercel counts auxiliary traces, the real files count samples and the manual auxiliary traces.
        bool isAsInManual = SegdVendors.Value(SercelRecord.AuxiliaryTraces, header.Extended) == header.AuxiliaryCount;
        header.Vendor = isAsInManual ? SegdVendor.SmartSoloManual : SegdVendor.SmartSolo;
        header.SwapsRoles = SmartSoloGatherType.ReadBits(header.Bytes) == 1;
    }

    private static void RecogniseSercel(SegdHeader header)
    {
        ReadOnlySpan<byte> extended = header.Extended;
        if (!RepeatsInterval(header) || extended.Length < SercelRecord.GpsTime.Last)
            return;
        header.Vendor = SegdVendor.Sercel;
        header.SourcePosition = SegdPosition.Of(
            SercelRecord.SourceX.Read(extended),
            SercelRecord.SourceY.Read(extended),
            SercelRecord.SourceElevation.Read(extended));
        double? uphole = SercelRecord.UpholeTime.Read(extended);
        header.UpholeMs = uphole > 0 ? uphole / 1000 : null;

        // Some recorders write local time into the general header, which lies within a day of the true one.
        DateTime? gps = SegdTime.FromGps(SercelRecord.GpsTime.ReadInteger(extended));
        if (header.Time is null || (gps - header.Time)?.Duration().TotalDays < 1)
            header.Time = gps;
    }
}
