using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Survey.Coordinates;

/// <summary>Converts between a grid and latitude and longitude on the same datum. Null is a position that it cannot map.</summary>
internal sealed class Projection : IProjection
{
    private const double Converged = 1e-4;
    private const double Nudge = 1e-6;

    private readonly PlainProjection _plain;
    private readonly (double X, double Y) _origin;

    // Grid units a metre of the plain projection; negative where the axes point west and south.
    private readonly double _scale;

    private Projection(MapGrid grid, Ellipsoid ellipsoid)
    {
        Grid = grid;
        _plain = PlainProjections.For(grid, ellipsoid);
        _origin = _plain.HasOwnOrigin ? (0, 0) : _plain.Forward(Relative(grid.Origin));
        double atLatitude = grid.ScaleLatitude is not { } latitude ? 1
            : grid.Method == ProjectionMethod.Mercator ? ellipsoid.ParallelShare(latitude)
            : ellipsoid.ParallelShare(latitude) * ellipsoid.SemiMajorAxis / Math.Abs(_plain.Forward(new GeoPoint(latitude, 0)).Y);
        _scale = grid.Scale * atLatitude / grid.Unit * (grid.IsSouthOriented ? -1 : 1);
        if (!double.IsFinite(_origin.X + _origin.Y + _scale) || _scale == 0)
            throw new FormatException("Its origin cannot be mapped.");
    }

    /// <summary>For the formats, which cannot reach the library behind a projection.</summary>
    public static IProjections All { get; } = new Factory();

    public MapGrid Grid { get; }

    /// <summary>The header's projection, or else why it has none.</summary>
    public static (Projection? Projection, string? Problem) Of(CardHeader header) =>
        header.Geodesy.System is { Grid: not null } system ? Of(system) : (null, header.Geodesy.Problem);

    public static (Projection? Projection, string? Problem) Of(ReferenceSystem system)
    {
        try
        {
            return system.Grid is { } grid ? (new Projection(grid, system.Datum.Ellipsoid), null) : (null, $"{system} has no grid");
        }
        catch (FormatException error)
        {
            return (null, $"the parameters of {system} make no projection ({error.Message.TrimEnd('.')})");
        }
    }

    public (double Easting, double Northing)? ToGrid(GeoPoint point)
    {
        GeoPoint relative = Relative(point);
        if (!Covers(relative))
            return null;
        (double x, double y) = _plain.Forward(relative);
        (double easting, double northing) = (Grid.FalseEasting + ((x - _origin.X) * _scale), Grid.FalseNorthing + ((y - _origin.Y) * _scale));
        return double.IsFinite(easting + northing) ? (easting, Grid.NorthingWraps && northing >= 1e7 ? northing - 1e7 : northing) : null;
    }

    public GeoPoint? ToGeographic(double easting, double northing)
    {
        if (Grid.NorthingWraps && northing < 1e6)
            northing += 1e7;
        double x = ((easting - Grid.FalseEastingFor(easting)) / _scale) + _origin.X;
        double y = ((northing - Grid.FalseNorthing) / _scale) + _origin.Y;
        GeoPoint? relative = _plain.HasExactInverse ? _plain.Inverse(x, y) : Solve(x, y);
        return relative is { } point && Covers(point)
            ? point with { Longitude = Angle.Wrap(point.Longitude + Grid.CentralMeridian) }
            : null;
    }

    // Newton's method makes the inverse as exact as the forward formula, which the library's inverse series are not.
    private GeoPoint? Solve(double x, double y)
    {
        GeoPoint point = _plain.Inverse(x, y);
        for (int round = 0; round < 12 && Math.Abs(point.Latitude) <= 90; round++)
        {
            (double nowX, double nowY) = _plain.Forward(point);
            (double dx, double dy) = (x - nowX, y - nowY);
            if (Math.Abs(dx) + Math.Abs(dy) < Converged)
                return point;
            (double X, double Y) north = _plain.Forward(point with { Latitude = point.Latitude + Nudge }), east = _plain.Forward(point with { Longitude = point.Longitude + Nudge });
            (double a, double b, double c, double d) = (north.X - nowX, east.X - nowX, north.Y - nowY, east.Y - nowY);
            double step = Nudge / ((a * d) - (b * c));
            point = new GeoPoint(point.Latitude + (step * ((d * dx) - (b * dy))), point.Longitude + (step * ((a * dy) - (c * dx))));
        }
        return null;
    }

    private GeoPoint Relative(GeoPoint point) => point with { Longitude = Angle.Wrap(point.Longitude - Grid.CentralMeridian) };

    private bool Covers(GeoPoint relative) =>
        Math.Abs(relative.Latitude) <= 90
        && Grid.Method switch
        {
            _ when Grid.IsTransverseMercator || Grid.Method == ProjectionMethod.Cassini => Math.Abs(
                relative.Longitude
            ) <= Grid.Reach,
            ProjectionMethod.NewZealandMapGrid => Math.Abs(relative.Latitude + 41) <= 10
                && Math.Abs(relative.Longitude) <= 10,
            _ => true,
        };

    private sealed class Factory : IProjections
    {
        public (IProjection? Projection, string? Problem) Of(ReferenceSystem system) => Projection.Of(system);
    }
}
