using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Survey.Conversion;

namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that writes the traces of files, of piped SEG-D records or piped traces into new files.</summary>
public abstract class TraceConversionCmdlet : PathCmdlet
{
    private const string RecordSet = "Record";

    private TraceConversion? _conversion;

    private protected TraceConversionCmdlet()
    {
    }

    [Parameter(Mandatory = true, ParameterSetName = InputObjectSet, ValueFromPipeline = true)]
    public SeisTrace[] InputObject { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = RecordSet, ValueFromPipeline = true)]
    public SegdRecord[] Record { get; set; } = [];

    [Parameter(Mandatory = true, Position = 1)]
    public string Destination { get; set; } = "";

    [Parameter]
    public SwitchParameter Salvage { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Null if nothing is to be written.</summary>
    private protected abstract TraceConversion? Start();

    private protected sealed override void Begin() => _conversion = Start() is { } conversion ? Own(conversion) : null;

    // Unlike other path cmdlets, this one ends at a failure to write: the files share one output.
    private protected sealed override void Process()
    {
        if (ParameterSetName == InputObjectSet)
        {
            foreach (SeisTrace trace in InputObject)
                _conversion?.Add(trace);
            return;
        }
        if (ParameterSetName == RecordSet)
        {
            Array.ForEach(Record, record => _conversion?.Add(record));
            return;
        }
        bool literal = ParameterSetName == LiteralPathSet;
        foreach (string name in literal ? LiteralPath : Path)
        {
            string[] files = [];
            if (!Reporter.Attempt(name, () => files = PathResolver.Existing(SessionState, name, literal, takeFolders: false, skipFolders: MyInvocation.ExpectingInput)))
                _conversion?.MissInput();
            Array.ForEach(files, ProcessFile);
        }
    }

    private protected sealed override void ProcessFile(string path) => _conversion?.AddFile(path);

    private protected sealed override void End() => WriteAll(_conversion?.Finish() ?? []);
}
