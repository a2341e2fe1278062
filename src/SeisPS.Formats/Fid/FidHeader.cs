using System.Text.RegularExpressions;

namespace SeisPS.Formats.Fid;

/// <summary>The first row of a FID file (RD 2.1). The example in RD 5 has its first three fields.</summary>
internal sealed partial record FidHeader(string Id, string? Contractor, string? DateText, string? LineFormat, string? DateFormat)
{
    public const string Prefix = "TOC_FID_";
    public const int FullFieldCount = 5;
    public const int ShortFieldCount = 3;

    /// <summary>Null if the text is no date in the stated format. Without a format, the day comes first, as in RD 5.</summary>
    public DateTime? Date
    {
        get
        {
            string order = string.Concat(LookAlikes.ToLatin(DateFormat ?? "DMY").ToUpperInvariant().Where("DMY".Contains).Distinct());
            MatchCollection parts = Digits().Matches(DateText ?? "");
            (string text, string pattern) = parts.Count == 1 && DateFormat is not null
                ? (parts[0].Value, DateFormat.ToUpperInvariant().Replace('D', 'd').Replace('Y', 'y'))
                : (string.Join(' ', parts), string.Join(' ', order.Zip(parts, (letter, part) => letter == 'Y' ? new string('y', part.Length) : letter == 'D' ? "d" : "M")));
            return order.Length == 3 && parts.Count is 1 or 3 && pattern.Length > 1
                && DateTime.TryParseExact(text, pattern, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date) ? date : null;
        }
    }

    public IEnumerable<string?> Fields => [Id, Contractor, DateText, LineFormat, DateFormat];

    /// <param name="lineFormat">Null for the RD's default, which has two or three places for the line's own number.</param>
    public static FidHeader For(string line, string? contractor, DateTime? date, string? lineFormat) => new(
        Prefix + "01.00",
        contractor,
        date?.ToString("dd/MM/yyyy", CultureInfo.InvariantCulture),
        lineFormat ?? (OwnName(line)?.Length == 7 ? "PPYYLLL" : "PPYYLL"),
        "DD/MM/YYYY");

    /// <summary>The 599901 of RU-599901A, which the form of line names describes; null for a name of another kind.</summary>
    public static string? OwnName(string line) => OwnedName().Match(line) is { Success: true } match ? match.Groups[1].Value : null;

    public static FidHeader From(FidStatement statement)
    {
        string? Field(int index) => statement.Fields.ElementAtOrDefault(index).Text is { Length: > 0 } text ? text : null;
        return new FidHeader(LookAlikes.ToLatin(statement.Fields[0].Text), Field(1), Field(2), Field(3), Field(4));
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex("^(?:[A-Z]{2}-)?([0-9][0-9A-Z]*[0-9])[A-Z]?$")]
    private static partial Regex OwnedName();
}
