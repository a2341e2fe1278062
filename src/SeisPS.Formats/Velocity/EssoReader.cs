using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Velocity;

internal sealed class EssoReader(InputFile file, Reporter reporter, Encoding? encoding, TextField[] moved)
    : VelocityReader(file, SeisFormat.EssoV2, reporter, encoding)
{
    protected override void ReadRow(VelocityRowKind kind, List<StackingVelocity> picks)
    {
        ReadOnlySpan<char> row = Rows.Text;
        if (kind == VelocityRowKind.Foreign)
            throw VelocityRules.BadRecord.At(Rows.Place, $"the row does not start with {EssoLayout.Mark}.");
        if (moved.Length > 0)
            Current?.IsRegular = false;
        else if (!EssoLayout.IsPick(row))
            throw Shifted("the row starts with a blank");
        TextField time = At(EssoLayout.Time);
        if (time == EssoLayout.Time && !time.IsBlank(row) && !EndsAtItsColumn(time, row))
            throw Shifted($"the number in {time} does not end at its last column");
        TextField velocity = VelocityField(row);
        bool feet = velocity.Name == EssoLayout.VelocityInFeet.Name;
        picks.Add(new StackingVelocity
        {
            Line = LineName.Normalize(Text(EssoLayout.Line) ?? throw Missing(At(EssoLayout.Line))),
            Point = Mandatory(At(EssoLayout.Point)),
            TimeMs = Mandatory(time),
            Velocity = feet ? Math.Round(Mandatory(velocity) * EssoLayout.MetresInAFoot, 4) : Mandatory(velocity),
            Reshoot = Text(EssoLayout.Reshoot),
            Unit = feet ? VelocityUnit.Feet : VelocityUnit.Metres,
            UtmZone = (int?)Number(At(EssoLayout.UtmZone)),
            Country = Text(EssoLayout.Country),
            DataType = Text(EssoLayout.DataType),
            Qualifier = Text(EssoLayout.Qualifier),
            Date = Text(EssoLayout.Date),
            Weight = (int?)Number(At(EssoLayout.Weight)),
            WaterDepth = (int?)Number(At(EssoLayout.WaterDepth)),
            Path = Rows.Path,
            Row = Rows.Row,
            Origin = Current,
        });
    }

    private static bool IsDigitAt(ReadOnlySpan<char> row, int column) => column <= row.Length && char.IsAsciiDigit(row[column - 1]);

    private static bool EndsAtItsColumn(TextField field, ReadOnlySpan<char> row) => IsDigitAt(row, field.Last) && !IsDigitAt(row, field.Last + 1);

    // Nothing states the unit but the column in which the number ends.
    private TextField VelocityField(ReadOnlySpan<char> row)
    {
        TextField feet = EssoLayout.VelocityInFeet, metres = EssoLayout.Velocity;
        if (Array.Find(moved, field => field.Name == feet.Name || field.Name == metres.Name) is { } given)
            return given;
        if (EndsAtItsColumn(metres, row) && !IsDigitAt(row, metres.First - 1))
            return metres;
        if (EndsAtItsColumn(feet, row) && !IsDigitAt(row, feet.First - 1) && metres.Slice(row)[1..].IsWhiteSpace())
            return feet;
        throw feet.IsBlank(row) && metres.IsBlank(row) ? Missing(metres) : Shifted("the velocity ends neither in column 65, for metres, nor in column 61, for feet");
    }

    private TextField At(TextField field) => moved.Length == 0 ? field : Array.Find(moved, other => other.Name == field.Name) ?? field;

    private string? Text(TextField field) => At(field).ReadText(Rows.Text);

    private SeisException Shifted(string cause) =>
        TextRules.ShiftedColumns.At(Rows.Place, $"{cause}.", "Move the fields to the columns of RD table 10, or say where they are with -Column.");
}
