using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Detection;

/// <summary>The first kilobytes of a file, from which a signature tells its format.</summary>
internal sealed class FileHead(InputFile file, Encoding? encoding = null)
{
    public const int Size = 16 * 1024;

    private const int CharactersForAControl = 50;

    private string[]? _rows;

    /// <summary>For a signature that must look at a second header further on.</summary>
    public InputFile File { get; } = file;

    public ReadOnlySpan<byte> Bytes => File.Peek(0, Size);

    /// <summary>The rows that are not blank, decoded; none if the file is not text.</summary>
    public IReadOnlyList<string> Rows => _rows ??= ReadRows();

    private string[] ReadRows()
    {
        if (IsPlainlyBinary(Bytes))
            return [];

        var rows = new List<string>();
        var reader = new RowReader(File, new FindingLog(RuleSet.Everything), encoding);
        long controls = 0, characters = 0;
        try
        {
            while (reader.Read() && reader.ByteOffset < Size)
            {
                characters += reader.Text.Length;
                foreach (char c in reader.Text)
                    controls += c < ' ' && c is not ('\t' or '\f' or '\x1A' or '\x1B') ? 1 : 0;
                if (!reader.IsBlank)
                    rows.Add(reader.Text.ToString());
            }
        }
        catch (SeisException)
        {
            // What came before an endless or undecodable row still tells the format; its reader reports the row.
        }
        return controls * CharactersForAControl > characters ? [] : [.. rows];
    }

    // Spares each file of samples the search for its encoding. NUL does not count, since it may pad text.
    private static bool IsPlainlyBinary(ReadOnlySpan<byte> bytes)
    {
        int controls = 0;
        foreach (byte b in bytes)
            controls += b is (>= 1 and <= 8) or (>= 14 and <= 25) ? 1 : 0;
        return controls * CharactersForAControl > bytes.Length && EncodingDetector.Family(bytes).Encoding is null;
    }
}
