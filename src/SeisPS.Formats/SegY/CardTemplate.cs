using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace SeisPS.Formats.SegY;

/// <summary>
/// An entry of a textual header: its card, its label and the label's column, and the columns of its value.
/// </summary>
internal sealed record CardEntry(string Name, int Card, string Label, int LabelColumn, int First, int Last)
{
    public int Width => Last - First + 1;

    /// <summary>Whether the label appears only with a value, and the value may be all that the card has.</summary>
    public bool IsOptional { get; init; }
}

/// <summary>
/// Reads and writes the entries of a template. Labels are matched loosely, as copies of templates drift.
/// </summary>
/// <param name="hasColumns">
/// False if only the cards are set, so that a value without its label is the whole card.
/// </param>
internal sealed class CardTemplate(IReadOnlyList<CardEntry> entries, bool hasColumns = true)
{
    public const string EndCard = "END EBCDIC";

    private static readonly ConcurrentDictionary<string, Regex> Labels = new();

    public IReadOnlyList<CardEntry> Entries { get; } = entries;

    public CardEntry this[string name] =>
        Entries.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"The template has no {name}.", nameof(name));

    public static bool HasLabel(SegYText text, CardEntry entry) => LabelOf(entry).IsMatch(text[entry.Card]);

    /// <summary>Whether a card holds more than its number and the labels of these entries.</summary>
    public static bool HasText(SegYText text, int card, IEnumerable<CardEntry> entries)
    {
        string rest = SegYCardText.Body(text, card);
        foreach (CardEntry entry in LabelledOn(card, entries))
            rest = LabelOf(entry).Replace(rest, " ", 1);
        return rest.Any(char.IsLetterOrDigit);
    }

    /// <summary>A textual header with the labels and no values.</summary>
    public SegYText Blank(Encoding encoding)
    {
        var text = SegYText.Blank(encoding);
        foreach (CardEntry entry in Entries.Where(entry => !entry.IsOptional))
            PutLabel(text, entry);
        text.SetCard(SegYText.CardCount, SegYText.Prefix(SegYText.CardCount) + EndCard, Place.Nowhere);
        return text;
    }

    /// <summary>
    /// Fills an entry, or throws if the value is too long. Card 2 leaves a line name ten columns, which real names
    /// exceed, so write "Line" after "Area": a longer name pushes the area aside.
    /// </summary>
    public void Write(SegYText text, string name, string value, Place place)
    {
        CardEntry entry = this[name];
        PutLabel(text, entry);
        if (name == "Line" && value.Length > entry.Width)
            SegYCardText.Replace(text, new CardValue(entry.Card, entry.First, ""), value, place);
        else
            text.Put(entry.Card, entry.First, entry.Last, value, place);
    }

    /// <summary>
    /// What stands between the entry's label and the next; failing the label, what stands in its columns.
    /// </summary>
    public string Read(SegYText text, string name)
    {
        CardEntry entry = this[name];
        bool takesWholeCard = !hasColumns || entry.IsOptional;
        string value = AfterLabel(text[entry.Card], entry)
            ?? (takesWholeCard ? SegYCardText.Body(text, entry.Card) : text[entry.Card][(entry.First - 1)..entry.Last]);
        return value.Trim().TrimStart(':', '=').Trim();
    }

    private static IEnumerable<CardEntry> LabelledOn(int card, IEnumerable<CardEntry> entries) =>
        entries.Where(entry => entry.Card == card && entry.Label.Length > 0);

    private static void PutLabel(SegYText text, CardEntry entry) =>
        text.Put(entry.Card, entry.LabelColumn, entry.LabelColumn + entry.Label.Length - 1, entry.Label, Place.Nowhere);

    private static Regex LabelOf(CardEntry entry) => Labels.GetOrAdd(entry.Label, static label =>
    {
        // INTERNAL and RECOVEY are misprints of a widespread copy of the standard's template.
        string loose = Regex.Escape(label)
            .Replace(@"\ ", @"\s*")
            .Replace(":", ":?")
            .Replace("INTERVAL", "INTER[VN]AL")
            .Replace("RECOVERY", "RECOVER?Y");
        return new Regex($"(?<![A-Z]){loose}(?![A-Z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    });

    private string? AfterLabel(string card, CardEntry entry)
    {
        int position = SegYCardText.NumberLength(card);
        bool isAtValue = false;
        foreach (CardEntry other in LabelledOn(entry.Card, Entries))
        {
            Match label = LabelOf(other).Match(card[position..]);
            if (!label.Success)
                continue;
            if (isAtValue)
                return card.Substring(position, label.Index);
            position += label.Index + label.Length;
            isAtValue = other == entry;
        }
        return isAtValue ? card[position..] : null;
    }
}
