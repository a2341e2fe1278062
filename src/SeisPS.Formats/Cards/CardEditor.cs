using SeisPS.Formats.Editing;

namespace SeisPS.Formats.Cards;

/// <summary>
/// Takes the shape of each row from the format's own reader, which runs alongside and knows revisions, headers and
/// prose.
/// </summary>
internal abstract class CardEditor(FileEdits file, ISurveyChange change, SeisFormat format)
    : ColumnEditor(file, change, format)
{
    private readonly Dictionary<(CardLayout, char), RowShape> _shapes = [];

    // Stands on the current row, or on the next record after it.
    private CardReader? _reader;
    private bool _isOnRecord;

    protected abstract CardReader Open(Reporter reporter);

    /// <summary>What the point of a record with this letter is.</summary>
    protected abstract Numbering? KindOf(char id);

    protected override void Walk(Action<bool> visit, bool isSurvey = false)
    {
        using (_reader = Open(OnError(_ => { })))
        {
            _isOnRecord = _reader.Read();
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
        while (_isOnRecord && _reader?.Rows.Row < Rows.Row)
            _isOnRecord = _reader.Read();
        if (!_isOnRecord || _reader?.Rows.Row != Rows.Row)
            return null;

        (CardLayout layout, char id) = (_reader.Layout, _reader.Id);
        if (!_shapes.TryGetValue((layout, id), out RowShape? shape))
            _shapes.Add((layout, id), shape = id == 'X' ? Relation(layout) : Point(layout, id));
        return shape;
    }

    private static RowShape Relation(CardLayout layout) =>
        new(layout.Columns(Item.SourceLine), layout.Columns(Item.SourcePoint), Numbering.SourcePoint)
        {
            FieldRecord = layout[Item.FieldRecord]?.Columns,
            Spread = new Spread(
                layout.Columns(Item.ReceiverLine),
                layout.Columns(Item.FromReceiver),
                layout.Columns(Item.ToReceiver),
                layout.Columns(Item.FromChannel),
                layout.Columns(Item.ToChannel),
                layout[Item.ChannelIncrement]?.Columns),
        };

    private RowShape Point(CardLayout layout, char id) =>
        new(layout.Columns(Item.Line), layout.Columns(Item.Point), KindOf(id));
}
