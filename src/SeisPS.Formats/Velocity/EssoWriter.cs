using SeisPS.Formats.Files;

namespace SeisPS.Formats.Velocity;

internal sealed class EssoWriter : VelocityWriter
{
    private VelocityUnit? _unit;

    public EssoWriter(OutputFile file, VelocityOptions options, VelocitySource? source, Reporter reporter)
        : base(file, options, source, reporter) => Source?.Header.ForEach(row => Put(row, Source));

    public override void Write(StackingVelocity pick)
    {
        StoredRows? origin = pick.Origin is { IsRegular: true, Source.Format: SeisFormat.EssoV2 } ? pick.Origin : null;
        if (pick.Origin?.Source is { Format: SeisFormat.StatoilH2, Header.Count: > 0 })
            Lose("Esso V2 has no header, so that of the Statoil H2 file is left out.", pick);
        if (!double.IsInteger(pick.TimeMs))
            Lose("Esso V2 holds whole milliseconds, so times are rounded, here for the first time.", pick);
        StoredRow stored = origin?.Rows[0] ?? new StoredRow(EssoLayout.Mark, null);
        char[] row = Widen(stored.Text);
        Place place = pick.Place;
        SetNumber(row, EssoLayout.UtmZone, pick.UtmZone, place);
        SetText(row, EssoLayout.Country, pick.Country, place);
        SetLine(row, EssoLayout.Line, pick);
        SetNumber(row, EssoLayout.Point, pick.Point, place);
        SetText(row, EssoLayout.Reshoot, pick.Reshoot, place);
        SetText(row, EssoLayout.DataType, pick.DataType, place);
        SetText(row, EssoLayout.Qualifier, pick.Qualifier, place);
        SetText(row, EssoLayout.Date, pick.Date, place);
        SetNumber(row, EssoLayout.Time, Whole(pick.TimeMs), place);
        SetNumber(row, EssoLayout.Weight, pick.Weight, place);
        SetVelocity(row, pick);
        SetNumber(row, EssoLayout.WaterDepth, pick.WaterDepth, place);
        Put(row, stored, origin?.Source);
        foreach (StoredRow blank in origin?.Rows.Skip(1) ?? [])
            Put(blank, origin?.Source);
    }

    private static double Whole(double value) => Math.Round(value, MidpointRounding.AwayFromZero);

    // The first pick's unit holds for picks from elsewhere, so that joining two files does not mix units.
    private void SetVelocity(char[] row, StackingVelocity pick)
    {
        _unit ??= pick.Unit;
        bool feet = (Options.Unit ?? (pick.Origin?.Source == Source && Source is not null ? pick.Unit : _unit)) == VelocityUnit.Feet;
        if (feet == (row[EssoLayout.Velocity.Last - 1] != ' '))
            row.AsSpan((EssoLayout.VelocityInFeet.First - 1)..EssoLayout.Velocity.Last).Fill(' ');
        SetNumber(row, feet ? EssoLayout.VelocityInFeet : EssoLayout.Velocity, Whole(feet ? pick.Velocity / EssoLayout.MetresInAFoot : pick.Velocity), pick.Place);
    }
}
