using System.Text;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Writing;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.Geometry;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>
/// What a user asks of a conversion to SEG-Y or Seismic Unix. It becomes a plan with the data bank's profile, cards and
/// report in it. Null leaves a choice to the input.
/// </summary>
internal sealed record SegYRequest(string Destination)
{
    public bool Force { get; init; }

    public TraceOptions Reading { get; init; } = new();

    public SampleFormat? SampleFormat { get; init; }

    public double? Revision { get; init; }

    public TraceLengthPolicy? TraceLength { get; init; }

    /// <summary>Of a Seismic Unix file.</summary>
    public ByteOrder? Order { get; init; }

    public SplitKey? SplitBy { get; init; }

    public RuleSet? Rules { get; init; }

    public string? Line { get; init; }

    public SurveyInfo? Info { get; init; }

    public bool? Stacked { get; init; }

    public Encoding? Encoding { get; init; }

    public string? Report { get; init; }

    public bool FillGaps { get; init; }

    public bool ReplacePositions { get; init; }

    private bool IsForSeismicUnix =>
        SeismicUnixFormat.Description.AllExtensions.Contains(
            Path.GetExtension(Destination), StringComparer.OrdinalIgnoreCase);

    private UnequalLengths? Lengths => TraceLength switch
    {
        TraceLengthPolicy.Pad => UnequalLengths.Pad,
        TraceLengthPolicy.Keep => UnequalLengths.Keep,
        TraceLengthPolicy.Error => UnequalLengths.Refuse,
        _ => null,
    };

    /// <summary>Throws for options that contradict each other, or name a file that cannot be written.</summary>
    public ConversionPlan ToPlan(ShotFinder? geometry = null)
    {
        if (SplitBy == SplitKey.Line && Line is not null)
        {
            throw FileRules.BadArgument.At(
                Place.Nowhere,
                "-Line names one line, and -SplitBy Line writes several.",
                "Leave out -Line: each file is named after its own line.");
        }
        SegYProfile profile = RdSegYProfile.For(Rules);
        var plan = new ConversionPlan(Destination, IsForSeismicUnix ? SeismicUnix(profile) : SegY(profile, geometry))
        {
            Force = Force,
            Reading = Reading,
            SplitBy = SplitBy,
            Geometry = geometry,
            ReplacesPositions = ReplacePositions,
            FillsGaps = FillGaps,
            Stacked = Stacked,
            CompletesStacks = profile.IsBinding,
            HasLengths = Info?.LengthUnit is not null,
            OtherInputs = [.. geometry?.Paths ?? [], .. new[] { Info?.Path }.OfType<string>()],
            Report = Report is null ? null : new ProcessingReport(Report, Line),
        };
        plan.Check();
        return plan;
    }

    private SegYTarget SegY(SegYProfile profile, ShotFinder? geometry)
    {
        if (Order is not null)
        {
            throw FileRules.BadArgument.At(
                Destination, "-OutputByteOrder is for Seismic Unix.", "Leave it out, or give a name that ends in .su.");
        }
        var target = new SegYTarget
        {
            Profile = profile,
            FormatCode = SampleFormat switch
            {
                Conversion.SampleFormat.Ibm => SegYSampleFormat.Ibm.Code,
                Conversion.SampleFormat.Ieee => SegYSampleFormat.Ieee.Code,
                _ => null,
            },
            Revision = Revision,
            Lengths = Lengths,
            Line = Line,
            Info = Info,
            Geometry = geometry?.Statement,
            Stacked = Stacked,
            Encoding = Encoding,
            HasFillers = FillGaps,
        };
        target.Check();
        return target;
    }

    private SeismicUnixTarget SeismicUnix(SegYProfile profile)
    {
        (string Parameter, bool IsGiven)[] ofSegY =
        [
            ("-SampleFormat Ibm", SampleFormat == Conversion.SampleFormat.Ibm),
            ("-Revision", Revision is not null),
            ("-RuleSet", profile.IsBinding),
            ("-Info", Info is not null),
            ("-Encoding", Encoding is not null),
        ];
        if (Array.Find(ofSegY, option => option.IsGiven).Parameter is { } parameter)
        {
            throw FileRules.BadArgument.At(
                Destination,
                $"a name that ends in .su gives Seismic Unix, which has IEEE floats and no file headers, "
                + $"so {parameter} cannot be met.",
                "Leave it out, or give a name that ends in .sgy.");
        }
        return new SeismicUnixTarget(Order, Lengths);
    }
}
