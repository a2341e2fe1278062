using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

/// <summary>Writes records with the header, the rows and the spelling of the file that they came from.</summary>
internal abstract class CardWriter(OutputFile file, Reporter reporter)
{
    private readonly List<CardSource> _sources = [];
    private readonly HashSet<CardSource> _known = [];
    private readonly HashSet<(string? Path, long Row)> _comments = [];
    private readonly Dictionary<(bool IsSource, string Key), string> _mapped = [];
    private readonly List<string> _remarks = [];
    private readonly bool[] _written = new bool[128];
    private RowWriter? _rows;
    private TextStyle? _style;
    private CardHeader? _inForce;
    private CardHeader? _asWritten;
    private CardHeader? _replaced;
    private CardHeader? _remarkHeader;
    private int _zone;

    /// <summary>Is written in place of the headers that the records bring.</summary>
    public CardHeader? Header { get; set; }

    /// <summary>Overrides the encoding, and with it the line ends, of the first record's file.</summary>
    public Encoding? Encoding { get; set; }

    /// <summary>Writes Gauss-Krüger eastings without the zone's millions, and changes the header to match.</summary>
    public bool DropZonePrefix { get; set; }

    /// <summary>New line names, by <see cref="LineName.Key"/> of the old ones.</summary>
    public IReadOnlyDictionary<string, string>? LineMap { get; set; }

    public long Count { get; private set; }

    protected Reporter Reporter => reporter;

    protected string Destination => file.Path;

    /// <summary>The header as it stands in the output.</summary>
    protected CardHeader WrittenHeader => _asWritten ?? throw new InvalidOperationException("No header has been written.");

    public void Write(CardRecord record)
    {
        if (record.Source is { } source && _known.Add(source))
            _sources.Add(source);
        if (Header is not null && record.Header is { } own && own != _replaced)
            Replace(own, record.Place);
        CardHeader header = Header ?? record.Header ?? _inForce ?? DefaultHeader(record);
        if (_rows is null)
            Start(record.Source ?? header.Source);
        Before(record);
        if (header != _inForce)
            Switch(header, record);
        PutRemarks();
        if (!record.IsAsStored && record.Lacks is { } value)
            reporter.Report(GeometryRules.Incomplete, PlaceOf(record), $"the point has no {value}, and is written so.");
        Emit(record);
        _written[record.Id] = true;
        Count++;
    }

    /// <summary>Writes the text as remark records before the next record.</summary>
    /// <param name="header">Is written if no record comes at all.</param>
    public void Remark(string text, CardHeader header)
    {
        _remarks.Add(text);
        _remarkHeader ??= header;
    }

    /// <summary>Writes what follows the last record. The caller commits the file.</summary>
    public void Finish()
    {
        if (_rows is null)
        {
            CardHeader header = Header ?? _remarkHeader ?? throw FileRules.NoInput.At(Destination, "no records came, so the file was not written.");
            Start(header.Source);
            Switch(header, null);
        }
        Before(null);
        PutRemarks();
        foreach (CardSource source in _sources)
        {
            RefuseLoss(source);
            bool isLast = source == _sources[^1];
            PutAll(source.Trailer?.Where(row => isLast || row.Role is not (RowRole.Blank or RowRole.EndOfFile)), source);
        }
        if (_sources is not [.., { Trailer: not null }])
            End();
    }

    /// <summary>The header for records that bring none.</summary>
    public abstract CardHeader DefaultHeader(CardRecord first);

    /// <summary>Writes the record, with <see cref="PutRecord"/>.</summary>
    protected abstract void Emit(CardRecord record);

    /// <summary>Whether a header of another file than the one before is written; throws if the files do not go together.</summary>
    protected abstract bool Admits(CardHeader next, CardHeader current, Place place);

    /// <summary>The header as it is to be written.</summary>
    protected virtual CardHeader Adapt(CardHeader header, CardRecord? first) => header;

    /// <summary>Called before each record, and with null at the end, to write what was held back.</summary>
    protected virtual void Before(CardRecord? next)
    {
    }

    /// <summary>Closes a file whose records brought no ending.</summary>
    protected virtual void End()
    {
    }

    protected Place PlaceOf(CardRecord record) => record.Path is null ? Place.AtRow(Destination, _rows?.Rows + 1) : record.Place;

    protected void PutRecord(CardRecord record, CardLayout layout)
    {
        PutAll(record.Lead, record.Source);
        if (layout[Item.Text] is null || record.Source is null || _comments.Add((record.Source.Path, record.Row ?? 0)))
            Put(Prepare(record).Render(layout, PlaceOf(record)), record.Ending, record.Source);
    }

    /// <summary>A row keeps its own ending only in its own file's style.</summary>
    protected void Put(string text, string? ending = null, CardSource? source = null) => _rows?.Write(text, source?.Style == _style ? ending : null);

