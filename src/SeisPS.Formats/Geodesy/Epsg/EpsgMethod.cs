namespace SeisPS.Formats.Geodesy.Epsg;

/// <summary>The projection methods that SeisPS computes, by their EPSG codes.</summary>
internal enum EpsgMethod
{
    PseudoMercator = 1024,
    KrovakNorthOriented = 1041,
    LambertMichigan = 1051,
    ColombiaUrban = 1052,
    LambertOneParallel = 9801,
    LambertTwoParallels = 9802,
    MercatorA = 9804,
    MercatorB = 9805,
    Cassini = 9806,
    TransverseMercator = 9807,
    TransverseMercatorSouth = 9808,
    ObliqueStereographic = 9809,
    PolarStereographicA = 9810,
    NewZealandMapGrid = 9811,
    HotineA = 9812,
    HotineB = 9815,
    Polyconic = 9818,
    Krovak = 9819,
    LambertAzimuthal = 9820,
    Albers = 9822,
    PolarStereographicB = 9829,
}

/// <summary>What a parameter of a projection means. EPSG has several codes for most of these.</summary>
internal enum GridParameter
{
    Latitude,
    Longitude,
    Scale,
    FalseEasting,
    FalseNorthing,
    FirstParallel,
    SecondParallel,
    Azimuth,
    Skew,
    Height,
}

internal static class GridParameters
{
    public static bool IsAngle(this GridParameter parameter) =>
        parameter
            is not (
                GridParameter.Scale
                or GridParameter.FalseEasting
                or GridParameter.FalseNorthing
                or GridParameter.Height);
}
