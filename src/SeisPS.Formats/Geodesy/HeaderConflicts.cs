using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy.Epsg;

namespace SeisPS.Formats.Geodesy;

/// <summary>Two things that a header says and that cannot both be true.</summary>
/// <param name="Cause">Names both, without a full stop.</param>
internal sealed record SystemConflict(Place Place, string Cause)
{
    /// <summary>Whether latitudes and longitudes are in doubt too.</summary>
    public bool IsOfDatum { get; init; }

    /// <summary>Whether it rests on free text or on one point, so that a check only warns of it.</summary>
    public bool IsGuess { get; init; }
}

/// <summary>Holds every statement of a header against the system that the header most likely means.</summary>
internal sealed class HeaderConflicts(CardHeader header, HeaderGeodesy values)
{
    // The northings of UTM's band S.
    private const double BandSFrom = 3_540_000, BandSTo = 4_435_000;

    private readonly GeodeticCodes _codes = header.Codes;
    private readonly HeaderProse _prose = values.Prose;

    /// <summary>Within a record of a datum, and between it and its shift.</summary>
    /// <param name="apart">The spheroid, if another record gives it.</param>
    public static IEnumerable<SystemConflict> OfDatum(
        CardHeader header, string code, string shiftCode, Ellipsoid? apart = null)
    {
        if (header.DataOf(code) is not { } data)
            yield break;

        SystemConflict At(string where, Words cause) =>
            new(header.PlaceOf(where), cause.ToString()) { IsOfDatum = true };

        (string? datum, string? spheroid, double? axis, double? flattening) = HeaderValues.DatumParts(data);
        Ellipsoid? named = Ellipsoid.Find(spheroid);
        Ellipsoid? stated = (axis, flattening) is ({ } a, { } f) ? new Ellipsoid("", a, f) : null;
        Ellipsoid? figure = stated ?? named ?? apart;
        Datum? known = DatumNames.Exactly(data) ?? DatumNames.Find(datum);
        if (named is not null && stated is not null && !named.Matches(stated))
        {
            yield return At(
                code,
                $"{code} names the spheroid {spheroid}, whose axis is {named.SemiMajorAxis} and inverse flattening "
                + $"{named.InverseFlattening}, but gives {axis} and {flattening}");
        }
        else if (known is not null && figure is not null && !known.Ellipsoid.Matches(figure))
        {
            yield return At(
                code,
                $"{code} names the datum {datum}, which lies on the {known.Ellipsoid.Name} spheroid, but gives a spheroid "
                + $"with the axis {figure.SemiMajorAxis} and inverse flattening {figure.InverseFlattening}") with
            {
                IsGuess = DatumNames.MentionedIn(datum ?? "") is null,
            };
        }

        double slack = HeaderDatum.ShiftsToWgs72(header) ? 5 : 0.5;
        DatumShift? shift = HeaderValues.Shift(header.DataOf(shiftCode) ?? "", HeaderGeodesy.ShiftWidths(header));
        if (known == Datum.Wgs84 && shift?.Values.Any(value => Math.Abs(value) > slack) == true)
            yield return At(shiftCode, $"{code} names the datum {datum}, but {shiftCode} shifts it by {shift}");
    }

    public static IEnumerable<SystemConflict> OfUnit(CardHeader header, string code, string? name, double? factor)
    {
        SystemConflict At(Words cause) => new(header.PlaceOf(code), cause.ToString());

        if (HeaderValues.UnitFactor(name) is { } usual && factor is { } given && Math.Abs(given - usual) > 1e-4)
        {
            yield return At(
                $"{code} names the unit {name}, which is {usual:0.########} m, but it is given as {given} m");
        }
        else if (factor == 1 && Ellipsoid.Simplify(name) is "FEET" or "FOOT" or "FT")
        {
            yield return At($"{code} names the unit {name}, but it is given as 1 m");
        }
    }

