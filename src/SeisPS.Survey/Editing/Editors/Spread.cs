using SeisPS.Formats.Cards;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>The fields of a relation that lay a range of channels evenly over a range of receivers.</summary>
internal sealed record Spread(TextField Line, TextField FromReceiver, TextField ToReceiver, TextField FromChannel, TextField ToChannel, TextField? Increment = null)
{
    /// <summary>The row with its new receivers, as several if they no longer run evenly; null if nothing changes.</summary>
    public string[]? Renumber(string row, LineNumbers numbers, FilePlan file, Place place)
    {
        if (Read(FromReceiver, row) is not { } from || Read(ToReceiver, row) is not { } to)
            throw EditRules.Unclear.At(place, $"receivers '{FromReceiver.ReadText(row)}' to '{ToReceiver.ReadText(row)}' are not numbers.");
        (double newFrom, double newTo) = (numbers.Map(from, file, place), numbers.Map(to, file, place));
        string[]? rows = numbers.KeepsEven(from, to) || from == to ? null : Split(row, from, to, numbers, file, place);
        if (newFrom != from)
            file.Tally(FromReceiver.Name).Add(from, newFrom, place.Row);
        if (newTo != to)
            file.Tally(ToReceiver.Name).Add(to, newTo, place.Row);
        if (rows is not null)
            file.Tally("Split range").Add("1 row", Words.Count(rows.Length, "row"), place.Row);
        return rows ?? (newFrom == from && newTo == to ? null : [WithReceivers(row, newFrom, newTo, place)]);
    }

    private static double? Read(TextField? field, string row) => field is not null && TextNumber.TryParse(field.Slice(row), out double value) ? value : null;

    private string WithReceivers(string row, double from, double to, Place place) => Columns.WithNumber(Columns.WithNumber(row, FromReceiver, from, place), ToReceiver, to, place);

    private string[]? Split(string row, double from, double to, LineNumbers numbers, FilePlan file, Place place)
    {
        var range = new ChannelRange((int)(Read(FromChannel, row) ?? 0), (int)(Read(ToChannel, row) ?? 0), Math.Max(1, (int)(Read(Increment, row) ?? 1)), from, to);
        if (!range.IsEven)
            throw EditRules.Unclear.At(place, $"the range cannot be split, since {range.Mismatch(Line.ReadText(row))}");
        double[] points = [.. Enumerable.Range(0, range.Count).Select(index => numbers.Map(range.ReceiverAt(index), file, place))];
        double[] gaps = [.. points.Zip(points.Skip(1), (a, b) => Math.Round(b - a, 6))];
        if (gaps.Distinct().Count() == 1 && (range with { FromReceiver = points[0], ToReceiver = points[^1] }).IsEven)
            return null;

        // A jump between two stretches is no step of its own, though any two stations could be written as a range.
        double usual = gaps.Where(gap => double.IsInteger(2 * gap)).GroupBy(gap => gap).MaxBy(group => (group.Count(), -Math.Abs(group.Key)))?.Key ?? 1;
        return
        [
            .. EvenRuns.Of(points.Length, index => gaps[index - 1] == usual).Select(run =>
            {
                // With several components a station, the last channel may be that of the last component.
                string part = Columns.WithNumber(row, FromChannel, range.ChannelAt(run.First), place);
                part = Columns.WithNumber(part, ToChannel, range.ChannelAt(run.Last) + range.ToChannel - range.ChannelAt(range.Count - 1), place);
                return WithReceivers(part, points[run.First], points[run.Last], place);
            }),
        ];
    }
}
