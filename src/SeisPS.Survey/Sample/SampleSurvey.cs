namespace SeisPS.Survey.Sample;

/// <summary>Writes the sample survey with the project's own writers.</summary>
internal static class SampleSurvey
{
    // In order: a later part may read the files of an earlier one.
    private static readonly Action<SamplePlan, SampleFolder>[] Parts =
    [
        SampleSegd.Write, SampleSps.Write, SampleUkooa.Write, SampleFid.Write, SampleSegY.Write, SampleVelocity.Write, SampleScan.Write,
    ];

    public static string[] Write(SamplePlan plan, string destination, bool force, Reporter reporter)
    {
        using var folder = new SampleFolder(Path.TrimEndingDirectorySeparator(destination), reporter);
        foreach (Action<SamplePlan, SampleFolder> part in Parts)
            part(plan, folder);
        return folder.Commit(force);
    }
}
