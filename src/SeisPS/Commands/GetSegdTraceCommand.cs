using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SegdTrace", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SegdTrace))]
public sealed class GetSegdTraceCommand : PathCmdlet
{
    private HashSet<int>? _records, _channels;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? FieldRecord { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? Channel { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public TraceKind[]? Kind { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SwitchParameter Salvage { get; set; }

    [Parameter]
    [ValidateRange(2, SegdTraceFinder.MaxSamples)]
    public int? SampleCount { get; set; }

    private protected override void Begin() => (_records, _channels) = (FieldRecord?.ToHashSet(), Channel?.ToHashSet());

    private protected override void ProcessFile(string path)
    {
        using SegdReader reader = SegdReader.Open(path, Reporter, Salvage, SampleCount);
        while (reader.NextRecord())
        {
            while (_records?.Contains(reader.Header.FileNumber) != false && reader.NextTrace())
            {
                if ((_channels is null || (reader.Channel is { } channel && _channels.Contains(channel))) && Kind.Takes(SegdTrace.KindOf(reader)))
                    WriteObject(new SegdTrace(reader, Raw));
            }
        }
    }
}
