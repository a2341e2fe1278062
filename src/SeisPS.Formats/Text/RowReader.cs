using System.Runtime.InteropServices;
using System.Text;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Text;

/// <summary>
/// The one reader of text files. It hands out every row, blank ones too, whatever the encoding and line ends, and
/// loses nothing: <see cref="Text"/> and <see cref="Ending"/> given to a <see cref="RowWriter"/> make the same bytes.
/// </summary>
internal sealed class RowReader
{
    public const int MaxRowBytes = 65536;
    public const int CardLength = 80;

    /// <summary>A byte that the encoding does not know is kept as this plus its value: a surrogate that no text holds.</summary>
    public const char UndecodedByte = '\uDC00';

    private const int HeadBytes = 8192;

    private readonly InputFile _file;
    private readonly Reporter _reporter;
    private readonly int _unit;
    private readonly byte[] _breaks;
    private readonly bool _isAsciiSuperset;
    private char[] _text = new char[256];
    private int _length;
    private int _rowBytes;
    private long _next;
    private bool _reportedUndecoded;

    /// <param name="encoding">Overrides detection. A byte-order mark still wins.</param>
    public RowReader(InputFile file, Reporter reporter, Encoding? encoding = null)
    {
        _file = file;
        _reporter = reporter;
        ReadOnlySpan<byte> head = file.Peek(0, HeadBytes);
        (Encoding? found, int mark) = EncodingDetector.Family(head);
        encoding = mark > 0 ? found : encoding ?? found;
        bool ebcdic = encoding is not null && TextEncodings.IsEbcdic(encoding);
        _unit = encoding is UnicodeEncoding ? 2 : 1;
        _isAsciiSuperset = _unit == 1 && !ebcdic;
        _breaks = ebcdic ? [0x0D, 0x25, 0x15] : [0x0D, 0x0A, 0x0A];
        _next = mark;
        Style = new TextStyle { Encoding = encoding };
        Style = new TextStyle { Encoding = encoding, HasByteOrderMark = mark > 0, LineEnd = FirstLineEnd(head[mark..]) };
    }

    public string Path => _file.Path;

    public TextStyle Style { get; }

    /// <summary>The current row's number, from 1.</summary>
    public long Row { get; private set; }

    public long ByteOffset { get; private set; }

    public Place Place => Place.AtRow(Path, Row);

    /// <summary>The row without its line end. Valid until the next <see cref="Read"/>.</summary>
    public ReadOnlySpan<char> Text => _text.AsSpan(0, _length);

    /// <summary>What follows the text: the line end, if any, with the Ctrl-Z or NUL padding before it.</summary>
    public string Ending { get; private set; } = "";

    /// <summary>The row as it is stored, its ending included.</summary>
    public ReadOnlySpan<byte> Bytes => _file.Peek(ByteOffset, _rowBytes);

    public bool IsBlank => Text.IsWhiteSpace();

    public bool Read()
    {
        if (_next >= _file.Length)
            return false;
        if ((++Row & 1023) == 0)
            _reporter.Progress(Path, _next, _file.Length);
        ByteOffset = _next;
        ReadOnlySpan<byte> ahead = _file.Peek(_next, 512);
        int end = FindEnd(ahead);
        if (end + (3 * _unit) > ahead.Length && _next + ahead.Length < _file.Length)
        {
            ahead = _file.Peek(_next, MaxRowBytes + 8);
            end = FindEnd(ahead);
            if (end > MaxRowBytes)
                throw TextRules.RowTooLong.At(Place, $"the row is longer than {MaxRowBytes} bytes.");
        }
        Ending = LineEndAt(ahead[end..]);
        _rowBytes = end + (Ending.Length * _unit);
        _next += _rowBytes;
        Decode(ahead[..end]);
        if (_length > 0 && _text[_length - 1] is '\x1A' or '\0')
        {
            int kept = Text.TrimEnd("\x1A\0").Length;
            Ending = string.Concat(Text[kept..], Ending);
            _length = kept;
        }
        return true;
    }

    // Two or more records' worth of text without a break, in whole records, is a copy of a tape.
    private string FirstLineEnd(ReadOnlySpan<byte> head)
    {
        int end = FindBreak(head), card = CardLength * _unit;
        long body = _file.Length - _next;
        bool breaksLate = end >= 2 * card && (end == head.Length || end + (3 * _unit) >= body);
        bool wholeCards = end < head.Length ? end % card == 0 : body % card <= _unit || body > 3 * card || Encoding.UTF8.GetCharCount(head) % CardLength <= 1;
        return breaksLate && wholeCards ? "" : LineEndAt(head[end..]) is { Length: > 0 } found ? found : "\r\n";
    }

