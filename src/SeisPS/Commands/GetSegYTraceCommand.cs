using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;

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

    private protected override void ProcessLayout(SegYLayout layout)
    {
        (BinaryField Field, long[]? Values)[] tests =
        [
            (SegYTraceFields.FieldRecord, FieldRecord), (SegYTraceFields.Channel, Channel), (SegYTraceFields.Cdp, Cdp),
            (SegYTraceFields.Inline, Inline), (SegYTraceFields.Crossline, Crossline),
        ];
        var filter = new SegYFilter { Number = Number, Kind = Kind, Fields = [.. tests.Where(test => test.Values is not null).Select(test => (test.Field, test.Values!))] };
        WriteAll(SegYTraceReader.Read(layout, Reporter, filter, Salvage).Select(HeaderMaps.WithExtraFields));
    }
}
