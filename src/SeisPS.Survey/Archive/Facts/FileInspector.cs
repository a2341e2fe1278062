using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Velocity;
using SeisPS.Survey.Scans;

namespace SeisPS.Survey.Archive;

/// <summary>How far to look into a file.</summary>
internal enum Depth
{
    /// <summary>The first kilobytes.</summary>
    Format,

    /// <summary>As far as its lines and counts need.</summary>
    Summary,
    Check,

    /// <summary>A check that reads every sample too.</summary>
    Samples,
}

/// <summary>Tells what a file is, checks it with its format's checker, and gathers its facts on the way.</summary>
internal sealed class FileInspector(InputFile file, FileFacts facts, Depth depth, Reporter reporter)
{
    public const string Text = "text";

    private readonly Dictionary<string, string> _lines = [];

    public InputFile File { get; } = file;

    public FileFacts Facts { get; } = facts;

    public Reporter Reporter { get; } = reporter;

    public bool Checks { get; } = depth >= Depth.Check;

    public bool ReadsSamples { get; } = depth == Depth.Samples;

    /// <summary>Whatever stops the reading is reported, and the facts hold what was learnt until then.</summary>
    /// <param name="byName">What the file's path says that it is.</param>
    public static FileFacts Inspect(string path, DataKind byName, Depth depth, Reporter reporter)
    {
        var facts = new FileFacts();
        reporter.Attempt(path, () =>
        {
            using InputFile file = InputFile.Open(path);
            file.ReadAhead = FileHead.Size;
            FileKind kind = FormatRegistry.Identify(file);
            (facts.Format, facts.Description) = (kind.Format, kind.Title ?? (new FileHead(file).Rows.Count > 0 ? Text : null));
            file.ReadAhead = InputFile.Sequential;
            if (depth > Depth.Format)
                new FileInspector(file, facts, depth, reporter).Read(byName);
        });
        facts.Kind = DataKinds.Of(facts, facts.Kind, byName);
        return facts;
    }

    /// <summary>Notes that the file names the line, and gives the spelling under which it is noted.</summary>
    public string? NoteLine(string? name)
    {
        if (string.IsNullOrEmpty(name))
            return null;
        if (!_lines.TryGetValue(name, out string? noted))
            Facts.Lines.Add(_lines[name] = noted = SafeText.Printable(name));
        return noted;
    }

    private void Read(DataKind byName)
    {
        switch (Facts.Format)
        {
            case SeisFormat.Segd: SegdFacts.Read(this); break;
            case SeisFormat.SegY or SeisFormat.SeismicUnix: SegYFacts.Read(this); break;
            case SeisFormat.Sd3: SegYFacts.ReadSd3(this); break;
            case SeisFormat.Sps or SeisFormat.UkooaP190 or SeisFormat.SegP1: GeometryFacts.Read(this); break;
            case SeisFormat.Fid: ReadFid(); break;
            case SeisFormat.EssoV2 or SeisFormat.StatoilH2: ReadVelocities(); break;
            case SeisFormat.Tiff:
                Facts.RecordCount = Checks ? ScanChecker.Check(File.Path, DataKinds.Of(Facts, DataKind.Other, byName) == DataKind.Scan, Reporter) : ScanChecker.ReadPages(File.Path, Reporter).Count;
                break;
        }
        if (Checks)
            CheckFormat();
    }

    private void CheckFormat()
    {
        // Seismic Unix and SEG-P1 are reported by their own checkers.
        if (Facts.Format == SeisFormat.Sd3 || Facts.Description == ForeignFormats.Seg2)
            Reporter.Report(DeliveryRules.Format, File.Path, $"this is {Facts.Description}, not SEG-D or SEG-Y.", Facts.Format == SeisFormat.Unknown ? null : "Convert it with ConvertTo-SegY.");
        else if (Facts.Description == ForeignFormats.P111)
            Reporter.Report(DeliveryRules.Format, File.Path, $"this is {Facts.Description}, not P1/90 or SPS.");
        else if (ForeignFormats.IsContainer(Facts.Description))
            Reporter.Report(ArchiveRules.Container, File.Path, $"this is {Facts.Description}, and what it holds is unchecked.");
        else if (Facts is { Format: SeisFormat.Unknown, Description: null or Text } && DataKinds.IsNamedAsData(File.Path))
            Reporter.Report(ArchiveRules.Unrecognised, File.Path, $"the name ends in {Path.GetExtension(File.Path)}, but the content is no format that SeisPS knows.");
    }

    private void ReadFid()
    {
        (Facts.Kind, Facts.HoldsFullNames, Facts.RecordCount) = (DataKind.RecordList, true, 0);
        if (Checks)
        {
            Facts.ListsCdps = FidChecker.Check(File, Reporter, onRecord: Note);
            return;
        }
        foreach (FidRecord record in FidIntervals.Expand(new FidReader(File, Reporter).Read(), Reporter))
            Note(record);

        void Note(FidRecord record)
        {
            Facts.RecordCount++;
            string? line = NoteLine(record.Line);
            if (Checks)
                Facts.Records.Add(new RecordFact { Number = record.FieldRecord, Line = line, Point = record.ShotPoint, Status = record.Status, Row = record.Row });
        }
    }

    private void ReadVelocities()
    {
        (Facts.Kind, Facts.HoldsFullNames, Facts.RecordCount) = (DataKind.Velocities, Facts.Format == SeisFormat.StatoilH2, 0);
        using var functions = new PointCollector(Facts);
        StackingVelocity? last = null;
        if (Checks)
        {
            VelocityChecker.Check(File, Facts.Format, Reporter, onPick: Note);
            return;
        }
        foreach (StackingVelocity pick in VelocityReader.Open(File, Facts.Format, Reporter).Read())
            Note(pick);

        void Note(StackingVelocity pick)
        {
            Facts.RecordCount++;
            if (last?.IsAtPointOf(pick) != true)
                functions.Add(NoteLine(pick.Line), PointRole.Velocity, new PointFact(pick.Point, double.NaN, double.NaN, pick.Row ?? 0));
            last = pick;
        }
    }
}

/// <summary>Sorts points by line and role. Disposal hands them to the facts, also if the reading broke off.</summary>
internal sealed class PointCollector(FileFacts facts) : IDisposable
{
    private readonly Dictionary<(string? Line, PointRole Role), List<PointFact>> _sets = [];

    public void Add(string? line, PointRole role, PointFact point)
    {
        if (!_sets.TryGetValue((line, role), out List<PointFact>? points))
            _sets[(line, role)] = points = [];
        points.Add(point);
    }

    public void Dispose() => facts.Points.AddRange(_sets.Select(set => PointSet.Of(set.Key.Line, set.Key.Role, set.Value)));
}
