using System.Text.RegularExpressions;
using SeisPS.Formats.Binary;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>
/// Card 36 of a stack against its traces: the relation of shot points to CDPs, or in 3D the bytes of the bin's numbers.
/// </summary>
internal sealed partial class RdRelationCheck
{
    public const int Card = 36;

    private const int LastByte = 240;

    private readonly SegYLayout _layout;
    private readonly ShotCdpRelation? _relation;
    private readonly int _card = Card;
    private readonly Dictionary<double, double> _pointsAtTies = [];
    private readonly (BinaryField Field, int First, int Length, TraceTally Tally)[] _bytes = [];
    private (double Cdp, double Point)? _first;
    private (double Cdp, double Point) _last;
    private double _smallestStep = double.PositiveInfinity;

    public RdRelationCheck(SegYLayout layout)
    {
        _layout = layout;
        if (layout.Text is not { } text)
            return;

        _card = CardOf(text);
        _relation = ShotCdpRelation.Parse(SegYCardText.Body(text, _card));
        _bytes =
        [
            .. BinBytes()
                .Matches(text[Card])
                .Select(BytesOf)
                .Where(bytes => bytes.First + bytes.Length - 1 <= LastByte),
        ];
    }

    /// <summary>Card 36 is only recommended for the relation, so another that states one takes its place.</summary>
    public static int CardOf(SegYText text)
    {
        if (ShotCdpRelation.NamesBoth(text[Card]))
            return Card;
        return Enumerable.Range(1, SegYText.CardCount).FirstOrDefault(card => StatesRelation(text, card), Card);
    }

    public void Add(SegYWalker walker)
    {
        foreach ((BinaryField field, int first, int length, TraceTally tally) in _bytes)
        {
            long stored = (long)BinaryField.Load(walker.Header.Slice(first - 1, length), _layout.Order);
            if (stored != (uint)walker.Whole(field) && tally.Hit())
            {
                tally.Describe(
                    _layout.PlaceOfCard(Card),
                    $"card {Card} puts the {field.Name.ToLowerInvariant()} number at byte {first}, "
                    + $"where trace {walker.Number} has {stored}; its {field} is {walker.Whole(field)}.");
            }
        }

        if (_relation is not null && SegYFacts.PointOf(walker) is { } point)
            Note(walker.Whole(F.Cdp), point, _relation);
    }

    public void Report(SegYSummary summary, Reporter reporter)
    {
        if (summary.Is3D)
        {
            Array.ForEach(_bytes, bytes => bytes.Tally.Report(reporter));
        }
        else if (_relation is not null && _first is { } first)
        {
            Compare(_relation, first, reporter);
        }
        else if (_relation is null
            && _layout.Text is { } text
            && ShotCdpRelation.NamesBoth(text[Card])
            && text[Card][3..].Any(char.IsAsciiDigit))
        {
            reporter.Report(
                RdSegYRules.CardUnread, _layout.PlaceOfCard(Card), $"card {Card} is not compared with the traces.");
        }
    }

    private static bool StatesRelation(SegYText text, int card) =>
        text[card].Contains('=')
        && ShotCdpRelation.NamesBoth(text[card])
        && !text[card].Contains("BYTE", StringComparison.OrdinalIgnoreCase)
        && ShotCdpRelation.Parse(SegYCardText.Body(text, card)) is not null;

    private static (BinaryField Field, int First, int Length, TraceTally Tally) BytesOf(Match match)
    {
        int first = (int)(LineName.Number(match.Groups["first"].Value) ?? 1);
        bool isShort = LineName.Number(match.Groups["last"].Value) == first + 1;
        BinaryField field = match.Groups["cross"].Success ? F.Crossline : F.Inline;
        return (field, first, isShort ? 2 : 4, new TraceTally(RdSegYRules.CardUntrue));
    }

    [GeneratedRegex(
        @"(?<![A-Z/])(?<!AND |& )(?:IN-?LINE|(?<cross>CROSS-?LINE|X-?LINE))S?(?:\s+(?:NUMBERS?|NO\.?|IN|AT))*[\s:=]*"
        + @"BYTES?(?:\s+POSITION)?[\s:=]*(?<first>[1-9][0-9]{0,2})(?:\s*-\s*(?<last>[0-9]{1,3}))?(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BinBytes();

    private void Note(double cdp, double point, ShotCdpRelation relation)
    {
        if (_first is not null && point != _last.Point)
            _smallestStep = Math.Min(_smallestStep, Math.Abs(point - _last.Point));
        _first ??= (cdp, point);
        _last = (cdp, point);
        foreach ((double tied, _) in relation.Ties)
        {
            if (tied == cdp)
                _pointsAtTies[cdp] = point;
        }
    }

    private void Compare(ShotCdpRelation relation, (double Cdp, double Point) first, Reporter reporter)
    {
        // A trace holds a whole shot point, or the nearest that was shot.
        double step = double.IsFinite(_smallestStep) ? Math.Max(1, _smallestStep) : 1;
        double span = _last.Cdp - first.Cdp;
        List<(double Cdp, double Point)> ties = relation.PointAt is { } pointAt
            ? [(first.Cdp, pointAt(first.Cdp)), (_last.Cdp, pointAt(_last.Cdp))]
            : relation.Ties;
        (_pointsAtTies[first.Cdp], _pointsAtTies[_last.Cdp]) = (first.Point, _last.Point);
        foreach ((double cdp, double stated) in ties)
        {
            // Beyond the traces, the relation is drawn on, and its error grows with the distance.
            bool isInFile = _pointsAtTies.TryGetValue(cdp, out double point);
            double part = (cdp - first.Cdp) / span;
            if (!isInFile)
                point = first.Point + (part * (_last.Point - first.Point));
            double tolerance = isInFile ? step : step * (1 + Math.Abs(part) + Math.Abs(part - 1));
            if (!(Math.Abs(stated - point) > tolerance - 1e-6))
                continue;

            reporter.Report(
                RdSegYRules.CardUntrue,
                _layout.PlaceOfCard(_card),
                $"card {_card} puts shot point {stated:0.##} at CDP {cdp}, "
                + $"where the traces (bytes 17-24) have {point:0.##}.");
            return;
        }
    }
}
