using static SeisPS.Formats.Geodesy.Epsg.GridParameter;

namespace SeisPS.Formats.Geodesy.Epsg;

/// <summary>
/// A projection as EPSG, WKT and P1/11 define one: a method, and its parameters in degrees and metres.
/// </summary>
/// <param name="method">An EPSG code, also of a method that SeisPS lacks.</param>
internal sealed class GridDefinition(int method, string methodName)
{
    private readonly Dictionary<GridParameter, double> _values = [];

    public string UnitName { get; init; } = "Metres";

    /// <summary>Metres a grid unit.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>From which the longitudes count, in degrees east of Greenwich.</summary>
    public double PrimeMeridian { get; init; }

    /// <summary>Whether an axis of the grid points west.</summary>
    public bool PointsWest { get; init; }

    private EpsgMethod Method => (EpsgMethod)method;

    public double this[GridParameter parameter]
    {
        get => _values.TryGetValue(parameter, out double value)
            ? value
            : throw new FormatException($"the parameter {parameter} of {methodName} is not given");
        set => _values[parameter] = value;
    }

    /// <summary>Null for a code that none of the methods here has.</summary>
    public static GridParameter? ParameterOf(int code) => code switch
    {
        8801 or 8811 or 8821 => Latitude,
        8802 or 8812 or 8822 or 8833 => Longitude,
        8805 or 8815 or 8819 or 1038 => Scale,
        8806 or 8816 or 8826 => FalseEasting,
        8807 or 8817 or 8827 => FalseNorthing,
        8823 or 8832 or 8818 => FirstParallel,
        8824 => SecondParallel,
        8813 or 1036 => Azimuth,
        8814 => Skew,
        1039 => Height,
        _ => null,
    };

    /// <summary>Throws a <see cref="FormatException"/> that completes "it cannot be computed: ...".</summary>
    public MapGrid Build(Ellipsoid ellipsoid)
    {
        if (!Enum.IsDefined(Method))
            throw new FormatException($"SeisPS lacks the method {methodName}");
        if (PointsWest && Method is not (EpsgMethod.TransverseMercatorSouth or EpsgMethod.Krovak))
            throw new FormatException($"SeisPS lacks the method {methodName} with an axis that points west");
        if (!ellipsoid.IsOfEarth)
            throw new FormatException($"SeisPS lacks the method {methodName} on a sphere");
        if (Method == EpsgMethod.MercatorA && _values.GetValueOrDefault(Latitude) != 0)
            throw new FormatException($"the method {methodName} has no meaning with an origin off the equator");

        if (!(Unit > 0) || _values.Values.Any(value => !(Math.Abs(value) < 1e9)))
            throw new FormatException("a parameter or the unit is out of all range");

        double meridian = Angle.Wrap(this[Longitude] + PrimeMeridian);
        MapGrid grid = new(ProjectionMethod.Other)
        {
            CentralMeridian = meridian,
            Origin = new GeoPoint(OriginLatitude(), meridian),
            FalseEasting = InGridUnits(this[FalseEasting]),
            FalseNorthing = InGridUnits(this[FalseNorthing]),
            Scale = _values.GetValueOrDefault(Scale, 1),
            Unit = Unit,
            UnitName = Unit == 1 ? "Metres" : UnitName,
        };
        return WithMethod(grid, ellipsoid);
    }

    // Hotine's variant A has its false origin where the initial line meets the equator of the conformal sphere.
    private static MapGrid FromNaturalOrigin(MapGrid grid, Ellipsoid ellipsoid)
    {
        var sphere = new ConformalSphere(ellipsoid, grid.Origin.Latitude);
        double arc = Math.Atan(Math.Tan(sphere.CentreLatitude) / Math.Cos(grid.Azimuth * Angle.Radian));
        double along = arc * sphere.Radius * grid.Scale / grid.Unit;
        (double sin, double cos) = Math.SinCos(grid.Skew * Angle.Radian);
        return grid with
        {
            FalseEasting = grid.FalseEasting + (along * sin),
            FalseNorthing = grid.FalseNorthing + (along * cos),
        };
    }

    private double InGridUnits(double metres) => Math.Round(metres / Unit, 6);

    private double OriginLatitude() => Method switch
    {
        EpsgMethod.PolarStereographicB => Math.CopySign(90, this[FirstParallel]),
        EpsgMethod.MercatorA or EpsgMethod.MercatorB or EpsgMethod.PseudoMercator => 0,
        _ => this[Latitude],
    };

    private MapGrid WithMethod(MapGrid grid, Ellipsoid ellipsoid) => Method switch
    {
        EpsgMethod.TransverseMercator => (grid with { Method = ProjectionMethod.TransverseMercator }).WithZone(),
        EpsgMethod.TransverseMercatorSouth => grid with { Method = ProjectionMethod.TransverseMercatorSouth },
        EpsgMethod.LambertOneParallel => grid with
        {
            Method = ProjectionMethod.LambertOneParallel,
            FirstParallel = this[Latitude],
            SecondParallel = this[Latitude],
        },
        EpsgMethod.LambertTwoParallels or EpsgMethod.LambertMichigan =>
            WithParallels(grid) with { Method = ProjectionMethod.LambertTwoParallels },
        EpsgMethod.MercatorA => grid with { Method = ProjectionMethod.Mercator },
        EpsgMethod.MercatorB => grid with { Method = ProjectionMethod.Mercator, ScaleLatitude = this[FirstParallel] },
        EpsgMethod.Cassini => grid with { Method = ProjectionMethod.Cassini },
        EpsgMethod.ObliqueStereographic or EpsgMethod.PolarStereographicA =>
            grid with { Method = ProjectionMethod.Stereographic },
        EpsgMethod.PolarStereographicB => grid with
        {
            Method = ProjectionMethod.Stereographic,
            ScaleLatitude = Math.Abs(this[FirstParallel]) < 90 ? this[FirstParallel] : null,
        },
        EpsgMethod.NewZealandMapGrid => grid with { Method = ProjectionMethod.NewZealandMapGrid },
        EpsgMethod.HotineA => FromNaturalOrigin(AsOblique(grid), ellipsoid),
        EpsgMethod.HotineB => AsOblique(grid),
        _ => WithOtherParameters(grid with { Formula = Method }),
    };

    // The methods that P1/90 has no code for.
    private MapGrid WithOtherParameters(MapGrid grid) => Method switch
    {
        EpsgMethod.Albers => WithParallels(grid),
        EpsgMethod.ColombiaUrban => grid with { Height = this[Height] },
        EpsgMethod.Krovak or EpsgMethod.KrovakNorthOriented =>
            grid with { Azimuth = this[Azimuth], FirstParallel = this[FirstParallel] },
        _ => grid,
    };

    private MapGrid WithParallels(MapGrid grid) =>
        grid with { FirstParallel = this[FirstParallel], SecondParallel = this[SecondParallel] };

    private MapGrid AsOblique(MapGrid grid) => grid with
    {
        Method = ProjectionMethod.ObliqueMercator,
        Azimuth = this[Azimuth],
        Skew = _values.GetValueOrDefault(Skew, this[Azimuth]),
    };
}
