using SeisPS.Formats.Cards;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Editing;

/// <summary>The fields of a relation that lay a range of channels evenly over a range of receivers.</summary>
internal sealed record Spread(
    TextField Line,
    TextField FromReceiver,
    TextField ToReceiver,
    TextField FromChannel,
    TextField ToChannel,
    TextField? Increment = null)
{
    /// <summary>
    /// The row with its new receivers, as several if they no longer run evenly; null if nothing changes.
    /// </summary>
    public string[]? Renumber(string row, ILineNumbers numbers, FileEdits file, Place place)
    {
        if (Columns.NumberIn(row, FromReceiver) is not { } from || Columns.NumberIn(row, ToReceiver) is not { } to)
        {
            throw EditRules.Unclear.At(
                place, $"receivers '{FromReceiver.ReadText(row)}' to '{ToReceiver.ReadText(row)}' are not numbers.");
        }

        double newFrom = numbers.Map(from, file, place);
        double newTo = numbers.Map(to, file, place);
        bool staysEven = from == to || numbers.KeepsEven(from, to);
        string[]? parts = staysEven ? null : Split(row, RangeOf(row, from, to), numbers, file, place);
        if (newFrom != from)
            file.Tally(FromReceiver.Name).Add(from, newFrom, place.Row);
        if (newTo != to)
            file.Tally(ToReceiver.Name).Add(to, newTo, place.Row);

        if (parts is null)
            return newFrom == from && newTo == to ? null : [WithReceivers(row, newFrom, newTo, place)];
        file.Tally("Split range").Add("1 row", Words.Count(parts.Length, "row"), place.Row);
        return parts;
    }

    // A jump between two stretches is no step of its own, though any two stations could be written as a range.
    private static double UsualStep(double[] gaps) =>
        gaps.Where(gap => double.IsInteger(2 * gap))
            .GroupBy(gap => gap)
            .MaxBy(group => (group.Count(), -Math.Abs(group.Key)))?.Key ?? 1;

    private ChannelRange RangeOf(string row, double from, double to)
    {
        int Whole(TextField? field) => (int)(Columns.NumberIn(row, field) ?? 0);

        return new ChannelRange(Whole(FromChannel), Whole(ToChannel), Math.Max(1, Whole(Increment)), from, to);
    }

    private string WithReceivers(string row, double from, double to, Place place) =>
        Columns.WithNumber(Columns.WithNumber(row, FromReceiver, from, place), ToReceiver, to, place);

    private string[]? Split(string row, ChannelRange range, ILineNumbers numbers, FileEdits file, Place place)
    {
        if (!range.IsEven)
            throw EditRules.Unclear.At(place, $"the range cannot be split, since {range.Mismatch(Line.ReadText(row))}");

        double[] points =
            [.. Enumerable.Range(0, range.Count).Select(index => numbers.Map(range.ReceiverAt(index), file, place))];
        double[] gaps = [.. points.Zip(points.Skip(1), (first, second) => Math.Round(second - first, 6))];
        ChannelRange renumbered = range with { FromReceiver = points[0], ToReceiver = points[^1] };
        if (gaps.Distinct().Count() == 1 && renumbered.IsEven)
            return null;

        // With several components a station, the last channel may be that of the last component.
        int furtherComponents = range.ToChannel - range.ChannelAt(range.Count - 1);
        double step = UsualStep(gaps);
        List<string> parts = [];
        foreach ((int first, int last) in EvenRuns.Of(points.Length, index => gaps[index - 1] == step))
        {
            string part = Columns.WithNumber(row, FromChannel, range.ChannelAt(first), place);
            part = Columns.WithNumber(part, ToChannel, range.ChannelAt(last) + furtherComponents, place);
            parts.Add(WithReceivers(part, points[first], points[last], place));
        }

        return [.. parts];
    }
}
