using SeisPS.Formats.Traces;
using static SeisPS.Formats.Traces.TraceField;

namespace SeisPS.Survey.Traces;

/// <summary>Brings what geometry has not replaced in a trace into line with what it has.</summary>
internal static class OwnLengths
{
    /// <summary>Converts the trace's own lengths, if they are in another unit than the new file's.</summary>
    /// <param name="unit">That of the new file.</param>
    public static void Convert(TraceCursor trace, LengthUnit? unit, LossLog losses)
    {
        TraceValues changes = trace.Changes;
        changes.LengthUnit = unit;
        double factor = Positions.Factor(trace.OwnUnit, unit);
        if (factor == 1)
            return;
        bool areAngles = TraceCodes.AreAngles(trace.Value(CoordinateUnits));
        bool convertsAny = false;
        foreach (TraceField field in TraceFields.Lengths)
        {
            if (changes.States(field)
                || (areAngles && TraceFields.Coordinates.Contains(field))
                || trace.Value(field) is not (not 0 and double length))
            {
                continue;
            }
            changes[field] = Math.Round(length * factor, field == Offset ? 0 : 2);
            convertsAny = true;
        }
        if (!convertsAny)
            return;

        // Stated, so that no sink takes a converted height for news of the position.
        if (!changes.States(CoordinateUnits))
            changes[CoordinateUnits] = trace.Value(CoordinateUnits);
        losses.Add(
            LossRules.Converted,
            trace.Place,
            $"lengths that the geometry does not give are converted from {trace.OwnUnit} to {unit}, "
            + $"at 0.3048 m a foot.");
    }

    /// <summary>Clears the trace's own angles, where geometry has given it a position that is none.</summary>
    public static void ClearAngles(TraceCursor trace, LossLog losses)
    {
        TraceValues changes = trace.Changes;
        bool clearsAny = false;
        foreach (TraceField field in TraceFields.Coordinates)
        {
            if (changes.States(field) || trace.Value(field) is null or 0)
                continue;
            changes[field] = 0;
            clearsAny = true;
        }
        if (clearsAny)
        {
            losses.Add(
                LossRules.Dropped,
                trace.Place,
                "positions that are angles, and that the geometry does not replace, are cleared: "
                + "a trace has one CoordinateUnits for all.");
        }
    }
}
