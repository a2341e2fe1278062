using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Traces;

/// <summary>Finds the reference system of the positions of traces.</summary>
/// <param name="named">Is taken in place of what the traces' files say.</param>
/// <param name="parameter">The one that names a system.</param>
internal sealed class TraceSystems(ReferenceSystem? named, string parameter, Reporter reporter)
{
    private readonly HashSet<(string? Path, string Doubt)> _said = [];
    private (TraceSetInfo? Set, ReferenceSystem? System, string? Problem) _last;

    /// <summary>Null for a unit that SEG-Y has no code for.</summary>
    public static LengthUnit? UnitOf(MapGrid grid) => grid.Unit switch
    {
        1 => LengthUnit.Metres,
        > 0.3047 and < 0.3049 => LengthUnit.Feet,
        _ => null,
    };

    /// <summary>A pair of a trace's coordinates as a point; null if they are unknown, as two zeros say.</summary>
    public static GivenPoint? PointAt(SeisTrace trace, TraceField x, TraceField y)
    {
        if ((trace.Value(x), trace.Value(y)) is not ({ } east, { } north) || (east, north) == (0, 0))
            return null;
        if (trace.SetInfo.PositionsAreAlongLine)
        {
            throw CoordinateRules.NoPosition.At(
                trace.Place,
                "the trace has distances along its line, and no place on a map.");
        }

        double? units = trace.Value(TraceField.CoordinateUnits);
        if (!TraceCodes.AreAngles(units))
            return new GivenPoint(null, (east, north), trace.Place);
        var angles = new GeoPoint(Positions.ToDegrees(north, units), Positions.ToDegrees(east, units));
        return new GivenPoint(angles, null, trace.Place);
    }

    /// <summary>The system, or else why it is not known.</summary>
    public (ReferenceSystem? System, string? Problem) Of(SeisTrace trace, GivenPoint point)
    {
        if (named is null && trace.Relocation is { } moved)
            return (moved.System, null);
        if (trace.SetInfo != _last.Set)
        {
            (ReferenceSystem? system, string? problem) = named is null
                ? Worded(trace, point)
                : (Named(trace, point), null);
            _last = (trace.SetInfo, system, problem);
        }

        return (_last.System, _last.Problem);
    }

    private static string? UnitConflict(SeisTrace trace, GivenPoint point, ReferenceSystem system) =>
        point.Grid is not null && system.Grid is { } grid && trace.LengthUnit is { } own && own != UnitOf(grid)
            ? $"the file has its lengths in {own}, and {system} in {grid.UnitName}"
            : null;

    private ReferenceSystem? Named(SeisTrace trace, GivenPoint point)
    {
        if (named is not null && UnitConflict(trace, point, named) is { } conflict)
            Say(trace, $"{conflict}; the positions are taken to be in the unit of the system");
        return named;
    }

    private (ReferenceSystem? System, string? Problem) Worded(SeisTrace trace, GivenPoint point)
    {
        if (trace.SetInfo.SystemWords is not { } text)
            return (null, "the file names no reference system");

        (ReferenceSystem? system, string? problem) = new SystemWords(text).Stated();
        if (system is null || (system.Grid is null && point.Grid is not null))
            return (null, $"the textual header {problem}");
        if (UnitConflict(trace, point, system) is { } conflict)
            return (null, conflict);

        Say(trace, $"the positions are taken to be in {system}, as the textual header says");
        return (system.ForEasting(point.Grid?.Easting), null);
    }

    private void Say(SeisTrace trace, string doubt)
    {
        if (_said.Add((trace.Path, doubt)))
            reporter.Report(CoordinateRules.Assumed, trace.Path, $"{doubt}.", $"{parameter} names the system.");
    }
}
