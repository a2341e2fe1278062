using System.Text;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>The textual header of a new file: made by the profile, or the parent's with what has changed.</summary>
internal sealed class TextHeaderMaker(SegYDraft file)
{
    /// <summary>The last two cards hold the revision's mark and the end mark.</summary>
    public const int LastFreeCard = SegYText.RevisionCard - 1;

    private readonly string _path = file.Start.Path;

    /// <summary>The parent's header, if the new one does not have all of it.</summary>
    public SegYText? Replaced { get; private set; }

    public SegYText Make()
    {
        SegYText? old = file.Shape.Parent?.Text;
        SegYText text = old is null || file.MakesCards ? file.Target.Profile.MakeText(file) : Amend(old);
        if (file.Relocation is { } moved)
        {
            SystemCards.RestateGaps(text, moved, _path);
            if (!file.MakesCards || moved.System.Grid is null)
                SystemCards.Restate(text, moved.System, _path, file.Start.Losses);
        }

        bool hasOtherLines = file.MixesLines || (file.Spare is not null && old is not null);
        if (hasOtherLines && SpareFields.OneLineCard(text) is > 0 and int claim)
            text.SetCard(claim, SegYText.Prefix(claim), _path);
        if (old is not null && file.MakesCards && !HoldsAll(text, old))
        {
            Replaced = old;
            file.Start.Losses.Add(
                LossRules.Dropped,
                file.Shape.Parent?.Path,
                "the textual header is made anew, and not all of the old one is on it.",
                "-Report keeps the old cards.",
                count: 0);
        }
        return text;
    }

    private static bool HasRevisionMark(SegYText text) =>
        SegYCardText.Body(text, SegYText.RevisionCard).StartsWith("SEG", StringComparison.Ordinal)
        && text[SegYText.RevisionCard].Contains("REV", StringComparison.Ordinal);

    private bool HoldsAll(SegYText text, SegYText old)
    {
        string all = string.Concat(text.Cards);
        return Enumerable.Range(1, LastFreeCard)
            .Where(card => CardTemplate.HasText(old, card, file.Target.Profile.KnownEntries))
            .All(card => all.Contains(SegYCardText.Body(old, card), StringComparison.Ordinal));
    }

    private SegYText Amend(SegYText old)
    {
        var text = new SegYText(old.Bytes, old.Encoding);
        if (file.Target.Line is { } line)
            Rename(text, line);
        if (file.Shape.Kept is null && HasRevisionMark(text))
        {
            string mark = CardSheet.RevisionMark(file.Shape.Revision);
            text.SetCard(SegYText.RevisionCard, SegYText.Prefix(SegYText.RevisionCard) + mark, _path);
        }
        if (file.Target.Encoding is { } encoding && encoding.CodePage != text.Encoding.CodePage)
            return Recode(text, encoding);
        return text;
    }

    private void Rename(SegYText text, string line)
    {
        // A card may hold only the start of the name. From the right, so that no replacement moves the next.
        CardValue[] names =
        [
            .. SegYLineNames.Find(text)
                .Where(name => file.ParentLine?.StartsWith(name.Text, StringComparison.Ordinal) == true)
                .OrderByDescending(name => name.Column),
        ];
        foreach (CardValue name in names)
            SegYCardText.Replace(text, name, line, _path);
        if (names.Length > 0)
            return;
        int free = Enumerable.Range(1, LastFreeCard).FirstOrDefault(card => SegYCardText.Body(text, card).Length == 0);
        if (free == 0)
        {
            throw FileRules.DoesNotFit.At(
                _path, "no card is free for the line's name.", "Give -Info, which makes the cards anew.");
        }
        text.SetCard(free, $"{SegYText.Prefix(free)}LINE NAME {line}", _path);
    }

    private SegYText Recode(SegYText text, Encoding encoding)
    {
        var recoded = SegYText.Blank(encoding);
        for (int card = 1; card <= SegYText.CardCount; card++)
            recoded.SetCard(card, text[card], _path);
        return recoded;
    }
}
