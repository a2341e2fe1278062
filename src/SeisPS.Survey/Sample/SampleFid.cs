using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;

namespace SeisPS.Survey.Sample;

/// <summary>A FID file for each line of the sample survey.</summary>
internal static class SampleFid
{
    private const int RemarkedShot = 6;

    public static void Write(SamplePlan plan, SampleFolder folder)
    {
        foreach (SampleLine line in plan.Lines)
        {
            FidRecord[] records = [.. line.Shots.Select((shot, index) => new FidRecord
            {
                FieldRecord = shot.FieldRecord,
                Line = line.Name,
                ShotPoint = shot.Source.Point,
                Status = (int)FidStatus.Good,
                Media = SamplePlan.Media,
                TapeFile = index + 1,
                Comment = index == RemarkedShot ? "wind noise" : null,
            })];
            folder.Write($"fid/{line.Name}.FID", file => FidWriter.Write(file, FidHeader.For(line.Name, SamplePlan.Contractor, line.Shots[0].Time, lineFormat: null), records));
        }
    }
}
