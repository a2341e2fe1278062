namespace SeisPS.Survey.DataBank.Deliveries;

/// <summary>What RD CGI-02-2000 asks a delivery to hold, and how it asks for things to be named.</summary>
[RuleTable]
internal static class DeliveryRules
{
    public static readonly Rule KindMissing = new(
        "rd.kind-missing",
        Severity.Info,
        "A delivery has every kind of data that the data bank takes. Kinds may be delivered apart.")
    {
        Clause = "RD 1.4",
        Fix = "Add it if it was acquired, or state in survey.yaml which files it is.",
    };

    public static readonly Rule FidMissing = new(
        "rd.fid-missing", Severity.Error, "Every line with field data or shot gathers has a FID file.")
    {
        Clause = "RD 2, 4 and 5",
        Fix = "Write it with New-FidFile.",
    };

    public static readonly Rule FidTwice = new("rd.fid-twice", Severity.Error, "A line has one FID file.")
    {
        Clause = "RD 2.1",
        Fix = "Remove one, or join them: Get-FidRecord | New-FidFile.",
    };

    public static readonly Rule LineOwner = new(
        "rd.line-name", Severity.Error, "A line's name starts with two capital Latin letters for its owner.")
    {
        Clause = "RD 3.2",
        Fix = "Add the owner with Rename-SeisLine -Owner, as in RU-599822.",
    };

    public static readonly Rule LineForm = new(
        "rd.line-name-form",
        Severity.Warning,
        "After the owner and a dash, a line's name has six or seven characters for party, year and line, "
        + "and perhaps a letter for its part.")
    {
        Clause = "RD 3.2, table 2",
        Fix = "Rename the line with Rename-SeisLine, as in RU-599822 or RU-599822A.",
    };

    public static readonly Rule SurveyName = new(
        "rd.survey-name", Severity.Warning, "A 3D survey is named by owner, place and year.")
    {
        Clause = "RD 3.2",
        Fix = "Give the headers or the delivery's folder a name such as LU-Kustovoye-97.",
    };

    public static readonly Rule GeometryMissing = new(
        "rd.geometry-missing", Severity.Error, "Every line with field data or gathers has its geometry.")
    {
        Clause = "RD 3.1 and 3.3",
        Fix = "Add its SPS and P1/90 files, or give the line the same name in all files.",
    };

    public static readonly Rule GeometryIncomplete = new(
        "rd.geometry-incomplete",
        Severity.Error,
        "The geometry of field data has sources, receivers and the relations between them.")
    {
        Clause = "RD 3.1",
        Fix = "Add the S, R and X files of the line.",
    };

    public static readonly Rule LineLacksKind = new(
        "rd.line-lacks-kind",
        Severity.Warning,
        "Field data, gathers and stacks, where a delivery has them, come for each of its lines.")
    {
        Clause = "RD 1.4",
        Fix = "Add the data, or waive the rule if they are delivered apart.",
    };

    public static readonly Rule ReportOfLine = new(
        "rd.report-of-line",
        Severity.Warning,
        "Where reports are written by line, each line with gathers or a stack has one.")
    {
        Clause = "RD 5.3 and 10",
        Fix = "Add the line's report; ConvertTo-SegY -Report writes that of gathers.",
    };

    public static readonly Rule GeometryFormats = new(
        "rd.geometry-formats", Severity.Warning, "The geometry of field data is given both in P1/90 and in SPS.")
    {
        Clause = "RD 3.3",
        Fix = "Make the other with ConvertTo-Ukooa or ConvertTo-Sps.",
    };

    public static readonly Rule Format = new(
        "rd.format", Severity.Error, "Traces are SEG-D or SEG-Y, and geometry is P1/90 or SPS.")
    {
        Clause = "RD 3.3, 4, 5.1 and 6.1",
        Fix = "Convert the file.",
    };

    public static readonly Rule LineInPieces = new(
        "rd.line-in-pieces",
        Severity.Warning,
        "The CDP gathers of a 2D line are in one file, and no stacked line is cut into files.")
    {
        Clause = "RD 5 and 6.1",
        Fix = "Join the files with ConvertTo-SegY, or name the parts as RD 3.2 does.",
    };

    public static readonly Rule ReportMissing = new(
        "rd.report-missing",
        Severity.Warning,
        "Gathers and stacks come with a processing report; that of gathers is a text file.")
    {
        Clause = "RD 5.3 and 10",
        Fix = "Add it, with 'report' in the name of the file or of its folder.",
    };

    public static readonly Rule ReportFormat = new("rd.report-format", Severity.Info, "Reports are text or TIFF.")
    {
        Clause = "RD 10",
        Fix = "Add a copy as text or TIFF.",
    };

    public static readonly Rule LogMissing = new(
        "rd.log-missing", Severity.Error, "Field data and VSP data come with scans of the observer's logs.")
    {
        Clause = "RD 5.4 and 8.1",
        Fix = "Scan them as TIFF, a file for each line or well.",
    };

    public static readonly Rule LogOfLine = new(
        "rd.log-of-line",
        Severity.Warning,
        "Every line with field data has a scan that is named after it, or lies in a folder that is.")
    {
        Clause = "RD 5.4",
        Fix = "Put the name of the line into the name of its scan.",
    };

    public static readonly Rule StackWithoutP190 = new(
        "rd.stack-without-p190", Severity.Error, "Every stacked line is in a P1/90 file.")
    {
        Clause = "RD 6.1",
        Fix = "Add the file, or give the line the same name in both.",
    };

    public static readonly Rule LineNumberTwice = new(
        "rd.line-number-twice", Severity.Warning, "Stacked lines differ in the line number of their binary headers.")
    {
        Clause = "RD 6.1 and 6.4",
        Fix = "Correct it with Set-SegYHeader.",
    };

    public static readonly Rule VelocitiesMissing = new(
        "rd.velocities-missing", Severity.Warning, "Every stacked line has its stacking velocities.")
    {
        Clause = "RD 1.4 and 7",
        Fix = "Add them as Esso V2 or Statoil H2.",
    };

    public static readonly Rule CoverLetter = new(
        "rd.cover-letter", Severity.Info, "A delivery comes with a cover letter.")
    {
        Clause = "RD conclusion",
        Fix = "New-SeisManifest -CoverLetter drafts one.",
    };
}
