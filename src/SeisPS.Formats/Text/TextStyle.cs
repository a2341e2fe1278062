using System.Text;

namespace SeisPS.Formats.Text;

/// <summary>How a file spells its text, so that it can be written back the same way.</summary>
internal sealed class TextStyle
{
    /// <summary>
    /// Null as long as every row read was ASCII; written as UTF-8 then. The reader settles it at the first row that
    /// is not, which is why this is a class that rows share and no value.
    /// </summary>
    public Encoding? Encoding { get; set; }

    public bool HasByteOrderMark { get; init; }

    /// <summary>The file's first line end; empty for 80-character records without any.</summary>
    public string LineEnd { get; init; } = "\r\n";

    public bool IsCardImage => LineEnd.Length == 0;

    /// <summary>A new file's style: CR LF, or card images in EBCDIC as on tape.</summary>
    public static TextStyle For(Encoding? encoding) => new()
    {
        Encoding = encoding,
        HasByteOrderMark = encoding is UnicodeEncoding,
        LineEnd = encoding is not null && TextEncodings.IsEbcdic(encoding) ? "" : "\r\n",
    };
}
