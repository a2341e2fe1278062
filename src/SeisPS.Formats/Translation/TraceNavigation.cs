using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Translation;

/// <summary>Makes P1/90 points of traces: the CDPs of a stack, the bins of a cube, or else the shots.</summary>
/// <param name="system">Is taken in place of what the traces' files say.</param>
/// <param name="parameter">The one that names a system.</param>
internal sealed class TraceNavigation(ReferenceSystem? system, string parameter, Reporter reporter)
{
    private readonly TraceSystems _systems = new(system, parameter, reporter);
    private readonly Dictionary<(string? Path, ReferenceSystem? System), UkooaHeader> _headers = [];
    private readonly Dictionary<(string? Line, double Point), GivenPoint> _written = [];
    private (string? Line, double Point, GivenPoint At)? _previous;
    private (Place First, long Count) _unlocated;
    private (Place First, long Count) _moved;

    /// <summary>Null to tell it from each trace and its file.</summary>
    public UkooaPointKind? Kind { get; init; }

    /// <summary>Is taken in place of the traces' own.</summary>
    public string? Line { get; init; }

    /// <summary>Whether a point may go without a number and a line, as on a map.</summary>
    public bool IsForMap { get; init; }

    /// <summary>Null for a trace that has no position, or that of a point which has been given.</summary>
    public UkooaPoint? PointOf(SeisTrace trace)
    {
        UkooaPointKind kind = Kind ?? KindOf(trace);
        if (PositionOf(trace, kind) is not { } at)
        {
            Count(ref _unlocated, trace.Place);
            return null;
        }

        (string? line, double number) = NameOf(trace, kind);
        if (IsRepeat(kind, line, number, at))
            return null;
        return new UkooaPoint
        {
            Kind = kind,
            Path = trace.Path,
            Header = HeaderOf(trace, at),
            Line = line,
            Point = number,
            Easting = at.Grid?.Easting,
            Northing = at.Grid?.Northing,
            Latitude = at.Geographic?.Latitude,
            Longitude = at.Geographic?.Longitude,
        };
    }

    /// <summary>
    /// Whether the easting starts with a zone of two digits, for which P1/90 has no room; says so if it does.
    /// </summary>
    public bool MustDropZonePrefix(UkooaPoint point)
    {
        if (point is not { Easting: >= 1e7, Header.Geodesy.System.Grid.IsGaussKrueger: true })
            return false;
        reporter.Report(
            GeometryRules.NotCarried,
            point.Path,
            "P1/90 has no room for the zone's number before an easting, so the header states it, with a "
            + "false easting of 500000.");
        return true;
    }

    public void ReportLeftOut()
    {
        if (_unlocated.Count > 0)
        {
            reporter.Report(
                GeometryRules.NotCarried,
                _unlocated.First,
                $"this trace has no position; {Words.Count(_unlocated.Count, "such trace")} left out.",
                "If the file has its positions in other bytes, read it with a -HeaderMap.");
        }

        if (_moved.Count > 0)
        {
            reporter.Report(
                GeometryRules.NotCarried,
                _moved.First,
                $"this trace has the point of an earlier one at another position; "
                + $"the first position is kept, and {Words.Count(_moved.Count, "such trace")} left out.");
        }
    }

    private static void Count(ref (Place First, long Count) tally, Place place) =>
        tally = (tally.Count == 0 ? place : tally.First, tally.Count + 1);

    private static UkooaPointKind KindOf(SeisTrace trace)
    {
        if (trace.SetInfo.IsStacked && trace.SetInfo.Is3D)
            return UkooaPointKind.BinCentre;

        bool isCdp = trace.SetInfo.IsStacked || trace.Value(TraceField.SourceX) is null;
        return isCdp && trace.Value(TraceField.Cdp) is not (null or 0)
            ? UkooaPointKind.Midpoint
            : UkooaPointKind.Source;
    }

