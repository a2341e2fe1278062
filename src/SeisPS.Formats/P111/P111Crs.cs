using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Geodesy.Epsg;

namespace SeisPS.Formats.P111;

/// <summary>
/// A position in one system. Lengths of the grid are in its own unit, and the third coordinate in metres.
/// </summary>
internal readonly record struct P111Position(
    (double Easting, double Northing)? Grid,
    GeoPoint? Geographic,
    double? Depth,
    double? Height);

/// <summary>A coordinate reference system of a P1/11 header, built from its definition and not from its code.</summary>
internal sealed class P111Crs
{
    private const int Projected = 1, Geographic2D = 2, Geographic3D = 3, Compound = 7;
    private const int Translation = 9603, PositionVector = 9606, CoordinateFrame = 9607;

    private readonly P111Records _records;
    private readonly P111Row _definition;
    private readonly int _type;
    private readonly int? _base;
    private readonly double _primeMeridian;
    private readonly (string Direction, P111Unit Unit)[] _axes;

    /// <param name="definition">Its HC,1,4,0.</param>
    public P111Crs(P111Row definition, P111Records records)
    {
        _records = records;
        P111Row? vertical = null;
        if (definition.Whole(8, "type") == Compound)
        {
            vertical = PartOf(definition, "HC,1,4,2");
            definition = PartOf(definition, "HC,1,4,1");
        }

        (_definition, Number, _type) = (definition, definition.Reference(6, "number"), definition.Reference(8, "type"));
        _base = records.Find("HC,1,4,3", Number)?.Whole(7, "base system");
        _axes = [.. AxesOf(definition), .. vertical is null ? [] : AxesOf(vertical)];
        if (OwnOrBase("HC,1,4,5") is { } meridian)
            _primeMeridian = records.UnitIn(meridian, 10).ToDegrees(meridian.Required(9, "longitude"));
    }

    /// <summary>That of the horizontal part of a compound system.</summary>
    public int Number { get; }

    public bool HasHeights => Array.Exists(_axes, axis => axis.Direction == "up");

    private bool IsGeographic => _type is Geographic2D or Geographic3D;

    /// <summary>Reads the three fields from this one on, which come in the order of the axes.</summary>
    public P111Position Read(P111Row row, int field)
    {
        (double? east, double? north, double? depth, double? height) = (null, null, null, null);
        for (int index = 0; index < Math.Min(_axes.Length, 3); index++)
        {
            if (row.Number(field + index, "coordinate") is not { } value)
                continue;

            (string direction, P111Unit unit) = _axes[index];
            if (direction == "down")
                depth = unit.ToBase(value);
            else if (direction == "up")
                height = unit.ToBase(value);
            else if (IsNorthing(index))
                north = IsGeographic ? unit.ToDegrees(value) : value;
            else
                east = IsGeographic ? unit.ToDegrees(value) + _primeMeridian : value;
        }

        if ((east, north) is not ({ } x, { } y))
        {
            return east is null && north is null
                ? new(null, null, depth, height)
                : throw row.Bad(field, "coordinate", "one of a pair");
        }
        if (!IsGeographic)
            return new((x, y), null, depth, height);
        return Math.Abs(y) <= 90 && Math.Abs(x) <= 360
            ? new(null, new GeoPoint(y, x), depth, height)
            : throw row.Bad(field, "coordinate", "a latitude and longitude with the next");
    }

    public DefinedSystem Define()
    {
        P111Unit? unit = IsGeographic ? null : _axes[0].Unit;
        DefinedSystem With(ReferenceSystem? system, string? problem) =>
            new(system, unit?.Name, unit?.ToBase(1), problem);

        string name = _definition.Text(10) ?? Invariant($"system {Number}");
        if (ReadDatum() is not { } datum || (_type != Projected && !IsGeographic))
            return With(null, $"the header does not define {name} on a spheroid");
        if (unit is null)
            return With(new ReferenceSystem(datum), $"{name} has no grid");

        try
        {
            return With(
                WithCode(new ReferenceSystem(datum, ReadGrid(unit).Build(datum.Ellipsoid)) { Name = name }),
                null);
        }
        catch (FormatException error)
        {
            return With(new ReferenceSystem(datum), $"{name} cannot be computed: {error.Message}");
        }
    }

    private ReferenceSystem WithCode(ReferenceSystem system)
    {
        ReferenceSystem? coded = _definition.Whole(7, "EPSG code") is { } code ? EpsgSystems.ByCode(code).System : null;
        return coded?.IsSameAs(system) == true ? coded with { Datum = system.Datum } : system;
    }

    // The axes of a polar grid all point along meridians, and are told by their names.
    private bool IsNorthing(int index) => _axes[index].Direction is "north" or "south" or "northing";

