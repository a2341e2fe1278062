namespace SeisPS.Survey.Sample;

internal static class SampleSegd
{
    public static void Write(SamplePlan plan, SampleFolder folder)
    {
    }
}
