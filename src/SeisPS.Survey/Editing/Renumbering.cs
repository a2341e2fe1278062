using SeisPS.Formats.Editing;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Editing;

/// <summary>Which numbers change, and to what.</summary>
/// <param name="map">Gives a number's new value, given the number and its line if that is known.</param>
internal sealed class Renumbering(NumberKind kind, Func<double, string?, double> map) : SurveyChange, IRenumbering
{
    private const string Unnamed = "";

    private readonly Dictionary<string, LineNumbers?> _byName = [];
    private readonly Dictionary<string, LineNumbers> _byLine = [];
    private readonly Dictionary<(string, KnownLine), Numbering> _midpoints = [];

    public Numbering Kind { get; } = NumberingOf(kind);

    /// <summary>None means every line.</summary>
    public string[] Lines { get; init; } = [];

    public double From { get; init; } = double.NegativeInfinity;

    public double To { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// Whether the map is a sum or a product, which keeps distinct numbers distinct and even steps even.
    /// </summary>
    public bool IsLinear { get; init; }

    /// <summary>What the points of Statoil H2 and of P1/90 midpoints are; null to tell from their values.</summary>
    public NumberKind? MidpointsBy { get; init; }

    public Numbering? Midpoints => MidpointsBy is { } given ? NumberingOf(given) : null;

    public bool Covers(double number) => number >= From && number <= To;

    /// <summary>The new value, without the dust of binary fractions: 3 x 0.1 is 0.3.</summary>
    public double Compute(double number, string? line) => Covers(number) ? Math.Round(map(number, line), 6) : number;

    public ILineNumbers? Of(string? name, Place place)
    {
        if (_byName.TryGetValue(name ?? Unnamed, out LineNumbers? numbers))
            return numbers;
        string[] meant = name is null
            ? [.. Inventory.Lines.Select(line => Canonical(line.Name)).Distinct()]
            : Meanings(name);
        if (Lines.Length > 0 && meant.DistinctBy(IsSelected).Count() != 1)
        {
            throw EditRules.Unclear.At(
                place,
                name is null
                    ? "nothing says which line this is."
                    : $"line {name} may stand for {string.Join(" or ", meant)}.");
        }
        string? line = meant is [var only] ? only : name;
        string key = LineName.Key(line ?? Unnamed);
        bool isRenumbered = Lines.Length == 0 || IsSelected(meant[0]);
        if (isRenumbered && !_byLine.TryGetValue(key, out numbers))
            _byLine[key] = numbers = new LineNumbers(this, line);
        return _byName[name ?? Unnamed] = numbers;
    }

    public bool IsSure(string? name) =>
        name is not null && Meanings(name) is [var only] && Inventory.Find(only) is { SourcePoints.Count: > 0 };

    public string? LineOfTrace(string? stated, bool isCertain, double record, double? point)
    {
        if (isCertain && IsSure(stated))
            return stated;
        string[] meant = stated is null ? [] : Meanings(stated);
        string[] shots =
        [
            .. Inventory.ShotsOf(record)
                .Where(shot => point is null ? !isCertain : shot.Point == point)
                .Select(shot => Canonical(shot.Line.Name))
                .Distinct(),
        ];
        if (shots.Intersect(meant).ToArray() is [var agreed])
            return agreed;
        return shots is [var only] ? only : stated;
    }

    public Numbering KindOfMidpoints(string path, string name)
    {
        if (Midpoints is { } given)
            return given;
        if (Inventory.Find(name) is not { } line || !Inventory.Midpoints.TryGetValue((path, line), out var points))
            return Numbering.SourcePoint;
        if (_midpoints.TryGetValue((path, line), out Numbering known))
            return known;
        const string Fix = "Say which with -MidpointsBy SourcePoint or -MidpointsBy Cdp.";
        KnownLine shot = Inventory.Lines.FirstOrDefault(
            other => other.SourcePoints.Count > 0 && Canonical(other.Name) == Canonical(name))
            ?? throw EditRules.Unclear.At(
                path,
                $"the points of line {name} may be shot points or CDP numbers, and no other file has its shots.",
                Fix);
        bool within = points.Min() >= shot.Extent.Least && points.Max() <= shot.Extent.Most;
        if (!points.IsSubsetOf(shot.SourcePoints))
        {
            Reporter.Report(EditRules.LeftAlone, path,
                $"points {points.Min()} to {points.Max()} of line {name} are taken for "
                + $"{(within ? "shot points" : "CDP numbers")}, "
                + $"as its stations run from {shot.Extent.Least} to {shot.Extent.Most}.",
                Fix);
        }
        return _midpoints[(path, line)] = within ? Numbering.SourcePoint : Numbering.Cdp;
    }

    public override bool Names(string line) => Array.Exists(Lines, selected => LineName.Same(selected, line));

    public override bool Concerns(ReadOnlySpan<char> damagedRow) =>
        HoldsNumberOfAny(damagedRow, Lines.Length > 0 ? Lines : Inventory.LineNames);

    public override void Prepare() => Inventory.Assume(Lines);

    public override void Edit(FileEditor editor) => editor.Renumber(this);

    public override void Conclude()
    {
        foreach (string line in Lines.Where(line => !IsKnown(line)))
        {
            Plan.Obstacles.Report(
                EditRules.NoMatch,
                Plan.Root,
                $"no file names line {line}.",
                Inventory.Lines.Count == 0
                    ? null
                    : $"The folder has {Some(Inventory.Lines.Select(known => known.Name))}.");
        }
        if (Kind == Numbering.FieldRecord)
            CheckRecordsStayUnique();
    }

    private static Numbering NumberingOf(NumberKind kind) => Enum.Parse<Numbering>(kind.ToString());

    private string[] Meanings(string name)
    {
        KnownLine? own = Inventory.Find(name);
        string[] behind =
        [
            .. Inventory.Behind(name)
                .Where(line => own is null || own.Room == 0 || !own.Formats.Overlaps(line.Formats))
                .Select(line => line.Name),
        ];
        return behind.Length > 0 ? behind : [own?.Name ?? name];
    }

    private bool IsKnown(string line) => Inventory.Knows(line) || _byLine.ContainsKey(LineName.Key(Canonical(line)));

    private string Canonical(string name) => Meanings(name) is [var only] ? only : name;

    private bool IsSelected(string line) => Array.Exists(Lines, selected => LineName.Same(Canonical(selected), line));

    // Where a record number alone tells the shot, traces are joined by it, so it must not come to stand for two.
    private void CheckRecordsStayUnique()
    {
        (double Record, string[] Lines)[] records =
        [
            .. Inventory.Records.Select(
                entry => (entry.Record, entry.Lines.Select(line => Canonical(line.Name)).Distinct().ToArray())),
        ];
        if (Array.Exists(records, record => record.Lines.Length > 1))
            return;
        var clash = records.GroupBy(
            record => _byLine.GetValueOrDefault(LineName.Key(record.Lines[0]))?.Peek(record.Record) ?? record.Record)
            .FirstOrDefault(group => group.DistinctBy(record => record.Lines[0]).Count() > 1);
        if (clash is null)
            return;
        IEnumerable<string> both =
            clash.Select(record => Invariant($"record {record.Record} of line {record.Lines[0]}"));
        Plan.Obstacles.Report(
            ChangeRules.Collision, Plan.Root, $"{string.Join(" and ", both)} would both be {clash.Key}.");
    }
}
