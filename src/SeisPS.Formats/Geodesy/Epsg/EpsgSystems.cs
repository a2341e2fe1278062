namespace SeisPS.Formats.Geodesy.Epsg;

/// <summary>EPSG's geographic and projected systems.</summary>
internal static class EpsgSystems
{
    // A transverse Mercator grid is computed this far beyond its area, in degrees.
    private const double Leeway = 2;

    public static bool IsProjected(int code) => EpsgTable.Row('P', code) is not null;

    /// <summary>Both are null for a code that is no reference system of the table.</summary>
    public static (ReferenceSystem? System, string? Problem) ByCode(int code)
    {
        if (EpsgTable.Row('P', code) is { } projected)
            return Projected(projected);
        if (EpsgTable.Row('G', code) is not { } geographic)
            return (null, null);

        ReferenceSystem system = Geographic(geographic);
        return system.Datum.Ellipsoid.IsOfEarth
            ? (system, null)
            : (null, Invariant($"EPSG:{code} ({system.Name}) lies on a sphere"));
    }

    /// <summary>The code of the projected system that has exactly this name, but for case and punctuation.</summary>
    public static int? CodeNamed(string name)
    {
        string key = DatumNames.KeyOf(name);
        string[]? row = EpsgTable.Rows('P').FirstOrDefault(row => DatumNames.KeyOf(row[2]) == key);
        return row is null ? null : EpsgTable.Integer(row[1]);
    }

    /// <summary>The datum that a geographic system lies on; null if the code is none.</summary>
    public static Datum? DatumOf(int code)
    {
        if (EpsgTable.Row('G', code) is not [_, _, var name, var usual, var spheroid, var axis, var flattening, ..])
            return null;
        if (EpsgTable.Integer(usual) != code)
            return DatumOf(EpsgTable.Integer(usual));

        var ellipsoid = new Ellipsoid(spheroid, EpsgTable.Number(axis), EpsgTable.Number(flattening));
        return DatumNames.BuiltIn(code) ?? new Datum(name, ellipsoid) { Code = code };
    }

    public static Area? AreaOfDatum(int code) => EpsgTable.Row('G', code) is { } row ? EpsgTable.AreaIn(row, 9) : null;

    private static ReferenceSystem Geographic(string[] row)
    {
        int code = EpsgTable.Integer(row[1]);
        string[] meridian = row[7].Split(':');
        return new ReferenceSystem(DatumOf(code) ?? throw Lacks(row[1]))
        {
            Code = code,
            Name = row[2],
            Area = EpsgTable.AreaIn(row, 9),
            PrimeMeridian = EpsgUnits.Read(meridian[0], meridian[1]),
        };
    }

    private static (ReferenceSystem? System, string? Problem) Projected(string[] row)
    {
        ReferenceSystem system = Geographic(Required('G', row[3])) with
        {
            Code = EpsgTable.Integer(row[1]),
            Name = row[2],
            Area = EpsgTable.AreaIn(row, 6),
        };
        try
        {
            MapGrid grid = Definition(row, system.PrimeMeridian).Build(system.Datum.Ellipsoid);
            return (system with { Grid = Reaching(grid, system.Area) }, null);
        }
        catch (FormatException error)
        {
            return (null, $"EPSG:{row[1]} ({system.Name}) cannot be computed: {error.Message}");
        }
    }

    /// <summary>The grid, made to cover an area that is wider than a zone.</summary>
    public static MapGrid Reaching(MapGrid grid, Area? area)
    {
        if (area is null)
            return grid;
        double farthest = Math.Abs(Angle.Wrap(area.Middle.Longitude - grid.CentralMeridian)) + (area.Width / 2);
        return grid with { Reach = Math.Clamp(farthest + Leeway, MapGrid.UsualReach, MapGrid.LongestReach) };
    }

    private static GridDefinition Definition(string[] row, double primeMeridian)
    {
        string[] conversion = Required('C', row[4]);
        (string unitName, double unit) = EpsgUnits.Of(EpsgTable.Integer(row[5]));
        var definition = new GridDefinition(EpsgTable.Integer(conversion[2]), Required('M', conversion[2])[2])
        {
            UnitName = unitName,
            Unit = unit,
            PrimeMeridian = primeMeridian,
            PointsWest = row[^1] == "W",
        };
        foreach (string[] parts in conversion[3..].Select(parameter => parameter.Split(':')))
        {
            if (GridDefinition.ParameterOf(EpsgTable.Integer(parts[0])) is { } parameter)
                definition[parameter] = EpsgUnits.Read(parts[1], parts[2]);
        }

        return definition;
    }

    private static string[] Required(char kind, string code) =>
        EpsgTable.Row(kind, EpsgTable.Integer(code)) ?? throw Lacks(code);

    private static InvalidOperationException Lacks(string code) => new($"The table of systems lacks the row {code}.");
}
