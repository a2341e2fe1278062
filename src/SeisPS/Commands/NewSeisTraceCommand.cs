using System.Collections;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.New, "SeisTrace")]
[OutputType(typeof(MadeTrace))]
public sealed class NewSeisTraceCommand : SeisCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public float[] Samples { get; set; } = [];

    [Parameter(Position = 1)]
    public double? SampleInterval { get; set; }

    [Parameter]
    public double? Delay { get; set; }

    [Parameter]
    public int? FieldRecord { get; set; }

    [Parameter]
    public int? Channel { get; set; }

    [Parameter]
    public TraceKind? Kind { get; set; }

    [Parameter]
    public DateTime? StartTime { get; set; }

    [Parameter]
    public string? SourceLine { get; set; }

    [Parameter]
    public double? SourcePoint { get; set; }

    [Parameter]
    public double? SourceX { get; set; }

    [Parameter]
    public double? SourceY { get; set; }

    [Parameter]
    public string? ReceiverLine { get; set; }

    [Parameter]
    public double? ReceiverPoint { get; set; }

    [Parameter]
    public double? ReceiverX { get; set; }

    [Parameter]
    public double? ReceiverY { get; set; }

    [Parameter]
    public long? Cdp { get; set; }

    [Parameter]
    public int? Inline { get; set; }

    [Parameter]
    public int? Crossline { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(MadeTraceFields.Completer))]
    public IDictionary? Field { get; set; }

    // The parameters are named after the trace's properties.
    private protected override void End()
    {
        var trace = new MadeTrace([.. Samples]) { Kind = TraceKind.Seismic };
        var fields = new MadeTraceFields(trace);
        var given = MyInvocation.BoundParameters.Where(pair => MadeTraceFields.Has(pair.Key));
        foreach ((string name, object? value) in given)
            fields.Set(name, value);
        foreach ((string name, object? value) in Tables.Entries(Field))
            fields.Set(name, value);
        if (!(trace.SampleInterval > 0))
        {
            throw FileRules.BadArgument.At(
                Place.Nowhere, "a trace needs its sample interval.", "Give -SampleInterval, in microseconds.");
        }
        WriteObject(trace);
    }
}
