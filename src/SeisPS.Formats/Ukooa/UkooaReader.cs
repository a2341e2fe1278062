using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Ukooa;

/// <summary>Reads P1/90 and P1/84.</summary>
internal sealed class UkooaReader : NavigationReader
{
    private readonly bool _hasP184Columns;
    private readonly bool _columnsAreGiven;
    private bool _warned;

    // The header of the shot that R records now belong to; null if there is no such shot.
    private CardHeader? _shotHeader;

    private UkooaReader(InputFile file, Reporter reporter, Encoding? encoding, SeisFormat format, bool? hasP184Columns)
        : base(file, reporter, encoding)
    {
        Format = format;
        List<string> opening = ReadOpening(row =>
            row.Length >= 46
            && RoleOf(row) == RowRole.Record
            && LooksLikeData(row)
            && LayoutOf(row, UkooaLayout.Usual).Fits(row));
        _hasP184Columns = hasP184Columns ?? (format == SeisFormat.UkooaP184 || P184Columns.AreIn(opening));
        _columnsAreGiven = hasP184Columns is not null;
    }

    public override SeisFormat Format { get; }

    /// <summary>A reader that owns the file.</summary>
    public static UkooaReader Open(
        InputFile file,
        Reporter reporter,
        Encoding? encoding,
        SeisFormat format,
        bool? hasP184Columns
    ) => Own(file, () => new UkooaReader(file, reporter, encoding, format, hasP184Columns));

    public override IEnumerable<CardRecord> Records(StationFilter? picks)
    {
        var held = new List<CardRecord>();
        UkooaPoint? shot = null;
        while (Read())
        {
            if (_shotHeader is null || Id == 'S' || Header != shot?.Header)
            {
                foreach (CardRecord record in held)
                    yield return record;
                held.Clear();
                shot = null;
            }
            if (held.Count + shot?.ReceiverCount > MaxRecordsPerShot)
                throw TooManyForOneShot();
            if (Id == 'R' && shot is not null)
                AddGroups(shot);
            if (Id == 'R' || picks?.Invoke(Slice(Id == 'X' ? Item.SourceLine : Item.Line), this[Id == 'X' ? Item.SourcePoint : Item.Point]) == false)
                continue;
            CardRecord next = Id == 'X' ? Attach(new UkooaRelation()) : Attach(new UkooaPoint { ShotRow = shot?.Row });
            shot ??= Id == 'S' ? (UkooaPoint)next : null;
            if (shot is null)
                yield return next;
            else
                held.Add(next);
        }
        foreach (CardRecord record in held)
            yield return record;
    }

    protected override RowRole RoleOf(ReadOnlySpan<char> text)
    {
        if (text.IsWhiteSpace())
            return RowRole.Blank;
        if (text.TrimEnd() is "EOF")
            return RowRole.EndOfFile;
        if (text[0] is 'R' or 'X' || UkooaLayout.PointIds.Contains(text[0]))
            return RowRole.Record;
        // An unreadable row may have been a shot, whose groups must not go to the shot before.
        if (text[0] != 'H' && text.TrimStart()[0] != 'R' && LooksLikeData(text))
            _shotHeader = null;
        return text is ['H', >= '0' and <= '9', ..] ? RowRole.Header : RowRole.Unreadable;
    }

    protected override CardHeader NewHeader() => new UkooaHeader(Format) { HasP184Columns = _hasP184Columns };

    protected override void Attest(CardHeader header, CardHeader? previous, ReadOnlySpan<char> firstRecord) =>
        header.Attest(
            firstRecord is [not ('X' or 'R'), ..]
                ? LayoutOf(firstRecord, UkooaLayout.Usual).GridIn(firstRecord)
                : null,
            null);

    protected override bool Accept(ReadOnlySpan<char> text)
    {
        UkooaLayout layouts = ((UkooaHeader)Header).Layout;
        if (Id == 'R')
        {
            if (_shotHeader != Header)
                return Refuse(UkooaRules.OrphanGroups, "the receiver groups follow no readable S record.");
            for (int slot = 0; slot < UkooaLayout.GroupsPerRow; slot++)
            {
                if ((slot == 0 || HasGroup(text, slot)) && !Parse(layouts.Groups[slot], text))
                    return false;
            }
            return true;
        }
        bool parsed = Parse(LayoutOf(text, layouts), text);
        if (Id is 'S' or 'G' or 'X')
            _shotHeader = parsed && Id == 'S' ? Header : null;
        if (!parsed)
            return false;
        if (!_warned && !_columnsAreGiven && Layout == layouts.Point)
            WarnOfColumns(text);
        return true;
    }

    private void WarnOfColumns(ReadOnlySpan<char> text)
    {
        bool isForeign = _hasP184Columns && Format == SeisFormat.UkooaP190;
        if (!_hasP184Columns && P184Columns.HasLongName(text))
        {
            Say(
                UkooaRules.LongLineName,
                $"the line name seems to run on into the spare columns 14-16, as '{text[1..16].Trim()}'; "
                + $"only '{text[1..13]}' is read.");
        }
        else if (isForeign && P184Columns.HasLongName(text))
        {
            Say(
                UkooaRules.LongLineName,
                $"the line name '{text[1..17].Trim()}' runs on past column 13, "
                + $"so the records are read as those of P1/84.");
        }
        else if (P184Columns.HasWidePoint(text) && Format == SeisFormat.UkooaP190)
        {
            string reading = isForeign
                ? "so the records are read as those of P1/84"
                : $"but only {text[19..25]} is read, as in P1/90";
            Say(UkooaRules.WidePoint, $"the point {text[17..25].Trim()} starts before column 20, {reading}.");
        }

        void Say(Rule rule, Words cause)
        {
            _warned = true;
            Reporter.Report(rule, Place, cause);
        }
    }

    private static CardLayout LayoutOf(ReadOnlySpan<char> text, UkooaLayout layouts) =>
        text[0] == 'X' ? UkooaLayout.Relation
        : text[0] == 'R' ? layouts.Groups[0]
        : text.Length > 25 && text[25] == 'L' ? layouts.Township
        : layouts.Point;

    private static bool HasGroup(ReadOnlySpan<char> text, int slot) =>
        1 + (slot * UkooaLayout.GroupWidth) is var start
        && start < text.Length
        && !text[start..Math.Min(text.Length, start + UkooaLayout.GroupWidth)].IsWhiteSpace();

    private void AddGroups(UkooaPoint shot)
    {
        string text = Rows.Text.ToString();
        int[] slots = [.. Enumerable.Range(0, UkooaLayout.GroupsPerRow).Where(slot => HasGroup(text, slot))];
        foreach (int slot in slots)
        {
            UkooaReceiver group = Attach(new UkooaReceiver { Shot = shot, InRow = (slot, slots.Length) }, text);
            (group.Layout, group.Lead) = (((UkooaHeader)Header).Layout.Groups[slot], slot == 0 ? Lead : null);
            (shot.Groups ??= []).Add(group);
        }
    }
}
