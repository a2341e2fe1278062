using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>Checks a SEG-Y or Seismic Unix file in one pass. It goes on after damage.</summary>
internal static class SegYChecker
{
    /// <param name="samples">Reads the samples too.</param>
    /// <param name="stacked">Which of the RD's tables apply, if the file is not to be judged by its headers.</param>
    /// <param name="onTrace">Sees every trace.</param>
    public static SegYSummary Check(
        InputFile file, Reporter reporter, bool samples = false, SegYOptions? options = null, bool? stacked = null, Action<SegYCursor>? onTrace = null)
    {
        var layout = SegYLayout.Read(file, reporter, options);
        if (samples || layout.Encoding == SampleEncoding.FixedPointGain)
            samples &= reporter.Attempt(file.Path, () => SegYSampleProbe.Check(layout, reporter));
        var summary = new SegYSummary(layout, stacked);
        var headers = new TraceHeaderCheck(layout, reporter.Rules);
        SampleCheck? values = samples ? new SampleCheck(layout) : null;
        RdTraceCheck? rd = RdTraceCheck.IsWanted(reporter) ? new RdTraceCheck(layout) : null;
        var cursor = new SegYCursor(layout, reporter, salvage: true, headersOnly: !samples) { Checks = true };
        while (cursor.Read())
        {
            summary.Add(cursor);
            headers.Add(cursor);
            values?.Add(cursor);
            rd?.Add(cursor);
            onTrace?.Invoke(cursor);
        }
        FileHeaderCheck.Run(summary, reporter, cursor.MetDamage);
        headers.Report(reporter);
        values?.Report(reporter, summary.IsStacked);
        rd?.Report(reporter, summary);
        RdFileCheck.Run(summary, reporter);
        return summary;
    }
}
