using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;

namespace SeisPS.Tests.Archive;

public sealed class ForeignFormatTests : IDisposable
{
    private static readonly byte[] Block = [.. Enumerable.Repeat((byte)0x40, 3200)];

    private readonly Scratch _scratch = new();

    public static TheoryData<string, byte[]> Files => new()
    {
        { "SPSS syntax", Encoding.ASCII.GetBytes("GET FILE='a.sav'.\nRECODE age (1 THRU 17=1) INTO young.\nEXECUTE.\n") },
        { "an XPS document", Zip("[Content_Types].xml", "FixedDocumentSequence.fdseq") },
        { "an office document", Zip("[Content_Types].xml", "word/document.xml") },
        { "a zip archive", Zip("0001.segd") },
        { "a tar archive", Tar() },
        { "a CGM drawing", [0, 0x24, 3, (byte)'m', (byte)'a', (byte)'p', 0x10, 0x22, 0, 1, .. new byte[50]] },
        { "a CGM drawing", Encoding.ASCII.GetBytes("BEGMF 'map';\nMFVERSION 1;\n") },
        { "a tape image", [.. Words(3200), .. Block, .. Words(3200, 400), .. Block[..400], .. Words(400, 0)] },
        { "a tape image", [.. Words(0, 0, 3212), .. Block, .. Words(1, 0, 3224)] },
        { "a tape image", [0x80, 0x0C, 0, 0, 0xA0, 0, .. Block, 0x90, 1, 0x80, 0x0C, 0xA0, 0, .. Block[..400]] },
    };

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Files))]
    public void A_format_that_is_not_read_is_named(string title, byte[] bytes)
    {
        using InputFile file = InputFile.Open(_scratch.Write("survey.sps", bytes));
        FormatInfo found = FormatRegistry.Identify(file).Info;
        Assert.Equal((SeisFormat.Unknown, title), (found.Id, found.Title));
    }

    [Theory]
    [InlineData("segd")]
    [InlineData("segy")]
    [InlineData("text")]
    public void No_seismic_file_of_the_corpus_is_taken_for_another_format(string area) => Assert.All(Corpus.Manifest(area), entry =>
    {
        using InputFile file = InputFile.Open(entry.Path);
        Assert.Null(ForeignFormats.Name(new FileHead(file)));
    });

    private static byte[] Words(params int[] words) => [.. words.SelectMany(word => new[] { (byte)word, (byte)(word >> 8), (byte)0, (byte)0 })];

    private static byte[] Zip(params string[] names)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
            Array.ForEach(names, name => zip.CreateEntry(name));
        return stream.ToArray();
    }

    private static byte[] Tar()
    {
        using var stream = new MemoryStream();
        using (var tar = new TarWriter(stream, TarEntryFormat.Ustar))
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, "0001.segd"));
        return stream.ToArray();
    }
}
