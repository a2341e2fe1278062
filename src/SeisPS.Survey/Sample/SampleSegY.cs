using System.Text;
using SeisPS.Formats.Binary;
using SeisPS.Formats.SegY;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.Rules;
using SeisPS.Survey.Yaml;
using F = SeisPS.Formats.SegY.SegYTraceFields;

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
        var info = SurveyInfo.Read(new YamlFile(folder.PathOf(InfoName), Info));
        foreach (SampleLine line in plan.Lines)
        {
            var options = new SegYConversionOptions(folder.Add($"segy/{line.Name}.shots.sgy")) { Rules = RuleSets.RdCgi2000, Line = line.Name, Info = info };
            string[] sps = [.. "rsx".Select(kind => folder.PathOf($"sps/{line.Name}.{kind}01"))];
            using (var shots = new SegYConversion(options with { Geometry = new GeometryJoin(sps, line.Name, folder.Reporter), Report = folder.Add($"reports/{line.Name}.txt") }, folder.Reporter))
            {
                foreach (SampleShot shot in line.Shots)
                    shots.AddFile(folder.PathOf(SampleSegd.NameOf(shot)));
                shots.Finish();
            }
            using var stack = new SegYConversion(options with { Destination = folder.Add($"segy/{line.Name}.stack.sgy"), Stacked = true }, folder.Reporter);
            foreach (SampleCdp cdp in line.Cdps)
                stack.Add(HeaderOf(plan, line, cdp), SampleWaves.Stacked(plan, cdp), SamplePlan.SampleInterval);
            stack.Finish();
        }
    }

    private static byte[] HeaderOf(SamplePlan plan, SampleLine line, SampleCdp cdp)
    {
        // Channel c of shot s, both from 0, has its midpoint on CDP 2 s + c + 1.
        int firstShot = Math.Max(0, (cdp.Cdp - plan.Channels + 1) / 2), lastShot = Math.Min(line.Shots.Length - 1, (cdp.Cdp - 1) / 2);
        byte[] header = new byte[F.Length];
        F.CoordinateScalar.Write(header, -100, Place.Nowhere);
        F.ShotPointScalar.Write(header, -10, Place.Nowhere);
        foreach ((BinaryField field, double value) in (ReadOnlySpan<(BinaryField, double)>)
        [
            (F.FieldRecord, line.Shots[firstShot].FieldRecord), (F.Channel, cdp.Cdp - (2 * firstShot)), (F.Cdp, cdp.Cdp), (F.Fold, lastShot - firstShot + 1),
            (F.ShotPoint, cdp.ShotPoint), (F.CdpX, cdp.Easting), (F.CdpY, cdp.Northing),
        ])
        {
            SegYTraceFormat.Standard.Write(header, SegYTraceFormat.Standard[field]!, value, Place.Nowhere);
        }
        return header;
    }
}
