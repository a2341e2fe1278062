using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Ukooa;

internal delegate bool StationFilter(ReadOnlySpan<char> line, double? point);

/// <summary>Reads P1/90 and SEG-P1.</summary>
internal sealed class UkooaReader : CardReader
{
    /// <summary>The most receiver groups and other records that are held with one shot.</summary>
    public const int MaxRecordsPerShot = 500_000;

    private const int SegP1HeaderRows = 20;

    private readonly CardLayout? _segP1;
    private readonly SegP1Units _units;
    private long _headerEnd = SegP1HeaderRows;
    private bool _warned;

    // The header of the shot that R records now belong to; null if there is no such shot.
    private CardHeader? _shotHeader;

    private UkooaReader(InputFile file, Reporter reporter, Encoding? encoding, SeisFormat format, SegP1Units units)
        : base(file, reporter, encoding, UkooaRules.Shared)
    {
        (Format, _units) = (format, units);
        if (format == SeisFormat.SegP1)
            _segP1 = UkooaLayout.SegP1(units);
        else
            ReadOpening(row => row.Length >= 46 && RoleOf(row) == RowRole.Record && LooksLikeData(row) && LayoutOf(row, UkooaLayout.Usual).Fits(row));
    }

    public SeisFormat Format { get; }

    public static UkooaReader Open(string path, Reporter reporter, Encoding? encoding = null, SegP1Units units = default) =>
        Open(InputFile.Open(path), reporter, encoding, units);

    /// <summary>A reader that owns the file.</summary>
    public static UkooaReader Open(InputFile file, Reporter reporter, Encoding? encoding = null, SegP1Units units = default) =>
        Own(file, () =>
        {
            SeisFormat format = FormatRegistry.Require(file, encoding, SeisFormat.UkooaP190, SeisFormat.SegP1);
            return new UkooaReader(file, reporter, encoding, format, units);
        });

    public override IEnumerable<CardRecord> Records() => Records(picks: null);

    /// <summary>The points and relations in the file's order. A shot comes with all its receiver groups.</summary>
    /// <param name="picks">Chooses records by their line and point, or their shot's, before they become objects.</param>
    public IEnumerable<CardRecord> Records(StationFilter? picks)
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
                throw UkooaRules.OrphanGroups.At(Place, $"more than {MaxRecordsPerShot} groups and records follow one shot; the rest was not read.");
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
        if (_segP1 is not null)
            return SegP1RoleOf(text);
        if (text[0] is 'R' or 'X' || UkooaLayout.PointIds.Contains(text[0]))
            return RowRole.Record;
        // An unreadable row may have been a shot, whose groups must not go to the shot before.
        if (text[0] != 'H' && text.TrimStart()[0] != 'R' && LooksLikeData(text))
            _shotHeader = null;
        return text is ['H', >= '0' and <= '9', ..] ? RowRole.Header : RowRole.Unreadable;
    }

    protected override CardHeader NewHeader() => new UkooaHeader(_segP1);

    protected override bool Accept(ReadOnlySpan<char> text)
    {
        if (_segP1 is not null)
        {
            WarnOfUnits();
            return Parse(_segP1, text);
        }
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
        if (!_warned && Layout == layouts.Point && text[12] != ' ' && text[13] != ' ')
        {
            _warned = true;
            Reporter.Report(UkooaRules.LongLineName, Place, $"the line name seems to run on into the spare columns 14-16, as '{text[1..16].Trim()}'; only '{text[1..13]}' is read.");
        }
        return true;
    }

    private static CardLayout LayoutOf(ReadOnlySpan<char> text, UkooaLayout layouts) =>
        text[0] == 'X' ? UkooaLayout.Relation : text[0] == 'R' ? layouts.Groups[0] : text.Length > 25 && text[25] == 'L' ? layouts.Township : layouts.Point;

    private static bool HasGroup(ReadOnlySpan<char> text, int slot) =>
        1 + (slot * UkooaLayout.GroupWidth) is var start && start < text.Length && !text[start..Math.Min(text.Length, start + UkooaLayout.GroupWidth)].IsWhiteSpace();

    // A header block is 20 rows of free text, of which only the first must start with H. Some are shorter.
    private RowRole SegP1RoleOf(ReadOnlySpan<char> text)
    {
        if (text[0] == 'H')
        {
            _headerEnd = Rows.Row + SegP1HeaderRows - 1;
            return RowRole.Header;
        }
        if (Rows.Row <= _headerEnd && !UkooaSignature.LooksLikeSegP1Record(text) && !UkooaSignature.IsSegP1Record(text.ToString()))
            return RowRole.Header;
        _headerEnd = 0;
        return text[0] == ' ' ? RowRole.Record : RowRole.Unreadable;
    }

    private void WarnOfUnits()
    {
        if (_warned)
            return;
        _warned = true;
        foreach (HeaderRecord record in Header.Records)
        {
            string words = Ellipsoid.Simplify(record.Value);
            bool Says(string word) => words.Contains(word, StringComparison.Ordinal);
            if ((_units is { Grid: null, Depth: null } && (Says("DECIMET") || Says("FEET") || Says("FOOT") || Says("TENTHS"))) || (!_units.Grads && Says("GRADS")))
                Reporter.Report(UkooaRules.SegP1Units, record.Place, $"the header says '{record.Value}', but the numbers are read as they stand, and angles as degrees.");
        }
    }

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
