using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;

namespace SeisPS.Survey.Geometry;

/// <summary>
/// Converts geometry files, or records of them, into one file or into a folder, where each input gets files of its own
/// name. Nothing is written unless every row could be read and every value fits.
/// </summary>
internal sealed class GeometryConversion(string destination, IPointTarget target, bool force, Reporter reporter)
    : IPointOutputs, IDisposable
{
    private readonly ErrorCounter _reporter = new(reporter);
    private readonly List<PointInput> _inputs = [];
    private readonly Dictionary<CardSource, PipedPoints> _piped = [];
    private readonly HashSet<string> _wholeFiles = new(FilePaths.Comparer);
    private readonly Dictionary<string, Output> _outputs = new(FilePaths.Comparer);

    public string Destination => destination;

    public bool IsFolder { get; } = Directory.Exists(destination);

    /// <param name="forFormat">As <see cref="GeometryFile.ForFormat"/>.</param>
    public void AddFile(string path, Encoding? encoding, object? forFormat)
    {
        if (_wholeFiles.Add(path))
        {
            _inputs.Add(
                new WholePointFile(GeometryFile.Scan(path, _reporter, encoding) with { ForFormat = forFormat }));
        }
    }

    public void Add(CardRecord record)
    {
        if (record is not { Source: { } source, Header: { } header })
        {
            throw FileRules.BadArgument.At(
                record.Place,
                "the record comes from no file, so its format and system are not known.",
                "Export it first.");
        }

        if (!_piped.TryGetValue(source, out PipedPoints? points))
        {
            _piped[source] = points = new PipedPoints(source, (PointFormat)FormatRegistry.Of(header.FileFormat));
            _inputs.Add(points);
        }

        points.Add(record);
    }

    /// <summary>Returns the paths that were written.</summary>
    public string[] Finish()
    {
        if (_piped.Keys.Any(source => !source.Reading.IsComplete))
        {
            throw GeometryRules.NotConverted.At(
                destination, "nothing was written, because a part of the piped input could not be read.");
        }

        target.Write(_inputs, this, _reporter);
        if (_reporter.Errors > 0)
        {
            throw GeometryRules.NotConverted.At(
                destination, $"nothing was written, because the input gave {Words.Count(_reporter.Errors, "error")}.");
        }

        if (_outputs.Count == 0)
        {
            throw FileRules.NoInput.At(
                destination, "the input has no record that can be converted, so nothing was written.");
        }

        foreach (Output output in _outputs.Values)
            output.Writer.Finish();
        foreach (Output output in _outputs.Values)
            output.File.Commit();
        return [.. _outputs.Keys];
    }

    public CardWriter WriterFor(PointInput input, string extension)
    {
        string from = input.File.Path;
        string path = IsFolder
            ? Path.Combine(destination, Path.GetFileNameWithoutExtension(from) + extension)
            : destination;
        if (!_outputs.TryGetValue(path, out Output? output))
            _outputs[path] = output = Create(path, from);

        if (IsFolder && output.From != from)
        {
            throw FileRules.BadArgument.At(
                path,
                $"both {output.From} and {from} would be written to this file.",
                "Convert them into different folders.");
        }

        return output.Writer;
    }

    public void Dispose()
    {
        foreach (Output output in _outputs.Values)
            output.File.Dispose();
    }

    private Output Create(string path, string from)
    {
        if (_inputs.Exists(input => FilePaths.SameFile(input.File.Path, path)))
            throw FileRules.SameAsInput.At(path, "the destination is one of the inputs.");

        var file = OutputFile.Create(path, force);
        return new Output(file, target.NewWriter(file, _reporter), from);
    }

    private sealed record Output(OutputFile File, CardWriter Writer, string From);

    private sealed class ErrorCounter(Reporter inner) : Reporter(inner.Rules, inner.Cancellation)
    {
        public long Errors { get; private set; }

        public override void Add(Finding finding)
        {
            if (finding.Severity == Severity.Error)
                Errors++;
            inner.Add(finding);
        }

        public override void Progress(string activity, long done, long total) => inner.Progress(activity, done, total);
    }
}
