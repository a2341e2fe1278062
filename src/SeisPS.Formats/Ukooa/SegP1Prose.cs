using System.Text.RegularExpressions;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Ukooa;

/// <summary>What the free text of a SEG-P1 header block says of units, angles and the reference system.</summary>
internal sealed partial class SegP1Prose
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int MostRows = 100;
    private const int LongestRow = 200;

    private readonly SystemWords _words;
    private readonly List<string> _doubts = [];

    public SegP1Prose(IEnumerable<string> rows)
    {
        string[] text =
        [
            .. rows.Where(row => row.Length <= LongestRow).Take(MostRows).Select(row => RowNumber().Replace(row, "")),
        ];
        string all = string.Join(" ; ", text);
        _words = new SystemWords(all);
        Angles = AnglesIn(all);

        // A clause that names neither the grid nor the heights is of both.
        (string Clause, SegP1Length Length)[] units = [.. text.SelectMany(UnitsIn)];
        SegP1Length? OnlyOf(Func<string, bool> speaks, string what) =>
            Single([.. units.Where(unit => speaks(unit.Clause)).Select(unit => unit.Length)], what);

        SegP1Length? common = OnlyOf(clause => !OfHeights().IsMatch(clause) && !OfGrid().IsMatch(clause), "lengths");
        Grid = OnlyOf(OfGrid().IsMatch, "the grid") ?? common;
        Depth = OnlyOf(OfHeights().IsMatch, "depths") ?? common;
    }

    /// <summary>Null, as the next two, if the text does not say.</summary>
    public SegP1Length? Grid { get; }

    public SegP1Length? Depth { get; }

    public AngleUnit? Angles { get; }

    /// <summary>What was taken where the text is not clear, each without a full stop.</summary>
    public IReadOnlyList<string> Doubts => _doubts;

    /// <summary>The system that the text names in full, or its datum alone.</summary>
    public DefinedSystem SystemFor(SegP1Length grid)
    {
        DefinedSystem With(ReferenceSystem? system, string? lack) =>
            new(system, grid.Name, grid.Metres, lack is null ? null : $"the text of the header {lack}");

        (ReferenceSystem? system, string? lack) = _words.Stated();
        if (system?.Grid is { } named && Math.Abs((grid.Metres / named.Unit ?? 1) - 1) > 1e-7)
        {
            string conflict = $"names a grid in {named.UnitName}, but the unit is {grid.Name}";
            return With(new ReferenceSystem(system.Datum), conflict);
        }

        return With(system, lack);
    }

    private static AngleUnit? AnglesIn(string text)
    {
        if (Grads().IsMatch(text))
            return AngleUnit.Grads;
        if (DecimalDegrees().IsMatch(text))
            return AngleUnit.Degrees;
        return null;
    }

    private SegP1Length? Single(SegP1Length[] stated, string what)
    {
        if (stated.Distinct().Count() > 1)
            _doubts.Add($"the header gives {what} more than one unit, and the first is taken");
        return stated.FirstOrDefault();
    }

    // "Coordinates in metres, depths in feet" has two clauses, and each ends with its unit.
    private IEnumerable<(string Clause, SegP1Length Length)> UnitsIn(string row)
    {
        int start = 0;
        foreach (Match unit in Unit().Matches(row))
        {
            Match decimals = Decimals().Match(row, unit.Index + unit.Length);
            string clause = row[start..unit.Index];
            start = unit.Index + unit.Length + decimals.Length;

            // "Interval 25 metres" states no unit.
            if (!EndsInNumber().IsMatch(clause))
                yield return (clause, LengthOf(unit, decimals));
        }
    }

    private SegP1Length LengthOf(Match unit, Match decimals)
    {
        int places = unit.Groups["tenths"].Success ? 1 : unit.Groups["hundredths"].Success ? 2 : 0;
        if (decimals.Success)
            places += decimals.Groups["two"].Success ? 2 : 1;
        double metres = unit.Groups["feet"].Success ? FootOf(unit) : 1;
        return new SegP1Length(Math.Pow(10, -places), metres) { IsImpliedPoint = places > 0 };
    }

    private double FootOf(Match unit)
    {
        if (unit.Groups["us"].Success || unit.Groups["international"].Success)
            return unit.Groups["us"].Success ? Positions.MetresInUsFoot : Positions.MetresInFoot;

        // All State Plane grids on NAD27 are in survey feet.
        bool isAmerican = _words.Datum?.Name == "NAD27";
        string doubt = $"the header does not say which foot it means, so the {(isAmerican ? "US survey" : "international")} foot is taken";
        if (!isAmerican && !_doubts.Contains(doubt))
            _doubts.Add(doubt);
        return isAmerican ? Positions.MetresInUsFoot : Positions.MetresInFoot;
    }

    [GeneratedRegex(@"^[0-9]{2}(?= |$)")]
    private static partial Regex RowNumber();

    [GeneratedRegex(
        @"(?:(?<tenths>TENTHS)\s+OF\s+(?:A\s+)?|(?<hundredths>HUNDREDTHS)\s+OF\s+(?:A\s+)?)?"
        + @"(?:(?<us>U\.?S\.?\s*(?:SURVEY\s+)?|SURVEY\s+(?=F[EO]))|(?<international>INT(?:ERNATIONAL|L)?\.?\s+))?"
        + @"(?<!\p{L})(?:(?<feet>FEET|FOOT|FT)|(?:(?<tenths>DECI)|(?<hundredths>CENTI))?MET(?:ER|RE)S?|METRIC"
        + @"|(?<tenths>DM)|(?<=(?:UNITS?[ :=]+|IN |\())M|(?:(?<tenths>ДЕЦИ)|(?<hundredths>САНТИ))?МЕТР(?:Ы|АХ))(?!\p{L})",
        Options)]
    private static partial Regex Unit();

    [GeneratedRegex(
        @"\G[\s,(]*(?:WITH\s+)?(?:(?:1|ONE|(?<two>2|TWO))\s+(?:IMPLIED\s+)?DECIMAL\w*|[X*]\s?10(?<two>0)?\b)", Options)]
    private static partial Regex Decimals();

    [GeneratedRegex(@"[0-9]\.?\s*$")]
    private static partial Regex EndsInNumber();

    [GeneratedRegex(@"DEPTH|ELEV|HEIGHT|VERTICAL|\bZ\b|ВЫСОТ|ГЛУБИН", Options)]
    private static partial Regex OfHeights();

    [GeneratedRegex(@"GRID|PROJ|COORD|EAST|NORTHING|HORIZONTAL|\bMAP\b|\bX\W{0,3}Y\b|КООРДИНАТ", Options)]
    private static partial Regex OfGrid();

    [GeneratedRegex(@"\b(?:GRAD(?:E|IAN)?S|GONS?)\b", Options)]
    private static partial Regex Grads();

    [GeneratedRegex(@"\bDEC(?:IMAL|\.)?\s*DEG|DEGREES\W+DECIMAL|\bD{2,3}\.D{3,}", Options)]
    private static partial Regex DecimalDegrees();
}
