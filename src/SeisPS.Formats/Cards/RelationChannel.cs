using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

/// <summary>One channel of a relation record, and the receiver that it stands on.</summary>
public sealed class RelationChannel : ISelection
{
    public string? Tape { get; set; }

    public int? FieldRecord { get; set; }

    public string? SourceLine { get; set; }

    public double? SourcePoint { get; set; }

    public int? SourceIndex { get; set; }

    public int Channel { get; set; }

    public string? ReceiverLine { get; set; }

    public double? ReceiverPoint { get; set; }

    public int? ReceiverIndex { get; set; }

    public string? Path { get; set; }

    public long? Row { get; set; }

    public override string ToString() => RecordText.Of(this);

    /// <summary>
    /// Each record with the first channels of the relations that it interleaves with. Some crews give each component a
    /// relation of its own, which then stands for no other.
    /// </summary>
    internal static IEnumerable<(CardRecord Record, int[] Starts)> WithSiblings(IEnumerable<CardRecord> records)
    {
        static (double?, string?, string?) ShotOf(CardRecord record) =>
            (record.Number(Item.FieldRecord), record.Name(Item.SourceLine), record.Name(Item.SourcePoint));

        List<CardRecord> held = [];
        foreach (CardRecord? record in records.Append(null))
        {
            bool isStepped = record?.Id == 'X' && record.Number(Item.ChannelIncrement) > 1;
            if (held.Count > 0 && (record is null || !isStepped || ShotOf(record) != ShotOf(held[0])))
            {
                int[] starts = [.. held.Select(relation => relation.Integer(Item.FromChannel) ?? 0)];
                foreach (CardRecord relation in held)
                    yield return (relation, starts);
                held.Clear();
            }

            if (record is not null && isStepped)
                held.Add(record);
            else if (record is not null)
                yield return (record, []);
        }
    }

    /// <summary>The relation's channels; none, and an error, if they do not divide evenly among its stations.</summary>
    /// <param name="siblingStarts">As <see cref="WithSiblings"/> gives them.</param>
    internal static IEnumerable<RelationChannel> Expand(
        CardRecord relation, int[] siblingStarts, CardRules rules, Reporter reporter)
    {
        ChannelRange range = ChannelRange.Of(relation);
        var first = new RelationChannel
        {
            Tape = relation.Name(Item.Tape),
            FieldRecord = relation.Integer(Item.FieldRecord),
            SourceLine = relation.Name(Item.SourceLine),
            SourcePoint = relation.Number(Item.SourcePoint),
            SourceIndex = relation.Integer(Item.SourceIndex),
            ReceiverLine = relation.Name(Item.ReceiverLine),
            ReceiverIndex = relation.Integer(Item.ReceiverIndex),
            Path = relation.Path,
            Row = relation.Row,
        };
        if (!range.IsEven)
        {
            reporter.Report(rules.ChannelCount, relation.Place, range.Mismatch(first.ReceiverLine));
            yield break;
        }
        bool isOneComponent = siblingStarts.Any(start =>
            start != range.FromChannel && Math.Abs(start - range.FromChannel) < range.Increment);
        for (int position = 0; position < range.Count; position++)
        {
            foreach (int number in range.ComponentsAt(position).Take(isOneComponent ? 1 : range.Increment))
            {
                var channel = (RelationChannel)first.MemberwiseClone();
                (channel.Channel, channel.ReceiverPoint) = (
                    number,
                    range.ReceiverAt(position) is var point && double.IsNaN(point) ? null : point);
                yield return channel;
            }
        }
    }
}
