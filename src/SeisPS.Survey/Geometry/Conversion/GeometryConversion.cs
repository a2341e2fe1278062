using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Survey.Geometry.Conversion;

/// <summary>
/// Converts geometry files into one file, or into a folder, where each input gets files of its own name. Nothing is
/// written unless every row could be read and every value fits.
/// </summary>
internal sealed class GeometryConversion(string destination, ConversionOptions options, Reporter reporter) : IDisposable
{
    private readonly bool _isFolder = Directory.Exists(destination);
    private readonly ErrorCounter _reporter = new(reporter);
    private readonly Dictionary<string, (OutputFile File, CardWriter Writer, string Input)> _outputs = new(FilePaths.Comparer);
    private GeometryFile[] _inputs = [];

    /// <summary>Returns the paths that were written.</summary>
    public string[] ToSps(IEnumerable<string> paths)
    {
        Scan(paths);
        var translator = new SpsTranslator(options, _reporter, isLand: _inputs.Any(input => !input.IsSps && input.Receivers + input.Relations > 0));
        foreach (GeometryFile input in _inputs)
        {
            using CardReader reader = input.Open(_reporter);
            if (reader is SpsReader sps)
            {
                Revise(sps, input);
                continue;
            }
            translator.Dropped = new DroppedValues();
            foreach (CardRecord record in ((UkooaReader)reader).Records().SelectMany(translator.Translate))
                WriterFor(input, $".{char.ToLowerInvariant(record.Id)}01", toSps: true).Write(record);
            translator.Dropped.Report(_reporter, input.Path, "SPS");
        }
        return Commit();
    }

    public string[] ToUkooa(IEnumerable<string> paths)
    {
        Scan(paths);
        // Receivers, then sources, then relations, as the standard orders its three files.
        _inputs = [.. _inputs.OrderBy(input => !input.IsSps ? 0 : input.Receivers > 0 ? 1 : input.Sources > 0 ? 2 : 3)];
        (CardHeader? common, bool hasIndexes) = SurveySps();
        foreach (GeometryFile input in _inputs)
        {
            using CardReader reader = input.Open(_reporter);
            var translator = new UkooaTranslator(options, _reporter, common, hasIndexes);
            reader.Wanted = input.IsSps ? "RSXC" : null;
            foreach (CardRecord record in reader is SpsReader sps ? sps.Records() : ((UkooaReader)reader).Records())
            {
                CardWriter writer = WriterFor(input, input.IsSps ? Path.GetExtension(input.Path) + ".p190" : ".p190", toSps: false);
                if (record is SpsComment comment)
                    writer.Remark(comment.Text ?? "", translator.HeaderFor(reader.Header));
                foreach (CardRecord made in record is SpsComment ? [] : translator.Translate(record))
                    writer.Write(made);
            }
            translator.Dropped.Report(_reporter, input.Path, "P1/90");
        }
        return Commit();
    }

    public void Dispose()
    {
        foreach ((OutputFile file, _, _) in _outputs.Values)
            file.Dispose();
    }

    private void Scan(IEnumerable<string> paths) =>
        _inputs = [.. paths.Distinct(FilePaths.Comparer).Select(path => GeometryFile.Scan(path, _reporter, options.Encoding, GeometryFile.AllFormats) with { Units = options.Units })];

    private void Revise(SpsReader reader, GeometryFile input)
    {
        CardWriter writer = WriterFor(input, Path.GetExtension(input.Path), toSps: true);
        (CardHeader? original, CardHeader? stated) = (null, null);
        reader.Wanted = "RSXC";
        foreach (CardRecord record in reader.Records())
        {
            if (options.System is { } system && record.Header is { } header && header != original)
                GeodesyWriter.Apply(stated = (original = header).Copy(), system);
            record.Header = stated ?? record.Header;
            writer.Write(record);
        }
        if (writer.Count == 0 && (_isFolder || _inputs.Length == 1))
            writer.Header = reader.Header;
    }

    // Files that become one share the first header that names a grid. Point indexes must be known before it is written.
    private (CardHeader? Common, bool HasIndexes) SurveySps()
    {
        var headers = new List<CardHeader>();
        bool hasIndexes = false;
        foreach (GeometryFile input in _inputs.Where(input => input.IsSps))
        {
            using CardReader reader = input.Open(new FindingLog(RuleSet.Everything, _reporter));
            reader.HeaderRead = headers.Add;
            while (reader.Read())
                hasIndexes |= IsFurther(reader[Item.Index]) || IsFurther(reader[Item.SourceIndex]) || IsFurther(reader[Item.ReceiverIndex]);
        }
        if (hasIndexes)
            _reporter.Report(GeometryRules.NotCarried, destination, "P1/90 has no point index, so a point with index 2 goes on a line named like 1001/2.");
        if (_isFolder)
            return (null, hasIndexes);
        if (options.System is null)
            StationSet.CompareSystems(headers, SpsRules.MixedHeaders, _reporter);
        return (headers.Find(header => header.Geodesy.System?.Grid is not null) ?? headers.Find(header => header.Geodesy.NamesUnit) ?? headers.FirstOrDefault(), hasIndexes);
    }

    private static bool IsFurther(double index) => index is >= 0 and not 1;

    private CardWriter WriterFor(GeometryFile input, string extension, bool toSps)
    {
        string path = _isFolder ? Path.Combine(destination, Path.GetFileNameWithoutExtension(input.Path) + extension) : destination;
        if (_outputs.TryGetValue(path, out var output))
            return !_isFolder || output.Input == input.Path ? output.Writer : throw FileRules.BadArgument.At(path, $"both {output.Input} and {input.Path} would be written to this file.", "Convert them into different folders.");
        if (Array.Exists(_inputs, other => FilePaths.SameFile(other.Path, path)))
            throw FileRules.SameAsInput.At(path, "the destination is one of the inputs.");
        OutputFile file = OutputFile.Create(path, options.Force);
        CardWriter writer = toSps
            ? new SpsWriter(file, _reporter, options.Revision) { LineMap = options.LineMap, DropZonePrefix = options.DropZonePrefix }
            : new UkooaWriter(file, _reporter) { LineMap = options.LineMap, DropZonePrefix = options.DropZonePrefix };
        _outputs[path] = (file, writer, input.Path);
        return writer;
    }

    private string[] Commit()
    {
        if (_reporter.Errors > 0)
            throw GeometryRules.NotConverted.At(destination, $"nothing was written, because the input gave {Words.Count(_reporter.Errors, "error")}.");
        if (_outputs.Count == 0)
            throw FileRules.NoInput.At(destination, "the input has no record that can be converted, so nothing was written.");
        foreach ((_, CardWriter writer, _) in _outputs.Values)
            writer.Finish();
        foreach ((OutputFile file, _, _) in _outputs.Values)
            file.Commit();
        return [.. _outputs.Keys];
    }

    private sealed class ErrorCounter(Reporter inner) : Reporter(inner.Rules, inner.Cancellation)
    {
        public long Errors { get; private set; }

        public override void Add(Finding finding)
        {
            Errors += finding.Severity == Severity.Error ? 1 : 0;
            inner.Add(finding);
        }

        public override void Progress(string activity, long done, long total) => inner.Progress(activity, done, total);
    }
}
