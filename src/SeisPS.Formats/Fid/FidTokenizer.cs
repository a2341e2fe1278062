namespace SeisPS.Formats.Fid;

/// <summary>A field as it stands in its row. Start, from 0, and Length cover its text without quotes and blanks.</summary>
internal readonly record struct FidToken(string Text, int Start, bool IsQuoted)
{
    public int Length => Text.Length;
}

/// <summary>The fields up to a semicolon or the end of the row: a header or a record.</summary>
internal sealed class FidStatement
{
    public List<FidToken> Fields { get; } = [];

    public bool IsTerminated { get; set; }

    public bool HasTypographicQuotes { get; set; }

    /// <summary>Why the fields cannot be trusted, if so.</summary>
    public string? Fault { get; set; }

    public bool IsHeader => Fields is [var first, ..] && LookAlikes.ToLatin(first.Text).StartsWith(FidHeader.Prefix, StringComparison.OrdinalIgnoreCase);

    /// <summary>Null for a header, and for what is not a record of either form.</summary>
    public FidField[]? Form => IsHeader || Fault is not null ? null : FidLayout.FormOf(Fields);

    /// <summary>Where a record has the field; null if its form lacks it.</summary>
    public FidToken? this[FidField field] => Form is { } form && Array.IndexOf(form, field) is >= 0 and int index && index < Fields.Count ? Fields[index] : null;
}

/// <summary>Splits rows at the separators of RD 2.2. A row may hold several records; a record does not span rows.</summary>
internal static class FidTokenizer
{
    private const string Quotes = "\"“”„«»";

    public static List<FidStatement> Split(ReadOnlySpan<char> row)
    {
        List<FidStatement> statements = [];
        for (int at = SkipBlanks(row, 0); at < row.Length; at = SkipBlanks(row, at))
        {
            var statement = new FidStatement();
            char separator;
            do
            {
                at = SkipBlanks(row, at);
                statement.Fields.Add(at < row.Length && Quotes.Contains(row[at]) ? ReadQuoted(row, ref at, statement) : ReadBare(row, ref at));
                at = SkipBlanks(row, at);
                separator = at < row.Length ? row[at++] : '\0';
            }
            while (separator == ',');
            statement.IsTerminated = separator == ';';
            if (separator is not (';' or '\0'))
                (statement.Fault, at) = (Invariant($"a comma is missing before column {at}"), row.Length);
            if (statement.Fields is not [{ Length: 0, IsQuoted: false }] || statement.Fault is not null)
                statements.Add(statement);
        }
        return statements;
    }

    private static FidToken ReadBare(ReadOnlySpan<char> row, ref int at)
    {
        int start = at;
        at = row[at..].IndexOfAny(",;#\"“") is >= 0 and int length ? at + length : row.Length;
        return new FidToken(row[start..at].TrimEnd().ToString(), start, IsQuoted: false);
    }

    // The RD has no escape, so a quote closes the text only where a separator follows it.
    private static FidToken ReadQuoted(ReadOnlySpan<char> row, ref int at, FidStatement statement)
    {
        bool typographic = row[at] != '"';
        int start = ++at;
        for (; at < row.Length; at++)
        {
            if ((typographic ? Quotes.Contains(row[at]) : row[at] is '"' or '”') && row[(at + 1)..].TrimStart() is [] or [',' or ';' or '#', ..])
            {
                statement.HasTypographicQuotes |= typographic || row[at] != '"';
                ReadOnlySpan<char> text = row[start..at++];
                return new FidToken(text.Trim().ToString(), start + text.Length - text.TrimStart().Length, IsQuoted: true);
            }
        }
        statement.Fault = Invariant($"the quote in column {start} is not closed");
        return new FidToken(row[start..].ToString(), start, IsQuoted: true);
    }

    private static int SkipBlanks(ReadOnlySpan<char> row, int at)
    {
        while (at < row.Length && (char.IsWhiteSpace(row[at]) || row[at] == '#'))
            at = row[at] == '#' ? EndOfComment(row, at) : at + 1;
        return at;
    }

    // The RD does not say how a comment ends: here with the row, or at a second # if a record goes on after it.
    private static int EndOfComment(ReadOnlySpan<char> row, int start)
    {
        bool quoted = false;
        for (int at = start + 1; at < row.Length; at++)
        {
            quoted ^= Quotes.Contains(row[at]);
            if (row[at] == '#' && !quoted)
                return row[at..].Contains(';') ? at + 1 : row.Length;
        }
        return row.Length;
    }
}