    /// <summary>Notes that records of this letter were written along with another.</summary>
    protected void MarkWritten(char id) => _written[id] = true;

    protected void PutAll(IEnumerable<CardRow>? rows, CardSource? source)
    {
        foreach (CardRow row in rows ?? [])
        {
            if (row.Role != RowRole.Comment || _comments.Add((source?.Path, row.Row)))
                Put(row.Text, row.Ending, source);
        }
    }

    /// <summary>The record with its line names mapped and its zone prefix dropped; the caller's object stays as it is.</summary>
    protected CardRecord Prepare(CardRecord record)
    {
        CardRecord? copy = null;
        foreach (Item item in LineMap is null ? [] : (ReadOnlySpan<Item>)[Item.Line, Item.SourceLine, Item.ReceiverLine])
        {
            if (record.Name(item) is not { } name)
                continue;
            string mapped = LineMap?.GetValueOrDefault(LineName.Key(name)) ?? name;
            var key = (item == Item.SourceLine || (item == Item.Line && record.Id is not ('R' or 'G')), LineName.Key(mapped));
            if (!_mapped.TryAdd(key, name) && !LineName.Same(_mapped[key], name))
                throw FileRules.BadArgument.At(PlaceOf(record), $"lines {_mapped[key]} and {name} would both be named {mapped}.", "Give each its own name in -LineMap.");
            if (mapped != name)
                (copy ??= record.Copy()).Set(item, mapped);
        }
        if (_zone > 0 && record.Number(Item.Easting) is { } easting)
        {
            if (Math.Floor(easting / 1e6) != _zone)
                throw FileRules.DoesNotFit.At(PlaceOf(record), $"the easting {easting} does not start with the zone number {_zone}, as those before it do.", "Bring all points into one zone with Convert-SeisCoordinate.");
            (copy ??= record.Copy()).Set(Item.Easting, Math.Round(easting - (_zone * 1e6), 6));
        }
        return copy ?? record;
    }

    // One header cannot stand for points that were read under different systems.
    private void Replace(CardHeader own, Place place)
    {
        if (own.Geodesy.Likeliest is not { } system)
            return;
        if (_replaced?.Geodesy.Likeliest is { } before && !before.IsSameAs(system))
            throw FileRules.BadArgument.At(place, $"the record is in {system}, and those before it in {before}, so one header cannot describe them.", "Bring all points into one system with Convert-SeisCoordinate.");
        _replaced = own;
    }

    private void PutRemarks()
    {
        foreach (string remark in _remarks)
        {
            foreach (char[] part in remark.Replace('\t', ' ').Chunk(RowReader.CardLength - WrittenHeader.CodeWidth))
            {
                Put(
                    (
                        WrittenHeader.Spell(WrittenHeader.RemarkCode).PadRight(WrittenHeader.CodeWidth)
                        + new string(part)
                    ).PadRight(RowReader.CardLength));
            }
        }
        _remarks.Clear();
    }

    private void Start(CardSource? source)
    {
        _style = Encoding is null && source is not null ? source.Style : TextStyle.For(Encoding);
        _rows = new RowWriter(file, _style);
    }

    private void Switch(CardHeader header, CardRecord? first)
    {
        CardHeader? before = _inForce;
        _inForce = header;
        bool sameFile = before?.Source is not null && before.Source == header.Source;
        if (before is not null && !sameFile && !Admits(header, before, first is null ? Destination : PlaceOf(first)))
            return;
        _asWritten = Adapt(header, first);
        _zone = DropZonePrefix ? ZonePrefix.Of(_asWritten, first?.Number(Item.Easting)) : 0;
        if (_zone > 0)
            _asWritten = ZonePrefix.Drop(_asWritten, _zone);
        if (header.Sequence == 0 || (sameFile && before?.Sequence == header.Sequence - 1))
        {
            PutAll(_asWritten.Rows.Where(row => before is null || sameFile || row.Role != RowRole.Prose), header.Source);
            return;
        }
        PutAll(_asWritten.Inherited, header.Source);
        PutAll(_asWritten.Rows.SkipWhile(row => row.Role != RowRole.Header), header.Source);
    }

    private void RefuseLoss(CardSource source)
    {
        if (source.LostRows)
            throw FileRules.DoesNotFit.At(source.Path, $"more than {CardReader.MaxKeptRows} rows in a row are not records, which is too many to carry along.");
        if (!FilePaths.SameFile(source.Path, Destination))
            return;
        if (source.Trailer is null)
            throw FileRules.SameAsInput.At(Destination, "the file was not read to its end, so replacing it would lose the rest.");
        string lost = string.Join(", ", Enumerable.Range(0, 128).Where(id => source.Counts[id] > 0 && !_written[id]).Select(id => (char)id));
        if (lost.Length > 0)
            throw FileRules.SameAsInput.At(Destination, $"the file also has {lost} records, which replacing it would lose.");
    }
}
