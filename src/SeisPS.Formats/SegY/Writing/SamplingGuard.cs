using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>Makes sure that the headers can state each trace's length and interval, in rev 2 if need be.</summary>
internal sealed class SamplingGuard(SegYDraft file)
{
    private readonly SegYShape _shape = file.Shape;
    private readonly SegYTotals _totals = file.Totals;

    /// <summary>Why the revision was raised to 2, if it was.</summary>
    public string? RaisedFor { get; private set; }

    /// <summary>Throws for a trace that no header could describe.</summary>
    public static void RequireSamples(TraceCursor trace)
    {
        double interval = trace.SampleInterval;
        if (trace.SampleCount > 0 && interval >= 0 && double.IsFinite(interval))
            return;
        throw FileRules.DoesNotFit.At(
            trace.Place,
            $"the trace has {trace.SampleCount} samples at {interval} µs.",
            "Leave it out with Where-Object SampleCount.");
    }

    /// <summary>Throws for a trace of another length than those before it, if the user forbade that.</summary>
    public static void RequireAllowedLength(TraceCursor trace, UnequalLengths lengths, SegYTotals totals)
    {
        if (lengths != UnequalLengths.Refuse || !DiffersInLength(trace.SampleCount, totals))
            return;
        throw FileRules.DoesNotFit.At(
            trace.Place,
            $"the trace has {trace.SampleCount} samples, and those before it {totals.MaxSamples}.",
            "Use -TraceLength Pad or Keep, or leave such traces out.");
    }

    public static void NoteOtherInterval(Place place, LossLog losses) => losses.Add(
        LossRules.Length,
        place,
        "the sample interval differs from that of other traces; each trace header states its own.",
        "Programs that read only the binary header need a file for each interval.");

    /// <param name="isAsStored">Whether the trace's own file already holds it at this length and interval.</param>
    public void Check(TraceCursor trace, bool isAsStored)
    {
        RequireAllowedLength(trace, _shape.Lengths, _totals);
        if (isAsStored)
            return;
        RequireSamples(trace);
        (int count, double interval) = (trace.SampleCount, trace.SampleInterval);
        if (_totals.TraceCount > 0 && interval != _totals.Interval)
            CheckOtherInterval(interval, trace.Place);
        if (DiffersInLength(count, _totals))
            CheckOtherLength(Math.Max(count, _totals.MaxSamples), trace.Place);
        if (_shape.Revision < 2 && BeyondRevision1(count, interval) is { } cause)
            RaiseRevision(cause, trace.Place);
    }

    private static bool DiffersInLength(int count, SegYTotals totals) =>
        totals.TraceCount > 0 && (count != totals.MaxSamples || count != totals.MinSamples);

    private void CheckOtherInterval(double interval, Place place)
    {
        bool fitsStandardField = F.SampleInterval.Holds(interval) && F.SampleInterval.Holds(_totals.Interval);
        if (!fitsStandardField && !_shape.HasExtension)
        {
            throw FileRules.DoesNotFit.At(
                place,
                $"the trace has an interval of {interval} µs and those before it {_totals.Interval}, "
                + $"which trace headers cannot tell apart.",
                "Write each interval to its own file.");
        }
        NoteOtherInterval(place, file.Start.Losses);
    }

    private void CheckOtherLength(int longest, Place place)
    {
        if (_shape.Lengths != UnequalLengths.Keep || _shape.HasExtension || longest <= ushort.MaxValue)
            return;
        throw FileRules.DoesNotFit.At(
            place,
            $"the traces differ in length, and a trace header cannot state {longest} samples.",
            "Use -TraceLength Pad.");
    }

    private string? BeyondRevision1(int count, double interval)
    {
        // Rev 1 defines both fields as signed. A file that already goes past that may go on doing so.
        int most = _shape.Parent is not null && _shape.MayRaiseRevision ? ushort.MaxValue : short.MaxValue;
        if (count > most)
            return Invariant($"{count} samples are more than the {most} of rev 1.");
        if (interval > most || !double.IsInteger(interval))
            return Invariant($"an interval of {interval} µs is no whole number up to {most}, as rev 1 demands.");
        return null;
    }

    private void RaiseRevision(string cause, Place place)
    {
        if (!_shape.MayRaiseRevision || _shape.Kept is not null)
            throw FileRules.DoesNotFit.At(place, cause, "Use -Revision 2, or cut or resample the traces.");
        _shape.Revision = 2;
        RaisedFor = cause;
    }
}
