namespace SeisPS.Formats.Geodesy;

/// <summary>
/// Holds the latitude and longitude that a file states against its grid position. They belie a header that is wrong
/// without contradicting itself.
/// </summary>
/// <param name="isOfHeader">Whether the system is the file's own. One that the user names is only warned of.</param>
internal sealed class PositionPairs(ReferenceSystem system, bool isOfHeader, string parameter, Reporter reporter)
{
    // Far more than any rounding, and less than another spheroid makes.
    private const double MostMetres = 20;

    private bool _hasWarned;

    public void Compare(GeoPoint stated, GeoPoint computed, Place place)
    {
        double metres = system.Datum.Ellipsoid.Distance(stated, computed);
        if (metres <= MostMetres || _hasWarned)
            return;

        Words cause = $"in {system}, the grid position lies {metres:0} m from the record's latitude and longitude.";
        if (isOfHeader)
            throw CoordinateRules.Mismatch.At(place, cause, Advice(stated));
        _hasWarned = true;
        reporter.Suspect(CoordinateRules.Mismatch, place, cause, "The grid position is taken.");
    }

    private string Advice(GeoPoint stated)
    {
        double east = stated.Longitude < 0 ? stated.Longitude + 360 : stated.Longitude;
        MapGrid? zone = system.Grid switch
        {
            { IsUtm: true } => MapGrid.Utm((int)((Angle.Wrap(east) + 186) / 6), south: stated.Latitude < 0),
            { IsGaussKrueger: true } => MapGrid.GaussKrueger((int)(east / 6) + 1, prefixed: false),
            _ => null,
        };
        bool isAnother = zone is not null && zone.ToString() != system.Grid?.ToString();
        string example = isAnother && system.Datum.Known is { } datum ? $" '{datum.Name} {zone}'" : "";
        return $"Name the right system with {parameter}{example}; Test-Ukooa lists all such points.";
    }
}
