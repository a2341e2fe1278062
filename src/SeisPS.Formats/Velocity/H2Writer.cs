using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Velocity;

internal sealed class H2Writer : VelocityWriter
{
    private const int MaxPicks = 99;

    private readonly List<StackingVelocity> _function = [];

    public H2Writer(OutputFile file, VelocityOptions options, VelocitySource? source, Reporter reporter)
        : base(file, options, source, reporter)
    {
        foreach (StoredRow row in Header(file.Path))
            Put(row, Source);
    }

    public override void Write(StackingVelocity pick)
    {
        if (_function is [.., var last] && (!pick.IsAtPointOf(last) || (pick.Origin != last.Origin && pick.TimeMs <= last.TimeMs && IsFromH2(pick))))
            Finish();
        if (_function.Count == MaxPicks)
            throw FileRules.DoesNotFit.At(pick.Place, $"point {pick.Point} of line {pick.Line} has more than the {MaxPicks} picks that {H2Layout.PickCount} can count.");
        if ((pick.UtmZone ?? pick.Weight ?? pick.WaterDepth) is not null || (pick.Country ?? pick.DataType ?? pick.Qualifier ?? pick.Date) is not null)
            Lose("Statoil H2 has no place for the zone, country, data type, qualifier, date, weight and water depth of a pick, so they are left out.", pick);
        if (Math.Abs(pick.TimeMs - Math.Round(pick.TimeMs, 1)) > 1e-6 && !IsFromH2(pick))
            Lose("Statoil H2 holds tenths of a millisecond, so times are rounded, here for the first time.", pick);
        _function.Add(pick.Copy());
    }

    public override void Finish()
    {
        if (_function is not [var first, ..])
            return;
        int rowCount = (_function.Count + H2Layout.PicksInARow - 1) / H2Layout.PicksInARow;
        StoredRows? origin = IsFromH2(first) && first.Origin is { IsRegular: true } rows && rows.Rows.Count(row => !IsBlank(row)) == rowCount ? rows : null;
        int index = 0;
        foreach (StoredRow stored in origin?.Rows ?? Enumerable.Repeat(new StoredRow("", null), rowCount))
        {
            char[] row = Widen(stored.Text);
            if (origin is null || !IsBlank(stored))
                Fill(row, index++);
            Put(row, stored, origin?.Source);
        }
        _function.Clear();
    }

    private static bool IsFromH2(StackingVelocity pick) => pick.Origin?.Source.Format == SeisFormat.StatoilH2;

    private static bool IsBlank(StoredRow row) => string.IsNullOrWhiteSpace(row.Text);

    // Both fields keep their point: Fortran reads "    12" in F6.4 as 0.0012.
    private static void SetDecimal(char[] row, TextField field, double? value, Place place)
    {
        if (field.TryReadNumber(row, out double? stored) && stored == value)
            return;
        string? text = null;
        if (value is { } number)
        {
            double rounded = Math.Round(number, field.Decimals, MidpointRounding.AwayFromZero) + 0.0;
            text = field.Decimals == 0 ? Invariant($"{rounded:F0}.") : Invariant($"{rounded:F4}");
            if (text.Length == field.Width + 1 && text[^1] is '0' or '.')
                text = text[..^1];
            if (text.Length > field.Width || !double.IsFinite(number))
                throw FileRules.DoesNotFit.At(place, $"{number} does not fit {field}.");
        }
        field.WriteText(row, text, place);
    }

    private void Fill(char[] row, int index)
    {
        StackingVelocity first = _function[0];
        if (index == 0)
        {
            SetLine(row, H2Layout.Line, first);
            SetNumber(row, H2Layout.Point, first.Point, first.Place);
            SetText(row, H2Layout.Reshoot, first.Reshoot, first.Place);
            SetNumber(row, H2Layout.PickCount, _function.Count, first.Place);
        }
        for (int slot = 0; slot < H2Layout.PicksInARow; slot++)
        {
            StackingVelocity? pick = _function.ElementAtOrDefault((index * H2Layout.PicksInARow) + slot);
            SetDecimal(row, H2Layout.Picks[slot].Time, pick is null ? null : Math.Round(pick.TimeMs / 1000, 6), (pick ?? first).Place);
            SetDecimal(row, H2Layout.Picks[slot].Velocity, pick?.Velocity, (pick ?? first).Place);
        }
    }

    private List<StoredRow> Header(string path)
    {
        bool isNew = Source is null;
        List<StoredRow> rows = isNew ? [new StoredRow(H2Layout.EndOfHeader, null)] : [.. Source?.Header ?? []];
        foreach ((int number, string name, string label) in H2Layout.Cards)
        {
            string? value = Options.Header.GetValueOrDefault(name) ?? (!isNew ? null : name == "Format" ? "STATOIL H2" : "");
            if (value is null)
                continue;
            // The history has rows of its own, under its heading.
            string[] texts = name == "History"
                ? [Invariant($"C{number,3} {label,-19}:"), .. value.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(step => $"C    {step}")]
                : [Invariant($"C{number,3} {label,-19}: {value}").TrimEnd()];
            if (Array.Find(texts, text => text.Length > RowReader.CardLength) is { } overlong)
                throw FileRules.DoesNotFit.At(path, $"the header row '{overlong}' is longer than {RowReader.CardLength} characters.");
            int old = rows.FindIndex(row => H2Layout.CardValue(row.Text, number) is not null), end = rows.FindIndex(row => H2Layout.EndsHeader(row.Text));
            if (old >= 0 && name != "History")
                rows[old] = new StoredRow(texts[0], null);
            else
                rows.InsertRange(end < 0 ? rows.Count : end, texts.Skip(old < 0 ? 0 : 1).Select(text => new StoredRow(text, null)));
        }
        return rows;
    }
}
