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

    /// <summary>The relation's channels; none, and an error, if they do not divide evenly among its stations.</summary>
    internal static IEnumerable<RelationChannel> Expand(CardRecord relation, CardRules rules, Reporter reporter)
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
        for (int position = 0; position < range.Count; position++)
        {
            var channel = (RelationChannel)first.MemberwiseClone();
            (channel.Channel, channel.ReceiverPoint) = (range.ChannelAt(position), range.ReceiverAt(position) is var point && double.IsNaN(point) ? null : point);
            yield return channel;
        }
    }
}
