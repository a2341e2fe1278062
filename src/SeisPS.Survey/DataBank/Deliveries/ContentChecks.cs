using System.Text.RegularExpressions;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Survey.Archive;

namespace SeisPS.Survey.DataBank.Deliveries;

/// <summary>Whether each kind of data comes with what the RD wants beside it.</summary>
internal sealed partial class ContentChecks(Holdings held, Reporter reporter)
{
    private readonly Held[] _p190 = Array.FindAll(held.Geometry, file => file.Facts.Format == SeisFormat.UkooaP190);

    public void Run()
    {
        CheckFids();
        CheckGeometry();
        CheckStacks();
        CheckLogs();
        CheckReports();
        foreach (DataKind kind in held.MissingKinds)
            reporter.Report(DeliveryRules.KindMissing, held.Root, $"the delivery has no {DataKinds.TitleOf(kind)}.");
        if (!held.All.Any(file => Letter().IsMatch(Path.GetFileName(file.Path))))
            reporter.Report(DeliveryRules.CoverLetter, held.Root, "no file is named as a letter.");
    }

    [GeneratedRegex("letter|письмо", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Letter();

    private static bool IsSurveyed(string line, IEnumerable<HeldRecord> records, HashSet<string> surveyed)
    {
        bool NamesSurveyedLine(HeldRecord record) => record.Line is not null && surveyed.Contains(record.Line);
        return records.Any(record => record.Relation is not null || NamesSurveyedLine(record))
            || Holdings.Covers(surveyed, line);
    }

    private static (double First, double Last) CdpsOf(Held file) =>
        PointChecks.SpanOf(file.Facts.Points.Where(set => set.Role == PointRole.Midpoint));

    private static bool IsDocument(Held report) =>
        report.Facts.Description is ForeignFormats.Pdf or ForeignFormats.Office or ForeignFormats.Xps;

    private void CheckFids()
    {
        foreach ((HeldRecord[] records, string data) in held.Unlisted)
        {
            string which = records[0].Line is { } name ? $"of line {name}" : "without a line";
            reporter.Report(
                DeliveryRules.FidMissing,
                records[0].File.Path,
                $"no FID file lists the {Words.Count(records.Length, "record")} {which} in {data}.");
        }

        foreach (IGrouping<string, Held> line in held.ByLine(held[DataKind.RecordList]))
        {
            // The FID file of CDP gathers lists other records than that of the shots.
            foreach (Held second in line.GroupBy(file => file.Facts.ListsCdps).SelectMany(files => files.Skip(1)))
            {
                reporter.Report(
                    DeliveryRules.FidTwice, second.Path, $"line {line.Key} is also listed by {line.First().Name}.");
            }
        }
    }

    private void CheckGeometry()
    {
        Held[] geometry = Array.FindAll(held.Geometry, file => file.Facts.Format != SeisFormat.SegP1);
        HashSet<string> surveyed = held.LinesOf(geometry);
        HeldRecord[] records = [.. held.Field, .. held.Shots, .. held.Cdps];
        foreach (IGrouping<string?, HeldRecord> line in records.Where(record => record.IsProduction)
            .GroupBy(record => record.BestLine))
        {
            bool isSurveyed = line.Key is null || held.Is3D
                ? geometry.Length > 0
                : IsSurveyed(line.Key, line, surveyed);
            if (isSurveyed)
                continue;
            string what = line.Key is null ? "the geometry of these records" : $"line {line.Key}";
            reporter.Report(DeliveryRules.GeometryMissing, line.First().File.Path, $"no SPS or P1/90 file has {what}.");
        }
        bool hasSps = Array.Exists(held.Geometry, file => file.Facts.Format == SeisFormat.Sps);
        bool hasP190 = _p190.Length > 0;
        if (held.Field.Length > 0 && hasSps != hasP190)
        {
            reporter.Report(
                DeliveryRules.GeometryFormats,
                held.Root,
                $"the geometry is not given in {(hasSps ? "P1/90" : "SPS")}.");
        }
    }

    private void CheckStacks()
    {
        HashSet<string> surveyed = held.LinesOf(_p190);
        HashSet<string> analysed = held.LinesOf(held[DataKind.Velocities]);
        bool Lacks(Held stack, HashSet<string> lines, out string what)
        {
            string? line = stack.Facts.Is3D ? null : held.LinesOf(stack).FirstOrDefault();
            what = line is null ? "this stack" : $"line {line}";
            return line is null ? lines.Count == 0 : !Holdings.Covers(lines, line);
        }

        foreach (Held stack in held[DataKind.Stack])
        {
            if (Lacks(stack, surveyed, out string what))
            {
                reporter.Report(
                    DeliveryRules.StackWithoutP190, stack.Path, $"no P1/90 file has the positions of {what}.");
            }
            if (Lacks(stack, analysed, out what))
            {
                reporter.Report(
                    DeliveryRules.VelocitiesMissing, stack.Path, $"no file has the stacking velocities of {what}.");
            }
        }
        Held[] lines2D = [.. held[DataKind.Stack].Where(stack => stack.Facts is { Is3D: false, Lines.Count: > 0 })];
        CheckLineNumbers(lines2D.Where(stack => stack.Facts.LineNumber > 0));
        CheckPieces(lines2D);
        CheckPieces(held[DataKind.Gathers].Where(file => file.Facts is { ListsCdps: true, Is3D: false }));
    }

    private void CheckLineNumbers(IEnumerable<Held> stacks)
    {
        foreach (IGrouping<long?, Held> numbered in stacks.GroupBy(stack => stack.Facts.LineNumber))
        {
            string first = held.LinesOf(numbered.First()).First();
            foreach (Held other in numbered.Where(stack => !Holdings.Covers([first], held.LinesOf(stack).First())))
            {
                reporter.Report(
                    DeliveryRules.LineNumberTwice,
                    other.Path,
                    $"line {held.LinesOf(other).First()} has the number {numbered.Key}, "
                    + $"as has line {first} in {numbered.First().Name}.");
            }
        }
    }

    // Files of one line that overlap are versions of it, such as a stack and a migration; those that do not are pieces.
    private void CheckPieces(IEnumerable<Held> files)
    {
        foreach (IGrouping<string, Held> line in held.ByLine(files))
        {
            var spans =
                line.Select(file => (File: file, Span: CdpsOf(file))).OrderBy(entry => entry.Span.First).ToList();
            foreach (var (before, after) in spans.Zip(spans.Skip(1)))
            {
                bool goesOn = after.Span.First > before.Span.Last && double.IsFinite(after.Span.First);
                if (goesOn)
                {
                    reporter.Report(
                        DeliveryRules.LineInPieces,
                        after.File.Path,
                        $"line {line.Key} goes on here at CDP {after.Span.First}, "
                        + $"after it ends at CDP {before.Span.Last} in {before.File.Name}.");
                }
            }
        }
    }

    private void CheckLogs()
    {
        Held[] scans = [.. held[DataKind.Scan]];
        if (held.Field.Length > 0 && scans.Length == 0)
        {
            reporter.Report(
                DeliveryRules.LogMissing, held.Root, "there are field data, but no scan of an observer's log.");
        }
        foreach (string line in held.Field.Select(record => record.Fid?.Line)
            .OfType<string>()
            .Distinct()
            .Where(_ => scans.Length > 0))
        {
            if (!Array.Exists(scans, scan => LineIndex.IsNamedIn(scan.Name, line)))
                reporter.Report(DeliveryRules.LogOfLine, held.Root, $"no scan is named after line {line}.");
        }
        if (held[DataKind.Vsp].Any(file => file.Facts.TraceCount > 0)
            && !held[DataKind.Vsp].Any(file => file.Facts.Format == SeisFormat.Tiff))
        {
            reporter.Report(
                DeliveryRules.LogMissing,
                held.Root,
                "there are VSP data, but no scan of an observer's log among them.");
        }
    }

    private void CheckReports()
    {
        Held[] reports = [.. held[DataKind.Report]];
        bool hasText = Array.Exists(reports, report => report.Facts.Description == FileInspector.Text);
        if (reports.Length == 0 && (held[DataKind.Stack].Any() || held[DataKind.Gathers].Any()))
        {
            reporter.Report(DeliveryRules.ReportMissing, held.Root, "there are processed data, but no report.");
        }
        else if (!hasText && held[DataKind.Gathers].Any())
        {
            reporter.Report(
                DeliveryRules.ReportMissing, held.Root, "there are gathers, but no report on them as a text file.");
        }
        bool hasScan = Array.Exists(reports, report => report.Facts.Format == SeisFormat.Tiff);
        if (!hasText && !hasScan && Array.Find(reports, IsDocument) is { } other)
        {
            reporter.Report(
                DeliveryRules.ReportFormat,
                other.Path,
                $"the report is {other.Facts.Description}, and there is none as text or TIFF.");
        }
    }
}
