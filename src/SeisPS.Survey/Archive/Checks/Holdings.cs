using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>What a delivery holds, arranged for the checks between its files.</summary>
internal sealed class Holdings
{
    private readonly ILookup<DataKind, Held> _kinds;
    private ILookup<Held, HeldRecord>? _recordsOfFile;
    private ILookup<string?, Held>? _filesOfGroup;
    private ILookup<string?, HeldRecord>? _recordsOfGroup;

    public Holdings(string root, IReadOnlyList<Held> files)
    {
        (Root, All) = (root, files);
        WellFiles.Sort(files);
        _kinds = files.ToLookup(file => file.Kind);
        Survey = [.. files.Where(file => !file.IsApart)];
        Is3D = Survey.Any(file => file.Facts.Is3D);
        Ledger = new Ledger(Is3D);

        // What is typed into a recorder or a binary header may be 1 for every line.
        IEnumerable<Held> texts = Survey.Where(file => file.Format is not ITraceFormat && !Is3D);
        Lines = new LineIndex(Survey.SelectMany(file => file.Facts.Lines), texts.SelectMany(file => file.Facts.Lines));

        Geometry = [.. Survey.Where(file => file.IsGeometry)];
        Relations = RecordsOf(Geometry);
        Field = RecordsOf(this[DataKind.FieldData]);
        Shots = RecordsOf(this[DataKind.Gathers].Where(file => !file.Facts.ListsCdps));
        Cdps = RecordsOf(this[DataKind.Gathers].Where(file => file.Facts.ListsCdps));
        Fids = Intervals.SplitAt(RecordsOf(this[DataKind.RecordList]), [.. Relations, .. Field, .. Shots, .. Cdps]);
    }

    public string Root { get; }

    public IReadOnlyList<Held> All { get; }

    /// <summary>The files of the survey's own lines: not those of wells.</summary>
    public Held[] Survey { get; }

    public Held[] Geometry { get; }

    public LineIndex Lines { get; }

    public Ledger Ledger { get; }

    public bool Is3D { get; }

    /// <summary>A record whose number another file has stands alone; the others stay intervals.</summary>
    public HeldRecord[] Fids { get; }

    public HeldRecord[] Relations { get; }

    public HeldRecord[] Field { get; }

    public HeldRecord[] Shots { get; }

    public HeldRecord[] Cdps { get; }

    /// <summary>The records of each line that no FID file lists at all, once <see cref="RecordChecks"/> has run.</summary>
    public List<(HeldRecord[] Records, string Data)> Unlisted { get; } = [];

    /// <summary>Experimental work is compared as the kind that it holds, and counts as both.</summary>
    public IEnumerable<DataKind> Kinds => _kinds.Select(kind => kind.Key)
        .Union(All.Select(file => file.Claim.Kind).Where(kind => kind == DataKind.Experimental));

    public IEnumerable<DataKind> MissingKinds => DataKinds.Expected.Except(Kinds);

    /// <summary>What messages call the field data: their format.</summary>
    public string FieldTitle =>
        this[DataKind.FieldData].Select(file => file.Format.Info.Title).Distinct().ToArray() is [var only]
            ? only
            : "the field data";

    /// <summary>The files of each line, or under null those of a 3D survey. Needs the records to be paired.</summary>
    public ILookup<string?, Held> FilesByGroup => _filesOfGroup ??= Survey
        .SelectMany(file => Groups(LinesAbout(file)), (file, group) => (File: file, Group: group))
        .ToLookup(entry => entry.Group, entry => entry.File);

    /// <summary>The production records of the field data and then of the shot gathers, grouped likewise.</summary>
    public ILookup<string?, HeldRecord> RecordsByGroup => _recordsOfGroup ??=
        Field.Concat(Shots).Where(record => record.IsProduction).ToLookup(record => GroupOf(record.BestLine));

    public IEnumerable<Held> this[DataKind kind] => _kinds[kind];

    /// <summary>Whether the line is among the lines, or is a part of one, or has its parts there.</summary>
    public static bool Covers(HashSet<string> lines, string line) =>
        lines.Contains(line) || lines.Any(other => LineIndex.AreRelated(line, other));

    /// <summary>The files of each line together with its parts.</summary>
    public static ILookup<string, Held> ByFamily(Held[] files, Func<Held, IEnumerable<string>> linesOf) =>
        files.SelectMany(linesOf, (file, line) => (File: file, Family: LineIndex.FamilyOf(line)))
            .ToLookup(entry => entry.Family, entry => entry.File);

    public string? GroupOf(string? line) => Is3D ? null : line;

    public IEnumerable<string?> Groups(string[] lines) => Is3D || lines.Length == 0 ? [null] : [.. lines];

    public IEnumerable<string> LinesOf(Held file) => file.Facts.Lines.Select(line => Lines[line]).OfType<string>().Distinct();

    public HashSet<string> LinesOf(IEnumerable<Held> files) => [.. files.SelectMany(LinesOf)];

    /// <summary>
    /// The lines that a file is of: those with which its records were paired, or that it holds, or that its path names.
    /// </summary>
    public string[] LinesAbout(Held file)
    {
        _recordsOfFile ??= Field.Concat(Shots).ToLookup(record => record.File);
        IEnumerable<string> lines = _recordsOfFile.Contains(file)
            ? _recordsOfFile[file].Select(record => record.BestLine).OfType<string>().Distinct()
            : LinesOf(file);
        return lines.ToArray() is { Length: > 0 } found ? found : [.. Lines.NamedIn(file.Name)];
    }

    /// <summary>In natural order. Needs the records to be paired.</summary>
    public string[] AllLines() =>
    [
        .. LinesOf(Survey.Where(file => !file.Facts.HoldsRecorderLines))
            .Union(Field.Select(record => record.BestLine).OfType<string>())
            .Order(FilePaths.NaturalOrder),
    ];

    /// <summary>The files of each line.</summary>
    public ILookup<string, Held> ByLine(IEnumerable<Held> files) =>
        files.SelectMany(LinesOf, (file, line) => (File: file, Line: line))
            .ToLookup(entry => entry.Line, entry => entry.File);

    private HeldRecord[] RecordsOf(IEnumerable<Held> files) =>
    [
        .. files.SelectMany(
            file => file.Facts.Records, (file, record) => new HeldRecord(file, record, Lines[record.Line])),
    ];
}
