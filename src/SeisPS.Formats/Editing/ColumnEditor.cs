using SeisPS.Formats.Text;

namespace SeisPS.Formats.Editing;

/// <summary>The fields of a row that name a line and a point on it.</summary>
/// <param name="Kind">Null for a midpoint, whose number may be a shot point or a CDP.</param>
internal sealed record RowShape(TextField Line, TextField Point, Numbering? Kind)
{
    public TextField? FieldRecord { get; init; }

    /// <summary>The receivers, if the row is a relation.</summary>
    public Spread? Spread { get; init; }

    /// <summary>The field that holds, or may hold, a number of this kind.</summary>
    public TextField? FieldOf(Numbering kind) => kind switch
    {
        Numbering.FieldRecord => FieldRecord,
        Numbering.SourcePoint or Numbering.Cdp when Kind is null => Point,
        _ => kind == Kind ? Point : null,
    };
}

/// <summary>Edits a format of fixed columns, given the shape of each of its rows.</summary>
internal abstract class ColumnEditor(FileEdits file, ISurveyChange change, SeisFormat format) : TextEditor(file, change)
{
    private readonly Dictionary<(string Name, int Room), string?> _newNames = [];
    private string? _lastName;

    protected SeisFormat Format { get; } = format;

    public override void Survey()
    {
        FindBadRows(ReadAll);
        bool hasSoundRow = false;
        Walk(isSound => hasSoundRow |= SurveyRow(isSound), isSurvey: true);
        if (!hasSoundRow && Inventory.BadRows.GetValueOrDefault(File.Path)?.Values.First() is { } first)
            throw EditRules.Unclear.At(first.Place, $"none of the file's records can be read: {first.Message}");
    }

    public override void Rename(ILineRenames renames) => Walk(isSound =>
    {
        if (ShapeOf(Rows.Text) is not { } shape)
            RenameInText(renames);
        else if (isSound)
            RenameRow(shape, renames);
    });

    public override void Renumber(IRenumbering renumbering) => Walk(isSound =>
    {
        if (ShapeOf(Rows.Text) is not { } shape || !isSound)
            return;

        if (renumbering.Kind == Numbering.ReceiverPoint && shape.Spread is { } spread)
            RenumberSpread(spread, renumbering);
        else if (shape.FieldOf(renumbering.Kind) is { } field && !field.IsBlank(Rows.Text))
            RenumberField(shape, field, renumbering);
    });

    /// <summary>Reads the whole file with the format's own reader.</summary>
    protected abstract void ReadAll(Reporter reporter);

    /// <summary>Null for a row that names no line in a field. It is shown every row, in order.</summary>
    protected abstract RowShape? ShapeOf(ReadOnlySpan<char> row);

    protected virtual void RenameInText(ILineRenames renames) => renames.Mention(File, Rows.Text, Rows.Row);

    /// <summary>The line that a field of the current row names.</summary>
    protected virtual string? NameIn(TextField field)
    {
        ReadOnlySpan<char> text = field.Slice(Rows.Text).Trim(' ');
        if (text.IsEmpty)
            return null;
        if (!text.SequenceEqual(_lastName))
            _lastName = LineName.Normalize(text);
        return _lastName;
    }

    /// <summary>What the field is to hold; null to leave it.</summary>
    protected virtual string? Stored(string name, string? renamed, TextField field) => renamed;

    private static int RoomIn(TextField field) =>
        field.Type is TextFieldType.Text or TextFieldType.RightText ? field.Width : 0;

    private double? NumberIn(TextField? field) => Columns.NumberIn(Rows.Text, field);

    private bool SurveyRow(bool isSound)
    {
        if (ShapeOf(Rows.Text) is not { } shape || !isSound)
            return false;

        if (shape.Spread is { } spread && NameIn(spread.Line) is { } receivers)
            Inventory.Add(receivers, Format, RoomIn(spread.Line));
        if (NameIn(shape.Line) is { } name)
            SurveyPoint(shape, Inventory.Add(name, Format, RoomIn(shape.Line)));
        return true;
    }

    private void SurveyPoint(RowShape shape, KnownLine line)
    {
        double? point = NumberIn(shape.Point);
        if (NumberIn(shape.FieldRecord) is { } record)
            Inventory.AddShot(line, record, point);
        if (point is not { } number || shape.Kind == Numbering.Cdp)
            return;

        if (shape.Kind is not null)
            line.AddPoint(number, shape.Kind == Numbering.SourcePoint);
        else if (!Inventory.Midpoints.TryAdd((File.Path, line), [number]))
            Inventory.Midpoints[(File.Path, line)].Add(number);
    }

    private void RenameRow(RowShape shape, ILineRenames renames)
    {
        string? row = null;
        foreach (TextField? field in (ReadOnlySpan<TextField?>)[shape.Line, shape.Spread?.Line])
        {
            if (field is null || NameIn(field) is not { } name)
                continue;

            int room = RoomIn(field);
            if (!_newNames.TryGetValue((name, room), out string? renamed))
                _newNames.Add((name, room), renamed = NewNameIn(room, name, renames));
            if (Stored(name, renamed, field) is { } stored)
                row = Columns.WithLine(row ?? Rows.Text.ToString(), field, stored, Rows.Place);
            if (renamed is not null)
                File.Tally(field.Name).Add(name, renamed, Rows.Row);
        }

        if (row is not null)
            Rewrite(row);
    }

    // A field for numbers keeps the bare number of a name that has an owner.
    private string? NewNameIn(int room, string name, ILineRenames renames)
    {
        string? renamed = renames.NewName(name, room, Rows.Place);
        if (renamed is null || room > 0 || !LineName.HasOwner(renamed))
            return renamed;
        string bare = LineName.AsNumber(renamed);
        return LineName.Same(bare, name) ? null : bare;
    }

    private void RenumberSpread(Spread spread, IRenumbering renumbering)
    {
        if (renumbering.Of(NameIn(spread.Line), Rows.Place) is not { } stations)
            return;
        if (spread.Renumber(Rows.Text.ToString(), stations, File, Rows.Place) is { } rows)
            Rewrite(rows);
    }

    private void RenumberField(RowShape shape, TextField field, IRenumbering renumbering)
    {
        string? name = NameIn(shape.Line);
        if (renumbering.Of(name, Rows.Place) is not { } numbers)
            return;

        bool isOtherKind = shape.Kind is null && renumbering.KindOfMidpoints(File.Path, name ?? "") != renumbering.Kind;
        if (isOtherKind)
            return;

        if (NumberIn(field) is not { } old)
        {
            File.Tally(field.Name, Effect.Mention).Add(field.ReadText(Rows.Text), null, Rows.Row);
            return;
        }

        double value = numbers.Map(old, File, Rows.Place);
        if (value == old)
            return;
        Rewrite(Columns.WithNumber(Rows.Text.ToString(), field, value, Rows.Place));
        File.Tally(field.Name).Add(old, value, Rows.Row);
    }
}
