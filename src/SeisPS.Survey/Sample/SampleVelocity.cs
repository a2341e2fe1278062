using SeisPS.Formats;
using SeisPS.Formats.Velocity;

namespace SeisPS.Survey.Sample;

/// <summary>The velocities of the sample survey's reflectors, at every fifth shot of each line, in Statoil H2.</summary>
internal static class SampleVelocity
{
    private const int ShotsBetweenFunctions = 5;

    private static readonly VelocityOptions Options = new(SeisFormat.StatoilH2)
    {
        Header = new Dictionary<string, string>
        {
            ["Client"] = SamplePlan.Client,
            ["Area"] = SamplePlan.Area,
            ["ProjectNumber"] = SamplePlan.Survey,
            ["Contractor"] = SamplePlan.Contractor,
            ["Date"] = SamplePlan.Start.ToString("MMMM yyyy", CultureInfo.InvariantCulture),
            ["History"] = "Velocities of the model that the traces were computed from",
        },
    };

    public static void Write(SamplePlan plan, SampleFolder folder)
    {
        foreach (SampleLine line in plan.Lines)
        {
            folder.Write($"velocity/{line.Name}.h2", file =>
            {
                var writer = VelocityWriter.Create(file, Options, source: null, folder.Reporter);
                foreach (SampleShot shot in line.Shots.Where((_, index) => index % ShotsBetweenFunctions == 0))
                {
                    foreach (SampleReflector reflector in SamplePlan.Reflectors)
                        writer.Write(new StackingVelocity { Line = line.Name, Point = shot.Source.Point, TimeMs = reflector.TimeMs, Velocity = reflector.Velocity });
                }
                writer.Finish();
            });
        }
    }
}
