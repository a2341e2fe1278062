using SeisPS.Formats.Files;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>The trace that should start at a position of a record, and what is wrong if it cannot be read.</summary>
internal readonly struct SegdExpectedTrace(SegdHeader header, long position, int tracesBefore)
{
    public string Name => Invariant($"trace {tracesBefore + 1} of record {header.FileNumber}");

    private InputFile File => header.File;

    private Place Here => Place.AtByte(File.Path, position);

    public SeisException NoHeader()
    {
        if (position + TraceHeaderSize > File.Length)
            return Cut(TraceHeaderSize);
        string found = Convert.ToHexString(File.Peek(position, 6));
        string suspect = tracesBefore == 0 ? "" : " The damage may reach into the trace before.";
        return Bad($"{Name} should start here, but the bytes {found} are no header of that record.{suspect}");
    }

    /// <summary>What is wrong with a trace that nothing confirms; null if the damage starts only after it.</summary>
    public SeisException? Diagnose(
        SegdTraceFinder finder, in SegdExtent trace, bool isMeasured, bool isLast, Reporter reporter)
    {
        bool hasRoomForNext = trace.End + TraceHeaderSize <= File.Length;
        if (finder.Search(position + TraceHeaderSize, trace.End, reporter) is { } inside)
        {
            return Bad(
                $"{Name} should have {trace.Length} bytes, but the next header stands {inside - position} bytes on.");
        }
        if (trace.End > File.Length || (!isMeasured && !hasRoomForNext))
            return Cut(trace.Length);
        if (!isMeasured)
        {
            return Bad(
                $"{Name} states no sample count, and no header follows the {trace.SampleCount} samples of its window.",
                "Give the count with Get-SegdTrace -SampleCount.");
        }
        if (trace.SampleCount > SegdTraceFinder.MaxSamples)
            return Bad($"{Name} has {trace.SampleCount} samples; SeisPS reads up to {SegdTraceFinder.MaxSamples}.");
        if (hasRoomForNext && !IsAsExpected(trace, header.Sets[trace.SetIndex]))
        {
            return Bad(
                $"{Name} states {trace.SampleCount} samples after {trace.HeaderLength} bytes of headers, "
                + $"unlike its channel set, and no header follows them.");
        }
        if (finder.DamageReachesInto(trace, isLast, reporter))
            return Bad($"no header follows {Name}, and the damage may well start inside it.");
        return null;
    }

    private SeisException Bad(Words cause, string? fix = null) => SegdRules.BadTraceHeader.At(Here, cause, fix);

    // With nothing after it to confirm its length, a trace is trusted only if that is the length of its set.
    private static bool IsAsExpected(in SegdExtent trace, SegdChannelSet set)
    {
        bool hasUsualHeaders = set.TraceExtensions is null or 0 || trace.Extensions == set.TraceExtensions;
        if (!hasUsualHeaders)
            return false;
        if (set.SampleCount is { } count)
            return trace.SampleCount == count;
        return trace.SampleCount == set.StatedSampleCount || trace.FillsWindowOf(set);
    }

    private SeisException Cut(long needed)
    {
        long left = File.Length - position;
        string where = left <= 0 ? "before" : Invariant($"after {left} of the {needed} bytes of");
        return SegdRules.Truncated.At(
            Here, $"the file ends {where} {Name}, which should have {Words.Count(header.TraceCount, "trace")}.");
    }
}
