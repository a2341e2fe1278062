using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Velocity;

internal sealed class H2Reader(InputFile file, Reporter reporter, Encoding? encoding)
    : VelocityReader(file, SeisFormat.StatoilH2, reporter, encoding)
{
    private (string Line, double Point, string? Reshoot, double? Count, Place Place)? _function;

    protected override void ReadRow(VelocityRowKind kind, List<StackingVelocity> picks)
    {
        ReadOnlySpan<char> row = Rows.Text;
        foreach (int gap in H2Layout.Gaps)
        {
            if (gap <= row.Length && row[gap - 1] != ' ')
                throw TextRules.ShiftedColumns.At(Rows.Place, $"column {gap}, which lies between two fields, holds '{row[gap - 1]}'.");
        }
        if (kind == VelocityRowKind.Located)
        {
            string line = LineName.Normalize(H2Layout.Line.ReadText(row) ?? throw Missing(H2Layout.Line));
            _function = (line, Mandatory(H2Layout.Point), H2Layout.Reshoot.ReadText(row), Number(H2Layout.PickCount), Rows.Place);
        }
        if (_function is not { } function)
            throw VelocityRules.BadRecord.At(Rows.Place, "the row goes on with a function whose first row is missing or could not be read.");
        foreach ((TextField time, TextField velocity) in H2Layout.Picks)
        {
            if (time.IsBlank(row) && velocity.IsBlank(row))
                continue;
            // A number that is right-justified and stops short was cut, and would read as a smaller one.
            if (row.Length < velocity.Last && !velocity.IsBlank(row) && !velocity.Slice(row).Contains('.'))
                throw VelocityRules.BadField.At(Rows.Place, $"the row ends inside {velocity}.");
            // Fortran reads 3300 in F6.4 as 0.33 s; a person who typed it may have meant 3.3 s.
            if (!time.Slice(row).Contains('.') && Mandatory(time) != 0)
                throw VelocityRules.BadField.At(Rows.Place, $"{time} is '{time.Slice(row).Trim()}', which without a decimal point may be seconds, milliseconds or tenths of them.");
            picks.Add(new StackingVelocity
            {
                Line = function.Line,
                Point = function.Point,
                Reshoot = function.Reshoot,
                TimeMs = Math.Round(Mandatory(time) * 1000, 3),
                Velocity = Mandatory(velocity),
                Path = Rows.Path,
                Row = Rows.Row,
                Origin = Current,
            });
        }
    }

    protected override List<StackingVelocity> Finish(List<StackingVelocity> picks)
    {
        if (_function is { } function && Current is { IsRegular: true } && function.Count != picks.Count)
        {
            Current.IsRegular = false;
            Reporter.Report(VelocityRules.PickCount, function.Place,
                $"point {function.Point} of line {function.Line} has {Words.Count(picks.Count, "pick")}, but {H2Layout.PickCount} is {(object?)function.Count ?? "blank"}.");
        }
        _function = null;
        return picks;
    }
}
