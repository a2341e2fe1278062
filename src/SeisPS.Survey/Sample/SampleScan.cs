namespace SeisPS.Survey.Sample;

internal static class SampleScan
{
    public static void Write(SamplePlan plan, SampleFolder folder)
    {
    }
}
