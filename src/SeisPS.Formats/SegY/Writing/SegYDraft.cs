using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>What is known of a new SEG-Y file so far: from the user, from its parent and from its traces.</summary>
internal sealed class SegYDraft
{
    private readonly string? _givenLine;
    private readonly bool _looks3D;

    public SegYDraft(SegYTarget target, SinkStart start)
    {
        Target = target;
        Start = start;
        Shape = new SegYShape(target, start);
        Totals = new SegYTotals(start.ListsRecords);
        _givenLine = target.Line ?? start.Line ?? target.Info?["line"];

        // Looking at the input costs a read, which a plain copy is spared.
        bool looksAtInput = MakesCards || target.Geometry is not null;
        IsStacked = target.Stacked ?? (looksAtInput && start.First.IsStacked);
        _looks3D = looksAtInput && start.First.Is3D;
        FirstLineNumber = NumberOf(_givenLine ?? ParentLine ?? target.Geometry?.OnlyLine);
    }

    public SegYTarget Target { get; }

    public SinkStart Start { get; }

    public SegYShape Shape { get; }

    /// <summary>What the cards took for granted, in words. It is said once the file is complete.</summary>
    public HashSet<string> Assumptions { get; } = [];

    public SegYTotals Totals { get; }

    public ScalingNotes Scaling { get; } = new();

    public OmittedValues Omitted { get; } =
        new(Enum.GetValues<TraceField>().Except([TraceField.Streamer]), [TraceSetInfo.Recorder]);

    /// <summary>Set if the traces were sorted anew.</summary>
    public NewOrder? Order { get; set; }

    /// <summary>The unit in which geometry has given the traces their lengths.</summary>
    public LengthUnit? UnitOfSteps { get; set; }

    /// <summary>Set if the traces' positions were converted, so that the parent's words for them are wrong.</summary>
    public Relocation? Relocation { get; set; }

    public bool IsStacked { get; }

    public bool Is3D => _looks3D || SpansInlines;

    /// <summary>Whether the textual header is made anew, and not taken from the parent.</summary>
    public bool MakesCards => Shape.Parent is null || Target.Profile.IsBinding || Target.Info is not null;

    /// <summary>The first set of a recorder's own traces that came in.</summary>
    public TraceSetInfo? Recording { get; set; }

    /// <summary>What the spare trace bytes hold; null if no trace of another format has used them.</summary>
    public SpareUse? Spare { get; set; }

    /// <summary>Whether traces of a SEG-Y file with another line came in.</summary>
    public bool MixesLines { get; set; }

    public string? ParentLine => Shape.Parent?.SetInfo.LineName;

    public string? Line => _givenLine ?? LineByGeometry ?? ParentLine ?? LineOfStack ?? LineByTraces;

    /// <summary>The line's number as far as it is known before the first trace.</summary>
    public double? FirstLineNumber { get; }

    /// <summary>The number that the binary header gets; null leaves the parent's.</summary>
    public double? LineNumber => _givenLine is not null || MakesCards ? NumberOf(Line) : null;

    public LengthUnit? LengthUnit
    {
        get
        {
            LengthUnit? ofParent = Shape.Parent?.SetInfo.LengthUnit;

            if (Target.Geometry is { } geometry)
                return UnitOfSteps ?? geometry.LengthUnit;
            if (Relocation?.Unit is { } converted)
                return converted;
            if (Target.Info?[SurveyInfo.Units] is not null)
                return Target.Info.LengthUnit;
            return ofParent ?? Target.Info?.LengthUnit ?? Recording?.LengthUnit ?? UnitWithoutStatement;
        }
    }

    /// <summary>Null unless the user, the parent or the traces of a stack state it.</summary>
    public double? Fold
    {
        get
        {
            double? ofParent = Shape.Parent?.Binary(B.Fold) is > 0 and double stated ? stated : null;
            return Target.Info?.Number("fold")
                ?? ofParent
                ?? (IsStacked && Totals.MostFold > 0 ? Totals.MostFold : null);
        }
    }

    private bool SpansInlines =>
        F.Crossline.ReadBits(Totals.First) != 0 && F.Inline.ReadBits(Totals.First) != F.Inline.ReadBits(Totals.Last);

    private string? LineByGeometry => Target.Geometry is null ? null : Totals.SourceLine;

    private string? LineOfStack => IsStacked ? Target.Geometry?.OnlyLine : null;

    // A recorder's bare number is no name that a data bank takes.
    private string? LineByTraces => Target.Profile.IsBinding || Totals.SourceLine == "0" ? null : Totals.SourceLine;

    // Sensor readings come from SD3, which is metric. Without any length, either unit is true.
    private LengthUnit? UnitWithoutStatement =>
        Spare is { HasSensorReadings: true } || (Shape.Parent is null && !Totals.HasCoordinates)
            ? Traces.LengthUnit.Metres
            : null;

    public double? NumberOf(string? line)
    {
        if (Target.Info?.Number(SurveyInfo.LineNumber) is { } given)
            return given;

        // A letter after the number names a segment of the same line.
        bool isSegment = line is [.., >= '0' and <= '9', >= 'A' and <= 'Z'];
        if (LineName.BareNumber(isSegment ? line?[..^1] : line) is { } bare && B.LineNumber.Holds(bare))
            return bare;
        if (line == ParentLine && Shape.Parent?.Binary(B.LineNumber) is > 0 and double stated)
            return stated;

        // A cube goes by its first inline, as is the custom.
        long inline = F.Inline.ReadInteger(Totals.First);
        return Is3D && inline > 0 ? inline : null;
    }
}
