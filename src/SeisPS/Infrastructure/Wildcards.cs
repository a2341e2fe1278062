namespace SeisPS.Infrastructure;

/// <summary>Wildcard patterns for names, in any case and any culture.</summary>
internal static class Wildcards
{
    private const WildcardOptions Options = WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant;

    /// <summary>Matches the text as it stands.</summary>
    public static WildcardPattern Literal(string text) => new(WildcardPattern.Escape(text), Options);

    /// <summary>Null for what is no valid pattern, such as a name with a lone bracket.</summary>
    public static WildcardPattern? Parse(string text)
    {
        try
        {
            var pattern = new WildcardPattern(text, Options);

            // A pattern is only parsed when it is first used.
            _ = pattern.IsMatch("");
            return pattern;
        }
        catch (WildcardPatternException)
        {
            return null;
        }
    }
}
