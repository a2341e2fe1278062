using SeisPS.Formats.Facts;
using SeisPS.Formats.Points;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>The time of each shot, by the field data, the shot gathers, SPS and P1/90.</summary>
internal sealed class TimeChecks(Holdings held, Stations stations, Reporter reporter)
{
    private const double SecondsInAnHour = 3600;

    private readonly double _tolerance = reporter.Rules.ToleranceOf(ComparisonRules.Time);
    private readonly HashSet<(Held, Held)> _announced = [];

    public void Run()
    {
        using var mismatches = new Mismatches(reporter);
        ILookup<string?, HeldRecord> field = Timed(held.Field);
        ILookup<string?, HeldRecord> gathers = Timed(held.Shots);
        IEnumerable<string?> lines = field.Concat(gathers).Select(line => line.Key).Union(held.LinesOf(held.Geometry));
        foreach (string? line in lines)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            ILookup<double, Claim<ShotTime>>[] clocks =
            [
                ClockOf(field[line]),
                ClockOf(gathers[line]),
                ClockOf(PointUse.Field, line),
                ClockOf(PointUse.PostPlot, line),
            ];
            if (Array.FindAll(clocks, clock => clock.Count > 0) is { Length: > 1 } running)
                Compare(line, running, mismatches);
        }
    }

    private static ILookup<string?, HeldRecord> Timed(HeldRecord[] records) =>
        records.Where(record => record is { IsProduction: true, Fact.Time: not null, SourcePoint: not null })
            .ToLookup(record => record.SourceLine);

    private static ILookup<double, Claim<ShotTime>> ClockOf(IEnumerable<HeldRecord> records) => records.ToLookup(
        record => record.SourcePoint ?? 0,
        record => new Claim<ShotTime>(record.File, record.Spot, ShotTime.Of(record.Fact.Time ?? default)));

    private ILookup<double, Claim<ShotTime>> ClockOf(PointUse use, string? line) =>
        stations.Of(use, PointRole.Source, line)
            .SelectMany(same => same)
            .Where(source => source.Point.Day > 0)
            .ToLookup(
                source => source.Point.Number,
                source => new Claim<ShotTime>(
                    source.File,
                    new Spot("day and time", source.Point.At),
                    new ShotTime(0, source.Point.Day, source.Point.Seconds)));

    private void Compare(string? line, ILookup<double, Claim<ShotTime>>[] clocks, Mismatches mismatches)
    {
        double[] offsets = Array.ConvertAll(clocks, clock => OffsetOf(clock, clocks));
        CompareZones(clocks, offsets, mismatches);

        // A point that was shot again has several times, of which any may be the one that another file keeps.
        bool Agree(Reading first, Reading second) => first.Times.Any(
            one => second.Times.Any(other => one.Value.Agrees(other.Value, first.Offset - second.Offset, _tolerance)));

        foreach (double point in clocks.SelectMany(clock => clock.Select(times => times.Key)).Distinct())
        {
            Claim<Reading>[] claims =
            [
                .. clocks.Select((clock, index) => new Reading(clock[point], offsets[index]))
                    .Where(reading => reading.Times.Any())
                    .Select(reading => new Claim<Reading>(reading.First.File, reading.First.Spot, reading)),
            ];
            if (claims.Length > 1)
                held.Ledger.Made(line, Subject.Times);
            foreach ((Claim<Reading> odd, Claim<Reading> witness) in Agreement.Dissent(claims, Agree))
            {
                mismatches.Add(ComparisonRules.Time, odd.Place, line, "shot", () =>
                    $"shot {point} of line {line} was fired on {odd.Value.First.Value}, "
                    + $"but on {witness.Value.First.Value} by {witness.Where}.");
            }
        }
    }

    // Two files that have the same times cannot keep them in different zones.
    private static void CompareZones(ILookup<double, Claim<ShotTime>>[] clocks, double[] offsets, Mismatches mismatches)
    {
        foreach (var inStep in clocks.Zip(offsets).GroupBy(entry => entry.Second, entry => FileOf(entry.First)))
        {
            Claim<Statement>[] zones = [.. Agreement.ClaimsOn(Topic.ClockOffset, inStep)];
            foreach (var (odd, witness) in Agreement.Dissent(zones, (first, second) => first.Overlaps(second)))
            {
                mismatches.Once(
                    ComparisonRules.Time,
                    odd,
                    $"the clock is '{odd.Value.Text}' by {odd.Spot.Label}, but '{witness.Value.Text}' "
                    + $"by {witness.Where}, and the times of the shots do not differ by that.");
            }
        }
    }

    // A recorder may keep GMT and the surveyor local time. Where headers state a zone, only that one is taken.
    private double OffsetOf(ILookup<double, Claim<ShotTime>> clock, ILookup<double, Claim<ShotTime>>[] clocks)
    {
        ILookup<double, Claim<ShotTime>> reference = clocks[0];
        double[] differences =
        [
            .. clock.Where(times => reference.Contains(times.Key))
                .Select(times => times.First().Value.After(reference[times.Key].First().Value))
                .Where(double.IsFinite)
                .Order(),
        ];
        if (differences.Length == 0)
            return 0;

        double usual = differences[differences.Length / 2];
        double hours = Math.Round(usual / SecondsInAnHour * 2) / 2;
        bool isWholeZone = hours != 0
            && Math.Abs(hours) <= ShotTime.FarthestZone.TotalHours
            && Math.Abs(usual - (hours * SecondsInAnHour)) <= _tolerance;
        double[] zones =
            [.. clocks.SelectMany(other => FileOf(other).StatementsOn(Topic.ClockOffset)).Select(zone => zone.Low)];
        bool isStatedZone = zones.Any(zone => zones.Append(0).Any(other => Math.Abs(zone - other) == Math.Abs(hours)));
        if (!isWholeZone || (zones.Length > 0 && !isStatedZone))
            return 0;

        if (_announced.Add((FileOf(clock), FileOf(reference))))
        {
            reporter.Report(
                ArchiveRules.Assumed,
                FileOf(clock).Path,
                $"the times of the shots differ from those of {FileOf(reference).Name} by {hours} h, "
                + $"which is taken for a time zone.");
        }

        return hours * SecondsInAnHour;
    }

    private static Held FileOf(ILookup<double, Claim<ShotTime>> clock) => clock.First().First().File;

    /// <summary>What one clock says of a shot point, and by how much that clock is ahead.</summary>
    private sealed record Reading(IEnumerable<Claim<ShotTime>> Times, double Offset)
    {
        public Claim<ShotTime> First => Times.First();
    }
}
