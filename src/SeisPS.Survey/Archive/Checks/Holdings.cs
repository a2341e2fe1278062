using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Points;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Archive;

/// <summary>A file of a delivery.</summary>
/// <param name="Name">Its path from the delivery's folder.</param>
internal sealed record Held(string Path, string Name, FileStamp Stamp, DataKind Kind, FileFacts Facts)
{
    public bool IsGeometry => Kind == DataKind.Geometry && Facts.Role == DataRole.Geometry;

    public FileFormat Format => FormatRegistry.Of(Facts.Format);

    /// <summary>Null for a file that holds no geometry.</summary>
    public PointUse? Use => (Format as PointFormat)?.Use;

    public Place At(PointFact point) => Format is ITraceFormat ? Place.AtByte(Path, point.At) : Place.AtRow(Path, point.At);
}

/// <summary>A record with its file, the one name of its line, and what other files say of it.</summary>
internal sealed class HeldRecord(Held file, RecordFact fact, string? line)
{
    public Held File { get; } = file;

    public RecordFact Fact { get; } = fact;

    public string? Line { get; } = line;

    public HeldRecord? Fid { get; set; }

    public HeldRecord? Relation { get; set; }

    /// <summary>The line by the FID file, which is the authority, or else by the relations or the record itself.</summary>
    public string? BestLine => Fid?.Line ?? Relation?.Line ?? Line;

    public bool IsProduction => (Fid?.Fact.Status ?? Fact.Status) is null or 0 or 1;

    public Place Place => new(File.Path, Fact.Row, Fact.ByteOffset);

    /// <summary>For a message about another file.</summary>
    public string Where => new Place(File.Name, Fact.Row).ToString();
}

/// <summary>What a delivery holds, arranged for the checks between its files.</summary>
internal sealed class Holdings
{
    private readonly ILookup<DataKind, Held> _kinds;

    public Holdings(string root, IReadOnlyList<Held> files)
    {
        (Root, All) = (root, files);
        _kinds = files.ToLookup(file => file.Kind);
        Survey = [.. files.Where(file => !DataKinds.IsApart(file.Kind))];
        Lines = new LineIndex(Survey.SelectMany(file => file.Facts.Lines));
        Is3D = Survey.Any(file => file.Facts.Is3D);
        Geometry = [.. Survey.Where(file => file.IsGeometry)];
        Fids = RecordsOf(this[DataKind.RecordList]);
        Relations = RecordsOf(Geometry);
        Field = RecordsOf(this[DataKind.FieldData]);
        Shots = RecordsOf(this[DataKind.Gathers].Where(file => !file.Facts.ListsCdps));
        Cdps = RecordsOf(this[DataKind.Gathers].Where(file => file.Facts.ListsCdps));
    }

    public string Root { get; }

    public IReadOnlyList<Held> All { get; }

    /// <summary>The files of the survey's own lines: not those of wells and trials.</summary>
    public Held[] Survey { get; }

    public Held[] Geometry { get; }

    public LineIndex Lines { get; }

    public bool Is3D { get; }

    public HeldRecord[] Fids { get; }

    public HeldRecord[] Relations { get; }

    public HeldRecord[] Field { get; }

    public HeldRecord[] Shots { get; }

    public HeldRecord[] Cdps { get; }

    /// <summary>The records of each line that no FID file lists at all, once <see cref="RecordChecks"/> has run.</summary>
    public List<(HeldRecord[] Records, string Data)> Unlisted { get; } = [];

    public IEnumerable<DataKind> MissingKinds => DataKinds.Expected.Where(kind => !_kinds.Contains(kind));

    /// <summary>What messages call the field data: their format.</summary>
    public string FieldTitle =>
        this[DataKind.FieldData].Select(file => file.Format.Info.Title).Distinct().ToArray() is [var only] ? only : "the field data";

    public IEnumerable<Held> this[DataKind kind] => _kinds[kind];

    public IEnumerable<string> LinesOf(Held file) => file.Facts.Lines.Select(line => Lines[line]).OfType<string>().Distinct();

    public HashSet<string> LinesOf(IEnumerable<Held> files) => [.. files.SelectMany(LinesOf)];

    /// <summary>The files of each line.</summary>
    public ILookup<string, Held> ByLine(IEnumerable<Held> files) =>
        files.SelectMany(LinesOf, (file, line) => (File: file, Line: line)).ToLookup(entry => entry.Line, entry => entry.File);

    /// <summary>Whether the line is among the lines, or is a part of one, or has its parts there.</summary>
    public static bool Covers(HashSet<string> lines, string line) =>
        lines.Contains(line) || lines.Any(other => LineIndex.IsPartOf(line, other) || LineIndex.IsPartOf(other, line));

    private HeldRecord[] RecordsOf(IEnumerable<Held> files) =>
        [.. files.SelectMany(file => file.Facts.Records, (file, record) => new HeldRecord(file, record, Lines[record.Line]))];
}
