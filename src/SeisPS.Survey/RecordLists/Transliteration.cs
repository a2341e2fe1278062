using System.Diagnostics.CodeAnalysis;

namespace SeisPS.Survey.RecordLists;

/// <summary>Spells Russian text and typographic marks in the characters that a FID file can hold.</summary>
internal static class Transliteration
{
    private const string Letters = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";

    private static readonly string[] Spellings =
        ["a", "b", "v", "g", "d", "e", "e", "zh", "z", "i", "y", "k", "l", "m", "n", "o", "p", "r", "s", "t", "u", "f", "kh", "ts", "ch", "sh", "shch", "", "y", "", "e", "yu", "ya"];

    [return: NotNullIfNotNull(nameof(text))]
    public static string? ToLatin(string? text) => text is null ? null : string.Concat(text.Select((letter, at) => letter switch
    {
        '"' or '“' or '”' or '„' or '‘' or '’' => "'",
        '–' or '—' or '−' => "-",
        '…' => "...",
        '№' => "No",
        _ => Letters.IndexOf(char.ToLowerInvariant(letter)) is >= 0 and int index ? InCaseOf(text, at, Spellings[index]) : letter.ToString(),
    }));

    private static string InCaseOf(string text, int at, string spelling) =>
        !char.IsUpper(text[at]) || spelling.Length == 0 ? spelling
        : at + 1 < text.Length && char.IsLower(text[at + 1]) ? char.ToUpperInvariant(spelling[0]) + spelling[1..]
        : spelling.ToUpperInvariant();
}
