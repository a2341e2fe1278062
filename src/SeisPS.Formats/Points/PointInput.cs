using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Points;

/// <summary>The records of one file that go into a conversion: all of them, or those that were piped.</summary>
internal abstract class PointInput
{
    /// <summary>Its counts are those of the whole file, as far as that has been read.</summary>
    public abstract GeometryFile File { get; }

    /// <summary>The header in force at the end, once the records have been read.</summary>
    public CardHeader? LastHeader { get; protected set; }

    /// <summary>Records that the caller may change.</summary>
    /// <param name="wanted">As <see cref="CardReader.Wanted"/>, for a whole file.</param>
    public abstract IEnumerable<CardRecord> Records(string? wanted, Reporter reporter);

    /// <summary>Adds the header blocks to the list, and tells whether any point has an index other than 1.</summary>
    public abstract bool Preview(List<CardHeader> headers, Reporter progress);

    protected static bool IsFurther(double? index) => index is >= 0 and not 1;
}

internal sealed class WholePointFile(GeometryFile file) : PointInput
{
    public override GeometryFile File => file;

    public override IEnumerable<CardRecord> Records(string? wanted, Reporter reporter)
    {
        using CardReader reader = file.Open(reporter);
        reader.Wanted = wanted;
        foreach (CardRecord record in reader.Records())
            yield return record;
        LastHeader = reader.Header;
    }

    public override bool Preview(List<CardHeader> headers, Reporter progress)
    {
        using CardReader reader = file.Open(new FindingLog(RuleSet.Everything, progress));
        reader.HeaderRead = headers.Add;
        bool hasIndexes = false;
        while (reader.Read())
        {
            hasIndexes |= IsFurther(reader[Item.Index])
                || IsFurther(reader[Item.SourceIndex])
                || IsFurther(reader[Item.ReceiverIndex]);
        }
        return hasIndexes;
    }
}

/// <param name="source">The reading of a file that gave the records.</param>
internal sealed class PipedPoints(CardSource source, PointFormat format) : PointInput
{
    private readonly List<CardRecord> _records = [];

    public override GeometryFile File =>
        new(source.Path, format, source.Counts['S'], source.Counts[format.ReceiverId], source.Counts['X']);

    public void Add(CardRecord record)
    {
        _records.Add(record.Copy());
        LastHeader = record.Header;
    }

    public override IEnumerable<CardRecord> Records(string? wanted, Reporter reporter) => _records;

    public override bool Preview(List<CardHeader> headers, Reporter progress)
    {
        Item[] indexes = [Item.Index, Item.SourceIndex, Item.ReceiverIndex];
        headers.AddRange(_records.Select(record => record.Header).OfType<CardHeader>().Distinct());
        return _records.Exists(record => indexes.Any(index => IsFurther(record.Number(index))));
    }
}
