using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Sd3;

/// <summary>All the traces of an SD3 file are one set.</summary>
internal sealed class Sd3SetInfo : TraceSetInfo
{
    public override string FormatName => "SD3";

    public override bool IsFieldRecording => true;

    public override string History => "CONVERTED FROM SD3, SAMPLES AS STORED";

    public override LengthUnit? LengthUnit => Traces.LengthUnit.Metres;

    public override int PositionDecimals => 3;
}