    public IEnumerable<SystemConflict> Find()
    {
        IEnumerable<SystemConflict?> found =
        [
            .. OfDatum(header, _codes.Datum, _codes.Shift, values.OwnDatum.Ellipsoid),
            .. OfUnit(header, _codes.Unit, values.UnitName, values.UnitFactor),
            .. OtherDatums(),
            OfMethodName(),
        ];
        if (values.Likeliest is { Grid: { } grid } system)
            found = [.. found, .. OtherCodes(system), .. OfCards(grid), .. OfWords(grid), OfSample(grid)];
        else if (values.Datum is null && new HeaderGrid(values, _codes, header.Sample).Build().Grid is { } alone)
            found = [.. found, .. OfCards(alone), .. OfWords(alone)];
        return found.OfType<SystemConflict>();
    }

    private static SystemConflict At(Saying saying, Words cause) =>
        new(saying.Record.Place, cause.ToString()) { IsGuess = saying.Record.IsRemark };

    private SystemConflict At(string code, Words cause) => new(header.PlaceOf(code), cause.ToString());

    // How a message names the grid, and where it comes from.
    private string Source(MapGrid grid)
    {
        (Saying? where, int code) = Array.Find(_prose.Codes, entry => entry.Code == values.Likeliest?.Code);
        if (where is not null)
            return Invariant($"{where.Record.Code} names EPSG:{code} ({values.Likeliest})");
        return $"{_codes.Projection} and {_codes.Zone} give {grid}";
    }

    private IEnumerable<SystemConflict> OtherDatums()
    {
        if (values.Datum is not { } datum)
            yield break;

        bool Differs(Datum other) =>
            !datum.Ellipsoid.Matches(other.Ellipsoid) || (datum.Known is not null && !datum.Refines(other));

        IEnumerable<(Saying Where, Datum? Other)> named = _prose.Cards.Select(saying => (saying, saying.Words.Datum));
        IEnumerable<(Saying Where, Datum? Other)> coded = _prose.Codes
            .Where(entry => EpsgSystems.IsProjected(entry.Code) || !entry.Where.Record.IsRemark)
            .Select(entry => (entry.Where, EpsgSystems.ByCode(entry.Code).System?.Datum));
        foreach ((Saying where, Datum? other) in named.Concat(coded))
        {
            if (other is not null && Differs(other))
            {
                yield return At(where, $"{where}, on the datum {other.Name}, but the datum is {datum.Name}") with
                {
                    IsOfDatum = true,
                };
            }
        }
    }

    private SystemConflict? OfMethodName()
    {
        if (values is not { HasMethodCode: true, Method: not ProjectionMethod.Other and { } method })
            return null;

        string? text = header.Projection;
        bool isUtm = method <= ProjectionMethod.UtmSouth;
        bool hasOtherName = ProjectionNames.MethodOf(text) is { } named && !ProjectionNames.AreAkin(named, method);
        if (!hasOtherName && !(isUtm && values.IsGaussKrueger))
            return null;
        return At(
            _codes.Projection,
            $"{_codes.Projection} is '{text}', but code {(int)method:000} stands for {MapGrid.NameOf(method)}"
            + $"{(hasOtherName ? "" : ", and the header names Gauss-Krueger")}");
    }

    private IEnumerable<SystemConflict> OtherCodes(ReferenceSystem system) =>
        from entry in _prose.Codes
        let other = EpsgSystems.ByCode(entry.Code).System?.ForEasting(system.Grid?.FalseEasting).Grid
        where other is not null && system.Grid is { } grid && !other.IsSameAs(grid with { NorthingWraps = false })
        select At(entry.Where, $"{entry.Where}, but EPSG:{system.Code} is named too");

