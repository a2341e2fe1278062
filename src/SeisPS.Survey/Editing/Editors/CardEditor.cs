using SeisPS.Formats;
using SeisPS.Formats.Cards;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>Takes the shape of each row from the format's own reader, which runs alongside and knows revisions, headers and prose.</summary>
internal abstract class CardEditor(FilePlan file, SurveyChange change, SeisFormat format) : ColumnEditor(file, change, format)
{
    private readonly Dictionary<(CardLayout, char), RowShape> _shapes = [];
    private bool _isOnRecord;

    /// <summary>Stands on the current row, or on the next record after it.</summary>
    protected CardReader? Reader { get; private set; }

    protected abstract CardReader Open(Reporter reporter);

    /// <summary>What the point of a record with this letter is.</summary>
    protected abstract NumberKind? KindOf(char id);

    protected override void Walk(Action<bool> visit, bool isSurvey = false)
    {
        using (Reader = Open(OnError(_ => { })))
        {
            _isOnRecord = Reader.Read();
            base.Walk(visit, isSurvey);
        }
    }

    protected override void ReadAll(Reporter reporter)
    {
        using CardReader reader = Open(reporter);
        while (reader.Read())
        {
        }
    }

    protected override RowShape? ShapeOf(ReadOnlySpan<char> row)
    {
        while (_isOnRecord && Reader?.Rows.Row < Rows.Row)
            _isOnRecord = Reader.Read();
        if (!_isOnRecord || Reader?.Rows.Row != Rows.Row)
            return null;
        if (!_shapes.TryGetValue((Reader.Layout, Reader.Id), out RowShape? shape))
            _shapes.Add((Reader.Layout, Reader.Id), shape = Reader.Id == 'X' ? Relation(Reader.Layout) : new(Reader.Layout.Columns(Item.Line), Reader.Layout.Columns(Item.Point), KindOf(Reader.Id)));
        return shape;
    }

    private static RowShape Relation(CardLayout layout) => new(layout.Columns(Item.SourceLine), layout.Columns(Item.SourcePoint), NumberKind.SourcePoint)
    {
        FieldRecord = layout[Item.FieldRecord]?.Columns,
        Spread = new Spread(
            layout.Columns(Item.ReceiverLine), layout.Columns(Item.FromReceiver), layout.Columns(Item.ToReceiver),
            layout.Columns(Item.FromChannel), layout.Columns(Item.ToChannel), layout[Item.ChannelIncrement]?.Columns),
    };
}
