using System.Text.RegularExpressions;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>
/// What the mandatory cards of a stack say (RD table 7). The table sets no labels, so any wording counts.
/// </summary>
internal sealed partial class RdStackCards(SegYSummary summary, SegYText text, Reporter reporter)
{
    private const int ClientCard = 1, AreaCard = 2, ProcessorCard = 20, HistoryCard = 21;
    private const int LineCard = 37, SystemCard = 38, GridCard = 39;

    // A corner's two coordinates, and the azimuth.
    private const int NumbersOfAGrid = 3;

    public void Run()
    {
        Demand(IsFilled(ClientCard), ClientCard, ClientCard, "the client");
        Demand(IsFilled(AreaCard), AreaCard, AreaCard, "the area");
        CheckProcessor();
        bool hasHistory = Enumerable.Range(HistoryCard, RdHeaders.LastHistoryCard - HistoryCard + 1).Any(IsFilled);
        Demand(hasHistory, HistoryCard, RdHeaders.LastHistoryCard, "the processing history");
        CheckRelation();
        Demand(NamesLine(), LineCard, LineCard, "the survey and the line");
        CheckSystem();
        if (summary.Is3D)
        {
            bool hasGrid = Number().Count(Body(GridCard)) >= NumbersOfAGrid;
            Demand(hasGrid, GridCard, GridCard, "the coordinates and azimuth of the grid");
        }
    }

    /// <summary>Whether the text of a card is more than labels and placeholders.</summary>
    public static bool SaysSomething(string body) => !Placeholder.Is(Label().Replace(body, " "));

    // The last alternative is a history that SeisPS once wrote for want of one.
    [GeneratedRegex(
        @"\b(?:CLIENT|AREA|NAME|SURVEY|LINE|PROCESSED|BY|PROCESSING|HISTORY|SEQUENCE|FLOW|CONTRACTOR|PROCESSOR)\b"
        + @"|STACKED DATA, HEADERS SET BY SEISPS [0-9.]+; EARLIER STEPS",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();

    [GeneratedRegex(
        @"\b(?:GEODETIC|DATUM|PROJECTION|CENTRAL|MERIDIAN|SPHEROID|ELLIPSOID|ZONE|CM)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SystemLabel();

    // Rev 1 and 2 put their mark on card 39.
    [GeneratedRegex(@"^SEG[ _-]*Y[ _-]*REV[ _0-9.]*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RevisionMark();

    [GeneratedRegex(@"[0-9]+(?:\.[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(
        @"(?:19|20)[0-9]{2}|[0-9][./-][0-9]{2}\b|(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]*\W*[0-9]{2}\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AnyDate();

    [GeneratedRegex(
        @"(?:IN|CROSS|X|I)-?LINE|\b[IX]L\b|ИНЛАЙН", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GridWord();

    private string Body(int card) => RevisionMark().Replace(SegYCardText.Body(text, card), "");

    private bool IsFilled(int card) => RdHeaders.HasText(text, card) && SaysSomething(ValueOf(card));

    // On the standard's template, cards 1 and 2 hold other entries too.
    private string ValueOf(int card)
    {
        string? name = card switch { ClientCard => "Client", AreaCard => "Area", _ => null };
        bool isLabelled = name is not null && CardTemplate.HasLabel(text, StandardCards.Template[name]);
        string value = name is not null && isLabelled ? StandardCards.Template.Read(text, name) : "";
        bool followsItsValue = value.Length == 0
            && !Body(card).StartsWith(card == ClientCard ? "CLIENT" : "LINE", StringComparison.OrdinalIgnoreCase);
        return isLabelled && !followsItsValue ? value : Body(card);
    }

    private void CheckProcessor()
    {
        bool isFilled = IsFilled(ProcessorCard);
        Demand(isFilled, ProcessorCard, ProcessorCard, "who processed the data, where and when");
        if (isFilled && !AnyDate().IsMatch(Body(ProcessorCard)))
        {
            Report(
                RdSegYRules.CardIncomplete,
                ProcessorCard,
                $"card {ProcessorCard} does not say when the data were processed.");
        }
    }

    private void CheckRelation()
    {
        const int Card = RdRelationCheck.Card;
        if (summary.Is3D)
        {
            bool namesBytes = GridWord().IsMatch(Body(Card)) && Number().IsMatch(Body(Card));
            Demand(namesBytes, Card, Card, "the bytes of the inline and crossline numbers");
            return;
        }

        string body = Body(RdRelationCheck.CardOf(text));
        bool states = ShotCdpRelation.Parse(body) is not null
            || (ShotCdpRelation.NamesBoth(body) && Number().IsMatch(body));
        Demand(states, Card, Card, "the relation of shot points to CDPs");
    }

    private bool NamesLine()
    {
        bool hasLabelledName =
            SegYLineNames.Find(text).Exists(name => name.Card == LineCard && !Placeholder.Is(name.Text));
        return IsFilled(LineCard) && (summary.Is3D || hasLabelledName || Number().IsMatch(Body(LineCard)));
    }

    private void CheckSystem()
    {
        var words = new SystemWords($"{Body(SystemCard)} ; {Body(GridCard)}");
        (string Name, bool IsNamed, bool Follows)[] items =
        [
            ("datum", words.NamesDatum, words.NamesSpheroid),
            ("projection", words.NamesProjection, false),
            ("central meridian", words.NamesMeridian, words.Zone is not null),
            ("spheroid", words.NamesSpheroid, words.Datum is not null),
        ];

        // What follows from one card does not excuse another that is empty.
        bool bothSpeak = summary.Is3D || (SaysOfSystem(SystemCard) && SaysOfSystem(GridCard));
        string[] implied = [.. items.Where(item => !item.IsNamed && item.Follows).Select(item => item.Name)];
        string[] lacking =
            [.. items.Where(item => !item.IsNamed && !(item.Follows && bothSpeak)).Select(item => item.Name)];
        Demand(lacking.Length == 0, SystemCard, GridCard, "the " + Listed(lacking));

        // In 3D, card 39 is the grid's, and card 38 has no room for all.
        if (lacking.Length == 0 && implied.Length > 0 && !summary.Is3D)
        {
            Report(
                RdSegYRules.CardIncomplete,
                SystemCard,
                $"cards {SystemCard}-{GridCard} leave the {Listed(implied)} to be inferred.");
        }
        if (words.Contradiction() is { } contradiction)
        {
            Report(
                RdSegYRules.CardUntrue,
                SystemCard,
                $"cards {SystemCard}-{GridCard} contradict themselves: {contradiction}.");
        }
    }

    private bool SaysOfSystem(int card) => !Placeholder.Is(SystemLabel().Replace(Body(card), " "));

    private static string Listed(string[] names) =>
        names.Length < 2 ? string.Concat(names) : $"{string.Join(", ", names[..^1])} and {names[^1]}";

    private void Demand(bool isGiven, int first, int last, string what)
    {
        string cards = last == first ? Invariant($"card {last} does") : Invariant($"cards {first}-{last} do");
        if (!isGiven)
            Report(RdSegYRules.StackCard, first, $"{cards} not give {what}.");
    }

    private void Report(Rule rule, int card, Words cause) =>
        reporter.Report(rule, summary.Layout.PlaceOfCard(card), cause);
}
