using System.Text;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Text;

/// <summary>The encodings that seismic files come in. None of them replaces a character in silence.</summary>
internal static class TextEncodings
{
    public static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
    public static readonly Encoding Utf16 = new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true);
    public static readonly Encoding Utf16BigEndian = new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true);
    public static readonly Encoding Ascii = CodePage(20127);
    public static readonly Encoding Latin1 = CodePage(28591);

    private static readonly (string Name, int CodePage)[] Named =
    [
        ("ASCII", 20127), ("UTF8", 65001), ("UTF16", 1200), ("UTF16BE", 1201), ("Latin1", 28591), ("CP1252", 1252),
        ("CP1251", 1251), ("CP866", 866), ("KOI8-R", 20866), ("EBCDIC", 37), ("EBCDIC-500", 500), ("EBCDIC-Cyrillic", 21025),
    ];

    public static Encoding Ebcdic => CodePage(37);

    public static Encoding CyrillicEbcdic => CodePage(21025);

    public static IEnumerable<string> Names => Named.Select(entry => entry.Name);

    public static Encoding CodePage(int number) => number switch
    {
        65001 => Utf8,
        1200 => Utf16,
        1201 => Utf16BigEndian,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(number, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
            ?? Encoding.GetEncoding(number, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback),
    };

    /// <summary>Takes one of <see cref="Names"/>, a code page number, or any name that .NET or PowerShell knows.</summary>
    public static Encoding Parse(string name)
    {
        string key = Simplify(name) switch
        {
            "UTF8BOM" or "UTF8NOBOM" => "UTF8",
            "BIGENDIANUNICODE" => "UTF16BE",
            "1025" or "CP1025" => "21025",
            string other => other,
        };
        try
        {
            int number = Array.Find(Named, entry => Simplify(entry.Name) == key).CodePage;
            if (number == 0 && !int.TryParse(key.StartsWith("CP", StringComparison.Ordinal) ? key[2..] : key, CultureInfo.InvariantCulture, out number))
                number = (CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)).CodePage;
            if (number > 0 && CodePage(number) is { IsSingleByte: true } or { CodePage: 65001 or 1200 or 1201 })
                return CodePage(number);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            // Unknown to .NET: refused below, with the names that work.
        }
        throw FileRules.BadArgument.At(Place.Nowhere, $"'{name}' is not an encoding that SeisPS reads.", $"Use a code page number or one of {string.Join(", ", Names)}.");
    }

    /// <summary>Joins letters with their accents, which macOS may keep apart, since code pages have only the whole letters.</summary>
    public static string Composed(string text) => text.AsSpan().ContainsAnyInRange('\u0300', '\u036F') && !text.AsSpan().ContainsAnyInRange('\uD800', '\uFFFF') ? text.Normalize() : text;

    public static string NameOf(Encoding encoding) => Array.Find(Named, entry => entry.CodePage == encoding.CodePage).Name ?? encoding.WebName;

    public static bool IsEbcdic(Encoding encoding) => encoding.IsSingleByte && encoding.GetBytes(" ")[0] == 0x40;

    private static string Simplify(string name) => name.Trim().Replace("-", "").Replace("_", "").ToUpperInvariant();
}
