using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Survey.Geometry.Checks;

/// <summary>Checks the point records of one file as they are read.</summary>
internal abstract class PointCheck(CardReader reader, GeometryCheckOptions options)
{
    // A point this near to one that the projection maps is not projected itself.
    private const double Near = 20_000;

    private CardHeader? _header;
    private (double X, double Y) _mapped;

    public bool HasGrid { get; protected set; }

    protected CardReader Reader { get; } = reader;

    protected ReferenceSystem? System { get; private set; }

    protected Projection? Projection { get; private set; }

    public void Check()
    {
        if (Reader.Header != _header)
        {
            (_header, _mapped) = (Reader.Header, (double.NaN, double.NaN));
            System = options.System ?? _header.Geodesy.System;
            Projection = System is null ? null : Projection.Of(System).Projection;
            HeaderChanged();
        }
        CheckRecord();
    }

    public virtual void Finish()
    {
    }

    protected abstract void CheckRecord();

    protected virtual void HeaderChanged()
    {
    }

    protected void Report(Rule rule, Words cause) => Reader.Reporter.Report(rule, Reader.Place, cause);

    protected void CheckArea(double easting, double northing)
    {
        HasGrid = true;
        if (Projection is null || Math.Abs(easting - _mapped.X) + Math.Abs(northing - _mapped.Y) < Near)
            return;
        if (Projection.ToGeographic(easting, northing) is not null)
            _mapped = (easting, northing);
        else
            Report(CoordinateRules.OutOfArea, $"easting {easting} and northing {northing} lie outside {System}{(Projection.ToGeographic(northing, easting) is null ? "" : ", but would lie in it if they were swapped")}.");
    }
}
