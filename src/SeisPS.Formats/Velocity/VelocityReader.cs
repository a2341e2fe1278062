using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Velocity;

/// <summary>Reads the picks of an Esso V2 or Statoil H2 file. A row that cannot be read is reported and left out.</summary>
internal abstract class VelocityReader
{
    /// <summary>The most rows of a header, or of one function.</summary>
    public const int MaxKeptRows = 10_000;

    protected VelocityReader(InputFile file, SeisFormat format, Reporter reporter, Encoding? encoding)
    {
        Reporter = reporter;
        Rows = new RowReader(file, reporter, encoding);
        Source = new VelocitySource(format, Rows.Style);
    }

    public VelocitySource Source { get; }

    protected RowReader Rows { get; }

    protected Reporter Reporter { get; }

    /// <summary>The rows of the pick or function that is being read.</summary>
    protected StoredRows? Current { get; private set; }

    /// <param name="moved">Esso V2 fields that stand in other columns than the standard's.</param>
    public static VelocityReader Open(InputFile file, SeisFormat format, Reporter reporter, Encoding? encoding = null, TextField[]? moved = null) =>
        format == SeisFormat.EssoV2 ? new EssoReader(file, reporter, encoding, moved ?? []) : new H2Reader(file, reporter, encoding);

    public IEnumerable<StackingVelocity> Read()
    {
        var kinds = new VelocityRows(Source.Format);
        List<StackingVelocity> picks = [];
        while (Rows.Read())
        {
            VelocityRowKind kind = kinds.Classify(Rows.Text);
            if (kind == VelocityRowKind.Located)
            {
                foreach (StackingVelocity pick in Finish(picks))
                    yield return pick;
                (picks, Current) = ([], new StoredRows(Source));
            }
            List<StoredRow> kept = Current?.Rows ?? Source.Header;
            if (kept.Count == MaxKeptRows)
                throw VelocityRules.BadRecord.At(Rows.Place, $"more than {MaxKeptRows} rows in a run start no function; the rest was not read.");
            if (kind != VelocityRowKind.Foreign)
                kept.Add(new StoredRow(Rows.Text.ToString(), Rows.Ending));
            if (kind == VelocityRowKind.Header && Source.Format == SeisFormat.EssoV2)
                Reporter.Report(VelocityRules.Header, Rows.Place, $"the row does not start with {EssoLayout.Mark}, and is taken as a title.", "Esso V2 has no header: correct the row or remove it.");
            if (kind is not (VelocityRowKind.Blank or VelocityRowKind.Header))
                TryReadRow(kind, picks);
        }
        Source.IsWhole = true;
        foreach (StackingVelocity pick in Finish(picks))
            yield return pick;
        if (Current is null)
            Reporter.Report(VelocityRules.NoPicks, Rows.Path, "no row holds a pick in the columns of the standard.");
    }

    protected abstract void ReadRow(VelocityRowKind kind, List<StackingVelocity> picks);

    /// <summary>Sees the picks of <see cref="Current"/> once all its rows are read.</summary>
    protected virtual List<StackingVelocity> Finish(List<StackingVelocity> picks) => picks;

    protected double? Number(TextField field) => field.TryReadNumber(Rows.Text, out double? value) && !(Math.Abs(value ?? 0) > int.MaxValue)
        ? value
        : throw VelocityRules.BadField.At(Rows.Place, $"{field} is '{field.Slice(Rows.Text).Trim()}', which is not a {(field.Type == TextFieldType.Integer ? "whole " : "")}number.");

    protected double Mandatory(TextField field) => Number(field) ?? throw Missing(field);

    protected SeisException Missing(TextField field) => VelocityRules.MissingField.At(Rows.Place, $"{field} is blank.");

    private void TryReadRow(VelocityRowKind kind, List<StackingVelocity> picks)
    {
        try
        {
            if (Rows.Text.TrimEnd().IndexOf('\t') is >= 0 and int tab)
                throw TextRules.Tab.At(Rows.Place, $"there is a tab in column {tab + 1}, so the columns cannot be counted.");
            ReadRow(kind, picks);
        }
        catch (SeisException error)
        {
            if (kind != VelocityRowKind.Foreign)
                Current?.IsRegular = false;
            Source.LostRow ??= Rows.Place;
            Reporter.Report(error);
        }
    }
}
