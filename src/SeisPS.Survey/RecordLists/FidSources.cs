using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.RecordLists;

/// <summary>Turns files and piped objects into the records of a <see cref="FidBuilder"/>.</summary>
internal sealed class FidSources(FidBuilder builder, Reporter reporter)
{
    private readonly Dictionary<(string? Path, int Record, string? Line), FidRecord> _ofTraces = [];
    private readonly HashSet<(string? Tape, int Record, string? Line, double? Point)> _relations = [];
    private readonly HashSet<string> _columns = [];
    private (SegYLayout? Layout, string? Line) _segY;
    private string? _tape;

    /// <summary>The files that records came from, other than FID files.</summary>
    public HashSet<string> Paths { get; } = [];

    public void AddFile(string path)
    {
        using InputFile file = InputFile.Open(path);
        file.ReadAhead = FileHead.Size;
        FileFormat kind = FormatRegistry.Identify(file);
        if (kind.Info.Id != SeisFormat.Fid)
            Paths.Add(path);
        switch (kind.Info.Id)
        {
            case SeisFormat.Segd: AddSegd(file); break;
            case SeisFormat.SegY or SeisFormat.SeismicUnix: AddSegY(file); break;
            case SeisFormat.Sps: AddSps(path); break;
            case SeisFormat.Fid: FidIntervals.Expand(new FidReader(file, reporter).Read(), reporter).ToList().ForEach(record => TryAdd(record)); break;
            default:
                throw FileRules.WrongFormat.At(path, $"this is {kind.Info.Title}, not SEG-D, SEG-Y, SPS relations or a FID file.",
                    kind == FormatRegistry.Unrecognised ? "Give an observer's log as rows: -Log (Import-Csv log.csv)." : null);
        }
    }

    /// <summary>False if the object is none of SeisPS's.</summary>
    public bool TryAdd(object item)
    {
        switch (item)
        {
            case SegdRecord record: Add(record); return true;
            case SeisTrace trace: Add(trace, trace.SourcePoint); return true;
            case SpsRelation relation: Add(relation); return true;
            case FidRecord record: builder.Add(FidOrigin.Recorded, new FidEntry(record.As(record.RecordType))); return true;
            default: return false;
        }
    }

    public void AddRow(LooseRow row)
    {
        if (ObserverLog.Read(row) is not { } record)
            return;
        foreach (string column in ObserverLog.UnusedColumns(row).Where(column => row.Text(column) is not null && _columns.Add(column)))
            reporter.Report(FidRules.Incomplete, row.Place, $"the column '{column}' is no field of a FID file, and is passed over.");
        builder.Add(FidOrigin.Log, new FidEntry(record));
    }

    private void AddSegd(InputFile file)
    {
        var reader = new SegdReader(file, reporter) { GoesOnAfterErrors = true };
        _tape = reader.Label is null ? _tape : file.Path;
        while (reader.NextRecord())
            Add(new SegdRecord(reader));
    }

    private void Add(SegdRecord record)
    {
        Paths.Add(record.Path);
        var listed = new FidRecord
        {
            FieldRecord = record.FieldRecord,
            Line = SegdFacts.LineOf(record),
            ShotPoint = record.SourcePoint,
            Status = (int)(record.IsComplete ? SegdFacts.StatusOf(record.Header) : FidStatus.Bad),
            Comment = record.IsComplete ? null : Invariant($"damaged, {record.TraceCount} of {record.Header.TraceCount} traces"),
            Date = record.StartTime,
            Path = record.Path,
        };
        builder.Add(FidOrigin.Recorded, new FidEntry(listed, _tape));
    }

    private void AddSegY(InputFile file)
    {
        var layout = SegYLayout.Read(file, reporter);
        (long Record, TraceKind Kind) last = (long.MinValue, TraceKind.Unknown);
        for (var cursor = new SegYCursor(layout, reporter, headersOnly: true); cursor.Read();)
        {
            (long, TraceKind) now = (cursor.Whole(SegYTraceFields.FieldRecord), cursor.Kind);
            if (now != last)
                Add(cursor.ToTrace(), SegYFacts.PointOf(cursor));
            last = now;
        }
    }

    private void Add(SeisTrace trace, double? point)
    {
        if (trace is SegYTrace { Layout: { } layout } && layout != _segY.Layout)
        {
            SegYSummary summary = SegYSummary.Glance(layout, reporter.Cancellation);
            _segY = !summary.IsStacked ? (layout, SegYFacts.LineOf(summary)) : throw FileRules.WrongFormat.At(trace.Path, "this is a stack, and a FID file lists records before stack.");
        }
        if (trace.FieldRecord is not { } number || (number == 0 && trace is SegYTrace))
            throw FileRules.BadArgument.At(trace.Place, "the trace has no field record number.");
        string? own = trace.SourceLine is "0" ? null : trace.SourceLine, line = trace is SegYTrace ? _segY.Line ?? own : own;
        if (!_ofTraces.TryGetValue((trace.Path, number, line), out FidRecord? record))
        {
            _ofTraces[(trace.Path, number, line)] = record = new FidRecord { FieldRecord = number, Line = line, Date = trace.StartTime, Path = trace.Path };
            record.Status = trace is SegdTrace segd && SegdFacts.StatusOf(segd.Header) == FidStatus.Test ? (int)FidStatus.Test : null;
            builder.Add(FidOrigin.Recorded, new FidEntry(record, File: trace is SegYTrace ? trace.Path : null));
            Paths.UnionWith(trace.Path is null ? [] : [trace.Path]);
        }
        record.ShotPoint ??= point is 0 && trace is SegYTrace ? null : point;

        // A record is bad until it shows a live channel.
        if (!trace.Kind.IsAuxiliary() && record.Status is null or (int)FidStatus.Bad)
            record.Status = (int)(trace.Kind == TraceKind.Dead ? FidStatus.Bad : FidStatus.Good);
    }

    private void AddSps(string path)
    {
        using SpsReader reader = SpsReader.Open(path, reporter);
        reader.Wanted = "X";
        foreach (SpsRelation relation in reader.Records().OfType<SpsRelation>())
            Add(relation);
    }

    private void Add(SpsRelation relation)
    {
        if (relation.FieldRecord is not { } number)
            throw FileRules.BadArgument.At(relation.Place, "the relation has no field record number.");
        if (!_relations.Add((relation.Tape, number, relation.SourceLine, relation.SourcePoint)))
            return;
        Paths.UnionWith(relation.Path is null ? [] : [relation.Path]);
        var record = new FidRecord { FieldRecord = number, Line = relation.SourceLine, ShotPoint = relation.SourcePoint, Status = (int)FidStatus.Good, Path = relation.Path, Row = relation.Row };
        builder.Add(FidOrigin.Relations, new FidEntry(record, relation.Tape));
    }
}
