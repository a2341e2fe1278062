using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Samples;

/// <summary>Applies SEG-Y's trace weighting for a format that has no field for it.</summary>
internal static class Weights
{
    // Beyond this the field holds something else, and would wipe the samples out.
    private const int MostBits = 48;

    public static double FactorOf(SeisTrace trace) =>
        trace.Value(TraceField.Weighting) is not 0 and >= -MostBits and <= MostBits and double bits
            ? Math.Pow(2, -bits)
            : 1;

    public static void Note(SeisTrace trace, LossLog losses)
    {
        if (trace.Value(TraceField.Weighting) is null or 0)
            return;
        if (FactorOf(trace) == 1)
        {
            losses.Add(LossRules.Dropped, trace.Place, "the Weighting is too large to be one, and is not applied.");
            return;
        }
        losses.Add(
            LossRules.Converted,
            trace.Place,
            "the samples are multiplied by 2 to the power of minus their Weighting.",
            "To keep the stored values, set Weighting to 0 in the pipeline.");
    }
}
