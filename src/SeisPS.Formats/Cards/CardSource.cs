using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

internal enum RowRole
{
    Record,
    Header,
    Blank,
    Comment,
    EndOfFile,

    /// <summary>Text above the header.</summary>
    Prose,
    Unreadable,
}

/// <summary>A row that travels with the records, so that writing them gives the file back.</summary>
/// <param name="ending">Null for a row that came from no file.</param>
internal sealed class CardRow(RowRole role, string text, string? ending = null, long row = 0)
{
    public RowRole Role { get; } = role;

    public string Text { get; set; } = text;

    public string? Ending { get; } = ending;

    public long Row { get; } = row;
}

/// <summary>What all records of one file share.</summary>
internal sealed class CardSource(string path, TextStyle style, Reading reading)
{
    public string Path { get; } = path;

    public TextStyle Style { get; } = style;

    /// <summary>The reading that gave the records.</summary>
    public Reading Reading { get; } = reading;

    /// <summary>How many records of each letter have been met, those that were not asked for too.</summary>
    public long[] Counts { get; } = new long[128];

    /// <summary>The rows after the last record; null until the file has been read to its end.</summary>
    public CardRow[]? Trailer { get; set; }

    /// <summary>More rows stood between two records than a reader keeps.</summary>
    public bool LostRows { get; set; }
}
