using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Geometry;

/// <summary>The shot that the geometry has for a record, and what is doubtful about the match.</summary>
internal readonly record struct ShotAnswer(GeometryShot? Shot, string? Doubt);

/// <summary>Finds the shots of traces in geometry of one system. It never chooses among rivals.</summary>
internal sealed class ShotFinder
{
    private readonly GeometryIndex _index;
    private readonly string? _line;
    private readonly double _heightScale;
    private readonly Dictionary<string, bool> _rivals = [];
    private (long Record, string? Line, double? Point)? _asked;
    private ShotAnswer _answer;
    private LineProfile? _profile;
    private (string? Line, string? Doubt) _doubtOfLine;

    /// <param name="line">The line that the user named, which chooses among shots with the same number.</param>
    public ShotFinder(string[] paths, string? line, Reporter reporter)
    {
        Paths = paths;
        _line = line;
        _index = GeometryIndex.Load(paths, reporter);
        GeometryFrame frame = OnlyFrame(_index, paths[0]);
        _heightScale = frame.HeightUnit / frame.GridUnit ?? 1;
        List<SurveyParties> parties = PartiesOf(_index, reporter);
        Statement = new GeometryStatement
        {
            System = frame.System,
            LengthUnit = UnitOf(frame),
            OnlyLine = Agreed(_index.Shots.Select(shot => shot.Source.Line)),
            Area = Agreed(parties.Select(party => party.Area).Where(IsStated)),
            Client = Agreed(parties.Select(party => party.Client).Where(IsStated)),
            Contractor = Agreed(parties.Select(party => party.Contractor).Where(IsStated)),
        };
    }

    public string[] Paths { get; }

    public GeometryStatement Statement { get; }

    private LineProfile Profile => _profile ??= ProfileOf(_line ?? Statement.OnlyLine);

    /// <summary>An elevation or a depth in the unit of the grid, since a trace has one unit of length.</summary>
    public double? Height(double? value) =>
        _heightScale == 1 || value is null ? value : Math.Round(value.Value * _heightScale, 2);

    /// <param name="line">
    /// The source line that the trace names. Recorders leave one that they were not told zero.
    /// </param>
    public ShotAnswer Find(long record, string? line, double? point)
    {
        (long Record, string? Line, double? Point) question =
            (record, line == "0" ? null : line, point == 0 ? null : point);
        if (_asked != question)
        {
            _answer = Look(question.Record, question.Line, question.Point);
            _asked = question;
        }
        return _answer;
    }

    /// <summary>For a stacked trace: the place of a shot point, between the two nearest that the line has.</summary>
    public (double X, double Y)? PositionAt(double point, double beyondEnds) => Profile.At(point, beyondEnds);

    public bool HasRivalsAt(double point) => Profile.HasRivalsAt(point);

    /// <summary>What is to be said if a file names another line than the only one that the geometry has.</summary>
    public string? DoubtOfLine(string? line)
    {
        if (line != _doubtOfLine.Line)
        {
            _doubtOfLine = (line,
                IsOtherLine(line)
                    ? $"the file is of line {line}, and the geometry of line {Statement.OnlyLine}."
                    : null);
        }
        return _doubtOfLine.Doubt;
    }

    // Names differ in their letters from file to file, and many writers put a 1 for any line.
    private bool IsOtherLine(string? line)
    {
        static string DigitsOf(string name) => string.Concat(name.Where(char.IsAsciiDigit)).TrimStart('0');

        if (_line is not null || line is null or "1" || Statement.OnlyLine is not { } only)
            return false;
        return DigitsOf(line) is { Length: > 0 } own && DigitsOf(only) is { Length: > 0 } other && own != other;
    }

    private static GeometryFrame OnlyFrame(GeometryIndex index, string path)
    {
        if (index.Frames is [var only])
            return only;
        if (index.Frames.Count == 0)
        {
            throw FileRules.BadArgument.At(
                path, "the geometry has no shots.", "Give the S, R and X files together, or a P1/90 file.");
        }
        string frames = string.Join("; ", index.Frames.Select(frame => $"{frame.Description} in {frame.GridUnitName}"));
        throw FileRules.BadArgument.At(
            path, $"the geometry is in {index.Frames.Count} systems or units: {frames}.", "Give files of one system.");
    }

