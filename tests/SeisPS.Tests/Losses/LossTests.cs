using System.Text.RegularExpressions;
using SeisPS.Formats.Sd3;
using SeisPS.Formats.Segd.Writing;
using SeisPS.Formats.SegY.Writing;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;
using SeisPS.Tests.Traces;

namespace SeisPS.Tests.Losses;

public sealed class LossTests : IDisposable
{
    private const int Cases = 40;

    private static readonly Dictionary<string, Func<Random, FullFile>> Sources = new()
    {
        ["SegY"] = random => new FullSegY(random).SegY(),
        ["SeismicUnix"] = random => new FullSegY(random).SeismicUnix(),
        ["Passcal"] = random => new FullSegY(random).Passcal(),
        ["Segd"] = random => new FullRecordings(random).Segd(),
        ["Sd3"] = random => new FullRecordings(random).Sd3(),
        ["Seg2"] = random => new FullRecordings(random).Seg2(),
    };

    private static readonly Dictionary<string, ITraceTarget> Targets = new()
    {
        ["SEG-Y"] = new SegYTarget(),
        ["SEG-Y rev 0"] = new SegYTarget { Revision = 0 },
        ["SEG-Y rev 1"] = new SegYTarget { Revision = 1, FormatCode = 1 },
        ["SEG-Y rev 2"] = new SegYTarget { Revision = 2.1, FormatCode = 5 },
        ["Seismic Unix"] = new SeismicUnixTarget(),
        ["SEG-D"] = new SegdTarget(),
        ["SEG-D 8048"] = new SegdTarget(8048),
        ["SD3"] = new Sd3Target(),
    };

    /// <summary>The words of a loss that does not use the property's name.</summary>
    private static readonly Dictionary<string, string> OtherWords = new()
    {
        ["Channel"] = "channel number",
        ["TraceId"] = "SensorType",
        ["SerialNumber"] = "the recorder",
    };

    private readonly Scratch _scratch = new();

    public static MatrixTheoryData<string, string> Pairs => new(MadeSources.Formats, Targets.Keys);

    public static MatrixTheoryData<string, string> PairsToSegY =>
        new(MadeSources.Formats, ["SEG-Y rev 0", "SEG-Y rev 1"]);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Each_value_is_kept_in_real_units_or_named_as_a_loss(string source, string target)
    {
        SortedDictionary<string, string> silent = [];
        foreach (Converted done in ConvertAll(source, target))
        {
            RealValues[] written = WrittenValues.Of(done.Path, done.Input.IsInFeet);

            // Each trace has become the Z of a record of its own.
            if (target == "SD3" && source != "Sd3")
                written = [.. written.Where((_, index) => index % 3 == 2)];
            Assert.Equal(done.Input.Traces.Length, written.Length);
            foreach ((RealValues before, RealValues after) in done.Input.Traces.Zip(written))
            {
                AssertSample(before, after, done.Losses);
                foreach (string name in before.Keys.Where(
                    name => !IsKept(name, before[name], after) && !IsNamed(name, done.Losses)))
                {
                    silent.TryAdd(name, $"{name} {before[name]} is {after.GetValueOrDefault(name)}, seed {done.Seed}");
                }
            }
        }
        Assert.True(silent.Count == 0, string.Join('\n', silent.Values));
    }

    [Theory]
    [MemberData(nameof(PairsToSegY))]
    public void Segyio_finds_the_same_numbers_in_the_new_file(string source, string target)
    {
        string[] paths = [.. ConvertAll(source, target).Select(done => done.Path)];
        foreach ((string path, Dictionary<string, double>[] theirs) in paths.Zip(Segyio.Read(paths)))
        {
            byte[] bytes = File.ReadAllBytes(path);
            Assert.Equal(Conversions.Traces(path).Count, theirs.Length);
            foreach ((var ours, Dictionary<string, double> header) in Conversions.Traces(path).Zip(theirs))
            {
                Assert.Equal(ours.GetSamples()[0], header["sample"]);

                // segyio groups the bytes after 218 in its own way, and takes half of bytes 61-64.
                foreach (var field in StandardBytes.Trace.Where(field => field.First is < 219 and not 61))
                {
                    long stored =
                        StandardBytes.Integer(bytes, (int)ours.ByteOffset + field.First, field.Width, isLittle: false);
                    Assert.Equal((field.Name, stored), (field.Name, (long)header[Invariant($"{field.First}")]));
                }
            }
        }
    }

    [Theory]
    [InlineData("SegY", "SEG-Y")]
    [InlineData("SeismicUnix", "Seismic Unix")]
    [InlineData("Segd", "SEG-D")]
    [InlineData("Sd3", "SD3")]
    public void A_copy_in_the_same_format_loses_nothing(string source, string target) =>
        Assert.All(ConvertAll(source, target), done => Assert.Equal("", done.Losses));

    // A value may stand under a second name where a format has two ways to say it.
    private static bool IsKept(string name, double value, RealValues after)
    {
        if (name == "Sample")
            return true;
        return new[] { name, $"Exact.{name}", $"Plain.{name}" }
            .Any(key => Math.Abs(after.GetValueOrDefault(key) - value) <= 1e-9 * Math.Abs(value));
    }

    // The samples are never lost: only their unit may be.
    private static void AssertSample(RealValues before, RealValues after, string losses)
    {
        double ratio = Math.Round(before["Sample"] / after["Sample"], 5);
        bool wereVolts = Math.Abs(ratio - 1000) < 0.01 && IsNamed("SampleUnit", losses);
        Assert.True(ratio == 1 || wereVolts, $"The sample {before["Sample"]} is now {after["Sample"]}.");
    }

    private static bool IsNamed(string name, string losses)
    {
        string word = name.Split('.')[^1];
        return Regex.IsMatch(losses, $@"\b({word}|{OtherWords.GetValueOrDefault(word, word)})\b");
    }

    private List<Converted> ConvertAll(string source, string target)
    {
        List<Converted> all = [];
        for (int seed = 1; seed <= Cases; seed++)
        {
            FullFile input = Sources[source](new Random(seed));
            string path = _scratch.PathOf(Invariant($"{seed}.out"));
            ITraceTarget to = target == "SD3" && source != "Sd3"
                ? new Sd3Target { Single = Sd3Component.Z }
                : Targets[target];
            try
            {
                ConversionSummary summary =
                    Conversions.Run(to, path, _scratch.Write(Invariant($"{seed}.in"), input.Bytes));
                all.Add(new Converted(seed, input, path, string.Join('\n', summary.Losses)));
            }
            catch (SeisException refusal) when (target == "SD3" && IsBeyondSd3(refusal.Finding.Message))
            {
                Assert.False(File.Exists(path));
            }
        }
        Assert.InRange(all.Count, Cases / 4, Cases);
        return all;
    }

    private static bool IsBeyondSd3(string cause) => cause.Contains("angles", StringComparison.Ordinal);

    private sealed record Converted(int Seed, FullFile Input, string Path, string Losses);
}
