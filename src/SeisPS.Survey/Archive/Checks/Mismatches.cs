using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>
/// Faults that many points or records may share. Each is reported once for a file, at its first place and with their
/// number. Disposal reports them.
/// </summary>
internal sealed class Mismatches(Reporter reporter) : IDisposable
{
    private readonly Dictionary<(Rule Rule, string? Path, object? Topic), Tally> _tallies = [];

    /// <param name="topic">Tells apart the faults of one rule in one file, as by their line.</param>
    /// <param name="noun">What is counted.</param>
    public void Add(Rule rule, Place place, object? topic, string noun, Func<Words> describe)
    {
        if (_tallies.TryGetValue((rule, place.Path, topic), out Tally? tally))
            tally.Others++;
        else
            _tallies[(rule, place.Path, topic)] = new Tally(place, describe().ToString(), noun);
    }

    /// <summary>For a statement that is wrong for each line of its file, and is one fault all the same.</summary>
    public void Once(Rule rule, Claim<Statement> claim, Words cause) =>
        _tallies.TryAdd((rule, claim.File.Path, claim.Value), new Tally(claim.Place, cause.ToString(), ""));

    public void Dispose()
    {
        foreach (((Rule rule, _, _), Tally tally) in _tallies)
        {
            string others = tally.Others == 0
                ? ""
                : $" The like is true of {Words.Count(tally.Others, "more " + tally.Noun)}.";
            reporter.Report(rule, tally.Place, tally.Cause + others);
        }
    }

    private sealed record Tally(Place Place, string Cause, string Noun)
    {
        public long Others { get; set; }
    }
}
