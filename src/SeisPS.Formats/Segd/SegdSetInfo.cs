using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd;

/// <summary>One channel set of one record; or, without a set, a record that has no channels.</summary>
internal sealed class SegdSetInfo(SegdHeader header, bool isRaw) : TraceSetInfo
{
    public SegdHeader Header { get; } = header;

    public override string FormatName => "SEG-D";

    public override bool IsFieldRecording => true;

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
        SegdFields.General1.SerialNumber.Read(Header.Bytes) is > 0 and double serial ? serial : null;
}
