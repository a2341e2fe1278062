using CsCheck;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Sd3;
using SeisPS.Formats.Segd.Writing;
using SeisPS.Formats.SegY.Writing;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.Traces;

namespace SeisPS.Tests.Traces;

public sealed class OnePathTests
{
    private static readonly Dictionary<string, Func<string, ITraceTarget>> Targets = new()
    {
        ["SEG-Y"] = _ => new SegYTarget(),
        ["SEG-Y in IBM floats"] = _ => new SegYTarget { FormatCode = 1, Revision = 1 },
        ["Seismic Unix"] = _ => new SeismicUnixTarget(null, null),
        ["SEG-D"] = _ => new SegdTarget(),
        ["SEG-D 8015"] = _ => new SegdTarget(8015),
        ["SD3"] = source => new Sd3Target
        {
            Single = source == "Sd3" ? null : Sd3Component.Z,
            Origin = (0, source is "SegY" or "SeismicUnix" or "Passcal" ? 6e6 : 0),
        },
    };

    private static readonly Gen<Case> Cases = Gen.Select(
        Gen.Int[1, 3], Gen.Int[3, 9], Gen.Int[3, 20], Gen.Bool, Gen.Bool, Gen.Bool,
        (files, stations, groups, isLittleEndian, hasWindow, readsSamples) =>
            new Case(files, stations, 4 * groups, isLittleEndian, hasWindow, readsSamples));

    public static MatrixTheoryData<string, string> Pairs => new(MadeSources.Formats, Targets.Keys);

    [Fact]
    public void Every_format_of_traces_is_a_source_here() =>
        Assert.Equal(
            TraceFiles.Formats.Select(format => format.Info.Id.ToString()).Order(), MadeSources.Formats.Order());

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Paths_and_piped_traces_give_the_same_bytes(string source, string target)
    {
        Cases.ForAll(given => Compare(source, target, given), cases: 12);
    }

    private static void Compare(string source, string target, Case given)
    {
        using var scratch = new Scratch();
        bool holdsOneShot = target == "SD3";
        string[] inputs =
        [
            .. Enumerable.Range(1, holdsOneShot ? 1 : given.Files).Select(record => scratch.Write(
                Invariant($"{record}.in"),
                MadeSources.Of(source, record, given.Stations, given.Samples, given.IsLittleEndian))),
        ];
        var reading = new TraceOptions
        {
            Filter = new TraceFilter { Kind = holdsOneShot ? [TraceKind.Seismic] : null },
            FromTime = given.HasWindow && !holdsOneShot ? 4 : null,
            ToTime = given.HasWindow ? 18 : null,
        };
        var plan = new ConversionPlan(scratch.PathOf("out"), Targets[target](source)) { Force = true };

        byte[] byPath = Convert(plan with { Reading = reading }, traces => Array.ForEach(inputs, traces.AddFile));
        byte[] piped = Convert(plan, traces => Pipe(inputs, reading, given.ReadsSamples, traces));

        Assert.InRange(byPath.Length, 4 * given.Stations, int.MaxValue);
        Assert.Equal(byPath, piped);
    }

    private static void Pipe(string[] paths, TraceOptions reading, bool readsSamples, TraceInputs inputs)
    {
        foreach (string path in paths)
        {
            using TraceCursor cursor = TraceFiles.Open(path, reading, new FindingLog(RuleSet.Everything));
            foreach (SeisTrace trace in TraceObjects.Of(cursor))
            {
                if (readsSamples)
                    trace.GetSamples();
                inputs.Add(trace);
            }
        }
    }

    private static byte[] Convert(ConversionPlan plan, Action<TraceInputs> feed)
    {
        using (var conversion = new TraceConversion(plan, new FindingLog(RuleSet.Everything)))
        {
            feed(conversion.Inputs);
            Assert.True(conversion.Finish().Single().IsComplete);
        }
        return File.ReadAllBytes(plan.Destination);
    }

    /// <param name="ReadsSamples">Whether a script looks at the samples on their way.</param>
    private sealed record Case(
        int Files, int Stations, int Samples, bool IsLittleEndian, bool HasWindow, bool ReadsSamples);
}
