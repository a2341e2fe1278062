using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Sps;

/// <summary>Reads SPS rev 0 and 2.1. R, S, X and C records may be mixed.</summary>
internal sealed class SpsReader : CardReader
{
    private readonly bool _revisionGiven;
    private bool _hasSaidSpill;

    private SpsReader(InputFile file, Reporter reporter, Encoding? encoding, SpsLayout? revision)
        : base(file, reporter, encoding, SpsRules.Shared)
    {
        List<string> opening = ReadOpening(row => SpsRevisionVote.Of(row) is not null);
        var claim = new SpsHeader(SpsLayout.Revision0);
        claim.Load(Source, [.. opening.Where(row => claim.CodeOf(row) == "H00").Take(1).Select(row => new CardRow(RowRole.Header, row))], null);
        Revision = revision ?? SpsRevisionVote.Majority(opening) ?? claim.Declared ?? SpsLayout.Revision0;
        _revisionGiven = revision is not null;
    }

    public SpsLayout Revision { get; }

    /// <param name="revision">Overrides what the data say.</param>
    public static SpsReader Open(string path, Reporter reporter, Encoding? encoding = null, SpsLayout? revision = null) =>
        Open(InputFile.Open(path), reporter, encoding, revision);

    /// <summary>A reader that owns the file.</summary>
    public static SpsReader Open(InputFile file, Reporter reporter, Encoding? encoding = null, SpsLayout? revision = null) =>
        Own(file, () =>
        {
            FormatRegistry.Require(file, encoding, SeisFormat.Sps);
            return new SpsReader(file, reporter, encoding, revision);
        });

    /// <summary>The current record as an object.</summary>
    public CardRecord ToRecord() => Attach<CardRecord>(Id switch { 'X' => new SpsRelation(), 'C' => new SpsComment(), _ => new SpsPoint() });

    /// <summary>The remaining records. Comments are among them only if <see cref="CardReader.Wanted"/> names C.</summary>
    public override IEnumerable<CardRecord> Records()
    {
        while (Read())
            yield return ToRecord();
    }

    protected override RowRole RoleOf(ReadOnlySpan<char> text) => text switch
    {
        ['R' or 'S' or 'X', ..] => RowRole.Record,
        ['C', ..] => Wanted?.Contains('C') == true ? RowRole.Record : RowRole.Comment,
        _ when SpsHeader.IsHeaderRow(text) => RowRole.Header,
        _ when text.IsWhiteSpace() => RowRole.Blank,
        _ => text.TrimEnd() is "EOF" ? RowRole.EndOfFile : RowRole.Unreadable,
    };

    protected override CardHeader NewHeader() => new SpsHeader(Revision);

    protected override void Attest(CardHeader header, CardHeader? previous, ReadOnlySpan<char> firstRecord)
    {
        // Which columns hold such an easting is not known before the zone is.
        bool isPlainPoint = firstRecord is ['R' or 'S', ..] && !SpsLayout.MaySpill(firstRecord);
        header.Attest(isPlainPoint ? Revision.Point.GridIn(firstRecord) : null, defined: null);
    }

    protected override bool Accept(ReadOnlySpan<char> text)
    {
        if (Id == 'C')
            return Parse(SpsLayout.Comment, "C");
        if (!_revisionGiven && SpsRevisionVote.Hint(text) is { } hint && !ReferenceEquals(hint, Revision) && ReferenceEquals(SpsRevisionVote.Of(text), hint))
            return Refuse(SpsRules.MixedRevisions, $"the row has the columns of rev {hint.Revision}, and most of the file those of rev {Revision.Revision}: it is of another file, or its columns are shifted.");
        // In 2.1 nothing stands in column 22; a digit there has slipped out of the point number.
        if (!Revision.IsRevision0 && Id != 'X' && text.Length >= 22 && char.IsAsciiDigit(text[21]) && !text.Contains('\t'))
            return Refuse(Text.TextRules.ShiftedColumns, $"the columns are shifted to the right: the point number runs on into column 22, as '{text[11..22].Trim()}'.");
        return Parse(Id != 'X' && SpsLayout.MaySpill(text) ? LayoutOfSpill(text) : Revision.For(Id), text);
    }

    // The digit before the easting is a water depth of 1 to 9, or the first of a zone prefix. The header's zone
    // decides.
    private CardLayout LayoutOfSpill(ReadOnlySpan<char> text)
    {
        if (Revision.SpilledPoint.GridIn(text) is not var (wide, _))
            return Revision.Point;

        double narrow = Math.Round(wide % 1e7, 6);
        MapGrid? grid = Header.Geodesy.Likeliest?.Grid;
        bool IsInZone(double easting) => grid is not null && Math.Abs(easting - grid.FalseEastingFor(easting)) < 1e6;
        if (IsInZone(narrow))
            return Revision.Point;

        bool spills = IsInZone(wide);
        if (!_hasSaidSpill)
        {
            string reading = spills
                ? Invariant($"the easting {wide} starts in column 46, and is read so, as it fits {grid}")
                : Invariant($"the easting is read as {narrow} and the water depth as {text[45]}, but it may be {wide}, which starts in column 46");
            Reporter.Report(SpsRules.EastingSpills, Place, $"{reading}. Later rows are read alike.");
        }

        _hasSaidSpill = true;
        return spills ? Revision.SpilledPoint : Revision.Point;
    }
}
