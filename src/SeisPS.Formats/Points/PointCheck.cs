using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Points;

/// <summary>Checks the point records of one file as they are read.</summary>
internal abstract class PointCheck(CardReader reader, GeometryCheckOptions options)
{
    // A point this near to one that the projection maps is not projected itself.
    private const double Near = 20_000;

    private CardHeader? _header;
    private AreaWatch? _watch;
    private (double X, double Y) _mapped;

    public bool HasGrid { get; protected set; }

    protected CardReader Reader { get; } = reader;

    protected ReferenceSystem? System { get; private set; }

    protected IProjection? Projection { get; private set; }

    public void Check()
    {
        if (Reader.Header != _header)
        {
            (_header, _mapped) = (Reader.Header, (double.NaN, double.NaN));
            System = options.System ?? _header.Geodesy.Likeliest;
            Projection = System is null ? null : options.Projections.Of(System).Projection;
            _watch = System is null || Projection is null ? null : new AreaWatch(System, Projection);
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
        bool isNearMapped = Math.Abs(easting - _mapped.X) + Math.Abs(northing - _mapped.Y) < Near;
        if (Projection is null || isNearMapped)
            return;

        if (Projection.ToGeographic(easting, northing) is { } place)
        {
            _mapped = (easting, northing);
            if (_watch?.DoubtOf(place, (easting, northing)) is { } doubt)
                Report(CoordinateRules.FarFromArea, doubt);
            return;
        }

        string swapped = Projection.ToGeographic(northing, easting) is null
            ? ""
            : ", but would lie in it if they were swapped";
        Report(CoordinateRules.OutOfArea, $"easting {easting} and northing {northing} lie outside {System}{swapped}.");
    }
}
