using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace SeisPS.Libraries;

/// <summary>Reads one YAML document with YamlDotNet, within limits that no honest file comes near.</summary>
internal sealed class YamlParser
{
    public const int MaxDepth = 32;

    /// <summary>Counted with every alias expanded.</summary>
    public const int MaxNodes = 100_000;

    private readonly Parser _parser;
    private readonly Dictionary<AnchorName, (YamlValue Value, int Nodes)> _anchors = [];
    private int _nodes;

    private YamlParser(string text) => _parser = new Parser(new StringReader(text));

    public static YamlValue Parse(string text)
    {
        var reader = new YamlParser(text);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException error)
        {
            // The scanner meets a tab while it is still in the value of an earlier row.
            bool isTab = error.Message.Contains("tab", StringComparison.Ordinal);
            throw new LibraryException(error.Message, isTab ? RowOfTab(text, error.Start.Line) : error.Start.Line);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or OverflowException or IndexOutOfRangeException)
        {
            // YamlDotNet's scanner lets these out for some unclosed brackets and bad escapes.
            throw new LibraryException("A bracket, quote or escape is not closed.", reader._parser.Current?.End.Line);
        }
    }

    // The first row from the given one on whose indentation has a tab.
    private static long RowOfTab(string text, long from)
    {
        string[] rows = text.Split('\n');
        int first = (int)Math.Clamp(from - 1, 0, rows.Length);
        int found = Array.FindIndex(rows, first, row => row.TrimStart(' ').StartsWith('\t'));
        return found < 0 ? from : found + 1;
    }

    private YamlValue ReadDocument()
    {
        _parser.Consume<StreamStart>();
        if (!_parser.TryConsume<DocumentStart>(out _))
            return new YamlValue(1);
        YamlValue root = ReadNode(1);
        _parser.Consume<DocumentEnd>();
        return _parser.Accept<DocumentStart>(out var second) ? throw new LibraryException("A second document starts here.", second.Start.Line) : root;
    }

    private YamlValue ReadNode(int depth)
    {
        ParsingEvent start = _parser.Consume<ParsingEvent>();
        long line = start.Start.Line;
        if (depth > MaxDepth)
            throw new LibraryException(Invariant($"It is nested more than {MaxDepth} deep."), line);
        if (start is AnchorAlias alias)
        {
            if (!_anchors.TryGetValue(alias.Value, out var anchor))
                throw new LibraryException($"The alias *{alias.Value} has no anchor before it.", line);
            Count(anchor.Nodes, line);
            return anchor.Value;
        }
        int before = _nodes;
        Count(1, line);
        YamlValue value = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new YamlValue(line),
            Scalar scalar => new YamlValue(line) { Text = scalar.Value },
            SequenceStart => new YamlValue(line) { Items = ReadItems(depth) },
            _ => new YamlValue(line) { Entries = ReadEntries(depth) },
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
            _anchors[anchored.Anchor] = (value, _nodes - before);
        return value;
    }

    private List<YamlValue> ReadItems(int depth)
    {
        var items = new List<YamlValue>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadNode(depth + 1));
        return items;
    }

    private List<YamlEntry> ReadEntries(int depth)
    {
        var entries = new List<YamlEntry>();
        var keys = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            YamlValue key = ReadNode(depth + 1);
            if (key.Text is null || !keys.Add(key.Text))
                throw new LibraryException(key.Text is null ? "A key must be text." : $"The key '{key.Text}' stands twice.", key.Line);
            entries.Add(new YamlEntry(key.Text, key.Line, ReadNode(depth + 1)));
        }
        return entries;
    }

    private void Count(int nodes, long line)
    {
        if ((_nodes += nodes) > MaxNodes)
            throw new LibraryException(Invariant($"It holds more than {MaxNodes} values once its aliases are expanded."), line);
    }
}