    private IEnumerable<SystemConflict> OfCards(MapGrid grid)
    {
        // What a remark's code contradicts is in doubt, but the records may well be right.
        bool isGuess =
            Array.Find(_prose.Codes, entry => entry.Code == values.Likeliest?.Code).Where?.Record.IsRemark == true;
        return from card in CardsAgainst(grid)
               select At(card.Code, $"{card.Code} is '{header[card.Code]}', but {Source(grid)}, {card.Clause}") with
               {
                   IsGuess = isGuess,
               };
    }

    private IEnumerable<(string Code, string Clause)> CardsAgainst(MapGrid grid)
    {
        if (values.Method is not ProjectionMethod.Other and { } method && !ProjectionNames.AreAkin(method, grid.Method))
            yield return (_codes.Projection, $"which is {grid.MethodName}");
        if (values.CentralMeridian is { } meridian && MapGrid.Differ(meridian, grid.CentralMeridian))
        {
            yield return (
                _codes.CentralMeridian,
                Invariant($"whose central meridian is {grid.CentralMeridian:0.######}"));
        }
        if (values.Origin is { } origin && !IsOrigin(origin, grid))
        {
            yield return (
                _codes.Origin,
                Invariant($"whose origin is at {grid.Origin.Latitude:0.######}, {grid.CentralMeridian:0.######}"));
        }
        if (values.OriginGrid is var (east, north)
            && Math.Abs(east - grid.FalseEasting) + Math.Abs(north - grid.FalseNorthing) > 0.5)
        {
            yield return (
                _codes.OriginGrid,
                Invariant($"whose origin is at {grid.FalseEasting:0.##} east and {grid.FalseNorthing:0.##} north"));
        }
        if (values.Scale is { } scale && Math.Abs(scale - grid.Scale) > 1e-7)
            yield return (_codes.Scale, Invariant($"whose scale factor is {grid.Scale}"));
        if (values.UnitFactor is { } unit && Math.Abs((unit / grid.Unit) - 1) > 1e-6)
            yield return (_codes.Unit, $"whose unit is {grid.UnitName}");
        if (values.Parallels is var (first, second) && !HasParallels(grid, first, second))
            yield return (_codes.Parallels, "which has other parallels");
        if (grid is { IsPolar: true, ScaleLatitude: not null, Scale: not 1 }
            && values.ScaleAt?.Latitude != grid.ScaleLatitude)
        {
            yield return (_codes.Scale, $"whose scale is true at the parallel of {_codes.Parallels}");
        }
    }

    private static bool IsOrigin(GeoPoint origin, MapGrid grid)
    {
        // A cone may have its false origin anywhere, and 0 is what writers put for a pole's longitude.
        bool mayLieAside =
            !grid.IsTransverseMercator && !grid.IsPolar && !MapGrid.Differ(origin.Longitude, grid.Origin.Longitude);
        bool isOnMeridian =
            !MapGrid.Differ(origin.Longitude, grid.CentralMeridian) || (grid.IsPolar && origin.Longitude == 0);
        return !MapGrid.Differ(origin.Latitude, grid.Origin.Latitude) && (isOnMeridian || mayLieAside);
    }

    private static bool HasParallels(MapGrid grid, double first, double? second)
    {
        bool Has(double latitude) =>
            !MapGrid.Differ(latitude, grid.FirstParallel) || !MapGrid.Differ(latitude, grid.SecondParallel);

        if (grid.Method is ProjectionMethod.LambertOneParallel or ProjectionMethod.LambertTwoParallels)
            return Has(first) && Has(second ?? first);
        bool isNatural = first == 0 || Math.Abs(first) == 90;
        return isNatural || grid.ScaleLatitude is not { } latitude || !MapGrid.Differ(first, latitude);
    }

