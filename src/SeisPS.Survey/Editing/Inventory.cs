using SeisPS.Formats;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Editing;

/// <summary>A line, as all the files that name it describe it.</summary>
internal sealed class KnownLine(string name)
{
    public string Name { get; } = name;

    public HashSet<SeisFormat> Formats { get; } = [];

    /// <summary>The most characters that any field which names it could hold; 0 if they all hold numbers only.</summary>
    public int Room { get; set; }

    public HashSet<double> SourcePoints { get; } = [];

    /// <summary>The least and greatest of its source and receiver points.</summary>
    public (double Least, double Most) Extent { get; private set; } = (double.MaxValue, double.MinValue);

    public void AddPoint(double point, bool isSource)
    {
        Extent = (Math.Min(Extent.Least, point), Math.Max(Extent.Most, point));
        if (isSource)
            SourcePoints.Add(point);
    }
}

/// <summary>What a first reading of the folder found, by which the second decides what each name and number means.</summary>
internal sealed class Inventory
{
    private readonly Dictionary<string, KnownLine> _lines = [];
    private readonly Dictionary<string, KnownLine> _bySpelling = [];
    private readonly Dictionary<double, HashSet<(KnownLine Line, double? Point)>> _shots = [];
    private readonly List<KnownLine> _assumed = [];
    private ILookup<double?, KnownLine>? _prefixed;

    public IReadOnlyCollection<KnownLine> Lines => _lines.Values;

    /// <summary>The rows that a file's own reader could not read, which are never edited.</summary>
    public Dictionary<string, Dictionary<long, Finding>> BadRows { get; } = [];

    /// <summary>The points of each file and line that may be shot points or CDP numbers.</summary>
    public Dictionary<(string Path, KnownLine Line), HashSet<double>> Midpoints { get; } = [];

    /// <summary>The names of each P1/90 file that stand under a line prefix.</summary>
    public Dictionary<string, HashSet<(string Prefix, string Stored)>> Prefixed { get; } = [];

    public IEnumerable<(double Record, IEnumerable<KnownLine> Lines)> Records => _shots.Select(pair => (pair.Key, pair.Value.Select(shot => shot.Line)));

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

    /// <summary>Takes the user's word for lines that no file spells out, so that their bare numbers are found.</summary>
    public void Assume(IEnumerable<string> names)
    {
        _assumed.AddRange([.. names.Distinct().Where(name => Find(name) is null && !Behind(LineRenames.AsNumber(name)).Any()).Select(name => new KnownLine(name))]);
        _prefixed = null;
    }

    public void AddShot(KnownLine line, double record, double? point)
    {
        if (!_shots.TryGetValue(record, out var shots))
            _shots.Add(record, shots = []);
        shots.Add((line, point));
    }

    public KnownLine? Find(string name) => _bySpelling.GetValueOrDefault(name) ?? _lines.GetValueOrDefault(LineName.Key(name));

    /// <summary>The lines that a bare number may stand for, as 599822 for RU-599822. For use once all is read.</summary>
    public IEnumerable<KnownLine> Behind(string name) => LineName.Number(name) is { } number
        ? (_prefixed ??= Lines.Concat(_assumed).Where(line => LineName.Number(line.Name) is null).ToLookup(line => LineName.BareNumber(line.Name)))[number]
        : [];

    /// <summary>The shots that relations and FID records give a field record.</summary>
    public IReadOnlyCollection<(KnownLine Line, double? Point)> ShotsOf(double record) => _shots.GetValueOrDefault(record) ?? [];
}
