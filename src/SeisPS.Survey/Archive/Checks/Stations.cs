using SeisPS.Formats.Facts;
using SeisPS.Formats.Points;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>A point of the geometry, with its file and what its coordinates are measured in.</summary>
internal readonly record struct Station(Held File, Frame Frame, PointFact Point)
{
    public Place Place => Place.AtRow(File.Path, Point.At);

    /// <summary>For a message about another file.</summary>
    public string Where => new Place(File.Name, Point.At).ToString();

    /// <summary>
    /// SPS and P1/90 have no room for the zone number before a Gauss-Krueger easting of zone 10 or more.
    /// </summary>
    public double WithOwnZone(double easting)
    {
        if (easting >= 1e6 == Point.X >= 1e6)
            return easting;

        double prefix = Math.Round((easting - Point.X) / 1e6);
        return MayBeZone(Math.Abs(prefix)) ? easting - (prefix * 1e6) : easting;
    }

    public double DistanceTo((double X, double Y) place) =>
        Positions.Distance((WithOwnZone(place.X), place.Y), (Point.X, Point.Y));

    private bool MayBeZone(double number) => number <= 60 && Frame.System?.Grid?.MayBeZone((int)number) != false;
}

/// <summary>The points of a delivery's geometry, by line and number.</summary>
internal sealed class Stations(Holdings held)
{
    private readonly ILookup<(PointUse? Use, PointRole Role, string Family), LineSet> _sets = held.Geometry
        .SelectMany(file => file.Facts.Points, (file, set) => new LineSet(file, set, held.Lines[set.Line]))
        .ToLookup(entry => (entry.File.Use, entry.Set.Role, LineIndex.FamilyOf(entry.Line ?? "")));

    private readonly Dictionary<(PointUse, PointRole, string?), ILookup<double, Station>> _points = [];

    public static IEnumerable<Station> In(Held file, PointSet set) =>
        set.Unpack().ToArray().Select(point => new Station(file, file.Facts.Frames[set.Frame], point));

    /// <summary>Those of the line and its parts; for a part that has none, those of the whole line.</summary>
    public ILookup<double, Station> Of(PointUse use, PointRole role, string? line)
    {
        if (_points.TryGetValue((use, role, line), out ILookup<double, Station>? points))
            return points;

        var related = _sets[(use, role, LineIndex.FamilyOf(line ?? ""))]
            .Where(entry => LineIndex.AreRelated(entry.Line, line))
            .OrderBy(entry => entry.Line != line)
            .ToList();
        if (line is not null && related is [var first, ..] && first.Line == line)
            related.RemoveAll(entry => LineIndex.IsPartOf(line, entry.Line ?? ""));
        return _points[(use, role, line)] =
            related.SelectMany(entry => In(entry.File, entry.Set)).ToLookup(station => station.Point.Number);
    }

    /// <summary>The points that have a place, by rising number, all in the system of the first.</summary>
    public Station[] Route(PointUse use, PointRole role, string? line)
    {
        Station[] placed =
        [
            .. Of(use, role, line)
                .SelectMany(same => same.Where(station => station.Point.HasPosition).Take(1))
                .OrderBy(station => station.Point.Number),
        ];
        return Array.FindAll(
            placed,
            station =>
                ReferenceEquals(station.Frame, placed[0].Frame) || station.Frame.System == placed[0].Frame.System);
    }

    private readonly record struct LineSet(Held File, PointSet Set, string? Line);
}
