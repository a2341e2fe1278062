using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.P111;

/// <summary>Reads IOGP P1/11 as the records of P1/90. One row may give several.</summary>
internal sealed class P111Reader : NavigationReader
{
    private const int MostHeaderRows = 20_000;
    private const int MostComments = 200;

    private readonly Queue<CardRecord> _ready = [];
    private readonly HashSet<string> _reported = [];
    private readonly Dictionary<string, (Place First, long Count)> _unread = [];
    private P111Header? _definitions;
    private P111Positions? _positions;
    private CardHeader? _main;
    private CardRecord? _current;

    // The first data row has been read to find the header's end.
    private bool _isRowWaiting;

    private P111Reader(InputFile file, Reporter reporter, Encoding? encoding)
        : base(file, reporter, encoding)
    {
    }

    public override SeisFormat Format => SeisFormat.IogpP111;

    public override CardLayout Layout => Id == 'R' ? UkooaLayout.Usual.Groups[0] : UkooaLayout.Usual.Point;

    public override CardHeader Header =>
        _current?.Header ?? _main ?? throw new InvalidOperationException("No record has been read.");

    public CardRecord Current => _current ?? throw new InvalidOperationException("No record has been read.");

    public P111Header Definitions => _definitions ??= ReadHeader();

    public override double this[Item item] => Current.Number(item) ?? double.NaN;

    /// <summary>A reader that owns the file.</summary>
    public static P111Reader Open(InputFile file, Reporter reporter, Encoding? encoding) =>
        Own(file, () => new P111Reader(file, reporter, encoding));

    public override ReadOnlySpan<char> Slice(Item item) => Name(item);

    public override string? Name(Item item) => Current.Name(item);

    public override bool Read()
    {
        if (_main is null)
        {
            _main = NewHeader();
            HeaderRead?.Invoke(_main);
        }

        while (_ready.Count > 0 || (Wanted is not "" && ReadRow()))
        {
            if (!_ready.TryDequeue(out CardRecord? next))
                continue;
            Source.Counts[next.Id]++;
            if (Wanted?.Contains(next.Id) == false)
                continue;
            (_current, Id) = (next, next.Id);
            return true;
        }

        ReportUnread();
        return false;
    }

    public override IEnumerable<CardRecord> Records(StationFilter? picks) =>
        WithGroups().Where(point => picks?.Invoke(point.Line, point.Point) != false);

    // Rows are cut at commas here, and never by the columns of the base class.
    protected override RowRole RoleOf(ReadOnlySpan<char> text) => text switch
    {
        _ when text.IsWhiteSpace() => RowRole.Blank,
        ['C', ..] => RowRole.Comment,
        ['H', ..] or ['O', 'G', 'P', ..] => RowRole.Header,
        _ => RowRole.Record,
    };

    protected override CardHeader NewHeader() => Definitions.Main();

    protected override bool Accept(ReadOnlySpan<char> text)
    {
        _positions ??= new P111Positions(Definitions);
        try
        {
            foreach (CardRecord record in RecordsOf(new P111Row(text.ToString(), Place), _positions))
            {
                (record.Path, record.Row, record.Source) = (Source.Path, Rows.Row, Source);
                _ready.Enqueue(record);
            }

            return true;
        }
        catch (SeisException error)
        {
            // A fault of the header would come again for each record that rests on it.
            if (error.Finding.Row == Rows.Row || _reported.Add(error.Message))
                Reporter.Report(error);
            return false;
        }
    }

    private static bool AreOfOneShot(UkooaPoint? first, UkooaPoint? second) =>
        first is not null && (first.Line, first.PointName) == (second?.Line, second?.PointName);

