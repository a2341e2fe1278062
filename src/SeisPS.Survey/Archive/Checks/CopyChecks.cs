using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>Files and records that a delivery has twice.</summary>
internal static class CopyChecks
{
    public static void Run(Holdings held, Reporter reporter)
    {
        held.Ledger.Made(null, Subject.Copies);
        IEnumerable<IGrouping<string?, Held>> alike = held.Survey
            .Where(file => file.Facts.Fingerprint is not null)
            .GroupBy(file => file.Facts.Fingerprint)
            .Where(files => files.Count() > 1);
        foreach (IGrouping<string?, Held> files in alike)
        {
            Held original = files.MinBy(file => FileNameChecks.OtherLineInName(held, file) is not null)
                ?? files.First();
            foreach (Held file in files.Where(file => file != original))
                reporter.Attempt(file.Path, () => CheckFile(held, file, original, reporter));
        }

        CheckRecords(held, reporter);
    }

    private static void CheckFile(Holdings held, Held file, Held original, Reporter reporter)
    {
        string? named = held.Is3D ? null : FileNameChecks.OtherLineInName(held, file);

        // One set of stations, or one report, may stand under the name of each line that it serves.
        // Records have a rule of their own.
        bool servesSeveral = (file.IsGeometry && file.Facts.Lines.Count > 1) || file.Kind == DataKind.Report;
        if ((named is null && (servesSeveral || file.Kind == DataKind.FieldData))
            || !HaveSameBytes(file, original, reporter))
        {
            return;
        }

        if (named is not null && file.Facts.Role != DataRole.Other)
        {
            reporter.Report(
                ComparisonRules.CopyAsOtherLine,
                file.Path,
                $"the file stands for line {named}, but is a copy of {original.Name}.");
            return;
        }

        Rule rule = file.Format.Info.IsImage ? ComparisonRules.DuplicateScan : ComparisonRules.DuplicateFile;
        reporter.Report(rule, file.Path, $"the file is a copy of {original.Name}.");
    }

    private static bool HaveSameBytes(Held first, Held second, Reporter reporter)
    {
        if (first.Stamp.Length <= FileInspector.FingerprintedBytes)
            return true;

        using InputFile one = InputFile.Open(first.Path);
        using InputFile other = InputFile.Open(second.Path);
        for (long offset = 0; offset < one.Length; offset += InputFile.Sequential)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            if (!one.Peek(offset, InputFile.Sequential).SequenceEqual(other.Peek(offset, InputFile.Sequential)))
                return false;
        }

        return true;
    }

    private static void CheckRecords(Holdings held, Reporter reporter)
    {
        var records = held.Field
            .Where(record => record.BestLine is not null && record.Fact.Point is not null)
            .GroupBy(record => (record.BestLine, record.Fact.Number, record.Fact.Point));
        foreach (var copies in records)
        {
            foreach (HeldRecord copy in copies.Where(record => record.File != copies.First().File))
            {
                reporter.Report(
                    ComparisonRules.DuplicateRecord,
                    copy.Place,
                    $"record {copy.Fact.Number} of line {copy.BestLine} is also in {copies.First().File.Name}.");
            }
        }
    }
}
