namespace SeisPS.Survey.Archive.Checks;

/// <summary>Names the files that hold a line's records, for a finding about records that they lack.</summary>
internal sealed class DataFiles(HeldRecord[] records, Func<HeldRecord, string?> lineOf)
{
    private const int MostNamed = 3;

    private readonly ILookup<string?, Held> _files = records.ToLookup(lineOf, record => record.File);

    /// <summary>" (field/line.segd)"; nothing if each record has a file of its own.</summary>
    public string Of(string? line) =>
        _files[line].Distinct().Take(MostNamed + 1).ToArray() is { Length: > 0 and <= MostNamed } files
            ? $" ({string.Join(", ", files.Select(file => file.Name))})"
            : "";
}
