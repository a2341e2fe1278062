using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Velocity;
using SeisPS.Survey.Geometry;
using SeisPS.Survey.Scans;

namespace SeisPS.Survey.Archive;

/// <summary>Tells what a file is, checks it with its format's checker, and gathers its facts on the way.</summary>
internal sealed class FileInspector(Inspection inspection)
{
    public const string Text = "text";

    private InputFile File => inspection.File;
    private FileFacts Facts => inspection.Facts;
    private Reporter Reporter => inspection.Reporter;
    private bool Checks => inspection.Checks;

    /// <summary>Whatever stops the reading is reported, and the facts hold what was learnt until then.</summary>
    /// <param name="byName">What the file's path says that it is.</param>
    public static FileFacts Inspect(string path, DataKind byName, Depth depth, Reporter reporter)
    {
        var facts = new FileFacts();
        reporter.Attempt(path, () =>
        {
            using InputFile file = InputFile.Open(path);
            file.ReadAhead = FileHead.Size;
            FileFormat format = FormatRegistry.Identify(file);
            facts.Format = format.Info.Id;
            facts.Description = format != FormatRegistry.Unrecognised ? format.Info.Title : new FileHead(file).Rows.Count > 0 ? Text : null;
            file.ReadAhead = InputFile.Sequential;
            if (depth > Depth.Format)
                new FileInspector(new Inspection(file, facts, depth, reporter) { HoldsSurveyName = NameChecks.HoldsSurveyName }).Read(format, byName);
        });
        return facts;
    }

    private void Read(FileFormat format, DataKind byName)
    {
        format.Inspect(inspection);
        switch (Facts.Format)
        {
            case SeisFormat.Sps or SeisFormat.UkooaP190 or SeisFormat.SegP1: GeometryFacts.Read(inspection); break;
            case SeisFormat.Fid: ReadFid(); break;
            case SeisFormat.EssoV2 or SeisFormat.StatoilH2: ReadVelocities(); break;
            case SeisFormat.Tiff:
                Facts.RecordCount = Checks ? ScanChecker.Check(File.Path, DataKinds.Of(Facts, byName) == DataKind.Scan, Reporter) : ScanChecker.ReadPages(File.Path, Reporter).Count;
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
        (Facts.Role, Facts.HoldsFullNames, Facts.RecordCount) = (DataRole.RecordList, true, 0);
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
            string? line = inspection.NoteLine(record.Line);
            if (Checks)
                Facts.Records.Add(new RecordFact { Number = record.FieldRecord, Line = line, Point = record.ShotPoint, Status = record.Status, Row = record.Row });
        }
    }

    private void ReadVelocities()
    {
        (Facts.Role, Facts.HoldsFullNames, Facts.RecordCount) = (DataRole.Velocities, Facts.Format == SeisFormat.StatoilH2, 0);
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
                functions.Add(inspection.NoteLine(pick.Line), PointRole.Velocity, new PointFact(pick.Point, double.NaN, double.NaN, pick.Row ?? 0));
            last = pick;
        }
    }
}
