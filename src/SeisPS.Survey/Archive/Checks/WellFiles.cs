using SeisPS.Formats.Facts;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>
/// Settles what the files are whose paths speak of wells or trials. Experimental work is held to the rules of a survey
/// (RD 11). Data of a well are not, but the word may be that of a party or a field, so content goes before it.
/// </summary>
internal static class WellFiles
{
    public static void Sort(IReadOnlyList<Held> files)
    {
        foreach (Held trial in files.Where(file => file.Kind == DataKind.Experimental))
            trial.Kind = KindWithin(trial);

        Held[] guessed = [.. files.Where(IsGuessed)];
        if (guessed.Length == 0)
            return;

        Held[] others = [.. files.Where(file => !file.IsApart)];
        var index = new LineIndex(files.SelectMany(file => file.Facts.Lines));
        HashSet<string> surveyLines =
            [.. others.Concat(guessed.Where(IsOfSurveyOnly)).SelectMany(file => LinesOf(file, index))];
        var supplied =
            others.SelectMany(file => LinesOf(file, index), (file, line) => (line, file.Facts.Role)).ToHashSet();
        foreach (Held file in guessed)
        {
            // Traces of a line that the survey has elsewhere may well be a VSP that was shot along it.
            bool IsWanted(string line) =>
                surveyLines.Contains(line)
                && (file.Format is not ITraceFormat || !supplied.Contains((line, file.Facts.Role)));

            if (LinesOf(file, index).Any(IsWanted))
                file.Kind = KindWithin(file);
        }
    }

    /// <summary>Says which files are left out of the comparisons, and which are not despite their path.</summary>
    public static void Announce(Holdings held, Reporter reporter)
    {
        IEnumerable<Held> files = held.All.Where(file => file.IsApart || file.Claim.IsOfWell);
        foreach (var folder in files.GroupBy(
            file => (Folder: Path.GetDirectoryName(file.Name), file.IsApart, file.Claim.IsStated)))
        {
            Held first = folder.FirstOrDefault(file => file.Facts.Role != DataRole.Other) ?? folder.First();
            string which = folder.Count() == 1
                ? "the file is"
                : Invariant($"it and {Words.Count(folder.Count() - 1, "file")} beside it are");
            string word = DataKinds.TitleOf(first.Claim.Kind);
            if (!folder.Key.IsApart)
            {
                reporter.Report(
                    ArchiveRules.Assumed,
                    first.Path,
                    $"the path speaks of {word}, but {which} of the survey's lines, and compared with their files.");
                continue;
            }

            string reason = folder.Key.IsStated ? Reasons.StatedApart : Reasons.WellByName;
            held.Ledger.NotMade(null, Subject.FilesApart, reason, folder.Count() == 1 ? first.Name : folder.Key.Folder);
            if (!folder.Key.IsStated && first.Facts.Role != DataRole.Other)
            {
                reporter.Report(
                    ArchiveRules.KindGuessed,
                    first.Path,
                    $"by a word in the path, {which} taken for {word}, and not compared with the survey's files.");
            }
        }
    }

    private static bool IsGuessed(Held file) => file.Claim is { IsOfWell: true, IsStated: false };

    private static DataKind KindWithin(Held file) =>
        DataKinds.Of(file.Facts, new KindClaim(file.Claim.Within, file.Claim.Within));

    // A well has no stacking velocities, and no line that is named by party and year.
    private static bool IsOfSurveyOnly(Held file) =>
        file.Facts.Role == DataRole.Velocities
        || (file.Format is not ITraceFormat && file.Facts.Lines.Exists(line => LineName.BareNumber(line) >= 10_000));

    private static IEnumerable<string> LinesOf(Held file, LineIndex index) =>
        file.Facts.Lines.Count > 0 ? file.Facts.Lines.Select(line => index[line] ?? line) : index.NamedIn(file.Name);
}