    // The groups of a shot may stand before its S1 record or after it, among the positions of other objects.
    private IEnumerable<UkooaPoint> WithGroups()
    {
        List<UkooaPoint> points = [];
        List<UkooaReceiver> groups = [];
        for (bool hasMore = Read(); hasMore || points.Count + groups.Count > 0;)
        {
            UkooaPoint? station = hasMore ? Current as UkooaPoint ?? ((UkooaReceiver)Current).Shot : null;
            bool isRepeat = hasMore && Id == 'S' && points.Exists(point => point.Id == 'S');
            UkooaPoint? held = points.FirstOrDefault() ?? groups.FirstOrDefault()?.Shot;
            if (held is not null && (isRepeat || !AreOfOneShot(held, station)))
            {
                Join(points.Find(point => point.Id == 'S'), groups);
                foreach (UkooaPoint point in points)
                    yield return point;
                (points, groups) = ([], []);
                continue;
            }

            if (points.Count + groups.Count > MaxRecordsPerShot)
                throw TooManyForOneShot();
            if (Current is UkooaReceiver group)
                groups.Add(group);
            else
                points.Add((UkooaPoint)Current);
            hasMore = Read();
        }
    }

    private void Join(UkooaPoint? shot, List<UkooaReceiver> groups)
    {
        if (groups is not [var first, ..])
            return;
        if (shot is null)
        {
            Reporter.Report(
                UkooaRules.OrphanGroups,
                first.Place,
                $"no readable S1 record has the shot {first.Point} of these receiver groups.");
            return;
        }

        groups.ForEach(group => group.Shot = shot);
        shot.Groups = groups;
    }

    private P111Header ReadHeader()
    {
        List<P111Row> rows = [];
        List<string> comments = [];
        while ((_isRowWaiting = Rows.Read()) && RoleOf(Rows.Text) is var role and not RowRole.Record)
        {
            if (role == RowRole.Header)
                rows.Add(new P111Row(Rows.Text.ToString(), Place));
            else if (role == RowRole.Comment && comments.Count < MostComments)
                comments.Add(P111Row.Decode(Rows.Text.ToString().Split(',', 5)[^1]));
            if (rows.Count > MostHeaderRows)
            {
                throw P111Rules.Count.At(
                    Place,
                    $"the header has more than {MostHeaderRows} records; the rest was not read.");
            }
        }

        var definitions = new P111Header(new P111Records(rows), comments, Source);
        if (Checking)
            definitions.Records.CheckCounts(Reporter);
        return definitions;
    }

    private bool ReadRow()
    {
        if (!_isRowWaiting && !Rows.Read())
            return false;

        _isRowWaiting = false;
        if (RoleOf(Rows.Text) is not (RowRole.Blank or RowRole.Comment))
            Accept(Rows.Text);
        return true;
    }

    private CardRecord[] RecordsOf(P111Row row, P111Positions positions)
    {
        CardRecord[]? records = row.Kind switch
        {
            "S1" or "P1" => [positions.Point(row)],
            "R1" => [.. positions.Groups(row)],
            "N1" => positions.Planned(row) is { } planned ? [.. planned] : null,
            [>= 'A' and <= 'Z', >= '0' and <= '9' or 'C'] => null,
            _ => throw Rules.UnknownRecord.At(Place, "the row is no record of P1/11.", "Remove the row."),
        };
        if (records is null)
        {
            _unread[row.Kind] = _unread.TryGetValue(row.Kind, out var seen)
                ? (seen.First, seen.Count + 1)
                : (Place, 1);
        }
        if (records is [P111Point { RecordType: "N1", Id: 'S' }, ..]
            && !Checking
            && _reported.Add(P111Rules.Planned.Id))
        {
            Reporter.Report(
                P111Rules.Planned,
                Place,
                "the file is a preplot, so its sources are the ends of planned segments.");
        }
        return records ?? [];
    }

    private void ReportUnread()
    {
        foreach ((string kind, (Place first, long count)) in _unread)
        {
            string records = Words.Count(count, $"{kind} record");
            if (kind != "M1")
            {
                Reporter.Report(
                    P111Rules.NotRead,
                    first,
                    $"{records} of a kind that SeisPS does not read {(count == 1 ? "is" : "are")} passed over.");
            }
            else if (!Checking)
            {
                Reporter.Report(P111Rules.Perimeter, first, $"the perimeters in {records} are passed over.");
            }
        }

        _unread.Clear();
    }
}
