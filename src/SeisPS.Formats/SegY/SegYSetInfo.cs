using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>All the traces of a SEG-Y or Seismic Unix file are one set.</summary>
internal sealed class SegYSetInfo(SegYLayout layout) : TraceSetInfo
{
    private SegYSummary? _glance;

    public SegYLayout Layout { get; } = layout;

    /// <summary>The name that the textual header gives the line.</summary>
    public string? LineName { get; } = SegYLineNames.LineOf(layout.Text);

    public override string FormatName => Layout.Format == SeisFormat.SeismicUnix ? "SU" : "SEG-Y";

    public override string OwnContent => "the text header, nor for CDP numbers, statics and other SEG-Y fields";

    public override LengthUnit? LengthUnit =>
        Layout.Binary(B.MeasurementSystem) is (1 or 2) and double code ? (LengthUnit)code : null;

    public override string? SystemWords => SegYHeaderFacts.FrameOf(Layout, IsStacked, isInAngles: false).Words;

    public override bool AssignsCdpPosition => Layout.Traces.AssignsCdpPosition;

    public override Polarity? Polarity =>
        Layout.Binary(B.ImpulsePolarity) is (1 or 2) and double code ? (Polarity)code : null;

    public override double? VibratorPolarity =>
        Layout.Binary(B.VibratorPolarity) is >= 1 and <= 8 and var code ? code : null;

    /// <summary>The trace header's fields that no other format has.</summary>
    public SegYField[] OwnFields => field ??= SegYTrace.OwnFieldsOf(Layout.Traces);

    public override string? Line => field ??= LineName
        ?? (Layout.Binary(B.LineNumber) is not 0 and double number ? TextNumber.Format(number) : null);

    public override bool IsOneTapeFile => true;

    public override bool IsStacked => Glance.IsStacked;

    public override bool Is3D => Glance.Is3D;

    private SegYSummary Glance => _glance ??= TakeGlance();

    public override void NameOwnValues(OmittedValues omitted)
    {
        // Some names are those of trace fields too.
        foreach (BinaryField field in B.Descriptive)
        {
            omitted.Note(
                F.Table.Find(field.Name) is null ? field.Name : $"the file's {field.Name}",
                Layout.Binary(field) is not (null or 0));
        }
        omitted.Note("the textual header", Layout.Text is not null);
        omitted.Note("extended text", Layout.ExtendedTextCount + Layout.TrailerCount > 0);
    }

    // The cursor that hands out the traces may be in the middle of its walk, so the file is opened once more.
    private SegYSummary TakeGlance()
    {
        using InputFile file = Layout.File.Reopen();
        return SegYSummary.Glance(SegYLayout.Read(file, new FindingLog(RuleSet.Everything), Layout.Options));
    }
}
