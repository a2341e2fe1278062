using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>
/// The sample interval, the record length and the size of the spread, by the data and the SPS headers.
/// </summary>
internal sealed class RecordingChecks(Holdings held, Reporter reporter)
{
    // Statics to a datum above the ground lengthen a trace.
    private const double MostLengthening = 1.2;

    public void Run()
    {
        using var mismatches = new Mismatches(reporter);
        int widest = held.Field.Concat(held.Relations).Select(AllChannelsOf).DefaultIfEmpty().Max();
        ILookup<string?, HeldRecord> relations = held.Relations.ToLookup(relation => held.GroupOf(relation.Line));
        foreach (IGrouping<string?, Held> line in held.FilesByGroup)
        {
            CheckSampling(line, Topic.SampleInterval, "sample interval", mismatches);
            CheckSampling(line, Topic.RecordLength, "record length", mismatches);
            CheckChannels(line, [.. held.RecordsByGroup[line.Key], .. relations[line.Key]], widest, mismatches);
        }
    }

    private static int AllChannelsOf(HeldRecord record) =>
        (record.Fact.Channels ?? 0) + (record.Fact.AuxiliaryChannels ?? 0);

    private static bool IsProcessed(Held file) => file.Kind == DataKind.Stack || file.Facts.ListsCdps;

    private static Claim<Statement> ClaimOf(HeldRecord record, Topic topic)
    {
        double interval = record.Fact.SampleInterval ?? 0;
        Statement said = topic == Topic.SampleInterval
            ? Statement.OfInterval(record.Spot, interval)
            : Statement.OfLength(record.Spot, record.Fact.SampleCount ?? 0, interval);
        return new Claim<Statement>(record.File, said.Spot, said);
    }

    private void CheckSampling(IGrouping<string?, Held> line, Topic topic, string name, Mismatches mismatches)
    {
        Claim<Statement>[] recorded =
        [
            .. held.RecordsByGroup[line.Key]
                .Where(record => record.Fact.SampleInterval > 0)
                .Select(record => ClaimOf(record, topic)),
            .. Agreement.ClaimsOn(topic, line.Where(file => !IsProcessed(file))),
        ];
        Claim<Statement>[] processed = [.. Agreement.ClaimsOn(topic, line.Where(IsProcessed))];
        if (recorded.Length == 0)
            return;
        if (processed.Length > 0 || Agreement.AreOfSeveralFiles(recorded))
            held.Ledger.Made(line.Key, Subject.Sampling);

        Words Cause(Claim<Statement> odd, Claim<Statement> witness) =>
            $"the {name} is {odd.Value.Text} by {odd.Spot.Label}, but {witness.Value.Text} by {witness.Where}.";

        foreach (var (odd, witness) in Agreement.Dissent(recorded, (first, second) => first.Overlaps(second)))
        {
            if (odd.File.Kind == DataKind.FieldData)
                mismatches.Add(ComparisonRules.Sampling, odd.Place, topic, "record", () => Cause(odd, witness));
            else
                mismatches.Once(ComparisonRules.Sampling, odd, Cause(odd, witness));
        }

        // Processing may resample and cut the traces, but cannot give more than was recorded.
        bool Exceeds(Statement made, Statement source) =>
            topic == Topic.SampleInterval ? made.High < source.Low : made.Low > source.High * MostLengthening;

        foreach (Claim<Statement> claim in processed.Where(
            claim => recorded.All(other => Exceeds(claim.Value, other.Value))))
        {
            mismatches.Once(ComparisonRules.Sampling, claim, Cause(claim, recorded[0]));
        }
    }

    // A land spread grows and shrinks, so a header is wrong only if a record exceeds it or none of any line reaches it.
    private void CheckChannels(IGrouping<string?, Held> line, HeldRecord[] records, int widest, Mismatches mismatches)
    {
        if (records.MaxBy(record => record.Fact.Channels) is not { Fact.Channels: { } most } largest)
            return;

        foreach (Claim<Statement> claim in Agreement.ClaimsOn(Topic.Channels, line))
        {
            held.Ledger.Made(line.Key, Subject.Channels);
            if (most > claim.Value.High || Math.Max(widest, most) < claim.Value.Low)
            {
                mismatches.Once(
                    ComparisonRules.StatedChannels,
                    claim,
                    $"{claim.Spot.Label} states {claim.Value.Text} channels, "
                    + $"but the largest spread has {most}, in {largest.File.Where(largest.Spot)}.");
            }
        }
    }
}