    // A stack has its one position in the fields of the CDP, or as RD table 8 has it, in those of the source.
    private static GivenPoint? PositionOf(SeisTrace trace, UkooaPointKind kind)
    {
        GivenPoint? source = TraceSystems.PointAt(trace, TraceField.SourceX, TraceField.SourceY);
        GivenPoint? receiver = TraceSystems.PointAt(trace, TraceField.ReceiverX, TraceField.ReceiverY);
        GivenPoint? cdp = trace.HasCdpPosition ? TraceSystems.PointAt(trace, TraceField.CdpX, TraceField.CdpY) : null;
        bool isStacked = trace.SetInfo.IsStacked;
        return kind switch
        {
            UkooaPointKind.Source => isStacked ? source ?? cdp ?? receiver : source,
            UkooaPointKind.Receiver => receiver,
            UkooaPointKind.Midpoint or UkooaPointKind.BinCentre => isStacked ? cdp ?? source ?? receiver : cdp,
            _ => throw FileRules.BadArgument.At(
                trace.Place,
                $"a trace has no position of the kind {kind}.",
                "Use Source, Receiver, Midpoint or BinCentre."),
        };
    }

    private static double? NotZero(SeisTrace trace, TraceField field) =>
        trace.Value(field) is not 0 and var value ? value : null;

    private (string? Line, double Number) NameOf(SeisTrace trace, UkooaPointKind kind)
    {
        (string? own, double? number, string what) = kind switch
        {
            UkooaPointKind.Source => (trace.Line, ShotOf(trace), "shot point"),
            UkooaPointKind.Receiver => (trace.ReceiverLine ?? trace.Line, trace.ReceiverPoint, "receiver point"),
            UkooaPointKind.Midpoint => (trace.Line, NotZero(trace, TraceField.Cdp), "CDP"),
            _ => (Invariant($"{Line}{trace.Value(TraceField.Inline)}"), trace.Value(TraceField.Crossline), "crossline"),
        };
        string? line = kind == UkooaPointKind.BinCentre ? own : Line ?? own;
        if (IsForMap)
            return (line ?? Path.GetFileNameWithoutExtension(trace.Path), number ?? trace.Number);
        if (string.IsNullOrEmpty(line))
        {
            throw FileRules.BadArgument.At(
                trace.Place,
                "neither the trace nor its file names the line.",
                "Give -Line.");
        }
        if (number is { } known)
            return (line, known);
        throw FileRules.BadArgument.At(
            trace.Place,
            $"the trace has no {what} number.",
            "Choose another -Kind, or read the file with a -HeaderMap.");

        static double? ShotOf(SeisTrace trace) => trace.SetInfo.IsStacked
            ? NotZero(trace, TraceField.ShotPoint) ?? NotZero(trace, TraceField.SourcePoint)
            : NotZero(trace, TraceField.SourcePoint) ?? NotZero(trace, TraceField.ShotPoint);
    }

    // The bins of a cube are too many to remember, and each comes once.
    private bool IsRepeat(UkooaPointKind kind, string? line, double number, GivenPoint at)
    {
        bool followsItself = _previous is var (lastLine, lastNumber, _) && (lastLine, lastNumber) == (line, number);
        GivenPoint? first =
            followsItself ? _previous?.At
            : _written.TryGetValue((line, number), out GivenPoint known) ? known
            : null;
        _previous = (line, number, first ?? at);
        if (first is not { } earlier)
        {
            if (kind != UkooaPointKind.BinCentre)
                _written[(line, number)] = at;
            return false;
        }

        bool hasMoved = (earlier.Grid, earlier.Geographic) != (at.Grid, at.Geographic);
        if (hasMoved && IsForMap)
            return false;
        if (hasMoved)
            Count(ref _moved, at.Place);
        return true;
    }

    private UkooaHeader HeaderOf(SeisTrace trace, GivenPoint at)
    {
        (ReferenceSystem? found, string? problem) = _systems.Of(trace, at);
        if (_headers.TryGetValue((trace.Path, found), out UkooaHeader? known))
            return known;

        var header = UkooaHeader.New();
        if (found is not null)
            GeodesyWriter.Restate(header, found, at.Grid?.Easting);
        else if (trace.LengthUnit == LengthUnit.Feet)
            GeodesyWriter.PutUnit(header, header.Codes.Unit, "Feet", Positions.MetresInFoot);
        else if (trace.LengthUnit is null)
            header[header.Codes.Unit] = "N/A";
        if (found is null && !IsForMap)
        {
            reporter.Report(
                GeometryRules.NoLatitudes,
                trace.Path,
                $"the header gets no reference system, and the points only one kind of position: {problem}.",
                $"Name the system with {parameter}.");
        }

        return _headers[(trace.Path, found)] = header;
    }
}
