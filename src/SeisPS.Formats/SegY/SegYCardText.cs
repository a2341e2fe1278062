using System.Text.RegularExpressions;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.SegY;

/// <summary>A value on a card, with the column where it starts.</summary>
internal readonly record struct CardValue(int Card, int Column, string Text);

/// <summary>Finds and replaces values on the cards of any textual header, whatever its template.</summary>
internal static partial class SegYCardText
{
    /// <summary>How many columns the card's number takes, as in "C 2".</summary>
    public static int NumberLength(string card) => CardNumber().Match(card).Length;

    /// <summary>A card without its number.</summary>
    public static string Body(SegYText text, int card) => CardNumber().Replace(text[card], "").Trim();

    /// <summary>
    /// Every place where the header names its line, the surest first: after LINE NAME on any card, after LINE on card 2
    /// or 37, after "LINE:" elsewhere, and an unlabelled name with an owner prefix on card 37.
    /// </summary>
    public static List<CardValue> FindLineNames(SegYText text)
    {
        var found = new List<(int Rank, CardValue Value)>();
        for (int card = 1; card <= SegYText.CardCount; card++)
        {
            int before = found.Count;
            foreach (Match match in LineLabel().Matches(text[card]))
            {
                Group name = match.Groups["name"];
                if (RankOf(match, card) is { } rank)
                    found.Add((rank, new CardValue(card, name.Index + 1, name.Value)));
            }
            if (card == 37 && found.Count == before && PrefixedName().Matches(text[card]) is [.., { } last])
                found.Add((3, new CardValue(card, last.Index + 1, last.Value)));
        }
        return [.. found.OrderBy(entry => entry.Rank).Select(entry => entry.Value)];
    }

    /// <summary>The surest name that the header gives its line.</summary>
    public static string? LineOf(SegYText? text) => text is null ? null : FindLineNames(text).FirstOrDefault().Text;

    /// <summary>
    /// Puts a new value in the place of an old one. What follows keeps its columns as far as blanks allow.
    /// </summary>
    public static void Replace(SegYText text, CardValue old, string value, Place place)
    {
        string card = text[old.Card];
        string rest = card[(old.Column - 1 + old.Text.Length)..];
        int excess = value.Length - old.Text.Length;

        // Inside a sentence the words close up; before a gap the next column stays.
        if (excess < 0 && (rest.StartsWith("  ", StringComparison.Ordinal) || NextLabel().IsMatch(rest)))
            rest = new string(' ', -excess) + rest;
        for (; excess > 0 && rest.IndexOf("  ", StringComparison.Ordinal) is >= 0 and int gap; excess--)
            rest = rest.Remove(gap, 1);
        string tail = (value + rest).TrimEnd();
        if (old.Column - 1 + tail.Length > SegYText.CardLength)
        {
            throw FileRules.DoesNotFit.At(
                place, $"card {old.Card} has no room for '{value}'.", "Shorten the name or the card's other text.");
        }

        // Bytes that need not change stay, NULs among them.
        string was = card[(old.Column - 1)..];
        tail = tail.PadRight(was.Length);
        int length = tail.Length;
        while (length > 0 && text.Encoding.IsSingleByte && tail[length - 1] == was[length - 1])
            length--;
        if (text.Encoding.IsSingleByte)
            text.Put(old.Card, old.Column, old.Column + length - 1, tail[..length], place);
        else
            text.SetCard(old.Card, card[..(old.Column - 1)] + tail, place);
    }

    private static int? RankOf(Match label, int card)
    {
        if (label.Groups["named"].Success)
            return 0;
        if (card is 2 or 37)
            return 1;
        return label.Groups["colon"].Success && label.Groups["name"].Value.Any(char.IsAsciiDigit) ? 2 : null;
    }

    [GeneratedRegex(@"^\s*[CС]\s?\d{1,2}(?!\d)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CardNumber();

    [GeneratedRegex(
        @"(?<![\p{L}/-])(?<!(?:IN|CROSS|X|FIRST|LAST|PER|OF) )"
        + @"(?:LINE|ПРОФИЛЬ)(?>(?<named> NAME)| (?:NO|NUMBER|ID)\b\.?)?(?![\p{L}/])"
        + @"(?>\s*(?<colon>[:=])?\s*)(?!(?:AREA|MAP ID|SURVEY)\b)"
        + @"(?<name>[\p{L}\d][^\s,;]*?)(?=AREA\b|[\s,;]|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LineLabel();

    [GeneratedRegex(@"\b[A-Z]{2}[A-Z\d]*-\d[\w-]*")]
    private static partial Regex PrefixedName();

    [GeneratedRegex(@"^ ?(AREA|SURVEY)\b")]
    private static partial Regex NextLabel();
}
