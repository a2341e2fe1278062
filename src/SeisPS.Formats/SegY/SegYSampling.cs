using SeisPS.Formats.Binary;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Settles a file's sample interval, and whether the wide fields of its binary header are to be believed.
/// </summary>
internal static class SegYSampling
{
    private const double MicrosecondsInMillisecond = 1000;
    private const double MostMilliseconds = 16;
    private const double LeastInterval = 1e-7, MostInterval = 1e12;
    public const string Overrule = "If that is wrong, give the interval with -SampleInterval.";

    public static bool IsPossibleInterval(double interval) => interval is >= LeastInterval and <= MostInterval;

    /// <summary>Whether the first is the second, but in milliseconds, as some writers give it.</summary>
    public static bool IsInMilliseconds(double interval, double microseconds) =>
        interval <= MostMilliseconds && interval * MicrosecondsInMillisecond == microseconds;

    /// <summary>
    /// Writers that know no rev 2 leave anything in its bytes, and some mark their files 2 all the same.
    /// </summary>
    public static void DoubtWideFields(SegYLayout layout, Reporter reporter)
    {
        if (layout.MajorRevision < 2)
            return;
        foreach (BinaryField field in (BinaryField[])[B.ExtendedSampleInterval, B.ExtendedOriginalSampleInterval])
        {
            double interval = field.Read(layout.Block, layout.Order) ?? 0;
            if (interval == 0 || IsPossibleInterval(interval))
                continue;
            layout.HasJunkInWideFields = true;
            reporter.Report(
                SegYRules.SampleInterval,
                layout.PlaceOf(field),
                $"{field} is {interval:G3}, which is no interval; bytes 3261-3296 are ignored, "
                + $"and the plain fields are read.",
                "Set the extended fields to 0 with Set-SegYHeader.");
            return;
        }
    }

    public static void SettleInterval(SegYLayout layout, Reporter reporter)
    {
        double stated = layout.Binary(B.SampleInterval) ?? 0;
        double ofTrace = layout.Traces.Read(layout.Reference, F.SampleInterval);
        layout.SampleInterval = stated > 0 ? stated : ofTrace;
        if (stated > 0 && IsInMilliseconds(stated, ofTrace))
        {
            layout.SampleInterval = ofTrace;
            reporter.Report(
                SegYRules.SampleInterval,
                layout.PlaceOf(B.SampleInterval),
                $"the binary header states an interval of {stated} and the traces {ofTrace}; the first is taken for "
                + $"milliseconds, and {ofTrace} is given.",
                Overrule);
        }
        else if (layout.SampleInterval == 0 && layout.Format == SeisFormat.SeismicUnix)
        {
            TakeSpacing(layout, reporter);
        }
    }

    // Seismic Unix has the step of data that are not in time in d1. SEG-Y has it in thousandths, by custom.
    private static void TakeSpacing(SegYLayout layout, Reporter reporter)
    {
        double spacing = SeismicUnixFields.D1.Read(layout.Reference, layout.Order) ?? 0;
        if (!IsPossibleInterval(spacing))
            return;
        decimal step = (decimal)(float)spacing;
        layout.SampleInterval = (double)(step * 1000);
        reporter.Report(
            SegYRules.SampleInterval,
            Place.AtByte(layout.Path, SeismicUnixFields.D1.First - 1),
            $"the traces state no interval but a step D1 of {step}, as data in depth do; "
            + $"the interval is given in thousandths of that unit, as {layout.SampleInterval}.",
            Overrule);
    }
}
