using SeisPS.Formats.Text;

namespace SeisPS.Formats.Editing;

/// <summary>How often one value became another, and the first row where it did.</summary>
internal readonly record struct TallyRow(string? Old, string? New, long Count, long? Row);

/// <summary>Counts the edits of one field: names one by one, and numbers too while they are few.</summary>
internal sealed class Tally
{
    private const int FewNumbers = 4;

    private readonly Dictionary<(string? Old, string? New), (long Count, long? Row)> _names = [];
    private readonly List<(double Old, double New, long Count, long? Row)> _numbers = [];
    private Extent _old = Extent.None;
    private Extent _new = Extent.None;
    private long _count;

    public bool IsEmpty => _count == 0 && _names.Count == 0;

    public void Add(string? old, string? @new, long? row = null, long count = 1)
    {
        bool isKnown = _names.TryGetValue((old, @new), out (long Count, long? Row) seen);
        _names[(old, @new)] = isKnown ? (seen.Count + count, seen.Row) : (count, row);
    }

    public void Add(double old, double @new, long? row = null)
    {
        _count++;
        _old = _old.With(old);
        _new = _new.With(@new);
        if (_numbers.Count > FewNumbers)
            return;

        for (int i = 0; i < _numbers.Count; i++)
        {
            var seen = _numbers[i];
            if (seen.Old == old && seen.New == @new)
            {
                _numbers[i] = seen with { Count = seen.Count + 1 };
                return;
            }
        }

        _numbers.Add((old, @new, 1, row));
    }

    public void Clear()
    {
        _names.Clear();
        _numbers.Clear();
        (_old, _new, _count) = (Extent.None, Extent.None, 0);
    }

    public IEnumerable<TallyRow> Rows()
    {
        foreach (((string? old, string? @new), (long count, long? row)) in _names)
            yield return new TallyRow(SafeText.Printable(old), SafeText.Printable(@new), count, row);

        if (_numbers.Count > FewNumbers)
        {
            yield return new TallyRow(_old.ToString(), _new.ToString(), _count, _numbers[0].Row);
            yield break;
        }

        foreach ((double old, double @new, long count, long? row) in _numbers)
            yield return new TallyRow(TextNumber.Format(old), TextNumber.Format(@new), count, row);
    }
}
