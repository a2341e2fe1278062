using SeisPS.Survey.RecordLists;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.New, "FidFile", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class NewFidFileCommand : PathCmdlet
{
    private (string Path, FidBuilder Builder, FidSources Sources)? _work;
    private PipedRows? _rows;

    // Not an array: that would bind only after Path had taken a piped record for its whole file.
    [Parameter(Mandatory = true, ParameterSetName = InputObjectSet, ValueFromPipeline = true)]
    public PSObject InputObject { get; set; } = new();

    [Parameter(Mandatory = true, Position = 1)]
    public string Destination { get; set; } = "";

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Line { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Media { get; set; }

    [Parameter]
    public string? Contractor { get; set; }

    [Parameter]
    public DateTime? Date { get; set; }

    [Parameter]
    [ValidatePattern("^[PYL-]+$", Options = System.Text.RegularExpressions.RegexOptions.None)]
    public string? LineFormat { get; set; }

    [Parameter]
    [ValidateRange(1, 1_000_000_000)]
    public int FirstTapeFile { get; set; } = 1;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSObject[] Log { get; set; } = [];

    [Parameter]
    public SwitchParameter Transliterate { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        string path = FullPath(Destination);
        if (!(Directory.Exists(path) ? ShouldProcess(path, "Write a FID file for each line") : ConfirmDestination(Destination, Force, "Write a FID file") is not null))
            return;
        var builder = new FidBuilder(
            new FidOptions { Line = Line, Media = Media, Contractor = Contractor, Date = Date, LineFormat = LineFormat, FirstTapeFile = FirstTapeFile, Transliterate = Transliterate }, Reporter);
        _work = (path, builder, new FidSources(builder, Reporter));
        foreach (PSObject item in Log)
        {
            if (TableArgument.PathOf(item) is null)
                Add(item);
            else
                new TableArgument([item]).Rows(FullPath, Reporter).ForEach(_work.Value.Sources.AddRow);
        }
    }

    private protected override void Process()
    {
        if (ParameterSetName == InputObjectSet)
            Add(InputObject);
        else
            base.Process();
    }

    private protected override void ProcessFile(string path) => _work?.Sources.AddFile(path);

    private protected override void End()
    {
        _rows?.Finish();
        if (_work is var (destination, builder, sources))
            WriteAll(InvokeProvider.Item.Get(FidFiles.Write(builder, destination, Force, sources.Paths), force: true, literalPath: true));
    }

    private void Add(PSObject item)
    {
        if (item.BaseObject is System.Collections.IList items)
        {
            foreach (object each in items.OfType<object>())
                Add(PSObject.AsPSObject(each));
        }
        else if (PipedFiles.DescribesFile(item) && PipedFiles.TryGetPath(item, out string? given, out bool isLiteral))
        {
            foreach (string path in ResolveFiles([given], isLiteral))
                Reporter.Attempt(path, () => ProcessFile(path));
        }
        else if (_work?.Sources is { } sources && !sources.TryAdd(item.BaseObject))
        {
            (_rows ??= new PipedRows(sources.AddRow, Reporter)).Add(item);
        }
    }
}
