using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Geometry;
using SeisPS.Survey.Traces;

namespace SeisPS.Survey.Conversion;

/// <summary>
/// Sends each trace of the inputs to its new file. A value that the target cannot hold, or a failing disk, ends the
/// conversion and leaves no output.
/// </summary>
internal sealed class TraceConversion : IDisposable
{
    private readonly ConversionPlan _plan;
    private readonly RecordingReporter _reporter;
    private readonly SplitNames _names;
    private readonly Dictionary<string, ConversionOutput> _byKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<ConversionOutput> _outputs = [];
    private ConversionOutput? _current;
    private (long Record, string? Line) _currentPart;

    public TraceConversion(ConversionPlan plan, Reporter reporter)
    {
        _plan = plan;
        _reporter = new RecordingReporter(reporter);
        _names = new SplitNames(plan.Destination, plan.Target.Format.AllExtensions.First());
        Inputs = new TraceInputs(plan.Reading with { ReadsSamples = true, OnEmptySet = AddEmpty }, _reporter, Add);
    }

    public TraceInputs Inputs { get; }

    /// <summary>Where faults of the inputs go, so that the conversion knows of them.</summary>
    public Reporter Reporter => _reporter;

    /// <summary>Completes the files and puts them in place.</summary>
    public List<ConversionSummary> Finish()
    {
        if (_outputs.Count == 0)
        {
            // An error has said why already.
            return _reporter.HasError
                ? []
                : throw FileRules.NoInput.At(_plan.Destination, "there were no traces, so nothing is written.");
        }
        RequireFreeDestinations();
        _outputs.ForEach(output => output.Flush());
        bool isComplete = _reporter.Reading.IsComplete;
        WriteResult[] results = [.. _outputs.Select(output => output.Sink.Finish())];
        List<ConversionSummary> summaries =
            [.. _outputs.Zip(results, (output, result) => output.Summarise(result, isComplete))];
        using OutputFile? report = WriteReport(results, isComplete);
        Inputs.Dispose();
        _outputs.ForEach(output => output.Sink.Commit());
        report?.Commit();
        return summaries;
    }

    public void Dispose()
    {
        _outputs.ForEach(output => output.Dispose());
        Inputs.Dispose();
        _names.RemoveEmptyFolder();
    }

    private void Add(TraceCursor trace)
    {
        (long Record, string? Line) part = PartOf(trace);
        if (_current is null || part != _currentPart)
        {
            _current?.Sink.Suspend();
            _current = OutputFor(part, trace);
            _currentPart = part;
        }
        _current.Add(trace);
    }

    private void AddEmpty(TraceSetInfo set)
    {
        if (_plan.SplitBy is not null || !_plan.Target.Keeps(set))
            return;
        _current ??= Start(StartOf(_plan.Destination, set));
        _current.Sink.AddEmpty(set);
    }

    private (long Record, string? Line) PartOf(TraceCursor trace) => _plan.SplitBy switch
    {
        SplitKey.Record => (trace.RecordNumber, null),
        SplitKey.Line => (0, LineOf(trace)),
        _ => default,
    };

    private string LineOf(TraceCursor trace)
    {
        ShotAnswer? answer =
            _plan.Geometry?.Find(trace.RecordNumber, trace.SourceLine, trace.Value(TraceField.SourcePoint));
        return answer?.Shot?.Source.Line ?? trace.Line ?? throw TraceRules.MissingValue.At(
            trace.Place,
            "the trace names no line to split by.",
            "Give -Geometry, or set SourceLine or Inline on the piped traces.");
    }

    private ConversionOutput OutputFor((long Record, string? Line) part, TraceCursor trace)
    {
        string key = part.Line ?? Invariant($"{part.Record:0000}");
        if (_byKey.TryGetValue(key, out ConversionOutput? known))
            return known;
        string path = _plan.SplitBy is null ? _plan.Destination : _names.PathOf(key, trace.Place);
        bool needsFloats = trace.HasNewSamples && !trace.Scripted.FitOriginalEncoding();
        return _byKey[key] = Start(StartOf(path, trace.Set) with { HasNewSamples = needsFloats, Line = part.Line });
    }

    private SinkStart StartOf(string path, TraceSetInfo first) =>
        new(path, _plan.Force, first, new LossLog(), _reporter) { ListsRecords = _plan.Report is not null };

    private ConversionOutput Start(SinkStart start)
    {
        var output = new ConversionOutput(_plan, start);
        _outputs.Add(output);
        return output;
    }

    private void RequireFreeDestinations()
    {
        List<string> paths = [.. _outputs.Select(output => output.Path)];
        if (_plan.Report?.Path is { } report)
        {
            if (paths.Contains(report, FilePaths.Comparer))
                throw FileRules.BadArgument.At(report, "the report and the file of traces have the same name.");
            paths.Add(report);
        }
        foreach (string path in paths.Where(File.Exists))
        {
            bool isOtherInput = _plan.OtherInputs.Any(input => FilePaths.SameFile(input, path));
            if (isOtherInput || (Inputs.Includes(path) && !_plan.MayReplaceInput))
                throw FileRules.SameAsInput.At(path, "the destination is one of the inputs.");
            _reporter.Reading.RequireMayReplace(path, "Choose a new destination, or read with -Salvage.");
        }
    }

    private OutputFile? WriteReport(WriteResult[] results, bool isComplete)
    {
        if (_plan.Report is not { } report)
            return null;
        var outputs = _outputs.Zip(results, (output, result) => (output.Path, result)).ToList();
        var file = OutputFile.Create(report.Path, _plan.Force);
        try
        {
            report.Write(file, new ConversionLog(_plan, Inputs.Paths, _reporter.Findings(), isComplete, outputs));
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }
}
