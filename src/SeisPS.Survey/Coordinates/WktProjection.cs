using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Geodesy.Epsg;
using static SeisPS.Formats.Geodesy.Epsg.GridParameter;

namespace SeisPS.Survey.Coordinates;

/// <summary>Turns the projection of a WKT into EPSG's method and parameters.</summary>
/// <param name="degrees">In the unit of the parameters that are angles, unless they have their own.</param>
internal sealed class WktProjection(Wkt system, double degrees, double primeMeridian)
{
    // Esri turns a grid by these.
    private const string XScale = "XSCALE", YScale = "YSCALE", Rotation = "XYPLANEROTATION";

    private readonly Wkt _holder = system.Child("CONVERSION") ?? system;
    private readonly Dictionary<GridParameter, double> _values = [];
    private readonly Dictionary<string, double> _others = [];

    public GridDefinition Define()
    {
        Wkt unit = system.Child("UNIT", "LENGTHUNIT") ?? system.Required("AXIS").Required("LENGTHUNIT", "UNIT");
        double metres = unit.Number(1) is > 0 and double size
            ? size
            : throw new FormatException($"the unit {unit.Name} has no size");
        foreach (Wkt parameter in _holder.All("PARAMETER"))
            Read(parameter, metres);

        Wkt named = _holder.Required("PROJECTION", "METHOD");
        int method = named.Keyword == "METHOD" && named.Code() is { } code ? code : (int?)MethodOf(named.Name) ?? 0;
        if (Enum.IsDefined((EpsgMethod)method) && _others.Keys.FirstOrDefault() is { } unused)
            throw new FormatException($"SeisPS lacks the method {named.Name} with the parameter {unused}");

        var definition = new GridDefinition(method, named.Name)
        {
            Unit = metres,
            UnitName = unit.Name.Replace('_', ' '),
            PrimeMeridian = primeMeridian,
            PointsWest = system
                .All("AXIS")
                .Any(axis =>
                    axis.Values is [_, var way, ..] && way.Equals("west", StringComparison.OrdinalIgnoreCase)),
        };

        // Version 1 leaves out what is zero.
        foreach (GridParameter parameter in new[] { Latitude, Longitude, FalseEasting, FalseNorthing })
            definition[parameter] = 0;
        foreach ((GridParameter parameter, double value) in _values)
            definition[parameter] = value;
        return definition;
    }

    private static GridParameter? ParameterOf(string name) => name switch
    {
        "LATITUDEOFORIGIN" or "LATITUDEOFCENTER" or "LATITUDEOFNATURALORIGIN" or "LATITUDEOFFALSEORIGIN" => Latitude,
        "CENTRALMERIDIAN" or "LONGITUDEOFCENTER" or "LONGITUDEOFORIGIN" or "LONGITUDEOFNATURALORIGIN" or "LONGITUDEOFFALSEORIGIN" => Longitude,
        "SCALEFACTOR" or "SCALEFACTORATNATURALORIGIN" => Scale,
        "FALSEEASTING" or "EASTINGATFALSEORIGIN" => FalseEasting,
        "FALSENORTHING" or "NORTHINGATFALSEORIGIN" => FalseNorthing,
        "STANDARDPARALLEL1" or "PSEUDOSTANDARDPARALLEL1" or "LATITUDEOF1STSTANDARDPARALLEL" => FirstParallel,
        "STANDARDPARALLEL2" or "LATITUDEOF2NDSTANDARDPARALLEL" => SecondParallel,
        "AZIMUTH" => Azimuth,
        "RECTIFIEDGRIDANGLE" => Skew,
        "HEIGHT" => Height,
        _ => null,
    };

    private void Read(Wkt parameter, double metres)
    {
        string name = Ellipsoid.Simplify(parameter.Name);
        double value = parameter.Number(1);
        if (((parameter.Code() is { } code ? GridDefinition.ParameterOf(code) : null) ?? ParameterOf(name))
            is not { } meaning)
        {
            _others[name] = value;
            return;
        }

        _values[meaning] = value * meaning switch
        {
            Scale => parameter.Child("SCALEUNIT")?.Number(1) ?? 1,
            FalseEasting or FalseNorthing or Height => parameter.Child("LENGTHUNIT", "UNIT")?.Number(1) ?? metres,
            _ => WktSystem.DegreesIn(parameter) ?? degrees,
        };
    }

