using System.Text;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Text;

/// <summary>Writes rows in a <see cref="TextStyle"/>. A character that the encoding lacks is an error.</summary>
internal sealed class RowWriter(OutputFile file, TextStyle style)
{
    private byte[] _bytes = new byte[1024];
    private string? _lastEnding;

    /// <summary>How many rows have been written.</summary>
    public long Rows { get; private set; }

    /// <summary>The bytes of the text, those that a <see cref="RowReader"/> could not decode included.</summary>
    public static int Encode(ReadOnlySpan<char> text, Encoding? encoding, Span<byte> bytes, Place place)
    {
        encoding ??= TextEncodings.Utf8;
        try
        {
            return encoding.GetBytes(text, bytes);
        }
        catch (EncoderFallbackException error) when (encoding is not UnicodeEncoding && error.CharUnknown - RowReader.UndecodedByte is >= 128 and <= 255)
        {
            int count = 0;
            for (int at; (at = IndexOfUndecoded(text)) >= 0; text = text[(at + 1)..])
            {
                count += Encode(text[..at], encoding, bytes[count..], place);
                bytes[count++] = (byte)(text[at] - RowReader.UndecodedByte);
            }
            return count + Encode(text, encoding, bytes[count..], place);
        }
        catch (EncoderFallbackException error)
        {
            string character = error.IsUnknownSurrogate() ? $"{error.CharUnknownHigh}{error.CharUnknownLow}" : $"{error.CharUnknown}";
            throw TextRules.Unencodable.At(place, $"{TextEncodings.NameOf(encoding)} has no character '{character}', in '{text.Trim()}'.");
        }
    }

    /// <param name="ending">The row's own <see cref="RowReader.Ending"/> if it was read in this style; null for the style's.</param>
    public void Write(ReadOnlySpan<char> text, string? ending = null)
    {
        if (Rows++ == 0 && style.HasByteOrderMark)
            Put("\uFEFF");
        if (text.ContainsAny('\r', '\n'))
            throw FileRules.DoesNotFit.At(Place.AtRow(file.Path, Rows), $"'{text.Trim()}' holds a line break.");
        // A file's last row may lack a line end, and need not be the last one here.
        if (_lastEnding is not null && _lastEnding is not [.., '\n' or '\r' or '\u0085'])
            Put(style.LineEnd);
        Put(text);
        if (style.IsCardImage && ending is null)
        {
            if (text.Length > RowReader.CardLength)
                throw FileRules.DoesNotFit.At(Place.AtRow(file.Path, Rows), $"'{text}' is longer than a record of {RowReader.CardLength} characters.");
            Put(new string(' ', RowReader.CardLength - text.Length));
        }
        Put(_lastEnding = ending ?? style.LineEnd);
    }

    private static int IndexOfUndecoded(ReadOnlySpan<char> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsHighSurrogate(text[i]))
                i++;
            else if (text[i] - RowReader.UndecodedByte is >= 128 and <= 255)
                return i;
        }
        return -1;
    }

    private void Put(ReadOnlySpan<char> text)
    {
        if (text.Length * 3 > _bytes.Length)
            _bytes = new byte[text.Length * 3];
        file.Write(_bytes.AsSpan(0, Encode(text, style.Encoding, _bytes, Place.AtRow(file.Path, Rows))));
    }
}
