namespace SeisPS.Survey.Sample;

internal static class SampleFid
{
    public static void Write(SamplePlan plan, SampleFolder folder)
    {
    }
}
