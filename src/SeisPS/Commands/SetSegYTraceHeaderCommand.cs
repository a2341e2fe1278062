using System.Collections;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Editing;
using SeisPS.Survey.Editing.Traces;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Set, "SegYTraceHeader", SupportsShouldProcess = true, DefaultParameterSetName = PathCmdlet.PathSet)]
[OutputType(typeof(SeisEdit))]
public sealed class SetSegYTraceHeaderCommand : SegYEditCmdlet
{
    private const string RowsSet = "PathAndRows";
    private const string LiteralRowsSet = "LiteralPathAndRows";

    private TraceTable? _table;
    private long _rows;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PathCmdlet.PathSet, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = RowsSet)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = PathCmdlet.LiteralPathSet, ValueFromPipelineByPropertyName = true)]
    [Parameter(Mandatory = true, ParameterSetName = LiteralRowsSet)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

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

    private protected override void Begin()
    {
        if (Key is null && Field is not { Count: > 0 } && ScriptBlock is null)
            throw FileRules.BadArgument.At(Place.Nowhere, "nothing says what to set.", "Give -Field or -ScriptBlock, or pipe rows in and give -Key.");
        if (Key is null)
            return;
        _table = new TraceTable(Key);
        AddFiles(Path, LiteralPath);
    }

    private protected override void Process()
    {
        if (_table is null)
            AddFiles(Path, ParameterSetName == PathCmdlet.LiteralPathSet ? LiteralPath : []);
        foreach (PSObject row in InputObject)
            _table?.Add(PipedRow.From(row, ++_rows));
    }

    private protected override void End()
    {
        if (_table is { Count: 0 })
            throw FileRules.NoInput.At(Place.Nowhere, "no row came through the pipeline.");
        var edit = new TraceHeaderEdit
        {
            Options = new SegYOptions { HeaderMap = HeaderMaps.Load(HeaderMap, FullPath, Reporter) },
            Filter = new TraceFilter { Number = Number, Kind = Kind, Fields = [.. FieldFilters()] },
            Fields = [.. Tables.Entries(Field).Select(entry => (entry.Key, ValueOf(entry.Key, entry.Value)))],
            Table = _table,
            Script = ScriptBlock is { } script ? trace => UserScript.Run(script, HeaderMaps.WithExtraFields(trace), Place.AtByte(trace.Path, trace.ByteOffset)) : null,
        };
        Edit(
            (Key is null ? "" : $" -Key {string.Join(", ", Key)}") + (Field is null ? "" : $" -Field {string.Join(", ", edit.Fields.Select(field => field.Name))}")
                + (ScriptBlock is null ? "" : $" -ScriptBlock {{{ScriptBlock}}}"),
            (plan, file) => edit.Plan(file, plan.Obstacles, Reporter));
    }

    private static Func<SegYWalker, double?> ValueOf(string name, object? given)
    {
        if (given is ScriptBlock script)
            return walker => UserScript.Number(script, HeaderMaps.WithExtraFields(walker.ToTrace()), name, walker.Place);
        double constant = UserScript.Number(given, name);
        return _ => constant;
    }

    // The filters are named after their fields.
    private IEnumerable<(TraceField, long[])> FieldFilters() =>
        MyInvocation.BoundParameters.Where(pair => pair is { Key: not nameof(Number), Value: long[] }).Select(pair => (Enum.Parse<TraceField>(pair.Key), (long[])pair.Value));

    private sealed class KeyCompleter : NameCompleter
    {
        protected override IEnumerable<string> Names => SegYTraceFields.Table.Names.Prepend(nameof(Number));
    }
}
