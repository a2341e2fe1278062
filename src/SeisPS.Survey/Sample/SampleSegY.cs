using System.Text;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY.Writing;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.DataBank.SegY;
using SeisPS.Survey.Geometry;
using SeisPS.Survey.Rules;
using SeisPS.Survey.Yaml;

namespace SeisPS.Survey.Sample;

/// <summary>Each line's shots, converted from its SEG-D and SPS as a user would, and its stack.</summary>
internal static class SampleSegY
{
    private const string InfoName = "survey.yaml";

    private static readonly string Info = Invariant($"""
        # What ConvertTo-SegY -Info writes into a textual header.
        client: {SamplePlan.Client}
        contractor: {SamplePlan.Contractor}
        area: {SamplePlan.Area}
        survey: {SamplePlan.Survey}
        projection: WGS 84 / UTM zone {SamplePlan.UtmZone}N
        datum: spheroid WGS 84, central meridian {SamplePlan.CentralMeridian} E
        processor: {SamplePlan.Contractor}, Tyumen, March 1998
        processing:
          - Made-up data
          - Field statics, normal moveout, stack

        """).ReplaceLineEndings("\n");

    public static void Write(SamplePlan plan, SampleFolder folder)
    {
        folder.Write(InfoName, file => file.Write(Encoding.ASCII.GetBytes(Info)));
        SurveyInfo info = SurveyInfoFile.Read(new YamlFile(folder.PathOf(InfoName), Info));
        foreach (SampleLine line in plan.Lines)
        {
            WriteShots(line, info, folder);
            WriteStack(plan, line, info, folder);
        }
    }

    private static SegYRequest Request(string path, SampleLine line, SurveyInfo info) =>
        new(path) { Rules = RuleSets.RdCgi2000, Line = line.Name, Info = info };

    private static void WriteShots(SampleLine line, SurveyInfo info, SampleFolder folder)
    {
        string[] sps = [.. "rsx".Select(kind => folder.PathOf($"sps/{line.Name}.{kind}01"))];
        SegYRequest request = Request(folder.Add($"segy/{line.Name}.shots.sgy"), line, info) with
        {
            Report = folder.Add($"reports/{line.Name}.txt"),
        };
        using var shots =
            new TraceConversion(request.ToPlan(new ShotFinder(sps, line.Name, folder.Reporter)), folder.Reporter);
        foreach (SampleShot shot in line.Shots)
            shots.Inputs.AddFile(folder.PathOf(SampleSegd.NameOf(shot)));
        shots.Finish();
    }

    private static void WriteStack(SamplePlan plan, SampleLine line, SurveyInfo info, SampleFolder folder)
    {
        SegYRequest request = Request(folder.Add($"segy/{line.Name}.stack.sgy"), line, info) with { Stacked = true };
        using var stack = new TraceConversion(request.ToPlan(), folder.Reporter);
        foreach (SampleCdp cdp in line.Cdps)
            stack.Inputs.Add(TraceAt(plan, line, cdp));
        stack.Finish();
    }

    private static MadeTrace TraceAt(SamplePlan plan, SampleLine line, SampleCdp cdp)
    {
        // Channel c of shot s, both from 0, has its midpoint on CDP 2 s + c + 1.
        int firstShot = Math.Max(0, (cdp.Cdp - plan.Channels + 1) / 2);
        int lastShot = Math.Min(line.Shots.Length - 1, (cdp.Cdp - 1) / 2);
        return new MadeTrace(SampleWaves.Stacked(plan, cdp))
        {
            Kind = TraceKind.Seismic,
            SampleInterval = SamplePlan.SampleInterval,
            FieldRecord = line.Shots[firstShot].FieldRecord,
            Channel = cdp.Cdp - (2 * firstShot),
            Cdp = cdp.Cdp,
            Fold = lastShot - firstShot + 1,
            ShotPoint = cdp.ShotPoint,
            CdpX = cdp.Easting,
            CdpY = cdp.Northing,
        };
    }
}
