using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Geodesy;

/// <summary>The zone number that a Gauss-Krüger easting carries as its millions. From zone 10 on it overflows F9.1.</summary>
internal static class ZonePrefix
{
    /// <summary>The prefix of the first easting, or else of the header's false easting; 0 if there is none.</summary>
    public static int Of(CardHeader header, double? easting)
    {
        int zone = (int)Math.Clamp((easting ?? header.Geodesy.OriginGrid?.Easting ?? 0) / 1e6, 0, 1000);
        MapGrid? grid = header.Geodesy.Likeliest?.Grid;
        if (zone > 120
            || (
                zone > 0
                && grid is not null
                && !grid.HasZoneNumber(zone)
                && Math.Floor(grid.FalseEasting / 1e6) != zone))
        {
            throw FileRules.BadArgument.At(
                header.Place,
                $"the easting {easting} does not start with the zone of {grid?.ToString() ?? "a Gauss-Krueger grid"}.",
                "Leave out -DropZonePrefix, or correct the header.");
        }
        return zone;
    }

    /// <summary>A copy of the header for eastings without the prefix.</summary>
    public static CardHeader Drop(CardHeader header, int zone)
    {
        CardHeader copy = header.Copy();
        (double easting, double northing) = header.Geodesy.OriginGrid ?? (500_000, 0);
        GeodesyWriter.PutOriginGrid(copy, easting % 1e6, northing);
        if (header.Geodesy.Zone is null)
            copy[copy.Codes.Zone] = Invariant($"Zone {zone}");
        copy.AddRemark(Invariant($"Eastings are written without the zone prefix {zone}."));
        return copy;
    }
}
