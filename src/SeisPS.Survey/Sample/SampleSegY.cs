namespace SeisPS.Survey.Sample;

internal static class SampleSegY
{
    public static void Write(SamplePlan plan, SampleFolder folder)
    {
    }
}
