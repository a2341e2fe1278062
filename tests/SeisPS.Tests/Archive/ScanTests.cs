using CsCheck;
using SeisPS.Formats.Facts;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Rules;
using static SeisPS.Tests.Archive.Tiffs;

namespace SeisPS.Tests.Archive;

public sealed class ScanTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Every_page_needs_200_dpi_both_ways() => Assert.Equal(
        ["page 2 has 150 dpi, less than 200.", "page 3 has 196 dpi, less than 200.", "page 5 states no resolution."],
        Check(Of(new Page(), new Page(150), new Page(204, 196), new Page(78.74, Unit: Centimetre), new Page(300, Unit: 1), new Page(20, IsThumbnail: true))).Select(finding => finding.Message));

    [Fact]
    public void Only_an_observers_log_needs_Group_4()
    {
        byte[] file = Of(new Page(), new Page(Compression: Lzw));

        Assert.Equal("the compression of page 2 is LZW, not Group 4.", Assert.Single(Check(file)).Message);
        Assert.Empty(Check(file, isLog: false));
    }

    [Fact]
    public void A_file_that_is_cut_or_claims_too_much_is_damaged()
    {
        byte[] loop = Of(new Page());
        loop[^4] = loop[4];
        foreach (byte[] file in new[] { Of(new Page())[..60], Of(new Page(Bytes: 5000)), Of(new Page(Strips: int.MaxValue)), loop })
            Assert.Equal("tiff.damaged", Assert.Single(Check(file)).Rule);
    }

    [Fact]
    public void A_second_width_cannot_hide_an_absurd_number_of_tiles() => Assert.Contains(
        "claims an image that the file has no room for", Assert.Single(Check(Of(new Page(MoreTags: [(256, 4, 1, 50_000_000), (322, 3, 1, 1)])))).Message, StringComparison.Ordinal);

    [Fact]
    public void Changed_bytes_give_findings_and_nothing_else() => Gen.Select(Gen.Int[4, 350], Gen.Byte).Array[1, 4].ForAll(changes =>
    {
        byte[] file = Of(new Page(), new Page());
        foreach ((int at, byte value) in changes)
            file[at] = value;
        Assert.All(Check(file), finding => Assert.Contains("tiff", finding.Rule, StringComparison.Ordinal));
    }, cases: 500);

    private Finding[] Check(byte[] file, bool isLog = true)
    {
        var log = new FindingLog(RuleSets.RdCgi2000);
        string path = _scratch.Write("scan.tif", file);
        FileInspector.Inspect(path, DataKinds.ByName(isLog ? "observer.tif" : "report.tif"), Depth.Check, log);
        return log.Findings();
    }

    [Fact]
    public void A_big_endian_BigTIFF_is_read_like_any_other()
    {
        (int Tag, int Type, string Value)[] tags =
        [
            (256, 3, "0008"), (257, 3, "0008"), (258, 3, "0001"), (259, 3, "0005"), (273, 16, "0000000000000010"),
            (278, 3, "0008"), (279, 16, "0000000000000008"), (282, 5, "0000012C00000002"), (283, 5, "0000012C00000001"),
        ];
        string entries = string.Concat(
            tags.Select(tag => $"{tag.Tag:X4}{tag.Type:X4}{1:X16}{tag.Value.PadRight(16, '0')}"));
        byte[] file = Convert.FromHexString($"4D4D002B00080000{24:X16}{0:X16}{tags.Length:X16}{entries}{0:X16}");

        Assert.Equal(
            ["page 1 has 150 dpi, less than 200.", "the compression of page 1 is LZW, not Group 4."],
            Check(file).Select(finding => finding.Message));
    }
}
