using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Traces;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SegYTrace", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SegYTrace))]
public sealed class GetSegYTraceCommand : SegYReadCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateRange(1, long.MaxValue)]
    public long[]? Number { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public long[]? FieldRecord { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public long[]? Channel { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public long[]? Cdp { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public long[]? Inline { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public long[]? Crossline { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public TraceKind[]? Kind { get; set; }

    [Parameter]
    public double? FromTime { get; set; }

    [Parameter]
    public double? ToTime { get; set; }

    private protected override TraceOptions Reading => base.Reading with
    {
        Filter = new TraceFilter { Number = Number, Kind = Kind }
            .With(TraceField.FieldRecord, FieldRecord)
            .With(TraceField.Channel, Channel)
            .With(TraceField.Cdp, Cdp)
            .With(TraceField.Inline, Inline)
            .With(TraceField.Crossline, Crossline),
        FromTime = FromTime,
        ToTime = ToTime,
        ReportsDoubts = true,
    };

    private protected override void ProcessLayout(SegYLayout layout)
    {
        TraceOptions options = Reading;
        WriteTraces(TraceFiles.WithSteps(new SegYCursor(layout, options, Reporter), options, Reporter));
    }
}
