using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Geodesy;

/// <summary>Checks that a header's datum and projection records can be read and agree with each other.</summary>
internal sealed class GeodesyCheck(CardHeader header, CardRules rules, Reporter reporter)
{
    private readonly HeaderGeodesy _values = header.Geodesy;
    private readonly GeodeticCodes _codes = header.Codes;

    /// <summary>The records that the header's projection needs and that have no value, as "H2506 or H2507".</summary>
    public IEnumerable<string> MissingParameters() =>
        _codes.DemandedFor(_values.Method ?? ProjectionMethod.Other).Where(codes => codes.All(code => header.Given(code) is null)).Select(codes => string.Join(" or ", codes));

    public void Run()
    {
        foreach ((string code, string expected) in _values.Unreadable)
            Report(rules.HeaderFormat, code, $"{code} is '{header[code]}', where {expected} should stand.");
        CheckDatum(_codes.Datum, _codes.Shift);
        CheckUnit(_codes.Unit, _values.UnitName, _values.UnitFactor);
        if (_values.Method is ProjectionMethod.UtmNorth or ProjectionMethod.UtmSouth)
            CheckUtm(_values.Method == ProjectionMethod.UtmSouth);
        else if (_values.Method is ProjectionMethod.TransverseMercator && _values.CentralMeridian is { } meridian)
            CheckTransverseMercator(meridian);
    }

    public void CheckDatum(string code, string shiftCode)
    {
        if (header.Given(code) is null || header.Find(code) is not { Data.Length: < 200 } record)
            return;
        (string? datum, string? spheroid, double? axis, double? flattening) = HeaderValues.DatumParts(record.Data);
        Ellipsoid? named = Ellipsoid.Find(spheroid), stated = (axis, flattening) is ({ } a, { } f) ? new Ellipsoid("", a, f) : null;
        Datum? known = Datum.Find(datum);
        if (named is not null && stated is not null && !named.Matches(stated))
            Report(rules.HeaderConflict, code, $"{code} names the spheroid {spheroid}, whose axis is {named.SemiMajorAxis} and inverse flattening {named.InverseFlattening}, but gives {axis} and {flattening}.");
        else if (known is not null && (stated ?? named) is { } figure && !known.Ellipsoid.Matches(figure))
            Report(rules.HeaderConflict, code, $"{code} names the datum {datum}, which lies on the {known.Ellipsoid.Name} spheroid, but gives a spheroid with the axis {figure.SemiMajorAxis} and inverse flattening {figure.InverseFlattening}.");
        if (known == Datum.Wgs84 && header.Find(shiftCode) is { Data.Length: < 200 } shift
            && HeaderValues.Shift(shift.Data, HeaderGeodesy.ShiftWidths(header)) is { } values && values.Values.Any(value => Math.Abs(value) > (HeaderGeodesy.ShiftsToWgs72(header) ? 5 : 0.5)))
        {
            Report(rules.HeaderConflict, shiftCode, $"{code} names the datum {datum}, but {shiftCode} shifts it by {values}.");
        }
    }

    public void CheckUnit(string code, string? name, double? factor)
    {
        if (HeaderValues.UnitFactor(name) is { } usual && factor is { } given && Math.Abs(given - usual) > 1e-4)
            Report(rules.HeaderConflict, code, $"{code} names the unit {name}, which is {usual:0.########} m, but it is given as {given} m.");
        else if (factor == 1 && Ellipsoid.Simplify(name) is "FEET" or "FOOT" or "FT")
            Report(rules.HeaderConflict, code, $"{code} names the unit {name}, but it is given as 1 m.");
    }

    private void CheckUtm(bool south)
    {
        if (_values.ZoneIsSouth is { } zoneIsSouth && zoneIsSouth != south)
            Report(rules.HeaderConflict, _codes.Zone, $"{_codes.Zone} is '{header[_codes.Zone]}', but {_codes.Projection} gives the {(south ? "southern" : "northern")} hemisphere.");
        if (_values.Zone is < 1 or > 60)
            Report(rules.HeaderFormat, _codes.Zone, $"{_codes.Zone} gives zone {_values.Zone}, where UTM has 1 to 60.");
        if (_values.Zone is not (>= 1 and <= 60 and int zone))
            return;
        MapGrid utm = MapGrid.Utm(zone, south);
        double unit = _values.UnitFactor ?? 1;
        if (_values.CentralMeridian is { } meridian && HeaderGrid.Differ(meridian, utm.CentralMeridian))
            Report(rules.HeaderConflict, _codes.CentralMeridian, $"{_codes.Zone} gives zone {zone}, whose central meridian is {utm.CentralMeridian}, but {_codes.CentralMeridian} gives {meridian:0.######}.");
        if (_values.Origin is { } origin && (origin.Latitude != 0 || HeaderGrid.Differ(origin.Longitude, utm.CentralMeridian)))
            Report(rules.HeaderConflict, _codes.Origin, $"UTM zone {zone} has its origin on the equator at longitude {utm.CentralMeridian}, but {_codes.Origin} gives {origin.Latitude:0.######}, {origin.Longitude:0.######}.");
        if (_values.OriginGrid is { } at && Math.Abs((at.Easting * unit) - utm.FalseEasting) + Math.Abs((at.Northing * unit) - utm.FalseNorthing) > 0.5)
            Report(rules.HeaderConflict, _codes.OriginGrid, $"{utm} has its origin at {utm.FalseEasting} m east and {utm.FalseNorthing} m north, but {_codes.OriginGrid} gives {at.Easting} and {at.Northing}.");
        if (_values.Scale is { } scale && Math.Abs(scale - utm.Scale) > 1e-7)
            Report(rules.HeaderConflict, _codes.Scale, $"UTM has the scale factor {utm.Scale}, but {_codes.Scale} gives {scale}.");
    }

    private void CheckTransverseMercator(double meridian)
    {
        if (_values.Origin is { } origin && HeaderGrid.Differ(origin.Longitude, meridian))
            Report(rules.HeaderConflict, _codes.Origin, $"{_codes.Origin} puts the origin at longitude {origin.Longitude:0.######}, but {_codes.CentralMeridian} gives the central meridian as {meridian:0.######}.");
        // Gauss-Krüger zones are 6 or 3 degrees wide.
        if (_values.IsGaussKrueger && _values.Zone is { } zone && HeaderGrid.Differ((6.0 * zone) - 3, meridian) && HeaderGrid.Differ(3.0 * zone, meridian))
            Report(rules.HeaderConflict, _codes.CentralMeridian, $"{_codes.Zone} gives zone {zone}, whose central meridian is {(6.0 * zone) - 3}, but {_codes.CentralMeridian} gives {meridian:0.######}.");
    }

    private void Report(Rule rule, string code, Words cause) => reporter.Report(rule, header.Find(code)?.Place ?? header.Place, cause);
}
