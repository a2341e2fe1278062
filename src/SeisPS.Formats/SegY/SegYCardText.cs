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

    [GeneratedRegex(@"^\s*[CС]\s?\d{1,2}(?!\d)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CardNumber();

    [GeneratedRegex(@"^ ?(AREA|SURVEY)\b")]
    private static partial Regex NextLabel();
}
