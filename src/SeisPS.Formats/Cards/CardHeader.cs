using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

/// <summary>Whose survey it is, and where, as a header says.</summary>
internal readonly record struct SurveyParties(string? Area, string? Client, string? Contractor);

/// <summary>
/// A block of header records. One that stands in mid-file also has the earlier records that it leaves in force.
/// </summary>
public abstract class CardHeader
{
    private List<HeaderRecord> _records = [];
    private HeaderGeodesy? _geodesy;

    private protected CardHeader()
    {
    }

    public string? Path => Source?.Path;

    public long? Row => Rows.Find(row => row.Role == RowRole.Header && row.Row > 0)?.Row;

    public string? Datum => Geodesy.OwnDatum.Name;

    public string? Spheroid => Geodesy.OwnDatum.SpheroidName;

    public double? SemiMajorAxis => Geodesy.OwnDatum.Ellipsoid?.SemiMajorAxis;

    public double? InverseFlattening => Geodesy.OwnDatum.Ellipsoid?.InverseFlattening;

    public string? Projection => Given(Codes.Projection);

    public int? Zone => Geodesy.Zone;

    public double? CentralMeridian => Geodesy.CentralMeridian;

    public string? GridUnit => Geodesy.UnitName;

    /// <summary>Metres a grid unit.</summary>
    public double? GridUnitFactor => Geodesy.UnitFactor;

    /// <summary>Datum and projection in words; null if the header does not define them.</summary>
    public string? ReferenceSystem => Geodesy.System?.ToString();

    public SeisList<HeaderRecord> Records => new([.. _records]);

    internal CardSource? Source { get; private set; }

    /// <summary>How many blocks of the file came before.</summary>
    internal int Sequence { get; private set; }

    /// <summary>The block's own rows, with the prose and blank rows among them.</summary>
    internal List<CardRow> Rows { get; private set; } = [];

    /// <summary>The rows of earlier blocks that are still in force.</summary>
    internal List<CardRow> Inherited { get; private set; } = [];

    internal Place Place => Place.AtRow(Path, Row);

    internal HeaderGeodesy Geodesy => _geodesy ??= new HeaderGeodesy(this);

    /// <summary>The system, in a format that does not define it by these records.</summary>
    internal DefinedSystem? Defined { get; private set; }

    /// <summary>
    /// The grid position of the first point under the header, which may bear out its system or belie it.
    /// </summary>
    internal (double Easting, double Northing)? Sample { get; private set; }

    internal abstract GeodeticCodes Codes { get; }

    internal abstract SurveyParties Parties { get; }

    /// <summary>Null for a header of free text.</summary>
    internal abstract SurveyCodes? SurveyCodes { get; }

    /// <summary>What the header says of the sampling and the channels.</summary>
    internal virtual IEnumerable<Statement> RecordingFacts => [];

    /// <summary>Whether the header describes a vessel or a streamer.</summary>
    internal virtual bool DescribesVessel => false;

    internal abstract SeisFormat FileFormat { get; }

    /// <summary>The codes of the recording instruments that the header defines.</summary>
    internal virtual IEnumerable<string> InstrumentCodes => [];

    /// <summary>What line names start with, and point records leave out.</summary>
    internal virtual string? Prefix => null;

    /// <summary>Metres a unit of heights and depths; null if the header names a unit of unknown length.</summary>
    internal virtual double? HeightScale => 1;

    /// <summary>Whether the header says that the field for the water depth holds elevations.</summary>
    internal virtual bool HoldsElevations => false;

    internal abstract int CodeWidth { get; }

    internal abstract string RemarkCode { get; }

    internal IEnumerable<string> Remarks =>
        _records.Where(record => record.IsRemark).Select(record => record.Value ?? "");

    /// <summary>
    /// The value of the record with this code. Setting one that is missing adds it; a remark is always added.
    /// </summary>
    public string? this[string code]
    {
        get => Find(Canonical(code))?.Value;
        set => Put(Canonical(code), Dress(Canonical(code), value ?? ""));
    }

    public override string ToString() => RecordText.Of(this);

    internal HeaderRecord? Find(string code) => _records.Find(record => record.Code == code);

    /// <summary>The record, or the header if it lacks the record.</summary>
    internal Place PlaceOf(string code) => Find(code)?.Place ?? Place;

    /// <summary>The value, unless it is missing or says that there is none.</summary>
    internal string? Given(string code) =>
        Find(code)?.Value is { } value
        && value.Split(',').Any(
            part => part.Trim().ToUpperInvariant() is not ("" or "N/A" or "NA" or "N.A." or "NONE" or "UNKNOWN" or "-"))
            ? value
            : null;

