namespace SeisPS.Formats.Velocity;

[RuleTable]
internal static class VelocityRules
{
    private const string Tables = "RD 7.1 and 7.2, tables 10 and 11";

    public static readonly Rule BadRecord = new("velocity.bad-record", Severity.Error, "Every row after the header belongs to a velocity function.")
    {
        Clause = Tables,
        Fix = "Correct the row or remove it.",
    };

    public static readonly Rule BadField = new("velocity.bad-field", Severity.Error, "A numeric field of a velocity file holds a number.")
    {
        Clause = Tables,
        Fix = "Correct the value.",
    };

    public static readonly Rule MissingField = new("velocity.missing-field", Severity.Error, "Every pick has a line, a point, a time and a velocity, and the fields that the rule set requires.")
    {
        Clause = Tables,
        Fix = "Fill in the field.",
    };

    public static readonly Rule NoPicks = new("velocity.no-picks", Severity.Error, "A velocity file holds at least one pick.")
    {
        Fix = "Copy the file again from its source.",
    };

    public static readonly Rule PickCount = new("velocity.pick-count", Severity.Error, "A Statoil H2 function has as many picks as its first row says.")
    {
        Clause = "Statoil H2, e",
        Fix = "Correct the count, or restore the lost picks.",
    };

    public static readonly Rule Header = new("velocity.header", Severity.Warning, "A Statoil H2 header has its numbered rows and ends with CEND; an Esso V2 file has no header.")
    {
        Clause = "Statoil H2, c and d",
        Fix = "Complete the header.",
    };

    public static readonly Rule TimeOrder = new("velocity.time-order", Severity.Error, "The times of a function start at 0 or later, and rise.")
    {
        Fix = "Correct the time, or sort the picks.",
    };

    public static readonly Rule TooLate = new("velocity.too-late", Severity.Error, "No pick is later than the tolerance, in seconds.")
    {
        Tolerance = 60,
        Fix = "Check the unit: Statoil H2 has seconds, Esso V2 milliseconds.",
    };

    public static readonly Rule TooSlow = new("velocity.too-slow", Severity.Error, "No stacking velocity is below the tolerance, in m/s.")
    {
        Tolerance = 300,
        Fix = "Check the value and its unit.",
    };

    public static readonly Rule TooFast = new("velocity.too-fast", Severity.Error, "No stacking velocity is above the tolerance, in m/s.")
    {
        Tolerance = 9000,
        Fix = "Check the value; feet a second may stand in the columns for metres.",
    };

    public static readonly Rule Inversion = new("velocity.inversion", Severity.Warning, "Between two picks, the Dix formula gives a real interval velocity.")
    {
        Fix = "Check both picks; one may be a multiple or a slip of the pen.",
    };

    public static readonly Rule DuplicateFunction = new("velocity.duplicate-function", Severity.Warning, "A point has one velocity function.")
    {
        Fix = "Keep the final function, or mark the other as a reshoot.",
    };

    public static readonly Rule MixedUnits = new("velocity.mixed-units", Severity.Warning, "An Esso V2 file has its velocities all in feet or all in metres.")
    {
        Clause = "RD 7.1, table 10",
        Fix = "Check the columns: 57-61 hold feet a second, 61-65 metres a second.",
    };

    public static readonly Rule Lost = Rule.Notice("velocity.lost", "The format that was written cannot hold all that the picks have.");
}
