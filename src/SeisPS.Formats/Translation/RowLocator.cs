using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Translation;

/// <summary>Converts the positions in the rows of a table, which bring no header.</summary>
internal sealed class RowLocator(CoordinateRoutes routes)
{
    private CoordinateRoute? _route;

    /// <summary>The row's cells, and then those that take the place of its position.</summary>
    public IEnumerable<(string Name, object? Value)> Convert(LooseRow row)
    {
        GeoPoint? stated = Pair(row, "Latitude", "Longitude") is var (latitude, longitude)
            ? new GeoPoint(latitude, longitude)
            : null;
        var given = new GivenPoint(stated, Pair(row, "Easting", "Northing"), row.Place);
        ReferenceSystem source = routes.Options.From
            ?? throw CoordinateRules.UnknownSystem.At(
                row.Place, "the reference system is not known: the row has no header.", "Name it with -From.");
        Position found = (_route ??= routes.In(source, given)).Locate(given);

        List<(string, object?)> cells = [.. row.Cells];
        if (found.Grid is var (easting, northing))
            cells.AddRange([("Easting", easting), ("Northing", northing)]);
        cells.AddRange([("Latitude", found.Geographic.Latitude), ("Longitude", found.Geographic.Longitude)]);
        return cells;
    }

    private static (double, double)? Pair(LooseRow row, string first, string second) =>
        (row.Number(first), row.Number(second)) is ({ } one, { } other) ? (one, other) : null;
}
