using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Sps;

/// <summary>The header records that define one instrument, receiver or source code.</summary>
public sealed class SpsCodeTable
{
    private readonly HeaderRecord[] _records;

    private SpsCodeTable(string code, string? description, HeaderRecord[] records) => (Code, Description, _records) = (code, description, records);

    public string Code { get; }

    /// <summary>Type, model and polarity: the table's first record without the code.</summary>
    public string? Description { get; }

    /// <summary>The whole table on one line: each record's label and its values.</summary>
    public string Parameters => string.Join("; ", _records.Select(record => $"{record.Description}: {record.Value?.Split(',', 2).ElementAtOrDefault(1)?.Trim()}"));

    public HeaderRecord[] GetRecords() => [.. _records];

    public override string ToString() => Text.SafeText.Printable(Code);

    // The code stands in columns 33-34 of each record of its table. A file with more codes than tables repeats a table.
    internal static SpsCodeTable[] Read(SpsHeader header, int first, int end, int size) =>
    [
        .. from record in header.Records
           let number = record.Code.Length == 4 ? int.Parse(record.Code[1..], CultureInfo.InvariantCulture) : 0
           let parts = record.Value?.Split(',', 2, StringSplitOptions.TrimEntries) ?? [""]
           where number >= first && number < end && parts[0].Length is 1 or 2
           group (Record: record, IsFirst: (number - first) % size == 0, Text: parts.ElementAtOrDefault(1)) by parts[0] into table
           select new SpsCodeTable(table.Key, table.FirstOrDefault(entry => entry.IsFirst).Text, [.. table.Select(entry => entry.Record)]),
    ];
}
