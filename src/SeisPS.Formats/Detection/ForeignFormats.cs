using System.Buffers.Binary;
using System.Text.RegularExpressions;

namespace SeisPS.Formats.Detection;

/// <summary>Formats that turn up in archives and that SeisPS names but does not read.</summary>
internal static partial class ForeignFormats
{
    public const string Cgm = "a CGM drawing";
    public const string Pdf = "a PDF document";
    public const string Xps = "an XPS document";
    public const string Office = "an office document";

    private const string Html = "an HTML page";
    private const string LfsPointer = "a Git LFS pointer, which stands in for a file that was not fetched";
    private const string Zip = "a zip archive";
    private const string Gzip = "a gzip archive";
    private const string Tar = "a tar archive";
    private const string SevenZip = "a 7z archive";
    private const string Rar = "a RAR archive";
    private const string TapeImage = "a tape image";

    // A tape's first block is a label of 80 bytes at the least.
    private const int SmallestBlock = 80;
    private const int LargestBlock = 1 << 24;

    /// <summary>Whether a file with this title holds other files.</summary>
    public static bool IsContainer(string? title) => title is Zip or Gzip or Tar or SevenZip or Rar or TapeImage;

    /// <summary>Whether a rename should say that it cannot look into a file with this title.</summary>
    public static bool HidesText(string title) => title is not (Pdf or Html or LfsPointer);

    public static string? Name(FileHead head) => head.Bytes switch
    {
        [0x50, 0x4B, 3, 4, ..] => NameZip(head),
        [0x1F, 0x8B, 8, ..] => Gzip,
        [0x37, 0x7A, 0xBC, 0xAF, 0x27, 0x1C, ..] => SevenZip,
        [0x52, 0x61, 0x72, 0x21, 0x1A, 7, ..] => Rar,
        [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, ..] => Office,
        [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, ..] => "a PNG image",
        [0xFF, 0xD8, 0xFF, >= 0xC0, ..] => "a JPEG image",
        var bytes when bytes.StartsWith("%PDF-"u8) => Pdf,
        var bytes when bytes.StartsWith("version https://git-lfs."u8) => LfsPointer,
        var bytes when bytes.StartsWith(@"{\rtf"u8) => Office,
        var bytes when bytes.Length > 262 && bytes[257..].StartsWith("ustar"u8) => Tar,
        var bytes when IsBinaryCgm(bytes) => Cgm,
        _ when IsTapeImage(head) => TapeImage,
        _ => NameText(head.Rows),
    };

    private static string? NameText(IReadOnlyList<string> rows)
    {
        if (rows is not [var first, ..])
            return null;
        if (first.StartsWith("OGP,", StringComparison.Ordinal) && first.Split(',') is not [_, _, "1", ..])
            return "an IOGP format other than P1/11";
        if (first.TrimStart().StartsWith("BEGMF", StringComparison.OrdinalIgnoreCase))
            return Cgm;
        if (HtmlStart().IsMatch(string.Concat(rows.Take(2))))
            return Html;
        return IsSpssSyntax(rows) ? "SPSS syntax" : null;
    }

    private static bool IsSpssSyntax(IReadOnlyList<string> rows)
    {
        if (!rows.Any(row => row.TrimEnd().EndsWith('.')))
            return false;
        int commands = rows.Count(SpssCommand().IsMatch);
        return commands >= Math.Min(2, rows.Count) && commands * 50 > rows.Count;
    }

    // The names of a zip's members stand before each member, and all together at its end.
    private static string NameZip(FileHead head)
    {
        bool Holds(ReadOnlySpan<byte> name) =>
            head.Bytes.IndexOf(name) >= 0
            || head.File.Peek(Math.Max(0, head.File.Length - FileHead.Size), FileHead.Size).IndexOf(name) >= 0;

        return Holds(".fdseq"u8) || Holds(".fpage"u8) ? Xps
            : Holds("[Content_Types].xml"u8) || Holds("application/vnd.oasis.opendocument"u8) ? Office
            : Zip;
    }

    // ISO 8632-3: BEGIN METAFILE (class 0, id 1) with its name, then METAFILE VERSION (class 1, id 1, two bytes).
    private static bool IsBinaryCgm(ReadOnlySpan<byte> bytes)
    {
        if (bytes is not [0, >= 0x20 and <= 0x3F, _, _, ..])
            return false;
        int end = bytes[1] == 0x3F ? 4 + BinaryPrimitives.ReadUInt16BigEndian(bytes[2..]) : 2 + (bytes[1] & 0x1F);
        end += end & 1;
        return end < bytes.Length && bytes[end..] is [0x10, 0x22, 0, >= 1 and <= 4, ..];
    }

    // Each kind of image frames the tape's blocks with lengths or offsets, and the second frame must bear out the
    // first.
    private static bool IsTapeImage(FileHead head)
    {
        long Word(long offset) =>
            head.File.Peek(offset, 4) is { Length: 4 } bytes ? BinaryPrimitives.ReadUInt32LittleEndian(bytes) : -1;

        long first = Word(0);
        if (first == 0 && Word(4) == 0 && Word(8) is >= 12 + SmallestBlock and <= LargestBlock and var next)
        {
            return Word(next) is 0 or 1
                && Word(next + 4) == 0
                && Word(next + 8) >= next + 12; // TIF: type, previous, next.
        }
        if (first is < SmallestBlock or > LargestBlock)
            return false;
        if (head.Bytes is [_, _, 0, 0, 0xA0, 0, ..] && Word(6 + first) >> 16 == first)
            return true; // AWS: length, previous length, flags.
        long second = 8 + first + (first & 1), length = Word(second);
        return Word(second - 4) == first
            && (length <= 0
                || Word(second + 4 + length + (length & 1)) == length); // SIMH: the length before and after.
    }

    [GeneratedRegex(
        @"^\s*(<\?xml[^>]*>\s*)?<(!DOCTYPE\s+html|html|head|body)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HtmlStart();

    [GeneratedRegex(
        @"^\s*(\* Encoding:|(GET|SAVE|IMPORT|EXPORT)\s+(DATA|FILE|OUTFILE|TRANSLATE)\b|DATA\s+LIST\b|DATASET\s+(NAME|ACTIVATE|CLOSE)\b|(BEGIN|END)\s+DATA\b|EXECUTE\s*\.|(VARIABLE|VALUE)\s+LABELS?\b|MISSING\s+VALUES\b|COMPUTE\s+\w+\s*=|RECODE\s+\w+\s*\(|(FREQUENCIES|DESCRIPTIVES|CROSSTABS|REGRESSION|CORRELATIONS)\s*(/|VARIABLES|TABLES|$))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpssCommand();
}