    private P111Row PartOf(P111Row compound, string key)
    {
        int number = compound.Reference(6, "number");
        P111Row part = _records.Find(key, number) ?? throw compound.Undefined($"{key} of system", number);
        return _records.Referred("HC,1,4,0", part, 7, "reference system");
    }

    private (string, P111Unit)[] AxesOf(P111Row definition)
    {
        static string DirectionOf(P111Row axis) =>
            axis.Text(10)?.ToLowerInvariant() is { } way and ("north" or "south" or "east" or "west" or "up" or "down")
                ? way
                : axis.Text(9)?.ToLowerInvariant() is { } name and ("easting" or "northing")
                    ? name
                    : throw axis.Bad(10, "direction", "one that SeisPS reads");

        int number = definition.Reference(6, "number");
        P111Row[] axes = [.. _records.All("HC,1,6,1", number).OrderBy(axis => axis.Reference(7, "order"))];
        return axes.Length > 0
            ? Array.ConvertAll(axes, axis => (DirectionOf(axis), _records.UnitIn(axis, 12)))
            : throw definition.Undefined("the axes of system", number);
    }

    private P111Row? OwnOrBase(string key) =>
        _records.Find(key, Number) ?? (_base is { } other ? _records.Find(key, other) : null);

    private Datum? ReadDatum()
    {
        if (OwnOrBase("HC,1,4,6") is not { } figure)
            return null;

        double axis = _records.UnitIn(figure, 10).ToBase(figure.Required(9, "semi-major axis"));
        var ellipsoid = new Ellipsoid(figure.Text(8) ?? "Unnamed", axis, figure.Number(12, "inverse flattening") ?? 0);
        if (!ellipsoid.IsOfEarth)
            return null;

        string name = OwnOrBase("HC,1,4,4")?.Text(8) ?? ellipsoid.Name;
        Datum? known = DatumNames.Find(name) is { } named && named.Ellipsoid.Matches(ellipsoid) ? named : null;
        DatumShift? shift = known == Datum.Wgs84 ? DatumShift.None : ReadShift() ?? known?.ToWgs84;
        return new Datum(known?.Name ?? name, ellipsoid, shift) { Code = known?.Code };
    }

    private DatumShift? ReadShift()
    {
        bool IsOwn(int? number) => number == Number || (number is not null && number == _base);
        bool IsWgs84(int? number) =>
            number is { } known && DatumNames.Find(_records.Find("HC,1,4,4", known)?.Text(8)) == Datum.Wgs84;

        foreach (P111Row ends in _records["HC,1,8,1"])
        {
            (int? source, int? target) = (ends.Whole(7, "source system"), ends.Whole(10, "target system"));
            int sense = IsOwn(source) && IsWgs84(target) ? 1 : IsOwn(target) && IsWgs84(source) ? -1 : 0;
            if (sense != 0 && ShiftOf(ends.Reference(6, "number")) is { } shift)
                return DatumShift.None.Plus(shift, sense);
        }

        return null;
    }

    // Null for a method that is no Helmert transformation, such as a grid.
    private DatumShift? ShiftOf(int transformation)
    {
        int? method = _records.Find("HC,1,8,2", transformation)?.Whole(7, "method");
        if (method is not (Translation or PositionVector or CoordinateFrame))
            return null;

        const int FirstParameter = 8605;
        double[] values = new double[7];
        foreach (P111Row parameter in _records.All("HC,1,8,4", transformation))
        {
            int index = parameter.Reference(7, "parameter") - FirstParameter;
            if (index is < 0 or > 6)
                return null;
            double value = _records.UnitIn(parameter, 9).ToBase(parameter.Required(8, "value"));
            values[index] = index < 3 ? value : index < 6 ? value / Angle.Radian * 3600 : value * 1e6;
        }

        return method == CoordinateFrame ? DatumShift.Of(values).WithRotationsNegated() : DatumShift.Of(values);
    }

    private GridDefinition ReadGrid(P111Unit unit)
    {
        P111Row method = _records.Find("HC,1,5,1", Number) ?? throw new FormatException("the header gives no method");
        var definition = new GridDefinition(method.Whole(7, "method") ?? 0, method.Text(8) ?? "without a name")
        {
            Unit = unit.ToBase(1),
            UnitName = unit.Name,
            PrimeMeridian = _primeMeridian,
            PointsWest = Array.Exists(_axes, axis => axis.Direction == "west"),
        };
        foreach (P111Row row in _records.All("HC,1,5,2", Number))
        {
            if (GridDefinition.ParameterOf(row.Reference(7, "parameter")) is not { } parameter)
                continue;
            (P111Unit own, double value) = (_records.UnitIn(row, 9), row.Required(8, "value"));
            definition[parameter] = parameter.IsAngle() ? own.ToDegrees(value) : own.ToBase(value);
        }

        return definition;
    }
}
