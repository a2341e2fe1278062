using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Editing.Editors;

namespace SeisPS.Survey.Editing;

/// <summary>Which lines get which names, and what follows for each name that a file holds.</summary>
/// <param name="choose">Gives the pairs of old and new names, given the names of the folder's lines.</param>
internal sealed class LineRenames(Func<IEnumerable<string>, IEnumerable<(string Old, string New)>> choose) : SurveyChange
{
    private readonly Dictionary<string, (string Old, string New)> _pairs = [];
    private readonly HashSet<string> _used = [];
    private NameFinder _finder = new([]);

    /// <summary>False if only owner prefixes change, which the formats that hold numbers do not show.</summary>
    public bool ChangesNumbers => _pairs.Values.Any(pair => AsNumber(pair.Old) != AsNumber(pair.New));

    /// <summary>The name of RD 3.2: the owner's two letters and a dash, in the place of any other owner's.</summary>
    public static string WithOwner(string name, string? owner) => owner is null ? name : $"{owner}-{(IsOwnerPrefix(name) ? name[3..] : name)}";

    /// <summary>What a field is to hold in the place of the name; null to leave it.</summary>
    /// <param name="room">The field's width, or 0 if it holds numbers only. Where a name has no room, its bare number stands for it.</param>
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
        string[] meant = [.. behind.Select(line => line.Name), .. direct || !IsStandIn(name) ? [name] : Array.Empty<string>()];
        _used.UnionWith(meant);
        string[] outcomes = [.. meant.Select(line => _pairs.TryGetValue(LineName.Key(line), out var renamed) ? AsNumber(renamed.New) : name).DistinctBy(LineName.Key)];
        return direct && IsStandIn(name) ? pair.New
            : outcomes is [var only] ? (LineName.Same(only, name) ? null : only)
            : throw EditRules.Unclear.At(place, $"line {name} may stand for {string.Join(" or ", meant)}.");
    }

    /// <summary>The bare number of a name that has one, and otherwise the name.</summary>
    public static string AsNumber(string name) => LineName.BareNumber(name) is { } number ? TextNumber.Format(number) : name;

    /// <summary>Lists the renamed lines that free text names.</summary>
    public void Mention(FilePlan file, ReadOnlySpan<char> text, long? row, string field = "Free text")
    {
        foreach ((_, string name) in _finder.In(text))
        {
            if (_pairs.ContainsKey(LineName.Key(name)))
                file.Tally(field, EditAction.Mention).Add(name, null, row);
        }
    }

    public override bool Names(string line) => _pairs.ContainsKey(LineName.Key(line));

    public override bool Concerns(ReadOnlySpan<char> damagedRow)
    {
        foreach ((string old, _) in _pairs.Values)
        {
            if (damagedRow.Contains(AsNumber(old), StringComparison.Ordinal))
                return true;
        }
        return false;
    }

    public override void Prepare()
    {
        foreach ((string old, string wanted) in choose(Inventory.Lines.Select(line => line.Name).Where(name => !IsStandIn(name))))
        {
            string from = LineName.Normalize(old), to = LineName.Normalize(wanted);

            // Real names such as 83-604/1 hold a slash. No file bears such a name, so it may keep it.
            if (to is "" or "." || to.Contains("..", StringComparison.Ordinal) || to.Any(letter => !FilePaths.SuitsName(letter) && !from.Contains(letter)))
                Plan.Obstacles.Report(EditRules.BadName, Plan.Root, $"'{wanted}' cannot be the name of line {from}, as it must also serve as a file's name in the same folder.");
            else if (_pairs.TryGetValue(LineName.Key(from), out var earlier) && earlier.New != to)
                Plan.Obstacles.Report(EditRules.Collision, Plan.Root, $"line {from} is given two new names, {earlier.New} and {to}.");
            else if (from != to)
                _pairs[LineName.Key(from)] = (from, to);
        }
        Inventory.Assume(_pairs.Values.Select(pair => pair.Old));
        _finder = new NameFinder(_pairs.Values.SelectMany(pair => new[] { pair.Old, pair.New }).Concat(Inventory.Lines.Select(line => line.Name)));
        CheckMerges();
    }

    public override void Edit(FileEditor editor) => editor.Rename(this);

    public override string? NewFileName(string path, bool isFolder)
    {
        string name = Path.GetFileName(path), renamed = name;
        foreach ((int start, string line) in Enumerable.Reverse(_finder.In(name)))
        {
            if (!_pairs.TryGetValue(LineName.Key(line), out var pair))
                continue;
            // Not this line, for all we know: an extension, another owner's line, or a field file that is named for its record.
            if ((!isFolder && start > 0 && start == name.LastIndexOf('.') + 1) || (start >= 3 && IsOwnerPrefix(name.AsSpan(start - 3)) && (start == 3 || !char.IsLetterOrDigit(name[start - 4])))
                || (!isFolder && LineName.Number(line) is { } number && SegdEditor.StartsWithRecord(path, number)))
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
        foreach ((string old, string renamed) in _pairs.Values.Where(pair => AsNumber(pair.Old) != AsNumber(pair.New)))
        {
            if (AsNumber(old) is var bare && !Names(bare) && Inventory.Find(bare) is not null && !IsStandIn(bare))
                Plan.Reporter.Report(EditRules.LeftAlone, Plan.Root, $"some files name a line {bare}, which stays while {old} becomes {renamed}.", "If it is the same line, rename both.");
            if (Inventory.Behind(old).FirstOrDefault(line => !Names(line.Name)) is { } whole)
                Plan.Reporter.Report(EditRules.LeftAlone, Plan.Root, $"line {whole.Name} keeps its name, though {old} is its number.", "To rename that line, give its whole name.");
        }
        string[] absent = [.. _pairs.Values.Select(pair => pair.Old).Where(old => !_used.Contains(old))];
        string present = Inventory.Lines.Count == 0 ? "The folder has no lines." : $"The folder has {Some(Inventory.Lines.Select(line => line.Name))}.";
        if (absent.Length > 0 && absent.Length == _pairs.Count)
            Plan.Obstacles.Report(EditRules.NoMatch, Plan.Root, $"no file names line {Some(absent)}.", present);
        else if (absent.Length > 0)
            Plan.Reporter.Report(EditRules.LeftAlone, Plan.Root, $"no file names line {Some(absent)}.", present);
    }

    private static bool IsOwnerPrefix(ReadOnlySpan<char> name) => name is [>= 'A' and <= 'Z', >= 'A' and <= 'Z', '-', _, ..];

    // A number is no line of its own if it stands only where the name that it belongs to would not fit.
    private bool IsStandIn(string name) => Inventory.Behind(name).Any(line => line.Name.Length > (Inventory.Find(name)?.Room ?? 0));

    // Two names that never meet in one format may be two spellings of one line, which a rename is there to mend.
    private void CheckMerges()
    {
        var quiet = new FindingLog(RuleSet.Everything);
        IEnumerable<IGrouping<string, KnownLine>> groups = Inventory.Lines.GroupBy(line =>
        {
            string name = line.Name;
            quiet.Attempt(Plan.Root, () => name = _pairs.TryGetValue(LineName.Key(name), out var pair) ? pair.New : NewName(name, line.Room, Plan.Root) ?? name);
            return LineName.Key(name);
        });
        foreach (IGrouping<string, KnownLine> merged in groups.Where(group => group.Count() > 1))
        {
            string lines = string.Join(" and ", merged.Select(line => line.Name));

            // SEG-Y that was made from field records has only the number of its line, and a line has many such files.
            bool isNumberAndName = merged.ToArray() is [var one, var other] && (Inventory.Behind(one.Name).Contains(other) || Inventory.Behind(other.Name).Contains(one));
            if (merged.SelectMany(line => line.Formats).Where(format => format != SeisFormat.SegY || !isNumberAndName).GroupBy(format => format).FirstOrDefault(format => format.Count() > 1) is { Key: SeisFormat shared })
                Plan.Obstacles.Report(EditRules.Collision, Plan.Root, $"{lines} are different lines in {FormatRegistry.TitleOf(shared)}, and would all be named {merged.Key}.", "Rename the other in the same change, or choose another name.");
            else
                Plan.Reporter.Report(EditRules.LeftAlone, Plan.Root, $"{lines} are taken for one line, {merged.Key}.");
        }
    }
}
