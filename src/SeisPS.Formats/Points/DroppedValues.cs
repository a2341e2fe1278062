using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Points;

/// <summary>Collects what a conversion leaves behind, so that it can be said once.</summary>
internal sealed class DroppedValues
{
    private readonly SortedSet<Item> _noted = [];
    private readonly List<string> _items = [];
    private readonly SortedDictionary<char, long> _records = [];

    /// <summary>Notes those of the items that have a value. Zero is what files put for none.</summary>
    public void Note(CardRecord record, params ReadOnlySpan<Item> items)
    {
        foreach (Item item in items)
        {
            if (!_noted.Contains(item) && record.Get(item) is not (null or 0.0 or "0"))
                _noted.Add(item);
        }
    }

    /// <summary>Notes a value that is no field of a record.</summary>
    public void Note(string name, bool isThere)
    {
        if (isThere && !_items.Contains(name))
            _items.Add(name);
    }

    public void NoteRecord(char id) => _records[id] = _records.GetValueOrDefault(id) + 1;

    public void Report(Reporter reporter, string path, string format)
    {
        if (_noted.Count + _items.Count > 0)
        {
            reporter.Report(
                GeometryRules.NotCarried,
                path,
                $"{format} has no place for "
                + $"{string.Join(", ", _noted.Select(item => item.ToString()).Concat(_items))}, so those values are not in the output.");
        }
        if (_records.Count > 0)
        {
            reporter.Report(
                GeometryRules.NotCarried,
                path,
                $"{string.Join(", ", _records.Select(entry => Words.Count(entry.Value, $"{entry.Key} record")))} of "
                + $"kinds that {format} lacks are not in the output.",
                "To make sources of another kind of point, name it with -SourceKind.");
        }
    }
}
