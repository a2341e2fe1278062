using SeisPS.Formats.Text;

namespace SeisPS.Formats.Editing;

/// <summary>
/// What a first reading of the folder found, by which the second decides what each name and number means.
/// </summary>
internal sealed class Inventory
{
    private readonly Dictionary<string, KnownLine> _lines = [];
    private readonly Dictionary<string, KnownLine> _bySpelling = [];
    private readonly Dictionary<double, HashSet<(KnownLine Line, double? Point)>> _shots = [];
    private readonly List<KnownLine> _assumed = [];
    private ILookup<double?, KnownLine>? _byBareNumber;

    public IReadOnlyCollection<KnownLine> Lines => _lines.Values;

    public IEnumerable<string> LineNames => Lines.Select(line => line.Name);

    /// <summary>The rows that a file's own reader could not read, which are never edited.</summary>
    public Dictionary<string, Dictionary<long, Finding>> BadRows { get; } = [];

    /// <summary>The points of each file and line that may be shot points or CDP numbers.</summary>
    public Dictionary<(string Path, KnownLine Line), HashSet<double>> Midpoints { get; } = [];

    /// <summary>The names of each file that stand under a line prefix.</summary>
    public Dictionary<string, HashSet<(string Prefix, string Stored)>> Prefixed { get; } = [];

    /// <summary>For each shape of file names, which of their numbers a file has shown to be the line.</summary>
    public Dictionary<string, int> LinePlaces { get; } = [];

    public IEnumerable<(double Record, IEnumerable<KnownLine> Lines)> Records =>
        _shots.Select(pair => (pair.Key, pair.Value.Select(shot => shot.Line)));

    public KnownLine Add(string name, SeisFormat format, int room)
    {
        if (!_bySpelling.TryGetValue(name, out KnownLine? line))
        {
            if (!_lines.TryGetValue(LineName.Key(name), out line))
                _lines.Add(LineName.Key(name), line = new KnownLine(name));
            _bySpelling.Add(name, line);
        }

        line.Formats.Add(format);
        line.Room = Math.Max(line.Room, room);
        return line;
    }

    /// <summary>
    /// Takes the user's word for lines that no file spells out, so that their bare numbers are found.
    /// </summary>
    public void Assume(IEnumerable<string> names)
    {
        bool IsNew(string name) => Find(name) is null && !Behind(LineName.AsNumber(name)).Any();

        KnownLine[] assumed = [.. names.Distinct().Where(IsNew).Select(name => new KnownLine(name))];
        _assumed.AddRange(assumed);
        _byBareNumber = null;
    }

    public void AddShot(KnownLine line, double record, double? point)
    {
        if (!_shots.TryGetValue(record, out var shots))
            _shots.Add(record, shots = []);
        shots.Add((line, point));
    }

    public KnownLine? Find(string name) =>
        _bySpelling.GetValueOrDefault(name) ?? _lines.GetValueOrDefault(LineName.Key(name));

    /// <summary>Whether a file names the line, in full or by its bare number.</summary>
    public bool Knows(string name) => Find(name) is not null || Behind(name).Any();

    /// <summary>
    /// The lines that a bare number may stand for, as 599822 for RU-599822. For use once all is read.
    /// </summary>
    public IEnumerable<KnownLine> Behind(string name)
    {
        if (LineName.Number(name) is not { } number)
            return [];

        _byBareNumber ??= Lines.Concat(_assumed)
            .Where(line => LineName.Number(line.Name) is null)
            .ToLookup(line => LineName.BareNumber(line.Name));
        return _byBareNumber[number];
    }

    /// <summary>The shots that relations and FID records give a field record.</summary>
    public IReadOnlyCollection<(KnownLine Line, double? Point)> ShotsOf(double record) =>
        _shots.GetValueOrDefault(record) ?? [];
}
