using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive;

/// <summary>
/// Gives the spellings of a line one name. SEG-D, SPS 2.1 and Esso V2 have no room for the owner, so 599822 is
/// RU-599822 as long as no other owner has a 599822 too.
/// </summary>
internal sealed class LineIndex
{
    private readonly Dictionary<string, string> _names = [];

    public LineIndex(IEnumerable<string> spellings)
    {
        foreach (IGrouping<string, string> group in spellings.Distinct().GroupBy(Bare))
        {
            string[] owned = [.. group.Where(HasOwner).Distinct(StringComparer.OrdinalIgnoreCase)];
            string plain = owned is [var only] ? only : group.FirstOrDefault(name => !HasOwner(name)) ?? "";
            foreach (string name in group)
                _names[name] = HasOwner(name) ? owned.First(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) : plain;
        }
    }

    public string? this[string? spelling] => spelling is null ? null : _names.GetValueOrDefault(spelling, spelling);

    /// <summary>Whether the one is a part of the other, as RU-599901A is of RU-599901 (RD table 2).</summary>
    public static bool IsPartOf(string part, string line) => part is [.., >= '0' and <= '9', >= 'A' and <= 'Z'] && Bare(part[..^1]) == Bare(line);

    /// <summary>Whether the path holds the line's name, with its owner or without. A short number is no evidence.</summary>
    public static bool IsNamedIn(string path, string line) =>
        (LineName.Number(line) is null || line.Length > 2) && (LineMention.IsIn(path, line) || (HasOwner(line) && line.Length > 6 && LineMention.IsIn(path, line[3..])));

    private static bool HasOwner(string name) => name is [var first, var second, '-', _, ..] && char.IsLetter(first) && char.IsLetter(second);

    private static string Bare(string name) => LineName.Key(HasOwner(name) ? name[3..] : name).ToUpperInvariant();
}