    /// <summary>The columns of a value that is given. A record that is far too long counts as unreadable.</summary>
    internal string? DataOf(string code) =>
        Given(code) is null ? null
        : Find(code)?.Data.TrimEnd() is { Length: <= RowReader.CardLength } data ? data
        : "?";

    /// <summary>
    /// Says what the header's own records do not: the first point, and a system that is defined otherwise.
    /// </summary>
    internal void Attest((double Easting, double Northing)? sample, DefinedSystem? defined)
    {
        (Sample, Defined) = (sample, defined);
        Changed();
    }

    /// <summary>
    /// Sets a record's columns from 33 on as they are given. A new record goes to its place in the order of codes.
    /// </summary>
    internal void Put(string code, string data)
    {
        if (code == RemarkCode || Find(code) is not { } record)
        {
            var row = new CardRow(
                RowRole.Header,
                (Spell(code).PadRight(CodeWidth) + (code == RemarkCode ? "" : LabelOf(code))).PadRight(
                    RowReader.CardLength));
            record = new HeaderRecord(this, code, row) { Data = data };
            int next = _records.FindIndex(
                other => !other.IsRemark && string.CompareOrdinal(other.Code, code) > 0 && Rows.Contains(other.Stored));
            if (next < 0 && code != RemarkCode)
                next = _records.FindLastIndex(other => !other.IsRemark) + 1;
            int at = next >= 0 && next < _records.Count ? Rows.IndexOf(_records[next].Stored) : -1;
            Rows.Insert(at < 0 ? Rows.Count : at, row);
            _records.Insert(next < 0 ? _records.Count : next, record);
            return;
        }
        record.Data = data;
        if (Inherited.Remove(record.Stored))
            Rows.Add(record.Stored);
    }

    /// <summary>Adds a remark, over as many records as it needs.</summary>
    internal void AddRemark(string text)
    {
        foreach (char[] part in text.Replace('\t', ' ').Chunk(RowReader.CardLength - CodeWidth))
            Put(RemarkCode, new string(part));
    }

    internal void Remove(string code) => Remove(record => record.Code == code);

    internal void Remove(Predicate<HeaderRecord> which)
    {
        foreach (HeaderRecord record in _records.FindAll(which))
        {
            _ = Rows.Remove(record.Stored) || Inherited.Remove(record.Stored);
            _records.Remove(record);
        }
        Changed();
    }

    internal CardHeader Copy()
    {
        var copy = (CardHeader)MemberwiseClone();
        copy.Fill([.. Inherited.Select(Clone)], [.. Rows.Select(Clone)]);
        return copy;
    }

    /// <summary>
    /// Takes the rows of a file. A block that names both survey and projection is complete, and inherits nothing.
    /// </summary>
    internal void Load(CardSource source, List<CardRow> rows, CardHeader? previous)
    {
        (Source, Sequence) = (source, previous is null ? 0 : previous.Sequence + 1);
        Fill([], rows);
        if (previous is null || (Find(Codes.Survey) is not null && Find(Codes.Projection) is not null))
            return;
        HashSet<string> replaced = [.. _records.Select(record => record.Code), RemarkCode];
        if (Find(Codes.Datum) is { } datum && datum.Value != previous.Find(Codes.Datum)?.Value)
            replaced.Add(Codes.Shift);
        Fill(
            [
                .. previous._records.Where(record => !replaced.Contains(record.Code))
                    .DistinctBy(record => record.Code)
                    .Select(record => Clone(record.Stored)),
            ],
            rows);
    }

    internal virtual void Changed() => _geodesy = null;

    /// <summary>The code of a header row as the standard spells it; null if the row is none.</summary>
    internal abstract string? CodeOf(ReadOnlySpan<char> row);

    /// <summary>The code as it stands in a row.</summary>
    internal virtual string Spell(string code) => code;

    internal abstract string LabelOf(string code);

    internal virtual string Clean(string data, bool isRemark) => data.Trim();

    /// <summary>A value as it is to stand in the record.</summary>
    internal virtual string Dress(string code, string value) => value;

    private static CardRow Clone(CardRow row) => new(row.Role, row.Text, row.Ending, row.Row);

    private string Canonical(string code) =>
        (code.Length <= Codes.Origin.Length ? CodeOf(code.ToUpperInvariant()) : null)
        ?? throw FileRules.BadArgument.At(
            Place.Nowhere, $"'{code}' is not the code of a header record.", $"A code looks like {Codes.Projection}.");

    private void Fill(List<CardRow> inherited, List<CardRow> rows)
    {
        (Inherited, Rows) = (inherited, rows);
        _records =
        [
            .. inherited.Concat(rows)
                .Where(row => row.Role == RowRole.Header)
                .Select(row => new HeaderRecord(this, CodeOf(row.Text) ?? RemarkCode, row)),
        ];
        Changed();
    }
}
