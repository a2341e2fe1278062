using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Translation;

/// <summary>Converts the source, the receiver and the CDP of traces into another reference system.</summary>
internal sealed class TraceRelocator(CoordinateRoutes routes, Reporter reporter)
{
    private const int GridDecimals = 2;
    private const int SecondDecimals = 3;
    private const int SecondsInDegree = 3600;

    private static readonly (TraceField X, TraceField Y)[] Pairs =
    [
        (TraceField.SourceX, TraceField.SourceY),
        (TraceField.ReceiverX, TraceField.ReceiverY),
        (TraceField.CdpX, TraceField.CdpY),
    ];

    private readonly TraceSystems _systems = new(routes.Options.From, "-From", reporter);
    private readonly Dictionary<ReferenceSystem, CoordinateRoute> _routes = [];
    private readonly HashSet<string> _said = [];
    private Relocation? _relocation;

    /// <summary>A converted copy.</summary>
    public SeisTrace Convert(SeisTrace trace)
    {
        Relocation relocation = _relocation ??= RelocationInto(routes.Options.To, trace.Place);
        (TraceField X, TraceField Y, Position To)[] moves = [.. MovesOf(trace)];
        if (moves.Length == 0)
            SayOnce(trace, "the trace has no position, and stays without one, as do others like it.");

        SeisTrace copy = trace.Copy();
        copy.Relocation = relocation;
        Put(copy, moves, asAngles: relocation.System.Grid is null);
        ConvertLengths(copy, trace.LengthUnit, relocation.Unit);
        return copy;
    }

    private static Relocation RelocationInto(ReferenceSystem? target, Place place)
    {
        if (target is null)
        {
            throw CoordinateRules.UnknownSystem.At(
                place,
                "a trace has room for one kind of position only.",
                "Name the new system with -To.");
        }
        if (target.Grid is not { } grid)
            return new Relocation(target, null);

        LengthUnit unit = TraceSystems.UnitOf(grid)
            ?? throw CoordinateRules.UnknownSystem.At(
                place,
                $"traces have their lengths in metres or feet, and {target} in {grid.UnitName}.");
        return new Relocation(target, unit);
    }

    private static void Put(SeisTrace trace, (TraceField X, TraceField Y, Position To)[] moves, bool asAngles)
    {
        if (moves.Length == 0)
            return;

        // All share one scalar, which the old values must not hold back.
        foreach ((TraceField x, TraceField y, _) in moves)
            Put(trace, x, y, (0, 0), 0);
        if (asAngles || TraceCodes.AreAngles(trace.Value(TraceField.CoordinateUnits)))
            trace.SetValue(TraceField.CoordinateUnits, asAngles ? TraceCodes.SecondsOfArc : TraceCodes.Lengths);
        foreach ((TraceField x, TraceField y, Position to) in moves)
        {
            if (to.Grid is { } grid)
                Put(trace, x, y, grid, GridDecimals);
            else
                Put(trace, x, y, InSeconds(to.Geographic), SecondDecimals);
        }
    }

    private static void Put(SeisTrace trace, TraceField x, TraceField y, (double X, double Y) at, int decimals)
    {
        trace.SetValue(x, Math.Round(at.X, decimals));
        trace.SetValue(y, Math.Round(at.Y, decimals));
    }

    private static (double X, double Y) InSeconds(GeoPoint at) =>
        (Angle.Wrap(at.Longitude) * SecondsInDegree, at.Latitude * SecondsInDegree);

    private IEnumerable<(TraceField X, TraceField Y, Position To)> MovesOf(SeisTrace trace)
    {
        foreach ((TraceField x, TraceField y) in Pairs)
        {
            if (TraceSystems.PointAt(trace, x, y) is not { } point)
                continue;
            if (x == TraceField.CdpX && !trace.HasCdpPosition)
                SayOnce(trace, "bytes 181-188, which rev 0 leaves free, are no position near the source, and stay.");
            else
                yield return (x, y, RouteOf(trace, point).Locate(point));
        }
    }

    private CoordinateRoute RouteOf(SeisTrace trace, GivenPoint point)
    {
        (ReferenceSystem? system, string? problem) = _systems.Of(trace, point);
        if (system is null)
        {
            throw CoordinateRules.UnknownSystem.At(
                trace.Place,
                $"the reference system is not known: {problem}.",
                "Name it with -From.");
        }
        if (!_routes.TryGetValue(system, out CoordinateRoute? route))
            _routes[system] = route = routes.In(system, point, trace.Path);
        return route;
    }

    // One unit stands for all the lengths of a trace.
    private void ConvertLengths(SeisTrace trace, LengthUnit? from, LengthUnit? to)
    {
        double factor = Positions.Factor(from, to);
        if (factor == 1)
            return;

        SayOnce(trace, $"offsets, elevations and depths are converted from {from} to {to}, like the positions.");
        (TraceField Field, double? Value)[] lengths =
            [.. TraceFields.Lengths.Except(TraceFields.Coordinates).Select(field => (field, trace.Value(field)))];
        foreach ((TraceField field, double? value) in lengths.Where(length => length.Value is not (null or 0)))
        {
            trace.SetValue(
                field,
                Math.Round(value.GetValueOrDefault() * factor, field == TraceField.Offset ? 0 : GridDecimals));
        }
    }

    private void SayOnce(SeisTrace trace, string cause)
    {
        if (_said.Add(cause))
            reporter.Report(CoordinateRules.Assumed, trace.Place, $"{cause}");
    }
}
