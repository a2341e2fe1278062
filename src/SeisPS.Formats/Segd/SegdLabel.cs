using System.Text;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Segd;

/// <summary>The 128 ASCII bytes that open a storage unit (SEG-D 4). A blank or unreadable field is null.</summary>
public sealed class SegdLabel
{
    internal const int Size = 128;

    internal SegdLabel(string path, ReadOnlySpan<byte> bytes)
    {
        Path = path;
        Text = Encoding.Latin1.GetString(bytes[..Size]);
    }

    public string Path { get; }

    public long? SequenceNumber => Number(1, 4);

    public string? Revision => Field(5, 9);

    /// <summary>RECORD, or FIXREC where a fill pads every block to <see cref="MaxBlockSize"/>.</summary>
    public string? Structure => Field(10, 15);

    public string? BindingEdition => Field(16, 19);

    public long? MaxBlockSize => Number(20, 29);

    public long? ProducerCode => Number(30, 39);

    public DateTime? CreationDate =>
        DateTime.TryParseExact(
            Field(40, 50), "d-MMM-yyyy", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date)
            ? date
            : null;

    public string? SerialNumber => Field(51, 62);

    public string? ExternalLabel => Field(69, 80);

    public string? RecordingEntity => Field(81, 104);

    public string? UserDefined => Field(105, 118);

    public long? MaxShotsPerRecord => Number(119, 128);

    /// <summary>The label as it stands.</summary>
    public string Text { get; }

    public override string ToString() => RecordText.Of(this);

    internal static bool Matches(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= 15 && (bytes[4..].StartsWith("SD"u8) || bytes[4..].StartsWith("FF"u8)) && bytes[7] == '.'
        && (bytes[9..].StartsWith("RECORD"u8) || bytes[9..].StartsWith("FIXREC"u8));

    private string? Field(int first, int last) =>
        Text[(first - 1)..last].Trim(' ', '\0') is { Length: > 0 } text ? text : null;

    private long? Number(int first, int last) =>
        long.TryParse(Field(first, last), NumberStyles.None, CultureInfo.InvariantCulture, out long value)
            ? value
            : null;
}
