using SeisPS.Formats;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>The fields of a row that name a line and a point on it.</summary>
/// <param name="Kind">Null for a midpoint, whose number may be a shot point or a CDP.</param>
internal sealed record RowShape(TextField Line, TextField Point, NumberKind? Kind)
{
    public TextField? FieldRecord { get; init; }

    /// <summary>The receivers, if the row is a relation.</summary>
    public Spread? Spread { get; init; }
}

/// <summary>Edits a format of fixed columns, given the shape of each of its rows.</summary>
internal abstract class ColumnEditor(FilePlan file, SurveyChange change, SeisFormat format) : TextEditor(file, change)
{
    private string? _lastName;

    protected SeisFormat Format { get; } = format;

    public override void Survey()
    {
        FindBadRows(ReadAll);
        bool any = false;
        Walk(
            isSound =>
            {
                if (ShapeOf(Rows.Text) is not { } shape || !isSound)
                    return;
                any = true;
                if (shape.Spread is { } spread && NameIn(spread.Line) is { } receivers)
                    Inventory.Add(receivers, Format, RoomIn(spread.Line));
                if (NameIn(shape.Line) is { } name)
                    SurveyPoint(shape, Inventory.Add(name, Format, RoomIn(shape.Line)));
            },
            isSurvey: true);
        if (!any && Inventory.BadRows.GetValueOrDefault(File.Path)?.Values.First() is { } first)
            throw EditRules.Unclear.At(first.Place, $"none of the file's records can be read: {first.Message}");
    }

    public override void Rename(LineRenames renames)
    {
        Dictionary<(string, int), string?> known = [];
        Walk(isSound =>
        {
            if (ShapeOf(Rows.Text) is not { } shape)
            {
                RenameInText(renames);
                return;
            }
            string? row = null;
            foreach (TextField? field in (ReadOnlySpan<TextField?>)[shape.Line, shape.Spread?.Line])
            {
                if (!isSound || field is null || NameIn(field) is not { } name)
                    continue;
                if (!known.TryGetValue((name, RoomIn(field)), out string? renamed))
                    known.Add((name, RoomIn(field)), renamed = renames.NewName(name, RoomIn(field), Rows.Place));
                if (Stored(name, renamed, field) is { } stored)
                    row = Columns.WithLine(row ?? Rows.Text.ToString(), field, stored, Rows.Place);
                if (renamed is not null)
                    File.Tally(field.Name).Add(name, renamed, Rows.Row);
            }
            if (row is not null)
                Rewrite(row);
        });
    }

    public override void Renumber(Renumbering renumbering) => Walk(isSound =>
    {
        if (ShapeOf(Rows.Text) is not { } shape || !isSound)
            return;
        if (renumbering.Kind == NumberKind.ReceiverPoint && shape.Spread is { } spread)
        {
            if (renumbering.Of(NameIn(spread.Line), Rows.Place) is { } stations && spread.Renumber(Rows.Text.ToString(), stations, File, Rows.Place) is { } rows)
                Rewrite(rows);
            return;
        }
        TextField? field = renumbering.Kind == NumberKind.FieldRecord ? shape.FieldRecord
            : shape.Kind == renumbering.Kind || (shape.Kind is null && renumbering.Kind != NumberKind.ReceiverPoint) ? shape.Point
            : null;
        if (field is null || field.IsBlank(Rows.Text) || (NameIn(shape.Line) is var name && renumbering.Of(name, Rows.Place) is var numbers && numbers is null))
            return;
        if (shape.Kind is null && renumbering.KindOfMidpoints(File.Path, name ?? "") != renumbering.Kind)
            return;
        if (NumberIn(field) is not { } old)
        {
            File.Tally(field.Name, EditAction.Mention).Add(field.ReadText(Rows.Text), null, Rows.Row);
        }
        else if (numbers.Map(old, File, Rows.Place) is var value && value != old)
        {
            Rewrite(Columns.WithNumber(Rows.Text.ToString(), field, value, Rows.Place));
            File.Tally(field.Name).Add(old, value, Rows.Row);
        }
    });

    /// <summary>Reads the whole file with the format's own reader.</summary>
    protected abstract void ReadAll(Reporter reporter);

    /// <summary>Null for a row that names no line in a field. It is shown every row, in order.</summary>
    protected abstract RowShape? ShapeOf(ReadOnlySpan<char> row);

    protected virtual void RenameInText(LineRenames renames) => renames.Mention(File, Rows.Text, Rows.Row);

    /// <summary>The line that a field of the current row names.</summary>
    protected virtual string? NameIn(TextField field) =>
        field.Slice(Rows.Text).Trim(' ') is not { IsEmpty: false } text ? null : text.SequenceEqual(_lastName) ? _lastName : _lastName = LineName.Normalize(text);

    /// <summary>What the field is to hold; null to leave it.</summary>
    protected virtual string? Stored(string name, string? renamed, TextField field) => renamed;

    private static int RoomIn(TextField field) => field.Type is TextFieldType.Text or TextFieldType.RightText ? field.Width : 0;

    private double? NumberIn(TextField? field) => field is not null && TextNumber.TryParse(field.Slice(Rows.Text), out double value) ? value : null;

    private void SurveyPoint(RowShape shape, KnownLine line)
    {
        double? point = NumberIn(shape.Point);
        if (NumberIn(shape.FieldRecord) is { } record)
            Inventory.AddShot(line, record, point);
        if (point is not { } number || shape.Kind == NumberKind.Cdp)
            return;
        if (shape.Kind is not null)
            line.AddPoint(number, shape.Kind == NumberKind.SourcePoint);
        else if (!Inventory.Midpoints.TryAdd((File.Path, line), [number]))
            Inventory.Midpoints[(File.Path, line)].Add(number);
    }
}
