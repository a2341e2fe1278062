namespace SeisPS.Survey.Sample;

internal static class SampleVelocity
{
    public static void Write(SamplePlan plan, SampleFolder folder)
    {
    }
}
