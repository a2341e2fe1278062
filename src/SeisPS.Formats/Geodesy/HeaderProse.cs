using System.Text.RegularExpressions;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy.Epsg;

namespace SeisPS.Formats.Geodesy;

/// <summary>A header record whose words say something of the reference system.</summary>
internal sealed record Saying(HeaderRecord Record, SystemWords Words)
{
    public override string ToString() => $"{Record.Code} is '{Record.Value}'";
}

/// <summary>What a header says of its reference system in words and codes, wherever it says it.</summary>
internal sealed partial class HeaderProse
{
    private const int LongestRecord = 200;
    private const int MostRemarks = 20;

    // A bare number from here on is an EPSG code, and no zone of any grid.
    private const int LeastBareCode = 20_000;

    public HeaderProse(CardHeader header)
    {
        GeodeticCodes codes = header.Codes;
        Saying? Of(string code) =>
            header.Given(code) is { Length: <= LongestRecord } text && header.Find(code) is { } record
                ? new Saying(record, new SystemWords(text, isZoneRecord: code == codes.Zone))
                : null;

        ZoneRecord = Of(codes.Zone);
        Cards = [.. new[] { ZoneRecord, Of(codes.Projection) }.OfType<Saying>()];
        Remarks =
        [
            .. header.Records
                .Where(record => record.IsRemark || record.Code == codes.Datum || codes.Spares.Contains(record.Code))
                .Where(record => record.Value is { Length: <= LongestRecord } text && SpeaksOfTheFile(text))
                .Take(MostRemarks)
                .Select(record => new Saying(record, new SystemWords(record.Value ?? ""))),
        ];
        Codes = [.. Cards.Concat(Remarks).SelectMany(CodesOf, (saying, code) => (saying, code))];
        LocalSystem = Cards
            .Concat(Remarks)
            .Select(saying => saying.Words.LocalSystem)
            .FirstOrDefault(name => name is not null);
    }

    public Saying? ZoneRecord { get; }

    /// <summary>The records for the zone and the projection.</summary>
    public Saying[] Cards { get; }

    /// <summary>The other records that name a grid or a code.</summary>
    public Saying[] Remarks { get; }

    public (Saying Where, int Code)[] Codes { get; }

    public string? LocalSystem { get; }

    /// <summary>Those of the other records that would contradict another system.</summary>
    public IEnumerable<HeaderRecord> NamingRecords =>
        Remarks
            .Where(saying => saying.Words is not { Codes: [], Zone: null, LocalSystem: null })
            .Select(saying => saying.Record);

    /// <summary>The first of the cards that says it.</summary>
    public T? First<T>(Func<SystemWords, T?> value)
        where T : struct => Cards.Select(saying => value(saying.Words)).FirstOrDefault(said => said is not null);

    private static bool SpeaksOfTheFile(string text) => NamesGrid().IsMatch(text) && !TellsHistory().IsMatch(text);

    private IEnumerable<int> CodesOf(Saying saying)
    {
        bool isBareCode = saying == ZoneRecord && saying.Words.Zone >= LeastBareCode;
        if (isBareCode && saying.Words.Zone is { } code && EpsgSystems.IsProjected(code))
            return [code];

        // EPSG's own name stands for its code.
        bool mayBeName = saying.Words is { Codes: [], IsUtm: false, IsGaussKrueger: false } && Cards.Contains(saying);
        if (mayBeName
            && saying.Record.Value is { } text
            && text.Contains(" / ")
            && EpsgSystems.CodeNamed(text) is { } named)
        {
            return [named];
        }
        return saying.Words.Codes;
    }

    [GeneratedRegex(
        @"EPSG|UTM|GAUSS|ГАУСС|(?<!\p{L})(?:GK|[SCС][KК][ _-]?63|[MМ][SCС][KК][ _-]?[0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NamesGrid();

    // Such a remark may name a system that the file is no longer in.
    [GeneratedRegex(
        @"\b(?:FROM|WAS|WERE|ORIGINAL\w*|PREVIOUS\w*|FORMER\w*|SURVEYED|ADJACENT|NOT|ИЗ|ИСХОДН\w*)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TellsHistory();
}
