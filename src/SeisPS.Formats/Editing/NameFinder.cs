namespace SeisPS.Formats.Editing;

/// <summary>
/// Finds whole line names in file names and free text, in any case. The longest name wins, so that 599822 is not found
/// in RU-599822, and no letter or digit may touch it, so that 5998 is not found in 599822.
/// </summary>
internal sealed class NameFinder
{
    private readonly ILookup<string, string> _names;
    private readonly int[] _lengths;

    public NameFinder(IEnumerable<string> names)
    {
        _names = names.Distinct().ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
        _lengths =
            [.. _names.Select(group => group.Key.Length).Where(length => length > 0).Distinct().OrderDescending()];
    }

    /// <summary>Each name found, spelled as it was given.</summary>
    public List<(int Start, string Name)> In(ReadOnlySpan<char> text)
    {
        List<(int, string)> found = [];
        for (int start = 0; start < text.Length; start++)
        {
            bool startsWord = text[start] != ' ' && (start == 0 || !char.IsLetterOrDigit(text[start - 1]));
            if (startsWord && At(text[start..]) is { } name)
            {
                found.Add((start, name));
                start += name.Length - 1;
            }
        }

        return found;
    }

    private string? At(ReadOnlySpan<char> text)
    {
        foreach (int length in _lengths)
        {
            bool endsWord = length == text.Length || (length < text.Length && !char.IsLetterOrDigit(text[length]));
            if (!endsWord)
                continue;

            string word = text[..length].ToString();
            if (_names.Contains(word))
                return _names[word].Contains(word) ? word : _names[word].First();
        }

        return null;
    }
}
