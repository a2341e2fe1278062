namespace SeisPS.Formats.Text;

/// <summary>Numbers in text, the same in every culture.</summary>
internal static class TextNumber
{
    private const int ExactDigits = 15;

    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>
    /// A Fortran I or F field: blanks around a sign, digits and at most one point. Nothing else passes (no exponent,
    /// no inner blank), so that a shifted column is not taken for a number. Correctly rounded.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        int i = 0, digits = 0, point = -1;
        while (i < text.Length && text[i] == ' ')
            i++;
        bool negative = i < text.Length && text[i] == '-';
        if (negative || (i < text.Length && text[i] == '+'))
            i++;
        long mantissa = 0;
        for (; i < text.Length; i++)
        {
            uint digit = (uint)(text[i] - '0');
            if (digit <= 9)
                (mantissa, digits) = ((mantissa * 10) + digit, digits + 1);
            else if (text[i] == '.' && point < 0)
                point = digits;
            else
                break;
        }
        while (i < text.Length && text[i] == ' ')
            i++;
        if (digits == 0 || i < text.Length)
            return false;
        if (digits > ExactDigits)
            return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
        value = negative ? -mantissa : mantissa;
        if (point >= 0)
            value /= PowersOfTen[digits - point];
        return true;
    }

    /// <summary>A number as people and spreadsheets type it: also with a decimal comma or an exponent.</summary>
    public static bool TryParseTyped(string text, out double value) =>
        double.TryParse(text.Replace(',', '.').Replace('\u2212', '-').Trim(), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && double.IsFinite(value);

    /// <summary>The shortest text without an exponent, to ten decimals: 1001, 151.5.</summary>
    public static string Format(double value) => (value + 0.0).ToString("0.##########", CultureInfo.InvariantCulture);
}
