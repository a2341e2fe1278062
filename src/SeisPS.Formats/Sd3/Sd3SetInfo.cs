using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Sd3;

/// <summary>All the traces of an SD3 file are one set.</summary>
internal sealed class Sd3SetInfo(Sd3Layout layout) : TraceSetInfo
{
    public static string[] OwnValues { get; } = [Sd3Fields.Mode.Name, Sd3Fields.Address.Name, Sd3Fields.Reserved.Name];

    public override string FormatName => "SD3";

    public override bool IsFieldRecording => true;

    public override string History => "CONVERTED FROM SD3, SAMPLES AS STORED";

    public override LengthUnit? LengthUnit => Traces.LengthUnit.Metres;

    public override int PositionDecimals => 3;

    public override void NameOwnValues(OmittedValues omitted)
    {
        omitted.Note(Sd3Fields.Mode.Name, layout.Word(Sd3Fields.Mode) != 0);
        omitted.Note(Sd3Fields.Address.Name, layout.Word(Sd3Fields.Address) != 0);
    }
}
