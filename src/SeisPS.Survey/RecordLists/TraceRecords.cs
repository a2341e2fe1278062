using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.RecordLists;

/// <summary>Lists the field records that traces of any format belong to.</summary>
internal sealed class TraceRecords(FidBuilder builder, Reporter reporter)
{
    private readonly Dictionary<(string? Path, int Record, string? Line), FidRecord> _records = [];
    private readonly List<string> _paths = [];

    /// <summary>The files that the traces came from, in their order.</summary>
    public IReadOnlyList<string> Paths => _paths;

    public void Add(TraceCursor file)
    {
        HashSet<FidRecord> records = [];
        (double? Record, TraceKind Kind)? last = null;
        while (file.Read())
        {
            // A trace like the one before it says nothing new of the record.
            (double?, TraceKind) now = (file.Value(TraceField.FieldRecord), file.Kind);
            if (now != last)
                records.Add(Add(file.ToTrace()));
            last = now;
        }

        // In a file of several records, the damage may lie between them.
        if (!file.IsComplete && records.Count == 1)
            (records.First().Status, records.First().Comment) = ((int)FidStatus.Bad, "damaged");
    }

    public FidRecord Add(SeisTrace trace)
    {
        TraceSetInfo set = trace.SetInfo;
        if (set.IsStacked)
            throw FileRules.WrongFormat.At(trace.Path, "this is a stack, and a FID file lists records before stack.");
        if (trace.Path is { } path && (_paths.Count == 0 || _paths[^1] != path) && !_paths.Contains(path))
            _paths.Add(path);
        FidRecord record = RecordOf(trace);

        // A header that was not filled has zeros, and a recorder's are its own.
        bool hasPoint = set.IsFieldRecording || trace.SourcePoint != 0;
        record.ShotPoint ??= hasPoint ? trace.Value(TraceField.SourcePoint) : null;

        // A record is bad until it shows a live channel.
        if (!trace.Kind.IsAuxiliary() && record.Status is null or (int)FidStatus.Bad)
            record.Status = (int)(trace.Kind == TraceKind.Dead ? FidStatus.Bad : FidStatus.Good);
        return record;
    }

    private FidRecord RecordOf(SeisTrace trace)
    {
        int number = NumberOf(trace);
        string? line = trace.SetInfo.Line ?? (trace.SourceLine is "0" ? null : trace.SourceLine);
        if (_records.TryGetValue((trace.Path, number, line), out FidRecord? known))
            return known;
        var record = new FidRecord { FieldRecord = number, Line = line, Date = trace.StartTime, Path = trace.Path };
        if (trace.Value(TraceField.DataUse) == TraceCodes.Test)
            record.Status = (int)FidStatus.Test;
        if (trace.FieldRecord is null)
        {
            reporter.Report(
                FidRules.Incomplete,
                trace.Path,
                $"the file gives its record no number, so it is listed as {number}, its place among the inputs.",
                "To give it another, pipe its traces from Get-SeisTrace and set FieldRecord.");
        }
        builder.Add(FidOrigin.Recorded, new FidEntry(record, File: trace.SetInfo.IsOneTapeFile ? trace.Path : null));
        return _records[(trace.Path, number, line)] = record;
    }

    private int NumberOf(SeisTrace trace)
    {
        if (trace.SetInfo.IsFieldRecording)
            return trace.FieldRecord ?? _paths.LastIndexOf(trace.Path ?? "") + 1;
        return trace.FieldRecord is not (null or 0) and int number
            ? number
            : throw FileRules.BadArgument.At(trace.Place, "the trace has no field record number.");
    }
}
