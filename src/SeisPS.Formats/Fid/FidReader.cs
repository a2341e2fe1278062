using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Fid;

/// <summary>Reads the records of a FID file as they stand, in either of the RD's forms.</summary>
internal sealed class FidReader(InputFile file, Reporter reporter, Encoding? encoding = null)
{
    private readonly HashSet<string> _lookAlikes = [];
    private DateTime? _date;

    public RowReader Rows { get; } = new(file, reporter, encoding ?? FidEncoding.Presume(file));

    /// <summary>The last header read.</summary>
    public FidHeader? Header { get; private set; }

    public long? HeaderRow { get; private set; }

    /// <summary>The first row that could not be read, which writing the records back would lose.</summary>
    public Place? LostRow { get; private set; }

    /// <summary>Sees every header and record before it is read, while <see cref="Rows"/> is at its row.</summary>
    public Action<FidStatement>? OnStatement { get; init; }

    /// <summary>A record that cannot be read is reported and left out.</summary>
    public IEnumerable<FidRecord> Read()
    {
        bool any = false;
        while (Rows.Read())
        {
            foreach (FidStatement statement in FidTokenizer.Split(Rows.Text))
            {
                OnStatement?.Invoke(statement);
                any |= !statement.IsHeader;
                if (statement.IsHeader)
                    ReadHeader(statement);
                else if (TryRead(statement) is { } record)
                    yield return record;
            }
        }
        if (!any)
            reporter.Report(FidRules.NoRecords, file.Path, "the file has no records.");
    }

    private static long? Whole(double? value) => (long?)value;

    private void ReadHeader(FidStatement statement)
    {
        if (statement.Fault is not null)
            reporter.Report(FidRules.BadRecord, Rows.Place, $"{statement.Fault}.");
        _ = Latin(statement.Fields[0].Text);
        Header = FidHeader.From(statement);
        HeaderRow = Rows.Row;
        _date = Header.Date;
    }

    private FidRecord? TryRead(FidStatement statement)
    {
        try
        {
            if (statement.Form is not { } form)
                throw FidRules.BadRecord.At(Rows.Place, $"{statement.Fault ?? $"the record has {Words.Count(statement.Fields.Count, "field")}, not 10"}.");
            if (!statement.IsTerminated && statement.Fields.Count < form.Length)
                throw FidRules.BadRecord.At(Rows.Place, "the record breaks off before its last field and its semicolon.");
            return new FidRecord
            {
                RecordType = (int)Mandatory(statement, FidLayout.RecordType),
                FieldRecord = (int)Mandatory(statement, FidLayout.FieldRecord),
                Line = Text(statement, FidLayout.Line) is { } line ? Latin(line) : null,
                ShotPoint = Number(statement, FidLayout.ShotPoint),
                RecorderTime = Whole(Number(statement, FidLayout.RecorderTime)),
                NavigationTime = Whole(Number(statement, FidLayout.NavigationTime)),
                Status = (int?)Number(statement, FidLayout.Status),
                Media = Text(statement, FidLayout.Media),
                TapeFile = (int?)Number(statement, FidLayout.TapeFile),
                Comment = Text(statement, FidLayout.Comment),
                Contractor = Header?.Contractor,
                Date = _date,
                Path = file.Path,
                Row = Rows.Row,
                Reader = this,
            };
        }
        catch (SeisException error)
        {
            LostRow ??= Rows.Place;
            reporter.Report(error);
            return null;
        }
    }

    private static string? Text(FidStatement statement, FidField field) => statement[field] is { Length: > 0 } token ? token.Text : null;

    private double Mandatory(FidStatement statement, FidField field) =>
        Number(statement, field) ?? throw FidRules.MissingField.At(Rows.Place, $"{field} is empty.");

    // A shot between two stations is read as it stands; the checker says that the RD wants a whole number.
    private double? Number(FidStatement statement, FidField field) =>
        Text(statement, field) is not { } text ? null
        : !TextNumber.TryParse(text, out double value) || !(double.IsInteger(value) || field == FidLayout.ShotPoint)
            ? throw FidRules.BadField.At(Rows.Place, $"{field} is '{text}', which is not a whole number.")
        : value < field.Min || value > field.Max ? throw FidRules.BadField.At(Rows.Place, $"{field} is {text}, outside {field.Min} to {field.Max}.")
        : value;

    private string Latin(string name)
    {
        string latin = LookAlikes.ToLatin(name);
        if (latin != name && _lookAlikes.Add(name))
            reporter.Report(FidRules.LookAlike, Rows.Place, $"'{name}' holds Cyrillic letters that look like Latin ones; it is read as '{latin}'.");
        return latin;
    }
}
