using System.Text;
using CsCheck;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Tests.Geometry;

/// <summary>The rows are spelled here by the standards' format strings, not by our writer.</summary>
public sealed class GeometryRoundTripTests : IDisposable
{
    private static readonly Gen<Spot> Spots = Gen.Select(Gen.Int[1, 99999], Gen.Int[1_000_000, 8_999_999], Gen.Int[10_000_000, 89_999_999], Gen.Int[-999, 9999], Gen.Int[0, 86399], Gen.Bool,
        (point, easting, northing, height, seconds, isFull) => new Spot(point, easting / 10.0, northing / 10.0, height / 10.0, TimeSpan.FromSeconds(seconds), isFull));

    private static readonly Gen<Spelling> Spellings = Gen.Select(OneOf(65001, 1200, 1251, 866, 20866, 21025), OneOf("\r\n", "\n", "\r", ""), Gen.Bool, Gen.Bool, Gen.Int[0, 3],
        (page, lineEnd, trims, hasMark, tail) => new Spelling(page, lineEnd, trims, hasMark, tail));

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Formats => ["rev 0", "rev 2.1", "relations 0", "relations 2.1", "P1/90"];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void Any_spelling_gives_the_values_and_comes_back_byte_for_byte(string format) => Gen.Select(Spots.Array[1, 8], Spellings).ForAll(sample =>
    {
        (Spot[] spots, Spelling spelling) = sample;
        byte[] bytes = spelling.Bytes(Rows(format, spots));
        var log = new FindingLog(RuleSet.Everything);
        CardRecord[] records = Read(format, bytes, log);
        Assert.Empty(log.Findings());
        Assert.Equal(spots.Select(spot => (double?)spot.Point), records.Select(record => record.Number(record.Id == 'X' ? Item.SourcePoint : Item.Point)));
        if (records[0].Id != 'X')
            Assert.Equal(spots.Select(spot => ((double?)spot.Easting, (double?)spot.Northing)), records.Select(record => (record.Number(Item.Easting), record.Number(Item.Northing))));
        Assert.Equal("Западная Сибирь, Лесное месторождение", records[0].Header[records[0].Header.Codes.Survey]);
        Assert.Equal(bytes, Write(format, records));
    }, cases: 60);

    [Theory]
    [MemberData(nameof(Formats))]
    public void An_edit_changes_only_the_columns_of_its_field(string format) => Gen.Select(Spots.Array[1, 5], Gen.Int[0, 1000], Gen.Int[1, 9]).ForAll(sample =>
    {
        string[] before = Rows(format, sample.Item1);
        CardRecord[] records = Read(format, Encoding.UTF8.GetBytes(string.Join('\n', before)), new FindingLog(RuleSet.Everything));
        CardRecord record = records[sample.Item2 % records.Length];
        CardField field = record.Layout.Fields[sample.Item2 % record.Layout.Fields.Length];
        object value = field.IsText ? Invariant($"{sample.Item3}") : (double)sample.Item3;
        record.Set(field.Item, value);
        byte[] written = Write(format, records);
        string[] after = Encoding.UTF8.GetString(written).Split('\n');
        string Masked(string row, int index) => index + 1 == record.Row ? row.PadRight(80).Remove(field.Columns.First - 1, field.Columns.Width) : row;
        Assert.Equal(before.Select(Masked), after.Select(Masked));
        Assert.Equal(value, field.Read(after[(int)record.Row - 1]));
    });

