namespace SeisPS.Formats.Text;

/// <summary>Line and point names, which are text in some formats and numbers in others.</summary>
internal static class LineName
{
    /// <summary>The trimmed name, with a number's empty decimals dropped: 1001.00 is 1001. Leading zeros stay.</summary>
    public static string Normalize(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text.Contains('.') && TextNumber.TryParse(text, out _))
            text = text.TrimEnd('0').TrimEnd('.') is { } cut && cut.ContainsAnyInRange('0', '9') ? cut : "0";
        return text.ToString();
    }

    /// <summary>The name's value, if the whole of it is a number.</summary>
    public static double? Number(string? name) => name is not null && TextNumber.TryParse(name, out double value) ? value : null;

    /// <summary>What names are joined on: numbers by value (0101 = 101.0), anything else as trimmed text.</summary>
    public static string Key(string name) => Number(name) is { } number ? TextNumber.Format(number) : name.Trim();

    public static bool Same(string? first, string? second) => first is not null && second is not null && Key(first) == Key(second);

    /// <summary>Whether the name starts as RU-599822 does, with the two letters of its owner.</summary>
    public static bool HasOwner(ReadOnlySpan<char> name) => name is [>= 'A' and <= 'Z', >= 'A' and <= 'Z', '-', _, ..];

    /// <summary>The bare number of a name that has one, and otherwise the name.</summary>
    public static string AsNumber(string name) => BareNumber(name) is { } number ? TextNumber.Format(number) : name;

    /// <summary>
    /// The number that stands for the line where a format holds no text (SEG-D, the SEG-Y binary header): the name
    /// without the owner prefix of RD 3.2, so 599822 for RU-599822. Null if that is no number.
    /// </summary>
    public static double? BareNumber(string? name) =>
        Number(name is [>= 'A' and <= 'Z', >= 'A' and <= 'Z', '-', >= '0' and <= '9', ..] ? name[3..] : name);

    /// <summary>
    /// Whether the number is a line's own, which RD 3.2 puts after party and year: 22 for 599822.
    /// </summary>
    /// <param name="digits">The name without its owner.</param>
    public static bool IsOwnNumber(double number, string digits)
    {
        const int PartyAndYear = 4;
        if (digits.Length <= PartyAndYear || number <= 0)
            return false;

        int length = digits.Length - PartyAndYear;
        return Number(digits[^length..]) == number || Number(digits[^Math.Min(2, length)..]) == number;
    }
}
