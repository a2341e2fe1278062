namespace SeisPS.Survey.Sample;

internal static class SampleSps
{
    public static void Write(SamplePlan plan, SampleFolder folder)
    {
    }
}
