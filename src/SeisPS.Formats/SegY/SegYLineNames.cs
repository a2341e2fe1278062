using System.Text.RegularExpressions;

namespace SeisPS.Formats.SegY;

/// <summary>Finds where a textual header names its line, whatever its template.</summary>
internal static partial class SegYLineNames
{
    private const int TemplateCard = 2, DataBankCard = 37;

    private enum Certainty
    {
        /// <summary>LINE NAME, on any card.</summary>
        Named,

        /// <summary>LINE where a template has it, or with a colon on a template's card.</summary>
        InTemplate,

        /// <summary>"LINE:" or "LINE NO" on another card.</summary>
        Labelled,

        /// <summary>A number after LINE in a sentence on a template's card.</summary>
        InProse,

        /// <summary>A name with an owner's prefix, alone on card 37.</summary>
        Unlabelled,
    }

    /// <summary>Every place, the surest first.</summary>
    public static List<CardValue> Find(SegYText text)
    {
        var found = new List<(Certainty Certainty, CardValue Value)>();
        for (int card = 1; card <= SegYText.CardCount; card++)
        {
            int before = found.Count;
            foreach (Match match in LineLabel().Matches(text[card]))
            {
                Group name = match.Groups["name"];
                if (CertaintyOf(match, text[card], card) is { } certainty)
                    found.Add((certainty, new CardValue(card, name.Index + 1, name.Value)));
            }
            if (card == DataBankCard && found.Count == before && PrefixedName().Matches(text[card]) is [.., { } last])
                found.Add((Certainty.Unlabelled, new CardValue(card, last.Index + 1, last.Value)));
        }
        return [.. found.OrderBy(entry => entry.Certainty).Select(entry => entry.Value)];
    }

    /// <summary>The surest name that the header gives its line.</summary>
    public static string? LineOf(SegYText? text) => text is null ? null : Find(text).FirstOrDefault().Text;

    private static Certainty? CertaintyOf(Match label, string text, int card)
    {
        Group name = label.Groups["name"];
        bool hasDigit = name.Value.Any(char.IsAsciiDigit);
        bool hasColon = label.Groups["colon"].Success;
        bool opensCard = text.AsSpan()[SegYCardText.NumberLength(text)..label.Index].IsWhiteSpace();
        bool isOnTemplateCard = card is TemplateCard or DataBankCard;

        // As in LINE LENGTH: 12 KM, or in LINE NUMBER BYTES 9-12.
        if (name.Value[^1] is ':' or '=' || BytePositions().IsMatch(text.AsSpan(label.Index)))
            return null;
        if (label.Groups["named"].Success)
            return Certainty.Named;

        bool isWordOfSentence = !hasDigit && GoesOnAsSentence().IsMatch(text.AsSpan(name.Index + name.Length));
        if (isOnTemplateCard && (hasColon || (opensCard && !isWordOfSentence)))
            return Certainty.InTemplate;
        if (isOnTemplateCard)
            return hasDigit || StandsApart(text, label) ? Certainty.InProse : null;
        if (hasDigit)
            return hasColon || label.Groups["number"].Success ? Certainty.Labelled : null;
        return hasColon && opensCard && !isWordOfSentence ? Certainty.Labelled : null;
    }

    // An entry of a form has a gap before its label; a word of a sentence has one blank.
    private static bool StandsApart(string text, Match label) => text.AsSpan(0, label.Index).EndsWith("  ");

    [GeneratedRegex(
        @"(?<![\p{L}/-])(?<!(?:IN|CROSS|X|FIRST|LAST|PER|OF) )(?:LINE|ПРОФИЛЬ)"
        + @"(?>(?<named>[ _-]?NAME)|(?<number>[ _-]?(?:NUMBER|NUM|NO|NR|ID)\b(?!-\w)\.?| ?[#№]))?(?![\p{L}/])"
        + @"(?>\s*(?<colon>\.*\s*[:=])?\s*)(?!(?:AREA|MAP ID|SURVEY)\b)"
        + @"(?<name>[\p{L}\d][^\s,;]*?)(?=AREA\b|[\s,;]|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LineLabel();

    [GeneratedRegex(
        @"^ (?!(?:AREA|MAP ID|SURVEY)\b)[\p{L}\d]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GoesOnAsSentence();

    [GeneratedRegex(
        @"^\S+ (?:NUMBER|NUM|NO|NR|ID)\W+(?:BYTES?\b|\d{1,3} ?- ?\d{1,3}(?!\S))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BytePositions();

    [GeneratedRegex(@"\b[A-Z]{2}[A-Z\d]*-\d[\w-]*")]
    private static partial Regex PrefixedName();
}
