using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Tables;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.RecordLists;

/// <summary>Reads the rows of an observer's log, with the headings and words that crews use.</summary>
internal static class ObserverLog
{
    // The first that a row has is taken. A log may have both FFID and File, which Headings leaves unnamed.
    private static readonly Dictionary<FidField, string[]> Columns = new()
    {
        [FidLayout.FieldRecord] = ["FIELDRECORD", "FFID", "RECORD", "FILE", "FILENUMBER", "FILENO", "ФАЙЛ", "ЗАПИСЬ"],
        [FidLayout.Line] = ["LINE", "LINENAME", "SOURCELINE", "ПРОФИЛЬ"],
        [FidLayout.ShotPoint] = ["SHOTPOINT", "SP", "SOURCEPOINT", "SHOT", "POINT", "STATION", "ПВ", "ПИКЕТ"],
        [FidLayout.Comment] = ["COMMENT", "COMMENTS", "REMARK", "REMARKS", "NOTE", "NOTES", "КОММЕНТАРИЙ", "ПРИМЕЧАНИЕ", "ПРИМЕЧАНИЯ"],
    };

    private static readonly (FidStatus Status, string[] Words)[] Statuses =
    [
        (FidStatus.Unknown, ["UNKNOWN"]),
        (FidStatus.Good, ["GOOD", "OK", "PRODUCTION", "ГОДНАЯ", "ГОДЕН"]),
        (FidStatus.Noise, ["NOISE", "ШУМ"]),
        (FidStatus.Bad, ["BAD", "VOID", "REJECTED", "БРАК"]),
        (FidStatus.Missing, ["MISSING", "NOTRECORDED", "ПРОПУСК"]),
        (FidStatus.Test, ["TEST", "ТЕСТ"]),
    ];

    /// <summary>The row as a record; null for an empty row.</summary>
    public static FidRecord? Read(LooseRow row)
    {
        if (row.IsBlank)
            return null;
        string Column(FidField field) =>
            Columns
                .GetValueOrDefault(field, [Simplify(field.Name)])
                .Select(heading => row.Names.FirstOrDefault(name => Simplify(name) == heading))
                .FirstOrDefault(name => name is not null)
            ?? field.Name;

        string point = Column(FidLayout.ShotPoint);
        return new FidRecord
        {
            RecordType = row.Integer(Column(FidLayout.RecordType)) switch
            {
                null => FidLayout.Single,
                >= FidLayout.Single and <= FidLayout.IntervalEnd and int type => type,
                int other => throw FileRules.BadArgument.At(row.Place, $"RecordType is {other}, not 1, 2 or 3."),
            },
            FieldRecord = row.Integer(Column(FidLayout.FieldRecord)) ?? throw row.Missing(Column(FidLayout.FieldRecord)),
            Line = row.Text(Column(FidLayout.Line)) is { } line ? LookAlikes.ToLatin(LineName.Normalize(line)) : null,
            ShotPoint = row.Number(point) is { } number && !double.IsInteger(number) ? number : row.Integer(point),
            RecorderTime = Seconds(row, Column(FidLayout.RecorderTime)),
            NavigationTime = Seconds(row, Column(FidLayout.NavigationTime)),
            Status = Status(row, Column(FidLayout.Status)),
            Media = row.Text(Column(FidLayout.Media)),
            TapeFile = row.Integer(Column(FidLayout.TapeFile)),
            Comment = row.Text(Column(FidLayout.Comment))?.ReplaceLineEndings(" ").Replace('\t', ' '),
            Contractor = row.Text(nameof(FidRecord.Contractor)),
            Path = row.Place.Path,
            Row = row.Place.Row,
        };
    }

    /// <summary>The columns that <see cref="Read"/> passes over, other than those that Get-FidRecord itself adds.</summary>
    public static IEnumerable<string> UnusedColumns(LooseRow row) =>
        row.Names.Where(name =>
            name != Headings.Ordinal
            && !Columns.Values.Any(names => names.Contains(Simplify(name)))
            && !typeof(FidRecord).GetProperties().Any(property => Simplify(property.Name) == Simplify(name)));

    private static string Simplify(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static long? Seconds(LooseRow row, string column) => row.Number(column) switch
    {
        null => null,
        double value when double.IsInteger(value) && Math.Abs(value) <= FidLayout.RecorderTime.Max => (long)value,
        _ => throw FileRules.BadArgument.At(row.Place, $"{column} is '{row.Text(column)}', which is not a whole number of seconds."),
    };

    private static int? Status(LooseRow row, string column)
    {
        if (row.Text(column) is not { } text)
            return null;
        if (TextNumber.TryParseTyped(text, out double code) && double.IsInteger(code) && code >= 0 && code <= FidLayout.Status.Max)
            return (int)code;
        return Array.FindIndex(Statuses, entry => entry.Words.Contains(Simplify(text))) is >= 0 and int index
            ? (int)Statuses[index].Status
            : throw FileRules.BadArgument.At(row.Place, $"{column} is '{text}', which is no status.", "Use 0 to 5, or unknown, good, noise, bad, missing or test.");
    }
}
