using SeisPS.Formats.Binary;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>One channel set of one record; or, without a set, a record that has no channels.</summary>
internal sealed class SegdSetInfo(SegdHeader header, SegdChannelSet? set, bool isRaw) : TraceSetInfo
{
    public SegdHeader Header { get; } = header;

    public override string FormatName => "SEG-D";

    public override bool IsFieldRecording => true;

    public override object Record => Header;

    public override string History
    {
        get
        {
            string amplitudes = isRaw ? "SAMPLES AS STORED, NOT DESCALED" : "SAMPLES DESCALED TO MILLIVOLTS";
            return Invariant($"FROM SEG-D {Header.FormatCode} REV {Header.Revision}, {amplitudes}");
        }
    }

    public override string? InstrumentMaker => SegdCodes.ManufacturerName(Header.Manufacturer);

    public override double? InstrumentSerial =>
        General1.SerialNumber.Read(Header.Bytes) is > 0 and double serial ? serial : null;

    public override Polarity? Polarity => SegdCodes.PolarityOf(General1.Polarity.ReadInteger(Header.Bytes));

    /// <summary>Names what stands outside the records, which even a copy of them leaves behind.</summary>
    public static void NameSurroundings(SegdHeader header, OmittedValues omitted)
    {
        omitted.Note("the storage unit label", header.Label is not null);
        omitted.Note("the recorder's block before each record", header.HasPrefix);
    }

    public override void NameOwnValues(OmittedValues omitted)
    {
        NameSurroundings(Header, omitted);
        NameValuesOfRecord(omitted);
        if (set is not null)
            NameValuesOfSet(set, omitted);
    }

    private void NameValuesOfRecord(OmittedValues omitted)
    {
        bool hasOwnBlocks = Header.Vendor != SegdVendor.SeisPS;
        omitted.Note(Recorder, (Header.Manufacturer ?? 0) != 0 || InstrumentSerial is not null);
        omitted.Note(General1.GeneralConstants.Name, General1.GeneralConstants.ReadBits(Header.Bytes) != 0);
        omitted.Note(General1.Polarity.Name, General1.Polarity.ReadBits(Header.Bytes) != 0);
        omitted.Note(
            General1.RecordType.Name, Header.RecordType is not (0 or SegdCodes.NormalRecord or SegdCodes.TestRecord));
        omitted.Note("the extended header", hasOwnBlocks && Header.ExtendedBlocks > 0);
        omitted.Note("the external header", Header.ExternalBlocks > 0 || Header.UndeclaredLength > 0);
        omitted.Note("the trailer", Header.TrailerBlocks != 0);
        omitted.Note("further sources", Header.Sources.Count(source => !source.IsBlank) > 1);
        omitted.Note(Source.PhaseControl.Name, Header.Source?.PhaseControl > 0);
        omitted.Note(Source.VibratorType.Name, Header.Source?.VibratorType > 0);
        omitted.Note(Source.PhaseAngle.Name, Header.Source?.PhaseAngle is not (null or 0));
        int knownBlocks = Header.HasBlock2 ? (Header.IsRev3 ? 3 : 2) + Header.Sources.Count : 1;
        omitted.Note("further general header blocks", Header.GeneralBlocks > knownBlocks);
    }

    private void NameValuesOfSet(SegdChannelSet channels, OmittedValues omitted)
    {
        ReadOnlySpan<byte> block = Header.Bytes.AsSpan(channels.Position);
        (BinaryField second, BinaryField third) = Header.IsRev3
            ? (SegdRev3Fields.Descriptor.SecondNotchFrequency, SegdRev3Fields.Descriptor.ThirdNotchFrequency)
            : (Descriptor.SecondNotchFrequency, Descriptor.ThirdNotchFrequency);
        omitted.Note(second.Name, second.ReadBits(block) != 0);
        omitted.Note(third.Name, third.ReadBits(block) != 0);
        omitted.Note(nameof(channels.Streamer), channels.Streamer > 1);
        omitted.Note(nameof(channels.ArrayForming), channels.ArrayForming > 1);
        omitted.Note(
            nameof(channels.GainControl),
            channels.GainControl != 0 && SegdCodes.GainTypeOf(channels.GainControl) is null);
        omitted.Note(nameof(channels.DescaleFactor), isRaw && channels.DescaleFactor != 1);
    }
}
