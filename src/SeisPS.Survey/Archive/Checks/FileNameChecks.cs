using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>The line in a file's name against the lines in the file.</summary>
internal sealed partial class FileNameChecks(Holdings held, Reporter reporter)
{
    private readonly HashSet<string> _listed = held.LinesOf([.. held.Geometry, .. held[DataKind.RecordList]]);

    /// <summary>The line that the file is named for, if it holds only others. Null if it is named for none.</summary>
    public static string? OtherLineInName(Holdings held, Held file) =>
        OtherLine(NamedLinesOf(held, file), OwnLinesOf(held, file));

    public void Run()
    {
        foreach ((string spelling, string name) in held.Lines.Guesses)
        {
            reporter.Report(
                ArchiveRules.Assumed,
                held.Survey.First(file => file.Facts.Lines.Contains(spelling)).Path,
                $"line {spelling} is taken for {name}, whose number ends so.",
                "If it is another line, give it its full name with Rename-SeisLine.");
        }

        // The lines of a 3D survey are numbers, which a file's name holds for many reasons.
        if (held.Is3D)
        {
            held.Ledger.NotMade(null, Subject.Names, Reasons.Is3D);
            return;
        }

        foreach (Held file in held.Survey)
            Check(file);
    }

    private static string? OtherLine(string[] inName, string[] own)
    {
        bool holdsNamed = inName.Any(line => own.Any(other => LineIndex.AreRelated(line, other)));
        return own.Length == 0 || holdsNamed ? null : inName.FirstOrDefault();
    }

    private static string[] OwnLinesOf(Holdings held, Held file) =>
    [
        .. file.Facts.Lines.Count > 0
            ? held.LinesOf(file)
            : file.Facts.Mentions.SelectMany(held.Lines.NamedIn).Distinct(),
    ];

    // A name with an owner is a line's, also if no file has that line. A number may be that of a record.
    private static string[] NamedLinesOf(Holdings held, Held file)
    {
        string name = Path.GetFileName(file.Name);
        string[] full = [.. FullName().Matches(name).Select(match => held.Lines[match.Value] ?? match.Value)];
        if (full.Length > 0 && file.Facts.HoldsFullNames)
            return full;

        bool IsRecord(string line) =>
            LineName.BareNumber(line) is { } number && file.Facts.Records.Exists(record => record.Number == number);

        string[] known = [.. held.Lines.NamedIn(name).Where(line => !IsRecord(line))];
        return known.Length > 0 ? known : full;
    }

    [GeneratedRegex(@"(?<![\p{L}0-9])[A-Z]{2}-[0-9]{6,7}[A-Z]?(?![\p{L}0-9])")]
    private static partial Regex FullName();

    private void Check(Held file)
    {
        string[] own = OwnLinesOf(held, file);
        if (own.Length == 0 || NamedLinesOf(held, file) is not { Length: > 0 } inName)
            return;

        // A number that a recorder was given, and that no list has, is settled by the pairing of its records.
        bool isRecorded = file.Facts.HoldsRecorderLines;
        if (isRecorded && !own.Any(_listed.Contains))
            return;

        Array.ForEach(own, line => held.Ledger.Made(line, Subject.Names));
        if (OtherLine(inName, own) is not { } named)
            return;

        // Lines that have exchanged their names everywhere but in the records agree in all else.
        if (isRecorded && own.Length == 1 && _listed.Contains(named))
        {
            reporter.Report(
                ComparisonRules.RecordOfOtherLine,
                Place.AtByte(file.Path, file.Facts.Records[0].ByteOffset),
                $"the file is named for line {named}, but its records are of line {own[0]}.");
            return;
        }

        // A report is free text, which no change of names or numbers rewrites.
        Rule rule = file.Kind == DataKind.Report ? ComparisonRules.ReportDiffers : ComparisonRules.FileOfOtherLine;
        reporter.Report(rule, file.Path, $"the file is named for line {named}, but what it holds is of line {own[0]}.");
    }
}
