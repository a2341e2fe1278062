namespace SeisPS.Survey.Sample;

internal static class SampleUkooa
{
    public static void Write(SamplePlan plan, SampleFolder folder)
    {
    }
}
