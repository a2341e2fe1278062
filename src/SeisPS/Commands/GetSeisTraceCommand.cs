using SeisPS.Formats;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Traces;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SeisTrace", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SeisTrace))]
public sealed class GetSeisTraceCommand : GuardedPathCmdlet
{
    private TraceOptions _options = new();

    [Parameter(Mandatory = true, ParameterSetName = RecordSet, ValueFromPipeline = true)]
    public SegdRecord[] Record { get; set; } = [];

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

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SeisFormat? Format { get; set; }

    [Parameter]
    public ByteOrder? ByteOrder { get; set; }

    [Parameter]
    public double? SampleInterval { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? HeaderMap { get; set; }

    [Parameter]
    public SwitchParameter Salvage { get; set; }

    private protected override bool TakesPart(Type type) => type == typeof(SegdRecord);

    private protected override void Begin()
    {
        _options = new TraceOptions
        {
            Filter = new TraceFilter { Number = Number, Kind = Kind }
                .With(TraceField.FieldRecord, FieldRecord)
                .With(TraceField.Channel, Channel)
                .With(TraceField.Cdp, Cdp)
                .With(TraceField.Inline, Inline)
                .With(TraceField.Crossline, Crossline),
            FromTime = FromTime,
            ToTime = ToTime,
            Raw = Raw,
            Format = Format,
            ByteOrder = ByteOrder,
            SampleInterval = SampleInterval,
            ForFormat = new SegYOptions { HeaderMap = HeaderMaps.Load(HeaderMap, FullPath, Reporter) },
            Salvage = Salvage,
            ReportsDoubts = true,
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

    private protected override void ProcessFile(string path) => WriteTraces(TraceFiles.Open(path, _options, Reporter));
}
