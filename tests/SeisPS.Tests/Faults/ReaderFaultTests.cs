using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Seg2;
using SeisPS.Formats.Segd;
using SeisPS.Fuzz;
using SeisPS.Survey.Archive;
using SeisPS.Tests.Archive;
using SeisPS.Tests.Segd;

namespace SeisPS.Tests.Faults;

/// <summary>
/// The faults that cannot be planted in the sample survey, as only a reader or a failing system meets them.
/// </summary>
public sealed class ReaderFaultTests
{
    private static readonly Dictionary<string, Action<Planted, FindingLog>> Faults = new()
    {
        ["archive.check-failed"] = (_, log) => ArchiveRules.Guard("a.sgy", log, () => throw new OverflowException()),
        ["file.wrong-format"] = (survey, log) => GeometryFile.Scan(survey[Planted.Stack], log, null),
        ["file.changed"] = (survey, _) =>
        {
            InputFile file = InputFile.Open(survey[Planted.H2]);
            file.Dispose();
            survey.Write(Planted.H2, "shorter");
            file.Reopen().Dispose();
        },
        ["file.name-encoding"] =
            (survey, log) => FileInspector.Inspect(survey["\uFFFD.txt"], default, Depth.Check, log),
        ["file.not-found"] = (survey, _) => InputFile.Open(survey["gone.txt"]).Dispose(),
        ["file.unreadable"] = (_, _) => throw new UnauthorizedAccessException(),
        ["rd.segy-recommended"] =
            (_, log) => Array.ForEach(SegY.MadeSegY.Check(new SegY.MadeSegY().Bytes, rd: true).Findings, log.Add),
        ["seg2.header"] = (survey, _) =>
        {
            survey.Write("a.dat", new Seg2Builder { Traces = [] }.Build());
            using InputFile file = InputFile.Open(survey["a.dat"]);
            Seg2Layout.Read(file, null);
        },
        ["segd.skipped"] = (survey, log) =>
        {
            survey.Write("cut.segd", new SegdBuilder().Build()[..^10]);
            using SegdReader reader = SegdReader.Open(survey["cut.segd"], log, salvage: true);
            while (reader.NextRecord())
                reader.SkipTraces();
        },
    };

    public static IEnumerable<string> Rules => Faults.Keys;

    public static TheoryData<string> Names => [.. Rules];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_fault_trips_its_rule(string rule)
    {
        using var survey = new Planted();
        var log = new FindingLog(RuleSet.Everything);
        log.Attempt("a file", () => Faults[rule](survey, log));
        Assert.Contains(log.Findings(), finding => finding.Rule == rule);
    }
}
