using System.Text.RegularExpressions;

namespace SeisPS.Formats.Text;

/// <summary>An angle as people type it in degrees, minutes and seconds: 72°03', or 61 14 05,5 N.</summary>
internal static partial class TypedAngle
{
    private const int MostCharacters = 40;

    /// <summary>In degrees, negative to the south and the west; null for any other text.</summary>
    public static double? Parse(string text)
    {
        if (text.Length > MostCharacters || Sexagesimal().Match(text) is not { Success: true } match)
            return null;

        double Part(string name) => TextNumber.TryParseTyped(match.Groups[name].Value, out double value) ? value : 0;

        (bool hasMinus, bool isBack) = (match.Groups["minus"].Success, match.Groups["back"].Success);
        bool hasTwoSigns = hasMinus && (isBack || match.Groups["forth"].Success);
        bool hasTwoFractions = !double.IsInteger(Part("minutes")) && match.Groups["seconds"].Success;
        if (Part("minutes") >= 60 || Part("seconds") >= 60 || hasTwoSigns || hasTwoFractions)
            return null;

        double size = Part("degrees") + (Part("minutes") / 60) + (Part("seconds") / 3600);
        return hasMinus || isBack ? -size : size;
    }

    [GeneratedRegex(
        """
        ^(?<minus>-)?(?<degrees>[0-9]{1,3})[°º ]+(?<minutes>[0-9]{1,2}(?:[.,][0-9]+)?)
        (?:['′’ ]+(?<seconds>[0-9]{1,2}(?:[.,][0-9]+)?)?(?:["″”]|'')?)?
        \s*(?:(?<forth>[NE]|с\.\s?ш\.|в\.\s?д\.)|(?<back>[SW]|ю\.\s?ш\.|з\.\s?д\.))?\z
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Sexagesimal();
}
