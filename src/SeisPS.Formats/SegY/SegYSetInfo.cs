using SeisPS.Formats.Files;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY;

/// <summary>All the traces of a SEG-Y or Seismic Unix file are one set.</summary>
internal sealed class SegYSetInfo(SegYLayout layout) : TraceSetInfo
{
    private SegYSummary? _glance;

    public SegYLayout Layout { get; } = layout;

    /// <summary>The name that the textual header gives the line.</summary>
    public string? LineName { get; } = SegYCardText.LineOf(layout.Text);

    public override string FormatName => Layout.IsSeismicUnix ? "SU" : "SEG-Y";

    public override string OwnContent => "the text header, nor for CDP numbers, statics and other SEG-Y fields";

    public override LengthUnit? LengthUnit =>
        Layout.Binary(B.MeasurementSystem) is (1 or 2) and double code ? (LengthUnit)code : null;

    public override bool AssignsCdpPosition => Layout.MajorRevision > 0 || !Layout.Traces.IsStandard;

    public override string? Line { get; } = SegYCardText.LineOf(layout.Text)
        ?? (layout.Binary(B.LineNumber) is not 0 and double number ? TextNumber.Format(number) : null);

    public override bool IsOneTapeFile => true;

    public override bool IsStacked => Glance.IsStacked;

    public override bool Is3D => Glance.Is3D;

    private SegYSummary Glance => _glance ??= TakeGlance();

    // The cursor that hands out the traces may be in the middle of its walk, so the file is opened once more.
    private SegYSummary TakeGlance()
    {
        using InputFile file = Layout.File.Reopen();
        return SegYSummary.Glance(SegYLayout.Read(file, new FindingLog(RuleSet.Everything), Layout.Options));
    }
}
