using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.SegY.Editing;

/// <summary>
/// The cells of a row that are no fields, but follow from some: Kind and StartTime. An exported table has both, so a
/// cell sets its fields only where it says something that the trace did not, and the row's other cells do not.
/// </summary>
/// <param name="LooseTime">A time in a form whose day and month could be exchanged.</param>
internal sealed record DerivedCells(TraceKind? Kind, DateTime? Time, string? LooseTime)
{
    public static readonly string[] Names = [nameof(SegYTrace.Kind), nameof(SegYTrace.StartTime)];

    private static readonly string[] TimeForms =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd HH:mmK",
        "yyyy-MM-dd",
    ];

    /// <summary>Null if the row has neither.</summary>
    public static DerivedCells? Of(LooseRow row)
    {
        TraceKind? kind = row.Choice<TraceKind>(nameof(SegYTrace.Kind));
        string? text = row.Text(nameof(SegYTrace.StartTime));
        if (kind is null && text is null)
            return null;
        if (row[nameof(SegYTrace.StartTime)] is DateTime given)
            return new(kind, given, null);
        bool isExact = DateTime.TryParseExact(
            text, TimeForms, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out DateTime time);
        return isExact ? new(kind, time, null) : new(kind, null, text);
    }

    /// <param name="before">The trace as it was.</param>
    /// <param name="trace">The trace with the other values of the row.</param>
    public void Apply(SegYTrace before, SegYTrace trace)
    {
        if (Kind is { } kind && kind != before.Kind && kind != trace.Kind)
        {
            RequireNoRival(trace.TraceId != before.TraceId, nameof(trace.Kind), nameof(trace.TraceId), trace);
            trace.Kind = kind;
        }
        if (Time is { } time && time != before.StartTime && time != trace.StartTime)
        {
            RequireNoRival(trace.StartTime != before.StartTime, nameof(trace.StartTime), "Year, Day and time", trace);
            trace.StartTime = time;
            if (trace.StartTime != time)
            {
                throw FileRules.DoesNotFit.At(
                    trace.Place,
                    $"the trace header has no place for the StartTime {time:O} as it is.",
                    "Give whole seconds.");
            }
        }
        if (LooseTime is not null && !Spells(before.StartTime) && !Spells(trace.StartTime))
        {
            throw FileRules.BadArgument.At(
                trace.Place,
                $"the row for trace {trace.Number} has the StartTime '{LooseTime}', which is not the trace's, "
                + $"and may be read in several ways.",
                "Write it as 1998-02-10T06:15:30, or leave the column out.");
        }
    }

    private static void RequireNoRival(bool hasRival, string name, string rival, SegYTrace trace)
    {
        if (hasRival)
        {
            throw FileRules.BadArgument.At(
                trace.Place,
                $"trace {trace.Number} is given a new {name} and a new {rival}, which disagree.",
                "Change one of them.");
        }
    }

    // The table may have been exported under any culture, and may have lost its seconds in a spreadsheet.
    private bool Spells(DateTime? time)
    {
        if (time is not { } known)
            return false;
        CultureInfo dayFirst = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        dayFirst.DateTimeFormat.ShortDatePattern = "dd/MM/yyyy";
        return Array.Exists([CultureInfo.CurrentCulture, CultureInfo.InvariantCulture, dayFirst], culture =>
            DateTime.TryParse(LooseTime, culture, DateTimeStyles.None, out DateTime read)
            && known >= read
            && known - read < (read.Second == 0 ? TimeSpan.FromMinutes(1) : TimeSpan.FromSeconds(1)));
    }
}
