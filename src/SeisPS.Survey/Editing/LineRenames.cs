using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Editing;

/// <summary>Which lines get which names, and what follows for each name that a file holds.</summary>
/// <param name="choose">Gives the pairs of old and new names, given the names of the folder's lines.</param>
internal sealed class LineRenames(Func<IEnumerable<string>, IEnumerable<(string Old, string New)>> choose)
    : SurveyChange, ILineRenames
{
    private readonly Dictionary<string, (string Old, string New)> _pairs = [];
    private readonly HashSet<string> _used = [];
    private readonly List<string> _datesAndCounters = [];
    private NameFinder _finder = new([]);

    public bool ChangesNumbers => _pairs.Values.Any(pair => LineName.AsNumber(pair.Old) != LineName.AsNumber(pair.New));

    public string? NewName(string name, int room, Place place)
    {
        bool direct = _pairs.TryGetValue(LineName.Key(name), out var pair);
        if (direct)
        {
            _used.Add(pair.Old);
            if (room > 0)
                return pair.New;
        }
        KnownLine[] behind = [.. Inventory.Behind(name).Where(line => line.Name.Length > room)];
        if (behind.Length == 0 || (room > 0 && !IsStandIn(name)))
            return direct ? pair.New : null;
        List<string> meant = [.. behind.Select(line => line.Name)];
        if (direct || !IsStandIn(name))
            meant.Add(name);
        _used.UnionWith(meant);
        if (direct && IsStandIn(name))
            return pair.New;

        string Outcome(string line) =>
            _pairs.TryGetValue(LineName.Key(line), out var renamed) ? LineName.AsNumber(renamed.New) : name;
        if (meant.Select(Outcome).DistinctBy(LineName.Key).ToArray() is not [var only])
            throw EditRules.Unclear.At(place, $"line {name} may stand for {string.Join(" or ", meant)}.");
        return LineName.Same(only, name) ? null : only;
    }

    public void Mention(FileEdits file, ReadOnlySpan<char> text, long? row, string field)
    {
        foreach ((_, string name) in _finder.In(text))
        {
            if (_pairs.ContainsKey(LineName.Key(name)))
                file.Tally(field, Effect.Mention).Add(name, null, row);
        }
    }

    public override bool Names(string line) => _pairs.ContainsKey(LineName.Key(line));

    public override bool Concerns(ReadOnlySpan<char> damagedRow) =>
        HoldsNumberOfAny(damagedRow, _pairs.Values.Select(pair => pair.Old));

    public override void Prepare()
    {
        IEnumerable<string> names = Inventory.Lines.Select(line => line.Name).Where(name => !IsStandIn(name));
        foreach ((string old, string wanted) in choose(names))
        {
            string from = LineName.Normalize(old);
            string to = LineName.Normalize(wanted);
            if (!MayBecome(from, to))
            {
                Plan.Obstacles.Report(
                    ChangeRules.BadName,
                    Plan.Root,
                    $"'{wanted}' cannot be the name of line {from}, "
                    + $"as it must also serve as a file's name in the same folder.");
            }
            else if (_pairs.TryGetValue(LineName.Key(from), out var earlier) && earlier.New != to)
            {
                Plan.Obstacles.Report(
                    ChangeRules.Collision, Plan.Root, $"line {from} is given two new names, {earlier.New} and {to}.");
            }
            else if (from != to)
            {
                _pairs[LineName.Key(from)] = (from, to);
            }
        }
        Inventory.Assume(_pairs.Values.Select(pair => pair.Old));
        _finder = new NameFinder(
            _pairs.Values.SelectMany(pair => new[] { pair.Old, pair.New })
                .Concat(Inventory.Lines.Select(line => line.Name)));
        CheckMerges();
    }

    public override void Edit(FileEditor editor) => editor.Rename(this);

    public override string? NewFileName(string path, bool isFolder)
    {
        string name = Path.GetFileName(path), renamed = name;
        List<(int Start, string Name)> found = _finder.In(name);
        List<(int Start, string Name)> lines = NumberInName.Lines(name, found);
        foreach ((int start, string line) in Enumerable.Reverse(found))
        {
            if (!_pairs.TryGetValue(LineName.Key(line), out var pair))
                continue;
            bool isDateOrCounter = !lines.Contains((start, line));
            if (isDateOrCounter)
                _datesAndCounters.Add(name);
            if (isDateOrCounter || MayMeanSomethingElse(path, isFolder, start, line))
            {
                Plan.List(path, EditAction.Mention, isFolder ? "Folder name" : "File name", name, null);
                continue;
            }
            renamed = renamed[..start] + pair.New + renamed[(start + line.Length)..];
            _used.Add(pair.Old);
        }
        return renamed == name ? null : renamed;
    }

    public override void Conclude()
    {
        var renumbered = _pairs.Values.Where(pair => LineName.AsNumber(pair.Old) != LineName.AsNumber(pair.New));
        foreach ((string old, string renamed) in renumbered)
        {
            string bare = LineName.AsNumber(old);
            bool isLineOfItsOwn = Inventory.Find(bare) is not null && !IsStandIn(bare);
            if (isLineOfItsOwn && !Names(bare))
            {
                Reporter.Report(
                    EditRules.LeftAlone,
                    Plan.Root,
                    $"some files name a line {bare}, which stays while {old} becomes {renamed}.",
                    "If it is the same line, rename both.");
            }
            if (Inventory.Behind(old).FirstOrDefault(line => !Names(line.Name)) is { } whole)
            {
                Reporter.Report(
                    EditRules.LeftAlone,
                    Plan.Root,
                    $"line {whole.Name} keeps its name, though {old} is its number.",
                    "To rename that line, give its whole name.");
            }
        }
        if (_datesAndCounters.Count > 0)
        {
            Reporter.Report(
                EditRules.LeftAlone,
                Plan.Root,
                $"the line's number is taken for a date or a counter, "
                + $"and stays, in {Some(_datesAndCounters.Distinct())}.",
                "See the rows whose Action is Mention.");
        }
        string[] absent = [.. _pairs.Values.Select(pair => pair.Old).Where(old => !_used.Contains(old))];
        string present = Inventory.Lines.Count == 0
            ? "The folder has no lines."
            : $"The folder has {Some(Inventory.Lines.Select(line => line.Name))}.";
        if (absent.Length > 0 && absent.Length == _pairs.Count)
            Plan.Obstacles.Report(EditRules.NoMatch, Plan.Root, $"no file names line {Some(absent)}.", present);
        else if (absent.Length > 0)
            Reporter.Report(EditRules.LeftAlone, Plan.Root, $"no file names line {Some(absent)}.", present);
    }

    // Real names such as 83-604/1 hold a slash. No file bears such a name, so it may keep it.
    private static bool MayBecome(string from, string to)
    {
        if (to is "" or "." || to.Contains("..", StringComparison.Ordinal))
            return false;
        return to.All(letter => FilePaths.SuitsName(letter) || from.Contains(letter));
    }

    // For all we know it is an extension, another owner's line, or the record that a field file is named for.
    private static bool MayMeanSomethingElse(string path, bool isFolder, int start, string line)
    {
        const int OwnerLength = 3;
        string name = Path.GetFileName(path);
        int ownerStart = start - OwnerLength;
        bool followsOwner = ownerStart >= 0
            && LineName.HasOwner(name.AsSpan(ownerStart))
            && (ownerStart == 0 || !char.IsLetterOrDigit(name[ownerStart - 1]));
        if (followsOwner || isFolder)
            return followsOwner;

        bool isExtension = start > 0 && start == name.LastIndexOf('.') + 1;
        return isExtension || (LineName.Number(line) is { } number && IsNamedForRecord(path, number));
    }

    private static bool IsNamedForRecord(string path, double number)
    {
        bool isNamed = false;
        new FindingLog(RuleSet.Everything).Attempt(path, () =>
        {
            using InputFile file = InputFile.Open(path);
            isNamed = FormatRegistry.Identify(file) is IEditableFormat format && format.IsNamedForRecord(file, number);
        });
        return isNamed;
    }

    // A number is no line of its own if it stands only where the name that it belongs to would not fit.
    private bool IsStandIn(string name) =>
        Inventory.Behind(name).Any(line => line.Name.Length > (Inventory.Find(name)?.Room ?? 0));

    // Two names that never meet in one format may be two spellings of one line, which a rename is there to mend.
    private void CheckMerges()
    {
        var quiet = new FindingLog(RuleSet.Everything);
        IEnumerable<IGrouping<string, KnownLine>> groups = Inventory.Lines.GroupBy(line =>
        {
            string name = line.Name;
            quiet.Attempt(
                Plan.Root,
                () => name = _pairs.TryGetValue(LineName.Key(name), out var pair)
                    ? pair.New
                    : NewName(name, line.Room, Plan.Root) ?? name);
            return LineName.Key(name);
        });
        foreach (IGrouping<string, KnownLine> merged in groups.Where(group => group.Count() > 1))
        {
            string lines = string.Join(" and ", merged.Select(line => line.Name));

            if (FormatThatTellsApart([.. merged]) is { } shared)
            {
                Plan.Obstacles.Report(
                    ChangeRules.Collision,
                    Plan.Root,
                    $"{lines} are different lines in {FormatRegistry.TitleOf(shared)}, "
                    + $"and would all be named {merged.Key}.",
                    "Rename the other in the same change, or choose another name.");
            }
            else
            {
                Reporter.Report(EditRules.LeftAlone, Plan.Root, $"{lines} are taken for one line, {merged.Key}.");
            }
        }
    }

    private SeisFormat? FormatThatTellsApart(KnownLine[] lines)
    {
        // Traces that were made from field records have only the number of their line, and a line has many such files.
        bool isNumberAndName = lines is [var one, var other]
            && (Inventory.Behind(one.Name).Contains(other) || Inventory.Behind(other.Name).Contains(one));
        bool MayHaveBoth(SeisFormat format) =>
            isNumberAndName && FormatRegistry.Of(format) is IEditableFormat { MayHoldBareNumber: true };

        return lines.SelectMany(line => line.Formats)
            .Where(format => !MayHaveBoth(format))
            .GroupBy(format => format)
            .FirstOrDefault(format => format.Count() > 1)?.Key;
    }
}
