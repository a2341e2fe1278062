using SeisPS.Formats;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Traces;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SegdTrace", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SegdTrace))]
public sealed class GetSegdTraceCommand : GuardedPathCmdlet
{
    private TraceOptions _options = new();

    [Parameter(Mandatory = true, ParameterSetName = RecordSet, ValueFromPipeline = true)]
    public SegdRecord[] Record { get; set; } = [];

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
    public double? FromTime { get; set; }

    [Parameter]
    public double? ToTime { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SwitchParameter Salvage { get; set; }

    [Parameter]
    [ValidateRange(2, SegdTraceFinder.MaxSamples)]
    public int? SampleCount { get; set; }

    private protected override bool TakesPart(Type type) => type == typeof(SegdRecord);

    private protected override void Begin()
    {
        _options = new TraceOptions
        {
            Filter = new TraceFilter { Kind = Kind }.With(TraceField.FieldRecord, FieldRecord)
                .With(TraceField.Channel, Channel),
            FromTime = FromTime,
            ToTime = ToTime,
            Raw = Raw,
            Salvage = Salvage,
            SampleCount = SampleCount,
        };
        TraceFiles.Check(_options);
        Reporter.Reading.IsSalvage = Salvage;
    }

    private protected override void Process()
    {
        if (ParameterSetName == RecordSet)
            WriteTraces(Record, _options);
        else
            base.Process();
    }

    private protected override void ProcessFile(string path)
    {
        InputFile file = SegdReader.OpenFile(path, Reporter, Salvage);
        WriteTraces(TraceFiles.Open(file, _options with { Format = SeisFormat.Segd }, Reporter));
    }
}
