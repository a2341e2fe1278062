using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Traces;

/// <summary>
/// The inputs of a command that takes traces: files, records and piped traces. Each becomes a cursor, and from there
/// on there is one way for all. An input that cannot be read is reported, and the others go on.
/// </summary>
internal sealed class TraceInputs : IDisposable
{
    private readonly TraceOptions _options;
    private readonly Reporter _reporter;
    private readonly Action<TraceCursor> _take;
    private readonly PipedCursor _piped = new();
    private readonly TraceCursor _pipedSteps;
    private readonly HashSet<string> _named = new(FilePaths.Comparer);
    private readonly Dictionary<string, int> _numbers = new(FilePaths.Comparer);
    private readonly List<string> _paths = [];
    private (string? Path, int Number) _last;

    // A sink may hold the last traces of one input until the next one starts, and reads them faster from an open file.
    private TraceCursor? _previous;

    /// <param name="take">Gets the cursor at each trace.</param>
    public TraceInputs(TraceOptions options, Reporter reporter, Action<TraceCursor> take)
    {
        _options = options;
        _reporter = reporter;
        _take = take;
        _pipedSteps = TraceFiles.WithSteps(_piped, options, reporter, explains: false);
        reporter.Reading.IsSalvage = options.Salvage;
    }

    /// <summary>The files that traces were asked of, in their order.</summary>
    public IReadOnlyList<string> Paths => _paths;

    public bool Includes(string path) => _numbers.ContainsKey(FilePaths.Real(path));

    public void AddFile(string path)
    {
        if (!_named.Add(path))
            throw FileRules.BadArgument.At(path, "the file is named twice.", "Name each file once.");
        Read(path, () => TraceFiles.Open(path, _options, _reporter));
    }

    public void Add(ITraceHolder holder) => Read(holder.Path, () => TraceFiles.Open(holder, _options, _reporter));

    public void Add(SeisTrace trace)
    {
        TraceFiles.RequireNoDetection(_options);
        _reporter.Reading.DependOn(trace.Reading);
        _piped.Offer(trace);
        Drain(_pipedSteps, NumberOf(trace.Path));
    }

    public void Dispose() => _previous?.Dispose();

    // A value that the target cannot hold ends the command. So does a file that changed under the reader, which may
    // have left half a trace in the output.
    private static bool IsOfThisInputAlone(SeisException fault) =>
        fault.Finding.Source is { IsCheck: true } rule && rule != FileRules.Changed;

    private void Read(string path, Func<TraceCursor> open)
    {
        int number = NumberOf(path);
        TraceCursor? cursor = null;
        try
        {
            cursor = open();
            Drain(cursor, number);
        }
        catch (Exception error) when (FileRules.Explain(error, path) is { } fault && IsOfThisInputAlone(fault))
        {
            _reporter.Report(fault);
        }
        finally
        {
            _previous?.Dispose();
            _previous = cursor;
        }
    }

    private void Drain(TraceCursor cursor, int inputNumber)
    {
        while (cursor.Read())
        {
            cursor.InputNumber = inputNumber;
            _take(cursor);
        }
    }

    private int NumberOf(string? path)
    {
        if (string.IsNullOrEmpty(path))
            return 0;
        if (path == _last.Path)
            return _last.Number;
        string real = FilePaths.Real(path);
        if (_numbers.TryAdd(real, _paths.Count + 1))
            _paths.Add(path);
        _last = (path, _numbers[real]);
        return _last.Number;
    }
}
