using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Fid;

/// <summary>RD 2.3 makes a FID file ISO 8859-1, so that is what it is read as, unless its bytes speak against it.</summary>
internal static partial class FidEncoding
{
    /// <summary>Null leaves it to the detection of any text.</summary>
    public static Encoding? Presume(InputFile file)
    {
        ReadOnlySpan<byte> head = file.Peek(0, InputFile.Sequential);
        if (head.Length < file.Length)
            head = head[..(head.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)];
        return Utf8.IsValid(head) || EncodingDetector.Family(head).Encoding is not null || Foreign().IsMatch(Encoding.Latin1.GetString(head)) ? null : TextEncodings.Latin1;
    }

    // Codes that ISO 8859-1 lacks, a word of nothing but accented letters, or such a letter beside a digit.
    [GeneratedRegex(@"[\x80-\x9F]|(?<![A-Za-z\xA1-\xFF])[\xA1-\xFF]{2,}(?![A-Za-z\xA1-\xFF])|[\xA1-\xFF]{4}|[0-9][\xC0-\xD6\xD8-\xFF]|[\xC0-\xD6\xD8-\xFF][0-9]")]
    private static partial Regex Foreign();
}
