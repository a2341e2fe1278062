using System.Text.RegularExpressions;

namespace SeisPS.Formats.Text;

/// <summary>Tells a value from what people and programs write in the place of one.</summary>
internal static partial class Placeholder
{
    /// <summary>Whether the text is blank, or says no more than that there is nothing to say.</summary>
    public static bool Is(string text) =>
        Bracketed().IsMatch(text) || !Filler().Replace(text, "").Any(char.IsLetterOrDigit);

    [GeneratedRegex(@"^\s*(?:<[^<>]*>|\[[^\[\]]*\]|0+)\s*$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(
        @"\b(?:N\s?[/.]\s?[AD]|NA|NONE|NIL|NULL|UNKNOWN|UNDEFINED|UNSPECIFIED|TB[ACD]|TO\s?DO|X{2,}|BLANK|EMPTY"
        + @"|NO\s+(?:DATA|INFO\w*)|NOT\s+(?:STATED|KNOWN|GIVEN|AVAILABLE|APPLICABLE|SPECIFIED|SET|PROVIDED)"
        + @"|TO\s+BE\s+\w+|Н/Д|НЕТ(?:\s+ДАННЫХ)?|НЕИЗВЕСТ\w+|НЕ\s+УКАЗАН\w*)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Filler();
}
