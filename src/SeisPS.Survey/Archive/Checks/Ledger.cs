using SeisPS.Formats.Files;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>What is compared. The names are those of <see cref="Comparison.Subject"/>, so none may change.</summary>
internal enum Subject
{
    Names,
    Records,
    Relations,
    Spreads,
    Channels,
    Sampling,
    Times,
    Dates,
    Shots,
    Systems,
    Positions,
    Heights,
    Stack,
    Velocities,
    Parties,

    // Those of the delivery as a whole.
    Copies,
    Manifest,
    Sums,
    Samples,
    FilesApart,
}

/// <summary>Why a comparison is not made. A report translates these, so they hold no values.</summary>
internal static class Reasons
{
    public const string Names = "No file's name holds a line.";
    public const string Records = "It needs field data or gathers, and a FID file.";
    public const string Relations = "It needs field data or shot gathers, and relations.";
    public const string Spreads = "It needs receivers in the field data or shot gathers, and relations.";
    public const string FewerThanTwo = "Fewer than two files state it.";
    public const string Shots = "It needs the shots in two of SPS, P1/90 and the records.";
    public const string Stack = "It needs a 2D stack with positions, and its geometry.";
    public const string Velocities = "It needs velocities, and another file with the points of their line.";
    public const string Is3D = "The survey is 3D.";
    public const string UnknownSystem = "The coordinates cannot be brought into the system of the geometry.";
    public const string TooMany = "Only the first 200,000 places of a file are kept.";
    public const string NoManifest = "The delivery has no manifest.";
    public const string NeedsSamples = "It needs -Samples.";
    public const string WellByName = "A word in the path says that these are data of a well.";
    public const string StatedApart = "survey.yaml says that these files are not of the survey's lines.";

    public static string Usual(Subject subject) => subject switch
    {
        Subject.Names => Names,
        Subject.Records => Records,
        Subject.Relations => Relations,
        Subject.Spreads => Spreads,
        Subject.Shots => Shots,
        Subject.Stack => Stack,
        Subject.Velocities => Velocities,
        _ => FewerThanTwo,
    };
}

/// <summary>Keeps account of the comparisons that were made, and of those that could not be.</summary>
/// <param name="is3D">The lines of a 3D survey are accounted for as one.</param>
internal sealed class Ledger(bool is3D)
{
    private const int MostLostShots = 2000;

    private static readonly Subject[] OfLines =
        [.. Enum.GetValues<Subject>().Where(subject => subject < Subject.Copies)];

    private readonly HashSet<Entry> _entries = [];
    private readonly Dictionary<string, SortedSet<double>> _lostShots = [];

    public void Made(string? line, Subject subject) => _entries.Add(new Entry(is3D ? null : line, subject, null, null));

    public void NotMade(string? line, Subject subject, string reason, string? file = null) =>
        _entries.Add(new Entry(is3D ? null : line, subject, reason, file));

    public void Note(string? line, Subject subject, bool isMade, string otherwise)
    {
        if (isMade)
            Made(line, subject);
        else
            NotMade(line, subject, otherwise);
    }

    public void NoteLost(HeldRecord entry)
    {
        if (entry is not { Line: { } line, Fact.Point: { } first })
            return;
        if (!_lostShots.TryGetValue(line, out SortedSet<double>? points))
            _lostShots[line] = points = [];
        for (int step = 0; step < entry.Fact.Count && step < MostLostShots && points.Count < MostLostShots; step++)
            points.Add(first + (step * (entry.Fact.PointStep ?? 0)));
    }

    public double[] LostShotsOf(string line) => [.. _lostShots.GetValueOrDefault(line) ?? []];

    /// <summary>Every subject for each line, so that what no check came to is listed as not made.</summary>
    public Comparison[] List(IEnumerable<string?> lines)
    {
        var noted = _entries.Select(entry => (entry.Line, entry.Subject)).ToHashSet();
        IEnumerable<Entry> untouched =
            from line in lines
            from subject in OfLines
            where !noted.Contains((line, subject))
            select new Entry(line, subject, Reasons.Usual(subject), null);
        return
        [
            .. _entries.Concat(untouched)
                .OrderBy(entry => entry.Line ?? "", FilePaths.NaturalOrder)
                .ThenBy(entry => entry.Subject)
                .Select(entry => new Comparison
                {
                    Line = entry.Line,
                    Subject = entry.Subject.ToString(),
                    IsMade = entry.Reason is null,
                    Reason = entry.Reason,
                    File = entry.File,
                }),
        ];
    }

    private readonly record struct Entry(string? Line, Subject Subject, string? Reason, string? File);
}
