using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>
/// The dates in the headers of SPS, P1/90 and FID files against the records, or else against each other.
/// </summary>
internal sealed class DateChecks(Holdings held, Reporter reporter)
{
    public void Run()
    {
        using var mismatches = new Mismatches(reporter);
        foreach (IGrouping<string?, Held> line in held.FilesByGroup)
        {
            // The FID file of CDP gathers has the date of the processing.
            Claim<Statement>[] claims =
            [
                .. Agreement.ClaimsOn(Topic.SurveyDays, line),
                .. Agreement.ClaimsOn(Topic.WorkDay, line.Where(file => !file.Facts.ListsCdps)),
            ];
            HeldRecord[] dated =
            [
                .. held.RecordsByGroup[line.Key].Where(record => record.Fact.Time is not null)
                    .OrderBy(record => record.Fact.Time),
            ];
            if (dated.Length > 0 ? claims.Length > 0 : Agreement.AreOfSeveralFiles(claims))
                held.Ledger.Made(line.Key, Subject.Dates);

            if (dated is [var first, ..])
                Array.ForEach(claims, claim => CompareWithRecords(claim, first, dated[^1], mismatches));
            else
                CompareWithEachOther(claims, mismatches);
            CheckProcessing(line, claims, mismatches);
        }
    }

    private static void CheckProcessing(IEnumerable<Held> files, Claim<Statement>[] work, Mismatches mismatches)
    {
        if (work.MinBy(claim => claim.Value.Low) is not { } earliest)
            return;

        foreach (Claim<Statement> claim in Agreement.ClaimsOn(Topic.ProcessingDays, files)
            .Where(claim => claim.Value.High < earliest.Value.Low))
        {
            mismatches.Once(
                ComparisonRules.Date,
                claim,
                $"{claim.Spot.Label} dates the processing '{claim.Value.Text}', "
                + $"which is before the field work: {earliest.Value.Text} by {earliest.Where}.");
        }
    }

    // A header's date may be local, and a recorder's clock GMT.
    private static int DayOf(HeldRecord record, int side) =>
        (int)((record.Fact.Time?.Ticks + (side * ShotTime.FarthestZone.Ticks) ?? 0) / TimeSpan.TicksPerDay);

    private static void CompareWithRecords(
        Claim<Statement> claim, HeldRecord first, HeldRecord last, Mismatches mismatches)
    {
        // The days of a survey hold all its records; the day of a FID file is one among them.
        (HeldRecord early, HeldRecord late) = claim.Value.Topic == Topic.SurveyDays ? (first, last) : (last, first);
        bool isTooEarly = DayOf(early, +1) < claim.Value.Low;
        bool isTooLate = DayOf(late, -1) > claim.Value.High;
        if (!isTooEarly && !isTooLate)
            return;

        HeldRecord record = isTooEarly ? early : late;
        mismatches.Once(
            ComparisonRules.Date,
            claim,
            $"{claim.Spot.Label} dates the work {claim.Value.Text}, "
            + $"but {record.File.Where(record.Spot)} was recorded on {record.Fact.Time:yyyy-MM-dd}.");
    }

    private static void CompareWithEachOther(Claim<Statement>[] claims, Mismatches mismatches)
    {
        static bool Agree(Statement first, Statement second) =>
            first.Overlaps(second) || (first.Topic == Topic.WorkDay && second.Topic == Topic.WorkDay);

        foreach ((Claim<Statement> odd, Claim<Statement> witness) in Agreement.Dissent(claims, Agree))
        {
            mismatches.Once(
                ComparisonRules.Date,
                odd,
                $"{odd.Spot.Label} dates the work {odd.Value.Text}, but {witness.Where} {witness.Value.Text}.");
        }
    }
}