    private int FindEnd(ReadOnlySpan<byte> bytes)
    {
        if (!Style.IsCardImage)
            return FindBreak(bytes);
        int width = CardLength * _unit;
        if (Style.Encoding is UTF8Encoding)
        {
            width = 0;
            for (int column = 0; column < CardLength && width < bytes.Length; column++)
            {
                Rune.DecodeFromUtf8(bytes[width..], out _, out int taken);
                width += taken;
            }
        }
        return FindBreak(bytes[..Math.Min(width, bytes.Length)]);
    }

    private int FindBreak(ReadOnlySpan<byte> bytes)
    {
        int index = _unit == 1
            ? bytes.IndexOfAny(_breaks[0], _breaks[1], _breaks[2])
            : 2 * MemoryMarshal.Cast<byte, char>(bytes).IndexOfAny(Style.Encoding?.CodePage == 1200 ? "\r\n" : "\u0D00\u0A00");
        return index < 0 ? bytes.Length : index;
    }

    private string LineEndAt(ReadOnlySpan<byte> bytes) => BreakAt(bytes, 0) switch
    {
        '\n' => "\n",
        '\u0085' => "\u0085",
        '\r' when BreakAt(bytes, 1) == '\n' => "\r\n",
        '\r' when BreakAt(bytes, 1) == '\r' && BreakAt(bytes, 2) == '\n' => "\r\r\n",
        '\r' => "\r",
        _ => "",
    };

    private char BreakAt(ReadOnlySpan<byte> bytes, int index)
    {
        int at = index * _unit;
        if (at + _unit > bytes.Length)
            return '\0';
        int code = _unit == 1 ? bytes[at] : Style.Encoding?.CodePage == 1200 ? bytes[at] | (bytes[at + 1] << 8) : (bytes[at] << 8) | bytes[at + 1];
        return code == _breaks[0] ? '\r' : code == _breaks[1] ? '\n' : code == _breaks[2] ? '\u0085' : '\0';
    }

    private void Decode(ReadOnlySpan<byte> row)
    {
        if (row.Length > _text.Length)
            _text = new char[row.Length * 2];
        if (_isAsciiSuperset && Ascii.ToUtf16(row, _text, out _length) == System.Buffers.OperationStatus.Done)
            return;
        if (Style.Encoding is null)
        {
            // Settling looks ahead, which moves the window, and may change where a card ends: read the row again.
            SettleEncoding();
            (_next, Row) = (ByteOffset, Row - 1);
            Read();
            return;
        }
        try
        {
            _length = Style.Encoding.GetChars(row, _text);
        }
        catch (DecoderFallbackException)
        {
            KeepUndecoded(row, Style.Encoding);
        }
    }

    private void SettleEncoding()
    {
        ReadOnlySpan<byte> ahead = _file.Peek(ByteOffset, MaxRowBytes);
        (Style.Encoding, Encoding? rival) = EncodingDetector.Extended(ahead, isWhole: ByteOffset + ahead.Length == _file.Length);
        if (rival is not null)
        {
            _reporter.Report(TextRules.UncertainEncoding, Place,
                $"the text does not settle its encoding: it was read as {TextEncodings.NameOf(Style.Encoding)}, but could be {TextEncodings.NameOf(rival)}.");
        }
    }

    private void KeepUndecoded(ReadOnlySpan<byte> row, Encoding encoding)
    {
        if (encoding is UnicodeEncoding)
            throw TextRules.UncertainEncoding.At(Place, "the file starts as UTF-16, but this row is not; the rest was not read.");
        for (_length = 0; !row.IsEmpty;)
        {
            int taken = 1;
            if (row[0] < 128)
                _text[_length++] = (char)row[0];
            else if (encoding is UTF8Encoding && Rune.DecodeFromUtf8(row, out Rune rune, out int size) == System.Buffers.OperationStatus.Done)
                (_length, taken) = (_length + rune.EncodeToUtf16(_text.AsSpan(_length)), size);
            else
                _text[_length++] = (char)(UndecodedByte + row[0]);
            row = row[taken..];
        }
        if (!_reportedUndecoded)
            _reporter.Report(TextRules.UncertainEncoding, Place, $"the row holds bytes that are not {TextEncodings.NameOf(encoding)}; they are kept as they are.");
        _reportedUndecoded = true;
    }
}
