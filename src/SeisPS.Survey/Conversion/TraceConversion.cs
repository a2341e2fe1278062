using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Sd3;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;

namespace SeisPS.Survey.Conversion;

/// <summary>
/// Takes traces from files, records and objects. An input that cannot be read is reported and the others go on;
/// a value that the target cannot hold, or a failing disk, ends the conversion and leaves no output.
/// </summary>
internal abstract class TraceConversion(Reporter reporter, bool salvage) : IDisposable
{
    private readonly HashSet<string> _named = new(FilePaths.Comparer);
    private readonly List<string> _inputs = [];
    private readonly HashSet<string> _realInputs = new(FilePaths.Comparer);
    private string? _lastPath;

    protected RecordingReporter Reporter { get; } = new(reporter);

    protected bool Salvage { get; } = salvage;

    /// <summary>The files that were read, in their order.</summary>
    protected IReadOnlyList<string> Inputs => _inputs;

    protected bool IsComplete => !Reporter.HasError && !Reporter.HasSkipped;

    /// <summary>Says that an input was named and not found.</summary>
    public void MissInput() => Reporter.HasError = true;

    /// <summary>Notes a file that must not be overwritten, though no traces come from it.</summary>
    public void Protect(string path) => _realInputs.Add(FilePaths.Real(path));

    public void AddFile(string path)
    {
        // Select-Object turns traces into objects with a Path, each of which would bring its whole file.
        if (!_named.Add(path))
            throw FileRules.BadArgument.At(path, "the file is named twice.", "Name each file once; pipe traces as they are, without Select-Object -Property.");
        Read(path, file =>
        {
            FileFormat kind = FormatRegistry.Identify(file);
            if (kind.Info.Id == SeisFormat.Segd || (Salvage && kind == FormatRegistry.Unrecognised && SegdReader.HoldsRecord(file, Reporter)))
                AddSegd(new SegdReader(file, Reporter, Salvage));
            else if (kind.Info.Id is SeisFormat.SegY or SeisFormat.SeismicUnix)
                AddSegY(file);
            else if (kind.Info.Id == SeisFormat.Sd3)
                AddSd3(file);
            else
                throw FormatRegistry.WrongFormat(path, kind, SeisFormat.Segd, SeisFormat.SegY, SeisFormat.Sd3);
        });
    }

    public void Add(SeisTrace trace)
    {
        NoteInput(trace.Path);
        AddTrace(trace);
    }

    public void Add(SegdRecord record)
    {
        NoteInput(record.Path);
        AddRecord(record);
    }

    /// <summary>Completes the files and puts them in place.</summary>
    public abstract List<ConversionSummary> Finish();

    public abstract void Dispose();

    protected abstract void AddTrace(SeisTrace trace);

    /// <summary>Takes the traces of the reader's current record.</summary>
    /// <param name="edited">The record's object, whose numbers a script may have changed.</param>
    protected abstract void AddTraces(SegdReader reader, SegdRecord? edited);

    protected abstract void AddTraces(SegYCursor cursor);

    protected virtual void AddRecord(SegdRecord record) => Read(record.Path, file =>
    {
        // Whoever read the record has reported its faults already.
        var reader = new SegdReader(file, new FindingLog(RuleSet.Everything, Reporter), salvage: true) { StartOffset = record.ByteOffset };
        if (!reader.NextRecord() || !reader.Header.Bytes.AsSpan().SequenceEqual(record.Header.Bytes))
            throw FileRules.Changed.At(record.Header.Place, "the file has changed since this record was read.");
        AddTraces(reader, record);
        Reporter.HasSkipped |= !record.IsComplete;
    });

    protected static void ApplyEdits(SegdRecord? record, SegdTrace trace)
    {
        if (record is null)
            return;
        trace.FieldRecord = record.FieldRecord;
        if (record.SourceLine != record.StoredSource?.Line || record.SourcePoint != record.StoredSource?.Point)
            (trace.SourceLine, trace.SourcePoint) = (record.SourceLine, record.SourcePoint);
    }

    /// <summary>Throws unless the files may take their places.</summary>
    protected void CheckBeforeCommit(IEnumerable<string> destinations)
    {
        foreach (string destination in destinations.Where(File.Exists))
        {
            if (_realInputs.Contains(FilePaths.Real(destination)))
                throw FileRules.SameAsInput.At(destination, "the destination is one of the inputs.");
            if (!IsComplete && !Salvage)
                throw FileRules.Exists.At(destination, "part of the input could not be read, so the file is not replaced.", "Choose a new destination, or add -Salvage.");
        }
    }

    /// <summary>The end of a conversion that got no traces: an error, unless one has said why already.</summary>
    protected List<ConversionSummary> NoTraces(string destination) =>
        Reporter.HasError ? [] : throw FileRules.NoInput.At(destination, "there were no traces, so nothing is written.");

    private void NoteInput(string? path)
    {
        if (path is null || ReferenceEquals(path, _lastPath))
            return;
        _lastPath = path;
        if (path.Length > 0 && _realInputs.Add(FilePaths.Real(path)))
            _inputs.Add(path);
    }

    private void Read(string path, Action<InputFile> read)
    {
        NoteInput(path);
        try
        {
            using InputFile file = InputFile.Open(path);
            file.ReadAhead = FileHead.Size;
            read(file);
        }
        catch (Exception error) when (FileRules.Explain(error, path) is { Finding.Source.IsCheck: true } fault && !Ends(fault))
        {
            Reporter.Report(fault);
        }
    }

    // A file that changed under the reader may have left half a trace in the output.
    private static bool Ends(SeisException fault) => fault.Finding.Source == FileRules.Changed;

    private void AddSegd(SegdReader reader)
    {
        while (reader.NextRecord())
            AddTraces(reader, null);
    }

    private void AddSegY(InputFile file)
    {
        SegYLayout layout = SegYLayout.Read(file, Reporter);
        SegYSampleProbe.Check(layout, Reporter);
        AddTraces(new SegYCursor(layout, Reporter, Salvage));
    }

    private void AddSd3(InputFile file)
    {
        for (var cursor = new Sd3Cursor(Sd3Layout.Read(file), Reporter, Salvage); cursor.Read();)
        {
            foreach (Sd3Component component in (ReadOnlySpan<Sd3Component>)[Sd3Component.X, Sd3Component.Y, Sd3Component.Z])
                AddTrace(cursor.ToTrace(component));
        }
    }
}