    private IEnumerable<SystemConflict> OfWords(MapGrid grid)
    {
        foreach (Saying saying in _prose.Cards)
        {
            if (ClauseAgainst(saying, grid) is { } clause)
                yield return At(saying, $"{saying}, but {clause}");
        }

        foreach (Saying remark in _prose.Remarks.Where(remark => remark.Words is { Zone: not null, NamesProjection: true }))
        {
            bool isOtherHemisphere = grid.IsUtm && remark.Words.IsSouth == (grid.Method == ProjectionMethod.UtmNorth);
            if (!remark.Words.Allow(grid) || (isOtherHemisphere && !remark.Words.MayBeBandS))
                yield return At(remark, $"{remark}, but {Source(grid)}") with { IsGuess = true };
        }
    }

    private string? ClauseAgainst(Saying saying, MapGrid grid)
    {
        SystemWords words = saying.Words;
        string meridian = Invariant($"the central meridian is {grid.CentralMeridian:0.######}");
        bool isCode = _prose.Codes.Any(entry => entry.Code == words.Zone);
        if (words.Zone is { } zone && !isCode && !IsZone(zone, grid))
            return grid.IsUtm ? Source(grid) : $"{meridian}, which is not that zone's";
        if (words.Meridian is { } stated && Math.Abs(Angle.Wrap(stated - grid.CentralMeridian)) > 1 / 60.0)
            return meridian;
        if (grid.IsUtm && words.IsSouth is { } south && south != (grid.Method == ProjectionMethod.UtmSouth))
            return $"the grid is in the {(south ? "northern" : "southern")} hemisphere by {(values.HasMethodCode ? _codes.Projection : "another record")}";

        bool hasUtmScale = grid.IsTransverseMercator && Math.Abs(grid.Scale - 0.9996) < 1e-7;
        if (words.IsUtm && !hasUtmScale && (grid.IsTransverseMercator || saying == _prose.ZoneRecord))
            return Invariant($"the grid is {grid}, with the scale factor {grid.Scale}");
        return words.IsGaussKrueger && grid.IsUtm && !values.HasMethodCode ? $"the grid is {grid}" : null;
    }

    // The zones of other grids follow no rule.
    private bool IsZone(int zone, MapGrid grid)
    {
        if (grid.IsUtm)
            return zone == grid.Zone;
        if (_prose.Cards.Any(saying => saying.Words.IsUtm) && grid.IsTransverseMercator)
            return !MapGrid.Differ((6 * zone) - 183, grid.CentralMeridian);
        if (!values.IsGaussKrueger && !(grid.IsGaussKrueger && values.Likeliest?.Code is not null))
            return true;
        return _prose.First(words => words.ZoneWidth) is { } width
            ? !MapGrid.Differ(MapGrid.MeridianOfZone(zone, width), grid.CentralMeridian)
            : grid.HasZoneNumber(zone);
    }

    private SystemConflict? OfSample(MapGrid grid)
    {
        if (header.Sample is not var (easting, northing))
            return null;

        bool restsOnLetter = !values.HasMethodCode && values.OriginGrid is null && values.Likeliest?.Code is null;
        Saying? lettered = Array.Find(_prose.Cards, saying => saying.Words.MayBeBandS);
        if (grid.IsUtm && restsOnLetter && lettered is not null && northing * grid.Unit is > BandSFrom and < BandSTo)
        {
            return At(
                lettered,
                $"{lettered}, and the northing {northing} fits both the south and band S of the north"
            ) with
            {
                IsGuess = true,
            };
        }

        // A point whose easting and northing are exchanged has a finding of its own.
        bool mayBeSwapped = northing < 1e6 || grid.HasZoneNumber((int)Math.Min(northing / 1e6, 1000));
        bool hasOtherPrefix =
            easting is >= 3e6 and < 121e6
            && Math.Floor(easting / 1e6) != Math.Floor(grid.FalseEastingFor(easting) / 1e6);
        if (!grid.IsGaussKrueger || !hasOtherPrefix || mayBeSwapped)
            return null;
        return At(
            _codes.Zone,
            $"the easting {easting} starts with zone {Math.Floor(easting / 1e6)}, but the grid is {grid}"
        ) with
        {
            IsGuess = true,
        };
    }
}
