using System.Text.RegularExpressions;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.DataBank.Deliveries;

/// <summary>Whether each kind of data comes with what the RD wants beside it.</summary>
internal sealed partial class ContentChecks(Holdings held, Reporter reporter)
{
    private readonly Held[] _p190 = Array.FindAll(held.Geometry, file => file.Facts.Format == SeisFormat.UkooaP190);

    public void Run()
    {
        CheckFids();
        CheckStacks();
        CheckKindsOfLines();
        foreach (DataKind kind in held.MissingKinds)
            reporter.Report(DeliveryRules.KindMissing, held.Root, $"the delivery has no {DataKinds.TitleOf(kind)}.");
        if (!held.All.Any(file => Letter().IsMatch(Path.GetFileName(file.Path))))
            reporter.Report(DeliveryRules.CoverLetter, held.Root, "no file is named as a letter.");
    }

    [GeneratedRegex("letter|письмо", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Letter();

    private static (double First, double Last) CdpsOf(Held file) =>
        file.Facts.Points.Find(set => set.Role == PointRole.Midpoint) is { } cdps
            ? VelocityChecks.SpanOf(cdps, cdp => cdp.Number)
            : (double.PositiveInfinity, double.NegativeInfinity);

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

    // A lost FID file, velocity file or geometry has a rule of its own.
    private void CheckKindsOfLines()
    {
        DataKind[] kinds = held.Is3D ? [] : [DataKind.FieldData, DataKind.Gathers, DataKind.Stack];
        HashSet<string> LinesOf(DataKind kind) => [.. held[kind].SelectMany(held.LinesAbout)];

        IEnumerable<string> analysed = LinesOf(DataKind.Velocities).Intersect(LinesOf(DataKind.Geometry));
        string[] lines = [.. kinds.SelectMany(LinesOf).Union(analysed).Order(FilePaths.NaturalOrder)];
        foreach (DataKind kind in kinds)
        {
            HashSet<string> supplied = LinesOf(kind);
            foreach (string line in lines.Where(line => supplied.Count > 0 && !Holdings.Covers(supplied, line)))
            {
                reporter.Report(
                    DeliveryRules.LineLacksKind,
                    held.Root,
                    $"line {line} has no {DataKinds.TitleOf(kind)}, though other lines have.");
            }
        }
    }
}
