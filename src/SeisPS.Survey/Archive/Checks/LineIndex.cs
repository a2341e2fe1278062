using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>
/// Gives the spellings of a line one name. SEG-D, SPS 2.1 and Esso V2 have no room for the owner, so 599822 is
/// RU-599822 as long as no other owner has a 599822 too. A reprocessed ST8410R88-0045 is ST8410-0045 (RD table 7).
/// </summary>
internal sealed partial class LineIndex
{
    private const int MostWordsInName = 4;
    private const int ShortestTellingNumber = 3;

    private readonly Dictionary<string, string> _names = [];
    private readonly Dictionary<string, string> _bySpelling = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="mayBeShort">
    /// The spellings that may be only the last digits of a name, as 22 is of RU-599822.
    /// </param>
    public LineIndex(IEnumerable<string> spellings, IEnumerable<string>? mayBeShort = null)
    {
        foreach (IGrouping<string, string> group in spellings.Distinct().GroupBy(Bare))
        {
            string[] owned = [.. group.Where(HasOwner).OrderBy(name => name.Length).DistinctBy(OwnerOf)];
            string plain = owned is [var only] ? only : group.Where(name => !HasOwner(name)).MinBy(IsReprocessed) ?? "";
            foreach (string name in group)
                _names[name] = HasOwner(name) ? owned.First(other => OwnerOf(other) == OwnerOf(name)) : plain;
        }

        TakeShortNumbers(mayBeShort ?? []);
        foreach ((string spelling, string name) in _names)
        {
            AddMention(spelling, name);
            AddMention(WithoutOwner(name), name);
        }
    }

    /// <summary>The short numbers that were taken for a line, each with its name.</summary>
    public List<(string Spelling, string Name)> Guesses { get; } = [];

    public string? this[string? spelling] => spelling is null ? null : _names.GetValueOrDefault(spelling, spelling);

    /// <summary>Whether the one is a part of the other, as RU-599901A is of RU-599901 (RD table 2).</summary>
    public static bool IsPartOf(string part, string line) => IsPart(part) && Bare(part[..^1]) == Bare(line);

    /// <summary>Whether they are one line, or a line and a part of it.</summary>
    public static bool AreRelated(string? first, string? second) =>
        first == second
        || (first is not null && second is not null && (IsPartOf(first, second) || IsPartOf(second, first)));

    /// <summary>What a line shares with its parts.</summary>
    public static string FamilyOf(string line) => Bare(IsPart(line) ? line[..^1] : line);

    /// <summary>Whether the number is the line's own, without party and year (RD 3.2).</summary>
    public static bool IsShortFor(string? number, string? line) =>
        LineName.Number(number) is { } value && line is not null && LineName.IsOwnNumber(value, FamilyOf(line));

    /// <summary>The name without the mark of a reprocessing.</summary>
    public static string Original(string name) => IsReprocessed(name) ? ReprocessingMark().Replace(name, "", 1) : name;

    /// <summary>The lines whose names a path or another text holds, with their owner or without.</summary>
    public IEnumerable<string> NamedIn(string text)
    {
        MatchCollection words = Word().Matches(text);
        HashSet<string> found = [];
        for (int first = 0; first < words.Count; first++)
        {
            for (int last = first; last < words.Count && last < first + MostWordsInName; last++)
            {
                string phrase = text[words[first].Index..(words[last].Index + words[last].Length)];
                if (_bySpelling.TryGetValue(Original(phrase), out string? line))
                    found.Add(line);
            }
        }

        return found;
    }

    private static bool IsPart(string name) => name is [.., >= '0' and <= '9', >= 'A' and <= 'Z'];

    private static bool IsReprocessed(string name) => name.Contains('R') && ReprocessingMark().IsMatch(name);

    private static bool HasOwner(string name) =>
        Original(name) is [var first, var second, '-', _, ..] && char.IsLetter(first) && char.IsLetter(second);

    private static string OwnerOf(string name) => name[..2].ToUpperInvariant();

    private static string WithoutOwner(string name) => HasOwner(name) ? Original(name)[3..] : Original(name);

    private static string Bare(string name) => LineName.Key(WithoutOwner(name)).ToUpperInvariant();

    [GeneratedRegex(@"(?<=^[A-Z]{2}[0-9]*|-[0-9]{4,}[A-Z]?)R[0-9]{2}(?=-|$)")]
    private static partial Regex ReprocessingMark();

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();

    private void TakeShortNumbers(IEnumerable<string> spellings)
    {
        string[] numbers = [.. spellings.Distinct().Where(spelling => LineName.Number(this[spelling]) is not null)];
        string[] full = numbers.Length == 0
            ? []
            : [.. _names.Values.Distinct().Where(name => HasOwner(name) && !IsPart(name))];
        foreach (string number in numbers)
        {
            if (Array.FindAll(full, name => IsShortFor(number, name)) is not [var only])
                continue;

            string? before = this[number];
            foreach (string spelling in _names.Keys.Where(key => _names[key] == before).ToArray())
                _names[spelling] = only;
            Guesses.Add((number, only));
        }
    }

    // A short number in a path is no evidence.
    private void AddMention(string spelling, string name)
    {
        if (LineName.Number(spelling) is null || spelling.Length >= ShortestTellingNumber)
            _bySpelling.TryAdd(Original(spelling), name);
    }
}
