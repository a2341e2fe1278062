using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd.Writing;

namespace SeisPS.Survey.Sample;

/// <summary>
/// A file a shot: a time break, an uphole trace and the spread. As on most land crews, the positions are in SPS alone.
/// </summary>
internal static class SampleSegd
{
    public static string NameOf(SampleShot shot) => Invariant($"field/{shot.FieldRecord:0000}.segd");

    public static void Write(SamplePlan plan, SampleFolder folder)
    {
        foreach (SampleLine line in plan.Lines)
        {
            foreach (SampleShot shot in line.Shots)
            {
                folder.Write(NameOf(shot), file =>
                {
                    var writer = new SegdRecordWriter(file, plan.FormatCode, new LossLog(), folder.Reporter);
                    writer.Write([.. TracesOf(plan, line, shot)], shot.FieldRecord);
                });
            }
        }
    }

    private static IEnumerable<SeisTrace> TracesOf(SamplePlan plan, SampleLine line, SampleShot shot)
    {
        MadeTrace Trace(TraceKind kind, SampleStation? receiver, float[] samples) => new(samples)
        {
            FieldRecord = shot.FieldRecord,
            Kind = kind,
            SampleInterval = SamplePlan.SampleInterval,
            StartTime = shot.Time,
            SourceLine = line.Name,
            SourcePoint = shot.Source.Point,
            ReceiverLine = receiver is null ? null : line.Name,
            ReceiverPoint = receiver?.Point,
        };

        yield return Trace(TraceKind.TimeBreak, null, SampleWaves.Pulse(plan, 0));
        yield return Trace(TraceKind.Uphole, null, SampleWaves.Pulse(plan, shot.Uphole));
        foreach (SampleStation receiver in line.Receivers.Skip(shot.FirstReceiver - line.Receivers[0].Point).Take(plan.Channels))
            yield return Trace(TraceKind.Seismic, receiver, SampleWaves.Shot(plan, shot, receiver));
    }
}
