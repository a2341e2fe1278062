using SeisPS.Formats;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;

namespace SeisPS.Infrastructure;

/// <summary>
/// A cmdlet that writes the traces of files, of piped SEG-D records or piped traces into new files. Its default
/// parameter set is that of traces: PowerShell tries that set first for each piped object, which saves a quarter of
/// the time.
/// </summary>
public abstract class TraceConversionCmdlet : PathCmdlet
{
    private TraceConversion? _conversion;

    private protected TraceConversionCmdlet()
    {
    }

    [Parameter(Mandatory = true, ParameterSetName = InputObjectSet, ValueFromPipeline = true)]
    public SeisTrace[] InputObject { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = RecordSet, ValueFromPipeline = true)]
    public SegdRecord[] Record { get; set; } = [];

    /// <summary>
    /// Any other piped object. It binds at once and rules out -LiteralPath, which would otherwise vie with -Path for an
    /// object that has both properties.
    /// </summary>
    [Parameter(ParameterSetName = PathSet, ValueFromPipeline = true, DontShow = true)]
    [Parameter(ParameterSetName = RecordSet, ValueFromPipeline = true, DontShow = true)]
    [ValidateNotNull]
    public PSObject? Upstream { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public string Destination { get; set; } = "";

    [Parameter]
    public double? FromTime { get; set; }

    [Parameter]
    public double? ToTime { get; set; }

    [Parameter]
    public SeisFormat? Format { get; set; }

    [Parameter]
    public ByteOrder? ByteOrder { get; set; }

    [Parameter]
    public double? SampleInterval { get; set; }

    [Parameter]
    public SwitchParameter Salvage { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected TraceOptions Reading => new()
    {
        FromTime = FromTime,
        ToTime = ToTime,
        Format = Format,
        ByteOrder = ByteOrder,
        SampleInterval = SampleInterval,
        Salvage = Salvage,
    };

    /// <summary>Null if nothing is to be written.</summary>
    private protected abstract ConversionPlan? Plan();

    private protected sealed override bool TakesPart(Type type) =>
        type.IsAssignableTo(typeof(SeisTrace)) || type == typeof(SegdRecord);

    private protected sealed override (string[] Paths, bool IsLiteral) GivenPaths() =>
        GivenPaths(Upstream is null ? [] : [Upstream]);

    private protected sealed override void Begin()
    {
        if (Plan() is { } plan)
            _conversion = Own(new TraceConversion(plan, Reporter));
    }

    // Unlike other path cmdlets, this one ends at a failure to write: the files share one output.
    private protected sealed override void Process()
    {
        if (ParameterSetName == InputObjectSet)
        {
            foreach (SeisTrace trace in InputObject)
                _conversion?.Inputs.Add(trace);
        }
        else if (ParameterSetName == RecordSet)
        {
            foreach (SegdRecord record in Record)
                _conversion?.Inputs.Add(record);
        }
        else
        {
            foreach (string path in GivenFiles(_conversion?.Reporter ?? Reporter))
                ProcessFile(path);
        }
    }

    private protected sealed override void ProcessFile(string path) => _conversion?.Inputs.AddFile(path);

    private protected sealed override void End() => WriteAll(_conversion?.Finish() ?? []);
}
