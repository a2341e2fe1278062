namespace SeisPS.Formats.Geodesy;

[RuleTable]
internal static class CoordinateRules
{
    public static readonly Rule OutOfArea = new(
        "coordinates.out-of-area", Severity.Error, "Every position lies in the area that its projection can map.")
    {
        Fix = "Check the zone, the false easting and the grid unit, and that easting and northing are not swapped.",
    };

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
