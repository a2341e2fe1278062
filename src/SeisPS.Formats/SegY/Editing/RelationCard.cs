using System.Text.RegularExpressions;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.SegY.Editing;

/// <summary>The card that says how shot points and CDPs lie against each other, as in "CDP 1 = SP 101".</summary>
internal static partial class RelationCard
{
    private const int Card = 36;
    private const string Number = @"-?\d+(?:\.\d+)?";
    private const string Cdp = $@"(?:CDP|CMP)\s*(?<cdp>{Number})";
    private const string ShotPoint = $@"SP\s*(?<sp>{Number})";
    private const string Is = @"\s*(?:=|/|AT|IS)\s*";

    public static void Renumber(FileEdits file, SegYLayout layout, IRenumbering renumbering, string? line)
    {
        if (layout.Text is not { } old || renumbering.Kind is not (Numbering.SourcePoint or Numbering.Cdp))
            return;

        string body = SegYCardText.Body(old, Card);
        Place place = layout.PlaceOfCard(Card);
        if (!StatesRelation(body) || renumbering.Of(line, place) is not { } numbers)
            return;

        string field = Invariant($"Card {Card}");
        string group = renumbering.Kind == Numbering.Cdp ? "cdp" : "sp";
        Group[] ties = [.. Tie().Matches(old[Card]).Select(match => match.Groups[group])];
        if (ties.Length == 0)
            file.Tally(field, Effect.Mention).Add(body, null);

        var text = new SegYText(old.Bytes, old.Encoding);
        foreach (Group tie in Enumerable.Reverse(ties))
        {
            if (LineName.Number(tie.Value) is not { } number)
                continue;

            double value = numbers.Peek(number);
            if (value == number)
                continue;
            SegYCardText.Replace(text, new CardValue(Card, tie.Index + 1, tie.Value), TextNumber.Format(value), place);
            file.Tally(field).Add(number, value);
        }

        file.Replace(layout.HeaderOffset, old.Bytes, text.Bytes);
    }

    private static bool StatesRelation(string body)
    {
        bool Has(string word) => body.Contains(word, StringComparison.Ordinal);

        return Has("SP") && (Has("CDP") || Has("CMP")) && body.Any(char.IsAsciiDigit);
    }

    [GeneratedRegex(
        $@"\b(?:{Cdp}{Is}{ShotPoint}|{ShotPoint}{Is}{Cdp})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Tie();
}
