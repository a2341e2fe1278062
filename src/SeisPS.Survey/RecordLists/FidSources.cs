using SeisPS.Formats.Detection;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.RecordLists;

/// <summary>Turns files and piped objects into the records of a <see cref="FidBuilder"/>.</summary>
internal sealed class FidSources(FidBuilder builder, Reporter reporter)
{
    private readonly TraceRecords _traces = new(builder, reporter);
    private readonly HashSet<(string? Tape, int Record, string? Line, double? Point)> _relations = [];
    private readonly HashSet<string> _columns = [];
    private readonly HashSet<string> _paths = [];
    private string? _tape;

    /// <summary>The files that records came from, other than FID files.</summary>
    public IEnumerable<string> Paths => _paths.Union(_traces.Paths);

    public void AddFile(string path)
    {
        using InputFile file = InputFile.Open(path);
        file.ReadAhead = FileHead.Size;
        FileFormat format = FormatRegistry.Identify(file);
        if (format is IRecordListFormat list)
        {
            foreach (IListable record in list.ListRecords(file, reporter))
                Add(record.ToListed());
        }
        else if (format is ITraceFormat traces)
        {
            using TraceCursor cursor = traces.Open(file, new TraceOptions(), reporter);
            _traces.Add(cursor);
        }
        else
        {
            throw FileRules.WrongFormat.At(
                path,
                $"this is {format.Info.Title}, and holds neither traces, nor relations, nor a list of records.",
                format == FormatRegistry.Unrecognised
                    ? "Give an observer's log as rows: -Log (Import-Csv log.csv)."
                    : null);
        }
    }

    /// <summary>False if the object names no field record.</summary>
    public bool TryAdd(object item)
    {
        if (item is IListable record)
            Add(record.ToListed());
        else if (item is SeisTrace trace)
            _traces.Add(trace);
        return item is IListable or SeisTrace;
    }

    public void AddRow(LooseRow row)
    {
        if (ObserverLog.Read(row) is not { } record)
            return;
        foreach (string column in ObserverLog.UnusedColumns(row))
        {
            if (row.Text(column) is not null && _columns.Add(column))
            {
                reporter.Report(
                    FidRules.Incomplete,
                    row.Place,
                    $"the column '{column}' is no field of a FID file, and is passed over.");
            }
        }
        builder.Add(FidOrigin.Log, new FidEntry(record));
    }

    private void Add(ListedRecord listed)
    {
        FidRecord record = listed.Record;

        // A shot has a relation for each of its receiver lines.
        bool isRepeat = listed.Origin == FidOrigin.Relations
            && !_relations.Add((listed.Tape, record.FieldRecord, record.Line, record.ShotPoint));
        if (isRepeat)
            return;
        if (!listed.IsFromList && record.Path is { } path)
            _paths.Add(path);
        if (listed.ContinuesTape)
            _tape = listed.Tape ?? _tape;
        builder.Add(listed.Origin, new FidEntry(record, listed.ContinuesTape ? _tape : listed.Tape));
    }
}
