using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace SeisPS.Formats.Text;

/// <summary>Keeps text from users' files from acting on a terminal.</summary>
public static class SafeText
{
    /// <summary>The text with control characters, direction overrides and broken surrogates spelled out, as in \x1B.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Printable(string? text)
    {
        if (text is null || text.AsSpan().IndexOfAnyExceptInRange(' ', '~') < 0)
            return text;
        var safe = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (char.IsSurrogatePair(text, i))
                safe.Append(c).Append(text[++i]);
            else if (char.IsControl(c))
                safe.Append(CultureInfo.InvariantCulture, $"\\x{(int)c:X2}");
            else if (char.IsSurrogate(c) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE')
                safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            else
                safe.Append(c);
        }
        return safe.ToString();
    }
}
