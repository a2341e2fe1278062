using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;

namespace SeisPS.Fuzz;

/// <summary>A cursor's traces as objects, as the Get cmdlets hand them out.</summary>
internal static class TraceObjects
{
    public static IEnumerable<SeisTrace> Of(TraceCursor cursor)
    {
        while (cursor.Read())
            yield return cursor.ToTrace();
    }

    public static IEnumerable<SegYTrace> OfSegY(
        SegYLayout layout, Reporter log, TraceFilter filter = null, bool salvage = false)
    {
        var options =
            new TraceOptions { Filter = filter ?? new TraceFilter(), Salvage = salvage, ReportsDoubts = true };
        return Of(new SegYCursor(layout, options, log)).Cast<SegYTrace>();
    }
}
