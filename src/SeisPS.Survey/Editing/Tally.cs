using SeisPS.Formats.Text;
using SeisPS.Survey.Editing.Journaling;

namespace SeisPS.Survey.Editing;

/// <summary>Counts the edits of one field: names one by one, and numbers too while they are few.</summary>
internal sealed class Tally
{
    private const int FewNumbers = 4;

    private readonly Dictionary<(string? Old, string? New), (long Count, long? Row)> _pairs = [];
    private readonly List<(double Old, double New, long Count, long? Row)> _numbers = [];
    private (double Least, double Most) _old = (double.MaxValue, double.MinValue), _new = (double.MaxValue, double.MinValue);
    private long _count;

    public bool IsEmpty => _count == 0 && _pairs.Count == 0;

    public void Add(string? old, string? @new, long? row = null, long count = 1) =>
        _pairs[(old, @new)] = _pairs.TryGetValue((old, @new), out var seen) ? (seen.Count + count, seen.Row) : (count, row);

    public void Add(double old, double @new, long? row = null)
    {
        _count++;
        _old = (Math.Min(_old.Least, old), Math.Max(_old.Most, old));
        _new = (Math.Min(_new.Least, @new), Math.Max(_new.Most, @new));
        if (_numbers.Count > FewNumbers)
            return;
        for (int i = 0; i < _numbers.Count; i++)
        {
            if (_numbers[i] is var seen && seen.Old == old && seen.New == @new)
            {
                _numbers[i] = seen with { Count = seen.Count + 1 };
                return;
            }
        }
        _numbers.Add((old, @new, 1, row));
    }

    public IEnumerable<EditRecord> Rows(string file, EditAction action, string field) =>
        _pairs.Select(pair => new EditRecord(file, action, field, SafeText.Printable(pair.Key.Old), SafeText.Printable(pair.Key.New), pair.Value.Count, pair.Value.Row))
            .Concat(_numbers.Count > FewNumbers
                ? [new EditRecord(file, action, field, Span(_old), Span(_new), _count, _numbers[0].Row)]
                : _numbers.Select(seen => new EditRecord(file, action, field, TextNumber.Format(seen.Old), TextNumber.Format(seen.New), seen.Count, seen.Row)));

    private static string Span((double Least, double Most) values) =>
        values.Least == values.Most ? TextNumber.Format(values.Least) : $"{TextNumber.Format(values.Least)}..{TextNumber.Format(values.Most)}";
}
