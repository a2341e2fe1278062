using System.Collections;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Editing;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Editing;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Set, "SegYTraceHeader", SupportsShouldProcess = true, DefaultParameterSetName = PathCmdlet.PathSet)]
[OutputType(typeof(SeisEdit))]
public sealed class SetSegYTraceHeaderCommand : SegYEditCmdlet
{
    private const string RowsSet = "PathAndRows";
    private const string LiteralRowsSet = "LiteralPathAndRows";
    private const string TraceSet = "Trace";

    private readonly Dictionary<string, PickedTraces> _picked = new(FilePaths.Comparer);
    private readonly Dictionary<SegYLayout, PickedTraces> _pickedByReading = [];
    private readonly HashSet<string> _wholeFiles = new(FilePaths.Comparer);
    private TraceTable? _table;
    private PipedRows? _rows;

    [Parameter(
        Mandatory = true,
        Position = 0,
        ParameterSetName = PathCmdlet.PathSet,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = RowsSet)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = PathCmdlet.LiteralPathSet, ValueFromPipelineByPropertyName = true)]
    [Parameter(Mandatory = true, ParameterSetName = LiteralRowsSet)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = TraceSet, ValueFromPipeline = true)]
    public SegYTrace[] Trace { get; set; } = [];

    [Parameter]
    [ArgumentCompleter(typeof(TraceFieldCompleter))]
    public IDictionary? Field { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? ScriptBlock { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = RowsSet, ValueFromPipeline = true)]
    [Parameter(Mandatory = true, ParameterSetName = LiteralRowsSet, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = RowsSet)]
    [Parameter(Mandatory = true, ParameterSetName = LiteralRowsSet)]
    [ArgumentCompleter(typeof(KeyCompleter))]
    public string[]? Key { get; set; }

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
    [ValidateNotNull]
    public object? HeaderMap { get; set; }

    private bool SetsNothing => Key is null && Field is not { Count: > 0 } && ScriptBlock is null;

    private protected override bool TakesPart(Type type) => type == typeof(SegYTrace);

    private protected override void Begin()
    {
        // Piped traces may bring their own changes.
        if (SetsNothing && !MyInvocation.ExpectingInput && Trace.Length == 0)
            throw NothingToSet();
        if (Key is null)
            return;

        _table = new TraceTable(Key);
        AddFiles(Path, LiteralPath);
    }

    private protected override void Process()
    {
        if (_table is not null)
        {
            foreach (PSObject row in InputObject)
                (_rows ??= new PipedRows(_table.Add, Reporter)).Add(row);
        }
        else if (ParameterSetName == TraceSet)
        {
            Array.ForEach(Trace, Pick);
        }
        else
        {
            _wholeFiles.UnionWith(AddFiles(Path, ParameterSetName == PathCmdlet.LiteralPathSet ? LiteralPath : []));
        }
    }

    private protected override void End()
    {
        _rows?.Finish();
        if (_table is { Count: 0 })
            throw FileRules.NoInput.At(Place.Nowhere, "no row came through the pipeline.");
        if (SetsNothing && _wholeFiles.Count > 0)
            throw NothingToSet();
        if (_wholeFiles.FirstOrDefault(_picked.ContainsKey) is { } both)
        {
            throw FileRules.BadArgument.At(
                both, "both the file and some of its traces were piped.", "Pipe one or the other.");
        }

        var edit = new TraceHeaderEdit
        {
            HeaderMap = HeaderMaps.Load(HeaderMap, FullPath, Reporter),
            Filter = new TraceFilter { Number = Number, Kind = Kind, Fields = [.. FieldFilters()] },
            Fields = [.. Tables.Entries(Field).Select(entry => SettingOf(entry.Key, entry.Value))],
            Table = _table,
            Script = ScriptBlock is null ? null : new TraceScript(ScriptBlock).Run,
        };
        Edit(
            Describe(edit),
            (plan, file) => edit.Plan(file, _picked.GetValueOrDefault(file.Path), plan.Obstacles, Reporter));
    }

    private static SeisException NothingToSet() => FileRules.BadArgument.At(
        Place.Nowhere,
        "nothing says what to set.",
        "Give -Field or -ScriptBlock, pipe changed traces in, or pipe rows in and give -Key.");

    private static FieldSetting SettingOf(string name, object? given)
    {
        if (given is not ScriptBlock block)
            return new FieldSetting(name, UserScript.Number(given, name));
        var script = new TraceScript(block);
        return new FieldSetting(name, 0, trace => script.Number(trace, name));
    }

    private void Pick(SegYTrace trace)
    {
        if (!_pickedByReading.TryGetValue(trace.Layout, out PickedTraces? picked))
        {
            string path = AddFile(trace.Layout.Path);
            _picked.TryAdd(path, new PickedTraces(trace.Layout));
            _pickedByReading[trace.Layout] = picked = _picked[path];
            if (trace.Relocation is { } moved)
            {
                Reporter.Report(
                    CoordinateRules.Assumed,
                    path,
                    $"the traces are now in {moved.System}, and the textual header stays as it is.",
                    "Change its cards with Set-SegYHeader.");
            }
        }

        picked.Add(trace);
    }

    // The command as the history shows it.
    private string Describe(TraceHeaderEdit edit)
    {
        string?[] parts =
        [
            _picked.Count == 0 ? null : $" ({Words.Count(_picked.Values.Sum(picked => picked.Count), "piped trace")})",
            Key is null ? null : $" -Key {string.Join(", ", Key)}",
            Field is null ? null : $" -Field {string.Join(", ", edit.Fields.Select(field => field.Name))}",
            ScriptBlock is null ? null : $" -ScriptBlock {{{ScriptBlock}}}",
        ];
        return string.Concat(parts);
    }

    // The filters are named after their fields.
    private IEnumerable<(TraceField, long[])> FieldFilters() =>
        MyInvocation.BoundParameters.Where(pair => pair is { Key: not nameof(Number), Value: long[] })
            .Select(pair => (Enum.Parse<TraceField>(pair.Key), (long[])pair.Value));

    private sealed class KeyCompleter : NameCompleter
    {
        protected override IEnumerable<string> Names => SegYTraceFields.Table.Names.Prepend(nameof(Number));
    }
}
