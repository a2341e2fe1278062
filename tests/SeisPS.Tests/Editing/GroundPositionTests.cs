using CsCheck;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Velocity;
using SeisPS.Survey.Editing;
using SeisPS.Survey.Geometry;
using SeisPS.Survey.Sample;
using static SeisPS.Tests.Editing.EditSupport;

namespace SeisPS.Tests.Editing;

public sealed class GroundPositionTests
{
    private static readonly SamplePlan Plan = new(lines: 2, shots: 8, channels: 6, samples: 4);

    [Fact]
    public void After_any_renumberings_every_trace_is_joined_to_the_same_ground_position()
    {
        using var scratch = new Scratch();
        string folder = scratch.PathOf("survey");
        SampleSurvey.Write(Plan, folder, force: false, Log());
        (string[] bytes, List<string> positions) = (Snapshot(folder), Positions(folder));
        Assert.Contains(Invariant($"{Plan.Lines[1].Receivers[^1].Easting} {Plan.Lines[1].Receivers[^1].Northing}"), positions);
        int made = 0, split = 0;
        Gen.Select(Gen.Enum<NumberKind>(), Gen.Int[0, 2], Gen.Int[0, 4], Gen.Int[0, 1000]).Array[1, 3].ForAll(
            steps =>
            {
                int depth = 0;
                foreach ((NumberKind kind, int line, int way, int seed) in steps)
                {
                    SeisEdit[] edits = [];
                    if (Record.Exception(() => edits = Make(folder, Change(kind, line, way, new Random(seed)))) is { } error)
                        Assert.All(Assert.IsType<RefusedException>(error).Obstacles, obstacle => Assert.Contains(obstacle.Rule, (string[])["edit.collision", "value.does-not-fit"]));
                    depth += edits.Any(edit => edit.Action == EditAction.Change) ? 1 : 0;
                    split += edits.Any(edit => edit.Field.StartsWith("Split", StringComparison.Ordinal)) ? 1 : 0;
                    Assert.Equal(positions, Positions(folder));
                }
                for (made += depth; depth > 0; depth--)
                    Undo(folder);
                Assert.Equal(bytes, Snapshot(folder));
            },
            cases: 30);
        Assert.True(made >= 30 && split >= 10, Invariant($"Only {made} changes were made, and {split} split a range."));
    }

    private static Renumbering Change(NumberKind kind, int line, int way, Random random)
    {
        int first = kind is NumberKind.FieldRecord or NumberKind.Cdp ? 1 : 101, add = random.Next(1, 300), from = first + random.Next(3, 10);
        int[] shuffled = [.. Enumerable.Range(first, 16)];
        random.Shuffle(shuffled);
        Func<double, double> map = way switch
        {
            0 or 1 => number => number + add,
            2 => number => (2 * number) + add,
            3 => number => 3000 - number,
            _ => number => double.IsInteger(number) && number >= first && number < first + shuffled.Length ? shuffled[(int)number - first] : number,
        };
        return new Renumbering(kind, (number, _) => map(number))
        {
            Lines = line == 2 ? [] : [Plan.Lines[line].Name],
            From = way is 1 or 2 ? from : double.NegativeInfinity,
            IsLinear = way < 4,
            IncludeFieldData = true,
            MidpointsBy = NumberKind.SourcePoint,
        };
    }

    // Every way from a trace, a FID record or a velocity to a position, in an order that no number decides.
    private static List<string> Positions(string folder)
    {
        FindingLog log = Log();
        string[] Files(string part, string pattern = "*") => [.. Directory.GetFiles(Path.Combine(folder, part), pattern).Order(StringComparer.Ordinal)];
        (GeometryIndex sps, GeometryIndex p190) = (GeometryIndex.Load(Files("sps"), log), GeometryIndex.Load(Files("p190"), log));
        List<string> found = [];
        void Add(GeometryStation station) => found.Add(Invariant($"{station.X} {station.Y}"));
        void Join(int? record, string line, double? point, SeisTrace trace)
        {
            GeometryShot byRecord = null;
            Assert.Equal(GeometryMatch.Found, p190.FindShotPoint(line, point.Value, out GeometryShot byPoint));
            Assert.True(record is null || sps.FindRecord(record.Value, out byRecord, line) == GeometryMatch.Found);
            foreach (GeometryShot shot in new[] { byPoint, byRecord }.OfType<GeometryShot>())
            {
                Add(shot.Source);
                if (trace is not { Kind: TraceKind.Seismic })
                    continue;
                Assert.Equal(GeometryMatch.Found, shot.FindReceiver(trace.Channel.Value, out GeometryStation receiver));
                Assert.Equal(trace.ReceiverPoint ?? receiver.Point, receiver.Point);
                Add(receiver);
            }
        }

        foreach (string path in Files("field"))
        {
            using var reader = SegdReader.Open(path, log);
            for (reader.NextRecord(); reader.NextTrace() && new SegdTrace(reader) is var trace;)
                Join(trace.FieldRecord, trace.SourceLine, trace.SourcePoint, trace);
        }
        foreach (SampleLine line in Plan.Lines)
        {
            using InputFile shots = Open("segy", ".shots.sgy"), fid = Open("fid", ".FID"), velocities = Open("velocity", ".h2");
            foreach (SegYTrace trace in TraceObjects.OfSegY(SegYLayout.Read(shots, log), log))
                Join(trace.FieldRecord, line.Name, trace.SourcePoint, trace);
            foreach (FidRecord record in FidIntervals.Expand(new FidReader(fid, log).Read(), log))
            {
                Join(record.FieldRecord, record.Line, record.ShotPoint, null);
                found.Add(Invariant($"{record.TapeFile} {record.Status} {record.Comment}"));
            }
            foreach (StackingVelocity pick in VelocityReader.Open(velocities, Formats.SeisFormat.StatoilH2, log).Read())
                Join(null, pick.Line, pick.Point, null);

            InputFile Open(string part, string ending) => InputFile.Open(Path.Combine(folder, part, line.Name + ending));
        }
        Assert.DoesNotContain(log.Findings(), finding => finding.Severity == Severity.Error);
        return found;
    }
}
