namespace SeisPS.Libraries;

/// <summary>A node of a YAML document, in plain types. At most one of Text, Items and Entries is set; none for null.</summary>
internal sealed class YamlValue(long line)
{
    /// <summary>The node's line in the document, from 1.</summary>
    public long Line { get; } = line;

    /// <summary>A scalar as it was typed, so that 010 and no stay text.</summary>
    public string? Text { get; init; }

    public IReadOnlyList<YamlValue>? Items { get; init; }

    public IReadOnlyList<YamlEntry>? Entries { get; init; }
}

/// <summary>A key of a mapping, its line and its value.</summary>
internal sealed record YamlEntry(string Key, long Line, YamlValue Value);

/// <summary>Input that a library refuses, at a line if it has lines.</summary>
internal sealed class LibraryException(string message, long? line = null) : Exception(message)
{
    public long? Line { get; } = line;
}