    // A blank put in or taken out before the last numbers moves all that follows it.
    [Theory]
    [MemberData(nameof(Formats))]
    public void A_row_that_has_slipped_gives_an_error_or_its_true_values(string format) => Spots.Array[5].ForAll(spots =>
    {
        string[] rows = Rows(format, spots);
        CardRecord truth = Read(format, Encoding.UTF8.GetBytes(string.Join('\n', rows)), new FindingLog(RuleSet.Everything))[2];
        int index = (int)truth.Row - 1;
        string row = rows[index];
        IEnumerable<int> gaps = Enumerable.Range(1, truth.Id == 'X' ? 60 : 47).Where(column => row[column] == ' ' && row[column + 1] != ' ');
        foreach (string slipped in gaps.SelectMany(column => new[] { row.Remove(column, 1), row.Insert(column, " ") }))
        {
            rows[index] = slipped;
            var log = new FindingLog(RuleSet.Everything);
            CardRecord read = Array.Find(Read(format, Encoding.UTF8.GetBytes(string.Join('\n', rows)), log), record => record.Row == truth.Row);
            Assert.True(
                read is null ? log.Findings().Any(finding => finding.Row == truth.Row && finding.Message.Contains("shifted", StringComparison.Ordinal))
                    : truth.Layout.Fields.All(field => Equals(read.Get(field.Item), truth.Get(field.Item))),
                $"{row}\n{slipped}\n{log.Findings().FirstOrDefault()}");
        }
    }, cases: 12);

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_cut_inside_a_number_gives_no_wrong_number(string format) => Spots.Array[3].ForAll(spots =>
    {
        string[] rows = Rows(format, spots);
        CardRecord truth = Read(format, Encoding.UTF8.GetBytes(string.Join('\n', rows)), new FindingLog(RuleSet.Everything))[2];
        for (int length = 1; length < 80; length++)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(string.Join('\n', [.. rows[..((int)truth.Row - 1)], truth.Stored.PadRight(80)[..length]]));
            foreach (CardRecord read in Read(format, bytes, new FindingLog(RuleSet.Everything)).Skip(2))
                Assert.All(truth.Layout.Fields.Where(field => field.Kind != CardFieldKind.Text && read.Get(field.Item) is not null), field => Assert.Equal(truth.Get(field.Item), read.Get(field.Item)));
        }
    }, cases: 4);

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static string[] Rows(string format, Spot[] spots) =>
    [
        format == "P1/90" ? "H0100Survey area                Западная Сибирь, Лесное месторождение" : "H01 Description of survey area  Западная Сибирь, Лесное месторождение;",
        .. spots.SelectMany(spot => spot.Rows(format)),
    ];

    private CardRecord[] Read(string format, byte[] bytes, FindingLog log)
    {
        string path = _scratch.Write("in", bytes);
        using CardReader reader = format == "P1/90" ? UkooaReader.Open(path, log) : SpsReader.Open(path, log);
        return reader is SpsReader sps ? [.. sps.Records()] : [.. ((UkooaReader)reader).Records()];
    }

    private byte[] Write(string format, CardRecord[] records)
    {
        File.Delete(_scratch.PathOf("out"));
        using (OutputFile file = OutputFile.Create(_scratch.PathOf("out"), force: false))
        {
            CardWriter writer = format == "P1/90" ? new UkooaWriter(file, new FindingLog(RuleSet.Everything)) : new SpsWriter(file, new FindingLog(RuleSet.Everything));
            Array.ForEach(records, writer.Write);
            writer.Finish();
            file.Commit();
        }
        return File.ReadAllBytes(_scratch.PathOf("out"));
    }

    private sealed record Spot(int Point, double Easting, double Northing, double Height, TimeSpan Time, bool IsFull)
    {
        public string[] Rows(string format)
        {
            string end = Invariant($"{Easting,9:0.0}{Northing,10:0.0}") + (IsFull ? Invariant($"{Height,6:0.0} 41{Time:hhmmss}") : "");
            string group = Invariant($"{Easting,9:0.0}{Northing,9:0.0} 7.5");
            return format switch
            {
                "rev 0" => [Invariant($"S{"L-17",-16}{Point,8}1{(IsFull ? "E1 -1212.5 10014 0.0" : ""),-20}{end}"), .. IsFull ? new[] { "C Shot again", "" } : []],
                "rev 2.1" => [Invariant($"R{1001,10:0.00}{Point,10:0.00}  1{(IsFull ? "G1 -12 0.0 100 0   0.0" : ""),-22}{end}")],
                "relations 0" => [Invariant($"X{"T1",-6}{Point % 9999,4}11{"L-17",-16}{Point,8}1{1,4}{48,4}1{"L-18",-16}{Point,8}{Point + 47,8}{(IsFull ? "1" : "")}")],
                "relations 2.1" => [Invariant($"X{"T1",6}{Point,8}11{17,10:0.00}{Point,10:0.00}1{1,5}{48,5}1{18,10:0.00}{Point,10:0.00}{Point + 47,10:0.00}{(IsFull ? "1" : "")}")],
                _ =>
                [
                    Invariant($"S{"L-17",-15}11 {Point,6}{(IsFull ? "582613.93N  15046.97E" : ""),21}{Easting,9:0.0}{Northing,9:0.0}{Height,6:0.0} 41{Time:hhmmss}"),
                    .. IsFull ? new[] { $"R   1{group}   2{group}   3{group}1", $"R   4{group}".PadRight(79) + "1" } : [],
                ],
            };
        }
    }

    private sealed record Spelling(int Page, string LineEnd, bool Trims, bool HasMark, int Tail)
    {
        public byte[] Bytes(string[] rows)
        {
            IEnumerable<string> all = Tail == 1 ? rows.Append("EOF") : rows;
            string text = string.Concat(all.Select(row => (Trims && LineEnd.Length > 0 ? row.TrimEnd() : row.PadRight(80)) + LineEnd));
            text = Tail == 2 ? text[..^LineEnd.Length] : Tail == 3 ? text + "\x1A" : text;
            return TextEncodings.CodePage(Page).GetBytes((HasMark && Page is 65001 or 1200 ? "\uFEFF" : "") + text);
        }
    }
}