    // May restate the parameters, where a dialect's differ from EPSG's.
    private EpsgMethod? MethodOf(string name) =>
        Ellipsoid.Simplify(name) switch
        {
            "TRANSVERSEMERCATOR" or "GAUSSKRUGER" or "TRANSVERSEMERCATORCOMPLEX" => Transverse(),
            "TRANSVERSEMERCATORSOUTHORIENTATED" => EpsgMethod.TransverseMercatorSouth,
            "LAMBERTCONFORMALCONIC"
            or "LAMBERTCONFORMALCONIC1SP"
            or "LAMBERTCONFORMALCONIC2SP"
            or "LAMBERTCONICCONFORMAL1SP"
            or "LAMBERTCONICCONFORMAL2SP" => Lambert(),
            "MERCATOR" or "MERCATOR1SP" or "MERCATOR2SP" => Mercator(),
            "MERCATORAUXILIARYSPHERE" when TakeOther("AUXILIARYSPHERETYPE", 0) => EpsgMethod.PseudoMercator,
            "POPULARVISUALISATIONPSEUDOMERCATOR" => EpsgMethod.PseudoMercator,
            "CASSINI" or "CASSINISOLDNER" => EpsgMethod.Cassini,
            "OBLIQUESTEREOGRAPHIC" or "DOUBLESTEREOGRAPHIC" => EpsgMethod.ObliqueStereographic,
            "STEREOGRAPHIC" when Math.Abs(_values.GetValueOrDefault(Latitude)) == 90 => EpsgMethod.PolarStereographicA,
            "POLARSTEREOGRAPHIC" => Polar(),
            "STEREOGRAPHICNORTHPOLE" or "STEREOGRAPHICSOUTHPOLE" => EpsgMethod.PolarStereographicB,
            "NEWZEALANDMAPGRID" => EpsgMethod.NewZealandMapGrid,
            "HOTINEOBLIQUEMERCATOR" or "HOTINEOBLIQUEMERCATORAZIMUTHNATURALORIGIN" or "RECTIFIEDSKEWORTHOMORPHICNATURALORIGIN" =>
                Oblique(EpsgMethod.HotineA),
            "HOTINEOBLIQUEMERCATORAZIMUTHCENTER" or "OBLIQUEMERCATOR" or "RECTIFIEDSKEWORTHOMORPHICCENTER" => Oblique(EpsgMethod.HotineB),
            "ALBERS" or "ALBERSCONICEQUALAREA" or "ALBERSEQUALAREA" => EpsgMethod.Albers,
            "POLYCONIC" or "AMERICANPOLYCONIC" => EpsgMethod.Polyconic,
            "LAMBERTAZIMUTHALEQUALAREA" => EpsgMethod.LambertAzimuthal,
            "KROVAK" => Krovak(),
            "IGACPLANOCARTESIANO" => EpsgMethod.ColombiaUrban,
            _ => null,
        };

    private bool TakeOther(string name, double value) =>
        _others.GetValueOrDefault(name, double.NaN) == value && _others.Remove(name);

    private EpsgMethod Transverse()
    {
        if (!(_values.GetValueOrDefault(Scale) < 0))
            return EpsgMethod.TransverseMercator;
        _values[Scale] *= -1;
        return EpsgMethod.TransverseMercatorSouth;
    }

    private EpsgMethod Lambert()
    {
        bool hasOwnParallel =
            _values.TryGetValue(FirstParallel, out double first) && first != _values.GetValueOrDefault(Latitude);
        if (hasOwnParallel)
            _values.TryAdd(SecondParallel, first);
        return _values.ContainsKey(SecondParallel) ? EpsgMethod.LambertTwoParallels : EpsgMethod.LambertOneParallel;
    }

    // GDAL has the web's Mercator under this name, and tells it only in an extension.
    private EpsgMethod? Mercator()
    {
        bool isSpherical =
            system.Child("EXTENSION")?.Values is [_, var proj]
            && proj.Contains("+b=6378137", StringComparison.Ordinal);
        if (isSpherical || system.Name.Contains("Pseudo", StringComparison.OrdinalIgnoreCase))
            return EpsgMethod.PseudoMercator;
        if (_values.GetValueOrDefault(FirstParallel) != 0)
            return EpsgMethod.MercatorB;
        return _values.GetValueOrDefault(Latitude) == 0 ? EpsgMethod.MercatorA : null;
    }

    private EpsgMethod Polar()
    {
        if (Math.Abs(_values.GetValueOrDefault(Latitude)) == 90)
            return EpsgMethod.PolarStereographicA;
        _values[FirstParallel] = _values.GetValueOrDefault(Latitude);
        return EpsgMethod.PolarStereographicB;
    }

    private EpsgMethod Oblique(EpsgMethod method)
    {
        if (_others.Remove(Rotation, out double skew))
            _values[Skew] = skew * degrees;
        return method;
    }

    private EpsgMethod? Krovak()
    {
        if (_others.Count == 0)
        {
            bool pointsEast = system.All("AXIS").Any(axis => axis.Values is [_, "EAST"]);
            return pointsEast ? EpsgMethod.KrovakNorthOriented : EpsgMethod.Krovak;
        }

        if (TakeOther(YScale, 1) && TakeOther(XScale, -1) && TakeOther(Rotation, 90))
            return EpsgMethod.KrovakNorthOriented;
        return TakeOther(XScale, 1) && TakeOther(Rotation, 0) ? EpsgMethod.Krovak : null;
    }
}
