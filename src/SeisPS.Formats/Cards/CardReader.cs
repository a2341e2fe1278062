using System.Text;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

/// <summary>
/// Steps through the data records of a file without allocating, and reports the rows that it cannot read. All other
/// rows are kept, as the header or as the lead of the next record.
/// </summary>
internal abstract class CardReader : IDisposable
{
    /// <summary>The most rows in a header, or between two records.</summary>
    public const int MaxKeptRows = 100_000;

    private const int OpeningRows = 2000;

    private readonly InputFile _file;
    private readonly Encoding? _encoding;
    private readonly double[] _values = new double[CardLayout.ItemCount];
    private readonly List<CardRow> _pending = [];
    private readonly RowChanges _changes = new();
    private ColumnSet _changed;

    // The row before was read without any doubt, so what it shares with this one need not be read again.
    private bool _wasPlain;
    private CardHeader? _header;
    private CardLayout? _layout;
    private bool _headerPending;
    private long _firstContentRow;
    private long _checkedRow;

    protected CardReader(InputFile file, Reporter reporter, Encoding? encoding, CardRules rules)
    {
        (_file, _encoding, Reporter, Rules) = (file, encoding, reporter, rules);
        Rows = new RowReader(file, reporter, encoding);
        Source = new CardSource(file.Path, Rows.Style, reporter.Reading);
    }

    public Reporter Reporter { get; }

    public CardRules Rules { get; }

    public RowReader Rows { get; }

    public CardSource Source { get; }

    /// <summary>The letters of the records to read; null for all. Other records are counted and passed over.</summary>
    public string? Wanted { get; set; }

    /// <summary>Also reports what a reader tolerates: prose, long rows and values out of range.</summary>
    public bool Checking { get; set; }

    /// <summary>False on a second pass, so that rows which are no record are reported once.</summary>
    public bool ReportsStrayRows { get; set; } = true;

    /// <summary>Called with each header block, and with an empty one if the file has none.</summary>
    public Action<CardHeader>? HeaderRead { get; set; }

    /// <summary>The letter in column 1 of the current record.</summary>
    public char Id { get; protected set; }

    public virtual CardLayout Layout => _layout ?? throw new InvalidOperationException("No record has been read.");

    public virtual CardHeader Header => _header ?? throw new InvalidOperationException("No record has been read.");

    public Place Place => Rows.Place;

    /// <summary>The rows kept since the record before.</summary>
    public CardRow[]? Lead { get; private set; }

    /// <summary>The current record's number; NaN if it is blank, text, or no field of this record.</summary>
    public virtual double this[Item item] => _values[(int)item];

    public virtual ReadOnlySpan<char> Slice(Item item) =>
        Layout[item] is { } field ? field.Columns.Slice(Rows.Text) : [];

    public virtual string? Name(Item item) => Layout[item]?.ReadText(Rows.Text);

    /// <summary>True only if the record starts like the one before it, up to the end of this field.</summary>
    public bool RepeatsThrough(Item item) => Layout[item] is { Columns.Last: < 64 and int last } && _changed.Low << (64 - last) == 0;

    protected virtual bool RemarksStartBlock => false;

    public virtual bool Read()
    {
        while (Rows.Read())
        {
            ReadOnlySpan<char> text = Rows.Text;
            RowRole role = Rows.Row < _firstContentRow && !Rows.IsBlank ? RowRole.Prose : RoleOf(text);
            if (role == RowRole.Record)
            {
                if (_headerPending || _header is null)
                    CloseHeader(text);
                Source.Counts[Id = text[0]]++;
                if (Wanted?.Contains(Id) == false)
                    continue;
                if (Accept(text))
                {
                    Lead = _pending.Count == 0 ? null : [.. _pending];
                    _pending.Clear();
                    return true;
                }
                role = RowRole.Unreadable;
            }
            else if (ReportsStrayRows && role is RowRole.Prose or RowRole.Unreadable)
            {
                ReportStray(role, text);
            }
            Keep(role, text);
        }
        if (_headerPending || _header is null)
            CloseHeader([]);
        Source.Trailer = [.. _pending];
        return false;
    }

    /// <summary>The remaining records as objects, in the file's order.</summary>
    public abstract IEnumerable<CardRecord> Records();

    /// <summary>Reads the rest of the file for its header blocks and its counts alone.</summary>
    public List<CardHeader> ReadHeaders()
    {
        var headers = new List<CardHeader>();
        (Wanted, HeaderRead) = ("", headers.Add);
        _ = Read();
        return headers;
    }

