namespace SeisPS.Formats.Geodesy;

[RuleTable]
internal static class CoordinateRules
{
    public static readonly Rule OutOfArea = new(
        "coordinates.out-of-area", Severity.Error, "Every position lies in the area that its projection can map.")
    {
        Fix = "Check the zone, the false easting and the grid unit, and that easting and northing are not swapped.",
    };

    public static readonly Rule FarFromArea = new(
        "coordinates.far-from-area",
        Severity.Warning,
        "Every position lies near the area that its system is meant for.")
    {
        Fix = "Check the datum and the zone, and that easting and northing are not swapped.",
    };

    public static readonly Rule Mismatch = Rule.Failure(
        "coordinates.mismatch", "The latitude and longitude of a point are not where its grid position is.");

    public static readonly Rule Assumed =
        Rule.Notice("coordinates.assumed", "Something that the reference system leaves open was taken to be as usual.");

    public static readonly Rule Taken = Rule.Remark("coordinates.taken", "The system and the shift that are used.");

    public static readonly Rule UnknownSystem =
        Rule.Failure("coordinates.unknown-system", "The reference system is not known.");

    public static readonly Rule UnknownShift = Rule.Failure(
        "coordinates.unknown-shift",
        "No shift between the two datums is known.",
        "Give the Bursa-Wolf parameters with -Shift.");

    public static readonly Rule NoPosition =
        Rule.Failure("coordinates.no-position", "The point has no position to convert.");

    public static readonly Rule UsualShift = Rule.Notice(
        "coordinates.usual-shift",
        "A datum's usual shift was taken, which is good to some metres.",
        "Give the survey's own parameters with -Shift.");
}
