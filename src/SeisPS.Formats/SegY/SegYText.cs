using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.SegY;

/// <summary>
/// A textual header: 40 cards of 80 bytes, both counted from 1. An edit changes only the card that it covers.
/// </summary>
internal sealed class SegYText
{
    public const int Length = 3200;
    public const int CardCount = 40;
    public const int CardLength = 80;

    /// <summary>Where rev 1 and 2 put their mark.</summary>
    public const int RevisionCard = 39;

    private readonly byte[] _bytes;
    private readonly TextLines? _lines;

    /// <param name="encoding">Null tells it from the bytes.</param>
    public SegYText(ReadOnlySpan<byte> bytes, Encoding? encoding = null)
    {
        _bytes = bytes[..Length].ToArray();
        (Encoding, Rival) = encoding is null ? Detect(_bytes) : (encoding, null);
        _lines = TextLines.Of(_bytes, isEbcdic: Encoding.GetBytes(" ") is [0x40]);
        _bytes = _lines?.ToCards() ?? _bytes;
    }

    public Encoding Encoding { get; }

    /// <summary>Another encoding that reads almost as well.</summary>
    public Encoding? Rival { get; }

    /// <summary>As the file has them, or is to have them.</summary>
    public ReadOnlySpan<byte> Bytes => _lines?.ToStored(_bytes) ?? _bytes;

    /// <summary>Every card, without trailing blanks.</summary>
    public string[] Cards => [.. Enumerable.Range(1, CardCount).Select(card => this[card].TrimEnd())];

    /// <summary>A whole card, number included, with NULs and other control characters as blanks.</summary>
    public string this[int card]
    {
        get
        {
            string text = Decode(_bytes.AsSpan((card - 1) * CardLength, CardLength), Encoding);
            return string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)).PadRight(CardLength);
        }
    }

    /// <summary>Cards that hold only their numbers, "C 1" to "C40".</summary>
    public static SegYText Blank(Encoding encoding)
    {
        IEnumerable<string> cards = Enumerable.Range(1, CardCount).Select(card => Prefix(card).PadRight(CardLength));
        return new SegYText(encoding.GetBytes(string.Concat(cards)), encoding);
    }

    /// <summary>"C 1 ": the first four columns of a card.</summary>
    public static string Prefix(int card) => Invariant($"C{card,2} ");

    /// <summary>A record of extended text or of the trailer, with its line ends as LF.</summary>
    public static string DecodeRecord(ReadOnlySpan<byte> record, Encoding? encoding = null)
    {
        // The two brackets that open a stanza tell the family of the encoding.
        encoding ??= record switch
        {
            [0x4D, 0x4D, ..] => EncodingDetector.EbcdicPage(record),
            [0x28, 0x28, ..] => DetectAscii(record).Encoding,
            _ => Detect(record).Encoding,
        };
        string text = Decode(record, encoding).Replace("\r\n", "\n").Replace('\u0085', '\n');
        return string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c)).TrimEnd();
    }

    /// <summary>Whether the bytes open a stanza or are words and blanks, which a trace header never is.</summary>
    public static bool LooksLikeText(ReadOnlySpan<byte> record)
    {
        bool opensStanza = record is [0x4D, 0x4D, >= 0x40, >= 0x40, ..] or [0x28, 0x28, >= 0x20, >= 0x20, ..];
        if (opensStanza)
            return true;
        ReadOnlySpan<byte> head = record[..Math.Min(record.Length, SegYTraceFields.Length)];
        bool hasBlanks = head.ContainsAny((byte)0x20, (byte)0x40);
        return hasBlanks && CountControls(head) * 20 < head.Length;
    }

    /// <summary>The control codes other than tabs and the line ends of ASCII and EBCDIC.</summary>
    public static int CountControls(ReadOnlySpan<byte> bytes)
    {
        int controls = 0;
        foreach (byte code in bytes)
        {
            if (code is < 0x20 and not (9 or 10 or 13 or 0x15))
                controls++;
        }
        return controls;
    }

    /// <summary>Replaces a whole card. The text includes the card's number, if it is to have one.</summary>
    public void SetCard(int card, string text, Place place) => Put(card, 1, CardLength, text.TrimEnd(), place);

    /// <summary>
    /// Writes the text into the columns and pads it with blanks. Throws if it is too long or cannot be encoded.
    /// </summary>
    public void Put(int card, int first, int last, string text, Place place)
    {
        if (text.Any(char.IsControl))
            throw FileRules.DoesNotFit.At(place, $"'{text}' has a control character, which card {card} cannot hold.");
        byte[] bytes;
        try
        {
            bytes = Encoding.GetBytes(text);
        }
        catch (EncoderFallbackException error)
        {
            string letter = error.IsUnknownSurrogate()
                ? $"{error.CharUnknownHigh}{error.CharUnknownLow}"
                : $"{error.CharUnknown}";
            throw FileRules.DoesNotFit.At(
                place,
                $"'{text}' cannot go on card {card}: {TextEncodings.NameOf(Encoding)} has no '{letter}'.",
                "Use Latin letters, or name an encoding that has the letter.");
        }
        if (bytes.Length > last - first + 1)
        {
            throw FileRules.DoesNotFit.At(
                place,
                $"'{text}' takes {bytes.Length} columns, but columns {first}-{last} of card {card} are {last - first + 1}.",
                "Shorten it.");
        }
        Span<byte> target = _bytes.AsSpan(((card - 1) * CardLength) + first - 1, last - first + 1);
        target.Fill(Encoding.GetBytes(" ")[0]);
        bytes.CopyTo(target);
    }

    private static (Encoding Encoding, Encoding? Rival) Detect(ReadOnlySpan<byte> bytes) =>
        EncodingDetector.LooksEbcdic(bytes) || bytes is [0xC3, 0xF0, 0xF1, ..]
            ? (EncodingDetector.EbcdicPage(bytes), null)
            : DetectAscii(bytes);

    private static (Encoding Encoding, Encoding? Rival) DetectAscii(ReadOnlySpan<byte> bytes) =>
        Ascii.IsValid(bytes) ? (TextEncodings.Ascii, null) : EncodingDetector.Extended(bytes);

    private static string Decode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var lenient = (Encoding)encoding.Clone();
        lenient.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        string text = lenient.GetString(bytes);

        // Petrel writes brackets where code page 1047 has them; page 37 has two signs there that nobody uses.
        return encoding.CodePage == 37 ? text.Replace('Ý', '[').Replace('¨', ']') : text;
    }
}
