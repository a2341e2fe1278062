using System.Text;
using CsCheck;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Tests.Text;

public sealed class RowReaderTests : IDisposable
{
    private static readonly string[] Rows =
    [
        "H01 Description of survey area  Западная Сибирь, Лесное месторождение;".PadRight(80),
        "H03 Client                      Северная экспедиция;".PadRight(80),
        "R1001                1011G1".PadRight(80),
    ];

    private readonly Scratch _scratch = new();
    private readonly FindingLog _log = new(RuleSet.Everything);

    public static MatrixTheoryData<int, string> Styles => new([65001, 1200, 1201, 1251, 866, 20866, 21025], ["\r\n", "\n", "\r", ""]);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Styles))]
    public void Every_encoding_and_line_end_gives_the_same_rows(int codePage, string lineEnd)
    {
        byte[] bytes = TextEncodings.CodePage(codePage).GetBytes(string.Concat(Rows.Select(row => row + lineEnd)));
        Assert.Equal(Rows, ReadAndCopy(bytes));
        Assert.Empty(_log.Findings());
    }

    [Theory]
    [InlineData(1251, "ЛЕСНОЕ МЕСТОРОЖДЕНИЕ")]
    [InlineData(20866, "ЛЕСНОЕ МЕСТОРОЖДЕНИЕ")]
    [InlineData(866, "партия")]
    [InlineData(20866, "Тюмень")]
    [InlineData(1251, "Тюмень")]
    [InlineData(1252, "Société Générale, 57° N")]
    public void A_few_words_tell_the_code_page(int codePage, string text) =>
        Assert.Equal(["H01 " + text], ReadAndCopy(TextEncodings.CodePage(codePage).GetBytes($"H01 {text}\n")));

    [Fact]
    public void A_single_letter_is_read_with_a_warning_that_it_was_a_guess()
    {
        ReadAndCopy([(byte)'1', (byte)'0', 0xC0, (byte)'\n']);
        Assert.Equal("text.uncertain-encoding", Assert.Single(_log.Findings()).Rule);
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_not_read_in_silence()
    {
        ReadAndCopy([.. "H01 Soci"u8, 0xE9, .. "té Générale\n"u8]);
        Assert.Contains("could be UTF8", Assert.Single(_log.Findings()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cell_gives_whole_letters_for_letters_with_separate_accents() =>
        Assert.Equal("Майский café", new LooseRow([("Comment", "Маи\u0306скии\u0306 cafe\u0301")], Place.Nowhere).Text("Comment"));

    [Fact]
    public void A_byte_order_mark_and_a_Ctrl_Z_are_no_part_of_a_row() =>
        Assert.Equal(["H00", "R1", ""], ReadAndCopy([0xEF, 0xBB, 0xBF, .. "H00\r\nR1\r\n\u001A"u8]));

    [Fact]
    public void Russian_text_after_a_long_ASCII_start_is_decoded()
    {
        string text = string.Concat(Enumerable.Repeat("R1001 101\n", 50_000)) + "C Пропущен пункт взрыва\n";
        Assert.Equal("C Пропущен пункт взрыва", ReadAndCopy(TextEncodings.CodePage(866).GetBytes(text))[^1]);
    }

    [Fact]
    public void An_endless_row_is_refused()
    {
        SeisException error = Assert.Throws<SeisException>(() => ReadAndCopy(Encoding.ASCII.GetBytes("H00\n" + new string('x', 70_000))));
        Assert.Equal(("text.row-too-long", 2L), (error.Finding.Rule, error.Finding.Row));
    }

    [Fact]
    public void Any_bytes_after_a_UTF8_mark_or_an_ASCII_row_are_written_back_unchanged() =>
        Gen.Bool.Select(Gen.Int[0, 511].Select(n => n < 256 ? (byte)n : "\n\r\u001A A"u8[n % 5]).Array[0, 300]).ForAll(
            test => Assert.NotEmpty(ReadAndCopy([.. test.Item1 ? [0xEF, 0xBB, 0xBF] : Array.Empty<byte>(), .. "H00          \n"u8, .. test.Item2])), 300);

    private List<string> ReadAndCopy(byte[] bytes)
    {
        var rows = new List<string>();
        using (InputFile file = InputFile.Open(_scratch.Write("in", bytes)))
        using (OutputFile copy = OutputFile.Create(_scratch.PathOf("out"), force: false))
        {
            var reader = new RowReader(file, _log);
            var writer = new RowWriter(copy, reader.Style);
            while (reader.Read())
            {
                rows.Add(reader.Text.ToString());
                writer.Write(reader.Text, reader.Ending);
            }
            copy.Commit();
        }
        Assert.Equal(bytes, File.ReadAllBytes(_scratch.PathOf("out")));
        File.Delete(_scratch.PathOf("out"));
        return rows;
    }
}
