using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Editing;

/// <summary>Walks a text file and replaces rows, in the file's own encoding and with its own line ends.</summary>
internal abstract class TextEditor(FileEdits file, ISurveyChange change) : FileEditor(file, change)
{
    private const int MaxBadRows = 100_000;
    private const int MostBytesACharacter = 3;

    private RowReader? _rows;
    private Encoding? _settled;

    protected RowReader Rows => _rows ?? throw new InvalidOperationException("Walk comes first.");

    /// <summary>
    /// Runs the format's own reader, and keeps the rows that it cannot read from being taken at their word.
    /// </summary>
    protected void FindBadRows(Action<Reporter> read)
    {
        Dictionary<long, Finding> bad = [];
        read(OnError(finding =>
        {
            if (finding.Row is { } row)
                bad.TryAdd(row, finding);
            if (bad.Count > MaxBadRows)
            {
                throw EditRules.Unclear.At(
                    finding.Place, $"more than {MaxBadRows} rows cannot be read: {finding.Message}");
            }
        }));
        if (bad.Count > 0)
            Inventory.BadRows[File.Path] = bad;
    }

    /// <summary>
    /// Visits each row. What the visit throws is an obstacle, and so is a bad row that the change may concern.
    /// </summary>
    /// <param name="visit">Is told whether the row is sound.</param>
    protected virtual void Walk(Action<bool> visit, bool isSurvey = false)
    {
        File.IsText = true;
        Dictionary<long, Finding>? bad = Inventory.BadRows.GetValueOrDefault(File.Path);
        _rows = new RowReader(File.Input, NewLog(), GivenEncoding);
        while (_rows.Read())
        {
            try
            {
                Finding? fault = bad?.GetValueOrDefault(_rows.Row);
                visit(fault is null);
                if (fault is not null && !isSurvey && Change.Concerns(_rows.Text))
                    throw EditRules.Unclear.At(_rows.Place, $"the row cannot be read: {fault.Message}");
            }
            catch (SeisException obstacle) when (obstacle.Finding.Source != FileRules.BadArgument)
            {
                File.Refuse(obstacle);
            }
        }
    }

    /// <summary>Puts one row or several in the place of the current one.</summary>
    protected void Rewrite(params string[] rows)
    {
        string text = Rows.Style.IsCardImage ? AsCards(rows) : string.Join(LineEnd(), rows);
        byte[] old = Encode(Rows.Text.ToString(), Rows.Style.Encoding);
        if (!Rows.Bytes.StartsWith(old))
        {
            throw TextRules.Unencodable.At(
                Rows.Place, "the row would not be written back as it is stored.", "Name the file's -Encoding.");
        }

        Encoding? encoding = Rows.Style.Encoding ?? (Ascii.IsValid(text) ? null : Settle());
        File.Replace(Rows.ByteOffset, old, Encode(text, encoding));
    }

    private string LineEnd() => Rows.Ending.TrimStart('\x1A', '\0') is { Length: > 0 } own ? own : Rows.Style.LineEnd;

    private string AsCards(string[] rows) =>
        string.Concat(rows[..^1].Select(row => Card(row, RowReader.CardLength))) + Card(rows[^1], Rows.Text.Length);

    private string Card(string row, int width)
    {
        string text = row.TrimEnd(' ');
        if (text.Length > width)
            throw FileRules.DoesNotFit.At(Rows.Place, $"'{text}' is longer than a record of {width} characters.");
        return text.PadRight(width);
    }

    private byte[] Encode(string text, Encoding? encoding)
    {
        byte[] bytes = new byte[text.Length * MostBytesACharacter];
        return bytes[..RowWriter.Encode(text, encoding, bytes, Rows.Place)];
    }

    private Encoding Settle()
    {
        _settled ??= FindEncoding();
        if (_settled == TextEncodings.Ascii)
        {
            throw TextRules.Unencodable.At(
                Rows.Place,
                "the new name is not ASCII, and nothing in the file tells its encoding.",
                "Name it with -Encoding.");
        }

        return _settled;
    }

    // The rows so far were ASCII, and the first that is not may come later.
    private Encoding FindEncoding()
    {
        using InputFile again = File.Input.Reopen();
        var rows = new RowReader(again, NewLog());
        while (rows.Style.Encoding is null && rows.Read())
        {
        }

        return rows.Style.Encoding ?? TextEncodings.Ascii;
    }
}
