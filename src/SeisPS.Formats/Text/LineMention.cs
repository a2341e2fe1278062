namespace SeisPS.Formats.Text;

/// <summary>Finds a line's name in the name of a file or folder.</summary>
internal static class LineMention
{
    /// <summary>
    /// Whether the text holds the whole name, in any case: 5998 is not in 599822, nor RU-599901 in RU-599901A.
    /// </summary>
    public static bool IsIn(string text, string line)
    {
        for (int at = -1; line.Length > 0
            && (at = text.IndexOf(line, at + 1, StringComparison.OrdinalIgnoreCase)) >= 0;)
        {
            int end = at + line.Length;
            if ((at == 0 || !char.IsLetterOrDigit(text[at - 1]))
                && (end == text.Length || !char.IsLetterOrDigit(text[end])))
            {
                return true;
            }
        }
        return false;
    }
}
