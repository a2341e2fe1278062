using SeisPS.Formats.Tables;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Tables;

/// <summary>Reads the tables that give new names for old ones, and new numbers.</summary>
internal static class PairTables
{
    private const string Old = nameof(Old);
    private const string New = nameof(New);

    private static readonly string[] OldNumbers =
        ["From", "Point", "SourcePoint", "ShotPoint", "ReceiverPoint", "Cdp", "FieldRecord"];

    /// <param name="mayLackNew">Whether a row without a new name keeps the old one.</param>
    public static (string Old, string New) Names(LooseRow row, bool mayLackNew = false)
    {
        const string Line = nameof(Line), NewName = nameof(NewName);
        string old = row.Text(row.NameFor(Line, Old)) ?? throw row.Missing(Line);
        return (old, row.Text(row.NameFor(NewName, New)) ?? (mayLackNew ? old : throw row.Missing(NewName)));
    }

    /// <summary>By the columns Old and New, or else by the order of the only two.</summary>
    public static IEnumerable<(double Old, double New, Place Place)> Numbers(List<LooseRow> rows, Reporter reporter)
    {
        if (rows is not [var first, ..])
            return [];

        string from = first.NameFor(Old, OldNumbers);
        string to = first.NameFor(New, "To");
        bool areNamed = first.Has(from) && first.Has(to);
        if (!areNamed && first.Names.Except([Headings.Ordinal, Headings.Comment]).ToArray() is [var left, var right])
        {
            bool isReversed = left == to || right == from;
            (from, to) = isReversed ? (right, left) : (left, right);
            reporter.Report(
                TableRules.Assumed,
                first.Place,
                $"'{from}' is taken for the old numbers, and '{to}' for the new.",
                "Head the columns Old and New.");
        }

        return rows.Select(row =>
            (row.Number(from) ?? throw row.Missing(from), row.Number(to) ?? throw row.Missing(to), row.Place));
    }
}
