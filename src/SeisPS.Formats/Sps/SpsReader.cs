using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Sps;

/// <summary>Reads SPS rev 0 and 2.1. R, S, X and C records may be mixed.</summary>
internal sealed class SpsReader : CardReader
{
    private readonly bool _revisionGiven;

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

    protected override bool Accept(ReadOnlySpan<char> text)
    {
        if (Id == 'C')
            return Parse(SpsLayout.Comment, "C");
        if (!_revisionGiven && SpsRevisionVote.Hint(text) is { } hint && !ReferenceEquals(hint, Revision) && ReferenceEquals(SpsRevisionVote.Of(text), hint))
            return Refuse(SpsRules.MixedRevisions, $"the row has the columns of rev {hint.Revision}, and most of the file those of rev {Revision.Revision}: it is of another file, or its columns are shifted.");
        // In 2.1 nothing stands in column 22; a digit there has slipped out of the point number.
        if (!Revision.IsRevision0 && Id != 'X' && text.Length >= 22 && char.IsAsciiDigit(text[21]) && !text.Contains('\t'))
            return Refuse(Text.TextRules.ShiftedColumns, $"the columns are shifted to the right: the point number runs on into column 22, as '{text[11..22].Trim()}'.");
        return Parse(Revision.For(Id), text);
    }
}
