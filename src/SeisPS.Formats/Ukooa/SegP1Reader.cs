using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Ukooa;

/// <summary>Reads SEG-P1, each block of data in the units that its header names.</summary>
internal sealed class SegP1Reader : NavigationReader
{
    private const int HeaderRows = 20;

    private readonly NavigationOptions _options;
    private readonly List<string> _doubts = [];
    private long _headerEnd = HeaderRows;
    private bool _mayHaveOddAngles;

    private SegP1Reader(InputFile file, Reporter reporter, Encoding? encoding, NavigationOptions options)
        : base(file, reporter, encoding) => _options = options;

    public override SeisFormat Format => SeisFormat.SegP1;

    // All its rows are remarks, and any may change the units.
    protected override bool RemarksStartBlock => true;

    /// <summary>A reader that owns the file.</summary>
    public static SegP1Reader Open(InputFile file, Reporter reporter, Encoding? encoding, NavigationOptions options) =>
        Own(file, () => new SegP1Reader(file, reporter, encoding, options));

    public override IEnumerable<CardRecord> Records(StationFilter? picks)
    {
        while (Read())
        {
            if (picks?.Invoke(Slice(Item.Line), this[Item.Point]) != false)
                yield return Attach(new UkooaPoint());
        }
    }

    // A header block is 20 rows of free text, of which only the first must start with H. Some are shorter.
    protected override RowRole RoleOf(ReadOnlySpan<char> text)
    {
        if (text.IsWhiteSpace())
            return RowRole.Blank;
        if (text.TrimEnd() is "EOF")
            return RowRole.EndOfFile;
        if (text[0] == 'H')
        {
            _headerEnd = Rows.Row + HeaderRows - 1;
            return RowRole.Header;
        }

        if (Rows.Row <= _headerEnd
            && !UkooaSignature.LooksLikeSegP1Record(text)
            && !UkooaSignature.IsSegP1Record(text.ToString()))
        {
            return RowRole.Header;
        }
        _headerEnd = 0;
        return text[0] == ' ' ? RowRole.Record : RowRole.Unreadable;
    }

    protected override CardHeader NewHeader() => new UkooaHeader(SeisFormat.SegP1);

    protected override void Attest(CardHeader header, CardHeader? previous, ReadOnlySpan<char> firstRecord)
    {
        var prose = new SegP1Prose(
            header.Rows.Select(row => row.Text is ['H', >= '0' and <= '9' or ' ', ..] ? row.Text[1..] : row.Text));
        SegP1Layout? before = (previous as UkooaHeader)?.SegP1;
        _doubts.Clear();
        if (_options.GridUnit is null)
            _doubts.AddRange(prose.Doubts);

        SegP1Length grid = Given(_options.GridUnit) ?? prose.Grid ?? Inherited(before?.Grid, "the grid");
        SegP1Length depth = Given(_options.DepthUnit) ?? prose.Depth ?? DepthWithout(prose, before);
        var layout = new SegP1Layout(grid, depth, _options.Angles ?? prose.Angles ?? before?.Angles);
        ((UkooaHeader)header).SegP1 = layout;
        header.Attest(layout.Record.GridIn(firstRecord), prose.SystemFor(grid));
        _mayHaveOddAngles = layout.Angles is null;
    }

    protected override bool Accept(ReadOnlySpan<char> text)
    {
        CardLayout layout = ((UkooaHeader)Header).SegP1?.Record ?? SegP1Layout.Plain;
        if (_mayHaveOddAngles && layout.Columns(Item.Latitude).Slice(text).Contains('.'))
        {
            _doubts.Add(
                "the header does not say what the angles are, so those with a decimal point are taken for grads");
            _mayHaveOddAngles = false;
        }

        foreach (string doubt in _doubts)
            Reporter.Report(UkooaRules.SegP1Units, Header.Row is null ? Place : Header.Place, $"{doubt}.");
        _doubts.Clear();
        return Parse(layout, text);
    }

    // What the caller names is turned into metres.
    private static SegP1Length? Given(double? metres) => metres is { } length ? new SegP1Length(length, 1) : null;

    private SegP1Length DepthWithout(SegP1Prose prose, SegP1Layout? before)
    {
        if (prose.Grid is not { Metres: not 1 } feet)
            return Inherited(before?.Depth, "depths");

        _doubts.Add($"the header gives no unit for depths, so they are taken to be in {feet.Name} like the grid");
        return new SegP1Length(1, feet.Metres);
    }

    private SegP1Length Inherited(SegP1Length? before, string what)
    {
        if (before is not null and not { Scale: 1, Metres: null or 1 })
            _doubts.Add($"this header gives no unit for {what}, so that of the header before it is taken");
        return before ?? SegP1Length.Unstated;
    }
}
