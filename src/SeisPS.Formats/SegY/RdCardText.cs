using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace SeisPS.Formats.SegY;

/// <summary>Reads and writes the entries of <see cref="RdHeaders"/>. Labels are matched loosely, as copies of the template drift.</summary>
internal static class RdCardText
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
            SegYCardText.Replace(text, new CardValue(entry.Card, entry.First, ""), value, place);
        else
            text.Put(entry.Card, entry.First, entry.Last, value, place);
    }

    /// <summary>What stands between the entry's label and the next; failing the label, what stands in its columns.</summary>
    public static string Read(this RdHeaders rd, SegYText text, string name)
    {
        RdCard entry = rd[name];
        string card = text[entry.Card];
        int start = SegYCardText.NumberLength(card);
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
        return Clean(from is not null ? card[from.Value..] : wholeCard ? SegYCardText.Body(text, entry.Card) : card[(entry.First - 1)..entry.Last]);
    }

    public static bool HasLabel(SegYText text, RdCard entry) => Label(entry).IsMatch(text[entry.Card]);

    /// <summary>Whether a card holds more than its number and the labels of either template.</summary>
    public static bool HasText(SegYText text, int card) =>
        RdHeaders.PreStack.Cards.Concat(RdHeaders.PostStack.Cards).Where(entry => entry.Card == card && entry.Label.Length > 0)
            .Aggregate(SegYCardText.Body(text, card), (rest, entry) => Label(entry).Replace(rest, " ", 1)).Any(char.IsLetterOrDigit);

    private static void PutLabel(SegYText text, RdCard entry) => text.Put(entry.Card, entry.LabelColumn, entry.LabelColumn + entry.Label.Length - 1, entry.Label, Place.Nowhere);

    private static string Clean(string value) => value.Trim().TrimStart(':', '=').Trim();

    // INTERNAL and RECOVEY are misprints of a widespread copy of the template.
    private static Regex Label(RdCard entry) => Labels.GetOrAdd(entry.Label, static label => new Regex(
        "(?<![A-Z])" + Regex.Escape(label).Replace(@"\ ", @"\s*").Replace(":", ":?").Replace("INTERVAL", "INTER[VN]AL").Replace("RECOVERY", "RECOVER?Y") + "(?![A-Z])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant));
}
