using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.SegY;

/// <summary>A value on a card, with the column where it starts.</summary>
internal readonly record struct CardValue(int Card, int Column, string Text);

/// <summary>Reads and writes the entries of <see cref="RdHeaders"/>. Labels are matched loosely, as copies of the template drift.</summary>
internal static partial class RdCardText
{
    private static readonly ConcurrentDictionary<string, Regex> Labels = new();

    /// <summary>A textual header with the labels and no values. Labels that only 3D data needs appear when written to.</summary>
    public static SegYText Template(this RdHeaders rd, Encoding encoding)
    {
        var text = SegYText.Blank(encoding);
        foreach (RdCard entry in rd.Cards.Where(entry => entry.Need != RdNeed.Mandatory3D))
            PutLabel(text, entry);
        text.SetCard(SegYText.CardCount, SegYText.Prefix(SegYText.CardCount) + RdHeaders.EndCard, Place.Nowhere);
        return text;
    }

    /// <summary>
    /// Fills an entry of a <see cref="Template"/>, or throws if the value is too long. Card 2 leaves a line name ten
    /// columns, which the RD's own examples exceed, so write "Line" after "Area": a longer name pushes the area aside.
    /// </summary>
    public static void Write(this RdHeaders rd, SegYText text, string name, string value, Place place)
    {
        RdCard entry = rd[name];
        PutLabel(text, entry);
        if (name == "Line" && value.Length > entry.Last - entry.First + 1)
            Replace(text, new CardValue(entry.Card, entry.First, ""), value, place);
        else
            text.Put(entry.Card, entry.First, entry.Last, value, place);
    }

    /// <summary>What stands between the entry's label and the next; failing the label, what stands in its columns.</summary>
    public static string Read(this RdHeaders rd, SegYText text, string name)
    {
        RdCard entry = rd[name];
        string card = text[entry.Card];
        int start = CardNumber().Match(card).Length;
        int? from = null;
        foreach (RdCard other in rd.Cards.Where(other => other.Card == entry.Card && other.Label.Length > 0))
        {
            if (Label(other).Match(card[start..]) is not { Success: true } label)
                continue;
            if (from is not null)
                return Clean(card[from.Value..(start + label.Index)]);
            start += label.Index + label.Length;
            from = other == entry ? start : null;
        }
        bool wholeCard = rd.IsStacked || entry.Need == RdNeed.Mandatory3D;
        return Clean(from is not null ? card[from.Value..] : wholeCard ? Body(text, entry.Card) : card[(entry.First - 1)..entry.Last]);
    }

    public static bool HasLabel(SegYText text, RdCard entry) => Label(entry).IsMatch(text[entry.Card]);

    /// <summary>Whether a card holds more than its number and the labels of either template.</summary>
    public static bool HasText(SegYText text, int card) =>
        RdHeaders.PreStack.Cards.Concat(RdHeaders.PostStack.Cards).Where(entry => entry.Card == card && entry.Label.Length > 0)
            .Aggregate(Body(text, card), (rest, entry) => Label(entry).Replace(rest, " ", 1)).Any(char.IsLetterOrDigit);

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
                int rank = match.Groups["named"].Success ? 0 : card is 2 or 37 ? 1 : match.Groups["colon"].Success ? 2 : -1;
                if (rank >= 0 && (rank < 2 || match.Groups["name"].Value.Any(char.IsAsciiDigit)))
                    found.Add((rank, new CardValue(card, match.Groups["name"].Index + 1, match.Groups["name"].Value)));
            }
            if (card == 37 && found.Count == before && PrefixedName().Matches(text[card]) is [.., { } last])
                found.Add((3, new CardValue(card, last.Index + 1, last.Value)));
        }
        return [.. found.OrderBy(entry => entry.Rank).Select(entry => entry.Value)];
    }

    /// <summary>Puts a new value in the place of an old one. What follows keeps its columns as far as blanks allow.</summary>
    public static void Replace(SegYText text, CardValue old, string value, Place place)
    {
        string card = text[old.Card], rest = card[(old.Column - 1 + old.Text.Length)..];
        int excess = value.Length - old.Text.Length;

        // Inside a sentence the words close up; before a gap the next column stays.
        if (excess < 0 && (rest.StartsWith("  ", StringComparison.Ordinal) || NextLabel().IsMatch(rest)))
            rest = new string(' ', -excess) + rest;
        for (; excess > 0 && rest.IndexOf("  ", StringComparison.Ordinal) is >= 0 and int gap; excess--)
            rest = rest.Remove(gap, 1);
        string tail = (value + rest).TrimEnd();
        if (old.Column - 1 + tail.Length > SegYText.CardLength)
            throw FileRules.DoesNotFit.At(place, $"card {old.Card} has no room for '{value}'.", "Shorten the name or the card's other text.");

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

    private static void PutLabel(SegYText text, RdCard entry) => text.Put(entry.Card, entry.LabelColumn, entry.LabelColumn + entry.Label.Length - 1, entry.Label, Place.Nowhere);

    private static string Clean(string value) => value.Trim().TrimStart(':', '=').Trim();

    // INTERNAL and RECOVEY are misprints of a widespread copy of the template.
    private static Regex Label(RdCard entry) => Labels.GetOrAdd(entry.Label, static label => new Regex(
        "(?<![A-Z])" + Regex.Escape(label).Replace(@"\ ", @"\s*").Replace(":", ":?").Replace("INTERVAL", "INTER[VN]AL").Replace("RECOVERY", "RECOVER?Y") + "(?![A-Z])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant));

    [GeneratedRegex(@"^\s*[CС]\s?\d{1,2}(?!\d)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CardNumber();

    [GeneratedRegex(
        @"(?<![\p{L}/-])(?<!(?:IN|CROSS|X|FIRST|LAST|PER|OF) )(?:LINE|ПРОФИЛЬ)(?>(?<named> NAME)| (?:NO|NUMBER|ID)\b\.?)?(?![\p{L}/])(?>\s*(?<colon>[:=])?\s*)(?!(?:AREA|MAP ID|SURVEY)\b)(?<name>[\p{L}\d][^\s,;]*?)(?=AREA\b|[\s,;]|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LineLabel();

    [GeneratedRegex(@"\b[A-Z]{2}[A-Z\d]*-\d[\w-]*")]
    private static partial Regex PrefixedName();

    [GeneratedRegex(@"^ ?(AREA|SURVEY)\b")]
    private static partial Regex NextLabel();
}
