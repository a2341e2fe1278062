using SeisPS.Formats.Binary;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Traces;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY;

/// <summary>What the textual and the binary header say that other files say too.</summary>
internal static class SegYHeaderFacts
{
    private const int MapCard = 2;
    private const int ProcessorCard = 20;

    // The standard's template, the cards that SeisPS adds to it, and RD table 7.
    private static readonly int[] CardsBeforeStack = [MapCard, 24, 25, 38, 39];
    private static readonly int[] CardsAfterStack = [38, 39, MapCard];

    public static IEnumerable<Statement?> Of(SegYLayout layout, bool isStacked)
    {
        if (layout.SampleInterval > 0 && layout.Text is not null)
        {
            yield return Statement.OfInterval(SpotOf(layout, B.SampleInterval), layout.SampleInterval);
            yield return Statement.OfLength(SpotOf(layout, B.SampleCount), layout.SampleCount, layout.SampleInterval);
        }

        yield return Name(layout, Topic.Client, "Client");
        yield return Name(layout, Topic.Area, "Area");

        // After stack, the company may be the one that processed the data.
        if (!isStacked)
        {
            yield return Name(layout, Topic.Contractor, "Contractor");
        }
        else if (layout.Text is { } text)
        {
            string processor = SegYCardText.Body(text, ProcessorCard);
            yield return Statement.OfDays(Topic.ProcessingDays, SpotOf(layout, ProcessorCard), processor);
        }
    }

    public static Frame FrameOf(SegYLayout layout, bool isStacked, bool isInAngles)
    {
        (int Card, string Text)[] cards =
        [
            .. (isStacked ? CardsAfterStack : CardsBeforeStack)
                .Select(card => (Card: card, Text: SystemText(layout, card)))
                .Where(card => card.Text.Length > 0 && new SystemWords(card.Text).NamesAnything),
        ];
        int first = cards is [var (card, _), ..] ? card : MapCard;
        return new Frame(SpotOf(layout, first), SpotOf(layout, B.MeasurementSystem))
        {
            Words = cards.Length == 0 ? null : string.Join("; ", cards.Select(card => card.Text)),
            Unit = layout.Binary(B.MeasurementSystem) switch
            {
                1 => 1,
                2 => Positions.MetresInFoot,
                _ => null,
            },
            IsInAngles = isInAngles,
        };
    }

    /// <summary>The cards that are there to name the reference system, and do.</summary>
    public static IEnumerable<int> SystemCards(SegYText text) =>
        CardsBeforeStack.Where(card => card != MapCard && new SystemWords(SystemText(text, card)).NamesAnything);

    private static Spot SpotOf(SegYLayout layout, BinaryField field) =>
        Spot.At(Invariant($"bytes {field.First}-{field.Last}"), layout.PlaceOf(field));

    private static Spot SpotOf(SegYLayout layout, int card) =>
        Spot.At(Invariant($"card {card}"), layout.PlaceOfCard(card));

    private static string? Labelled(SegYLayout layout, string name) =>
        layout.Text is { } text && CardTemplate.HasLabel(text, StandardCards.Template[name])
            ? StandardCards.Template.Read(text, name)
            : null;

    private static Statement? Name(SegYLayout layout, Topic topic, string name) =>
        Statement.OfName(topic, SpotOf(layout, StandardCards.Template[name].Card), Labelled(layout, name));

    private static string SystemText(SegYLayout layout, int card)
    {
        if (layout.Text is not { } text)
            return "";
        return card == MapCard ? Labelled(layout, "MapId") ?? "" : SystemText(text, card);
    }

    private static string SystemText(SegYText text, int card)
    {
        // Cards 24 and 25 are as often a step of the processing.
        bool isOtherUse = card < 38 && !text[24].Contains("MAP PROJECTION", StringComparison.Ordinal);
        return isOtherUse ? "" : SegYCardText.Body(text, card);
    }
}