    /// <summary>Says so if the file has no record with one of these letters.</summary>
    /// <param name="what">Completes "the file has no ...".</param>
    public void ReportIfNone(string ids, string what)
    {
        if (ids.Any(id => Source.Counts[id] > 0))
            return;
        string others = string.Join(", ", Enumerable.Range('A', 26).Where(id => Source.Counts[id] > 0).Select(id => Words.Count(Source.Counts[id], $"{(char)id} record")));
        Reporter.Report(Rules.NoRecords, Source.Path, $"the file has no {what}{(others.Length > 0 ? $", only {others}" : "")}.");
    }

    public void Dispose() => _file.Dispose();

    /// <summary>Closes the file if the reader, which would own it, cannot be made.</summary>
    protected static T Own<T>(InputFile file, Func<T> create)
    {
        try
        {
            return create();
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    protected static bool LooksLikeData(ReadOnlySpan<char> text)
    {
        int digits = 0, letters = 0;
        foreach (char c in text)
            (digits, letters) = (digits + (char.IsAsciiDigit(c) ? 1 : 0), letters + (char.IsLetter(c) ? 1 : 0));
        return digits >= 8 && digits * 3 > letters * 2;
    }

    protected abstract RowRole RoleOf(ReadOnlySpan<char> text);

    protected abstract CardHeader NewHeader();

    /// <summary>Gives a new header what its records do not say; see <see cref="CardHeader.Attest"/>.</summary>
    protected virtual void Attest(CardHeader header, CardHeader? previous, ReadOnlySpan<char> firstRecord)
    {
    }

    /// <summary>Reads the record in a row, or reports why that cannot be done.</summary>
    protected abstract bool Accept(ReadOnlySpan<char> text);

    /// <summary>Looks at the start of the file to find where its prose ends, and returns the rows from there on.</summary>
    /// <param name="isRecord">Whether a row is a sound data record.</param>
    protected List<string> ReadOpening(Func<string, bool> isRecord)
    {
        var rows = new List<string>();
        var log = new FindingLog(RuleSet.Everything);
        var reader = new RowReader(_file, log, _encoding);
        log.Attempt(_file.Path, () =>
        {
            while (rows.Count < OpeningRows && reader.ByteOffset < OpeningRows * 256 && reader.Read())
                rows.Add(reader.Text.ToString());
        });
        int first = rows.FindIndex(row => RoleOf(row) == RowRole.Header || isRecord(row));
        if (first < 0 || RoleOf(rows[first]) != RowRole.Header)
            first = Math.Max(0, rows.FindIndex(row => RoleOf(row) == RowRole.Comment || LooksLikeData(row) || isRecord(row)));
        _firstContentRow = first + 1;
        return rows[first..];
    }

    /// <summary>Makes an object of the current row.</summary>
    protected T Attach<T>(T record, string? text = null)
        where T : CardRecord
    {
        (record.Path, record.Row, record.Id, record.Layout) = (Source.Path, Rows.Row, Id, _layout);
        (record.Stored, record.Ending, record.Source, record.Header, record.Lead) = (text ?? Rows.Text.ToString(), Rows.Ending, Source, _header, Lead);
        return record;
    }

    /// <summary>Reads the row's numbers, or reports why that cannot be done.</summary>
    protected bool Parse(CardLayout layout, ReadOnlySpan<char> text)
    {
        _changed = _changes.Next(text) is var changed && _wasPlain && layout == _layout ? changed : ColumnSet.All;
        _wasPlain = false;
        if (layout != _layout)
            Array.Fill(_values, double.NaN);
        _layout = layout;
        if (text.Contains('\t') && text[..Math.Min(text.Length, RowReader.CardLength)].TrimEnd().Contains('\t'))
            return Refuse(TextRules.Tab, $"the row has a tab in column {text.IndexOf('\t') + 1}, so its fields cannot be found.");
        if (layout.Parse(text, _values, _changed, out int loose) is { } bad)
            return RefuseField(bad, text);
        if (loose > 0 && layout.Slipped(text) is { } slipped)
            return Refuse(TextRules.ShiftedColumns, $"the columns are shifted to the left: {slipped} is '{slipped.Columns.Slice(text)}'.");
        if (loose > 0 && layout.CutAt(text) is { } cut && (Rows.Ending.Length == 0 || cut.Columns.Slice(text)[0] == ' '))
            return Refuse(Rules.BadField, $"the row ends in the middle of {cut}, at '{cut.Columns.Slice(text).Trim()}'.", "Check whether the file was cut short or its columns are shifted.");
        if (layout[Item.Point] is not null && double.IsNaN(this[Item.Point]) && double.IsNaN(this[Item.Easting]) && double.IsNaN(this[Item.Latitude]))
            return Refuse(Rules.BadField, $"the row starts with {text[0]} like a record, but has neither a point number nor a position.", "Remove the row, or make it a header record.");
        _wasPlain = loose == 0 && !double.IsInfinity(this[Item.Time]);
        if (double.IsInfinity(this[Item.Time]))
        {
            Reporter.Report(Rules.FieldRange, Place, $"{layout[Item.Time]} is '{Slice(Item.Time)}', which is no time of day.");
            _values[(int)Item.Time] = double.NaN;
        }
        if (Checking)
            CheckRanges(layout, text);
        return true;
    }

    protected bool Refuse(Rule rule, Words cause, string? fix = null)
    {
        Reporter.Report(rule, Place, cause, fix);
        return false;
    }

    private static string Start(ReadOnlySpan<char> text) => text.TrimEnd() is { Length: > 30 } ? $"{text[..30]}..." : text.TrimEnd().ToString();

    private bool RefuseField(CardField field, ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> found = field.Columns.Slice(text).Trim(' ');
        string cause = found.IsEmpty ? $"{field} is blank" : $"{field} is '{found}', which is not {field.Expected}";
        if (field.Item == Item.Easting && found.Contains('*'))
            return Refuse(Rules.BadField, $"{cause}: the writer had no room for it, as happens with a zone prefix of two digits.", "Export the file again with eastings that have no zone prefix.");
        if (found.Contains(','))
            return Refuse(Rules.BadField, $"{cause}.", "Use a decimal point, not a comma.");
        if (Layout.ShiftFrom(field, text) is not 0 and int shift)
        {
            return Refuse(TextRules.ShiftedColumns, $"{cause}: the columns are shifted by {Math.Abs(shift)} to the {(shift > 0 ? "right" : "left")}.",
                field.Item == Item.Northing && shift == 1 && this[Item.Easting] >= 1e7 ? "The easting's zone prefix overflows its field: export the file again without the prefix." : null);
        }
        return Refuse(Rules.BadField, $"{cause}, in a {Layout.Name}.");
    }

    private void CheckRanges(CardLayout layout, ReadOnlySpan<char> text)
    {
        foreach (CardField field in layout.Ranged)
        {
            double value = _values[(int)field.Item];
            if (value < field.Columns.Min || value > field.Columns.Max)
                Reporter.Report(Rules.FieldRange, Place, $"{field} is {value}, outside {field.Columns.Min} to {field.Columns.Max}.");
        }
        if (text.Length > RowReader.CardLength && !text[RowReader.CardLength..].IsWhiteSpace() && _checkedRow != Rows.Row)
            Reporter.Report(Rules.LongRow, Place, $"the row goes on after column 80, with '{Start(text[RowReader.CardLength..])}', which is not read.");
        _checkedRow = Rows.Row;
    }

    private void ReportStray(RowRole role, ReadOnlySpan<char> text)
    {
        int indent = text.Length - text.TrimStart().Length;
        // Whoever wants only the header is not told of damaged data.
        if (Wanted is "" && !text.TrimStart().StartsWith("H") && LooksLikeData(text))
            return;
        if (role == RowRole.Prose)
        {
            if (Checking || LooksLikeData(text))
                Reporter.Report(Rules.StrayText, Place, $"'{Start(text)}' stands above the first record and is not read.");
        }
        else if (text.TrimEnd().Contains('\t'))
        {
            Refuse(TextRules.Tab, $"the row has a tab in column {text.IndexOf('\t') + 1}, so its fields cannot be found.");
        }
        else if (indent > 0 && (LooksLikeData(text) || RoleOf(text[indent..]) == RowRole.Header))
        {
            Refuse(TextRules.ShiftedColumns, $"the columns are shifted: the row starts with {Words.Count(indent, "blank")} and is {text.TrimEnd().Length} characters wide, where a record starts in column 1 and has at most 80.");
        }
        else
        {
            Refuse(Rules.UnknownRecord, $"'{Start(text)}' is no record of this format.");
        }
    }

    private void Keep(RowRole role, ReadOnlySpan<char> text)
    {
        if (_pending.Count >= MaxKeptRows)
        {
            if (role == RowRole.Header)
                throw Rules.UnknownRecord.At(Place, $"more than {MaxKeptRows} rows in a row are not data records; the rest was not read.", "Check that this is a geometry file.");
            Source.LostRows = true;
            return;
        }
        // Remarks among the data change nothing, so they start no new block.
        _headerPending |=
            role == RowRole.Header
            && (
                _header is null
                || RemarksStartBlock
                || (_header.CodeOf(text) ?? _header.RemarkCode) != _header.RemarkCode);
        _pending.Add(new CardRow(role, text.ToString(), Rows.Ending, Rows.Row));
    }

    private void CloseHeader(ReadOnlySpan<char> firstRecord)
    {
        int count = _pending.FindLastIndex(row => row.Role is RowRole.Header or RowRole.Prose) + 1;
        CardHeader header = NewHeader();
        header.Load(Source, _pending[..count], _header);
        Attest(header, _header, firstRecord);
        _pending.RemoveRange(0, count);
        (_header, _headerPending) = (header, false);
        HeaderRead?.Invoke(header);
    }
}