    private static LengthUnit? UnitOf(GeometryFrame frame) => frame.GridUnit switch
    {
        1 => LengthUnit.Metres,
        > 0.3047 and < 0.3049 => LengthUnit.Feet,
        _ => null,
    };

    private static List<SurveyParties> PartiesOf(GeometryIndex index, Reporter reporter)
    {
        // The faults of the files were reported when they were loaded.
        var quiet = new FindingLog(RuleSet.Everything, cancellation: reporter.Cancellation);
        List<SurveyParties> parties = [];
        foreach (string path in index.Shots.Select(shot => shot.Place.Path).OfType<string>().Distinct())
        {
            using CardReader reader = GeometryFile.Scan(path, quiet, null).Open(quiet);
            reader.Read();
            parties.Add(reader.Header.Parties);
        }
        return parties;
    }

    private static bool IsStated(string? text) => text is not (null or "" or "N/A");

    private static string? Agreed(IEnumerable<string?> texts) =>
        texts.Distinct().Take(2).ToArray() is [{ } only] ? only : null;

    private static bool NamesOtherSource(GeometryShot shot, string? line, double? point)
    {
        bool isOtherPoint = point is { } own
            && shot.Source.Point is { } stated
            && Math.Truncate(own) != Math.Truncate(stated);
        bool isOtherLine = line is not null
            && LineName.BareNumber(shot.Source.Line) is not null
            && !shot.IsOnLine(line);
        return isOtherPoint || isOtherLine;
    }

    private LineProfile ProfileOf(string? line) =>
        new(_index.Shots.Where(shot => line is not null && shot.IsOnLine(line)));

    private ShotAnswer Look(long record, string? line, double? point)
    {
        if (line is null || _line is null || !AreRivalLines(line, _line))
            return LookOnLine(record, line, point);

        // The user has the last word, unless that line has no such shot.
        ShotAnswer asked = LookOnLine(record, _line, point);
        bool takesAsked = asked.Shot?.IsOnLine(_line) == true;
        string conflict = $"the record names the source line {line} and -Line is {_line}, and the geometry has both; "
            + $"the positions are those of {(takesAsked ? _line : line)}.";
        return (takesAsked ? asked : LookOnLine(record, line, point)) with { Doubt = conflict };
    }

    private bool AreRivalLines(string first, string second)
    {
        if (!_rivals.TryGetValue(first, out bool areRivals))
        {
            bool Has(string line, string other) =>
                _index.Shots.Any(shot => shot.IsOnLine(line) && !shot.IsOnLine(other));
            _rivals[first] = areRivals = Has(first, second) && Has(second, first);
        }
        return areRivals;
    }

    private ShotAnswer LookOnLine(long record, string? line, double? point)
    {
        GeometryShot? shot = null;
        GeometryMatch match = GeometryMatch.Missing;
        if (record is >= 0 and <= int.MaxValue)
            match = _index.FindRecord((int)record, out shot, line ?? _line, point);
        if (shot is not null)
        {
            const string Differs = "the record names another source line or point than the geometry has for its number; the geometry's is written.";
            return new ShotAnswer(shot, NamesOtherSource(shot, line, point) ? Differs : null);
        }

        // P1/90 has no record numbers, and so its shots are found by their points.
        if (match == GeometryMatch.Missing && (point is not null || !_index.HasRecordNumbers))
            match = _index.FindShotPoint(LineToSearch(line), point ?? record, out shot);
        if (shot is { FieldRecord: null })
        {
            const string Guessed = "the record names no source point and the geometry no records, so the record's number is taken as its shot point.";
            return new ShotAnswer(shot, point is null ? Guessed : null);
        }
        const string Rivals =
            "the geometry has several shots for the record, so none is taken; -Line chooses among lines.";
        return new ShotAnswer(
            null, match == GeometryMatch.Ambiguous ? Rivals : "the geometry does not have the record.");
    }

    // A trace's line is a number, so it says nothing against a name that has none.
    private string? LineToSearch(string? ofTrace)
    {
        if (Statement.OnlyLine is { } only && (ofTrace is null || LineName.BareNumber(only) is null))
            return null;
        bool traceDecides = ofTrace is not null && (_line is null || LineName.BareNumber(_line) is not null);
        return traceDecides ? ofTrace : _line;
    }
}
