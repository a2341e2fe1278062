using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Points;

internal sealed record GeometryCheckOptions(IProjections Projections)
{
    /// <summary>Is taken in place of the one in the headers.</summary>
    public ReferenceSystem? System { get; init; }

    /// <summary>For the distance between a point's two kinds of position, in place of the rule set's.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Options of a type that one format declares, and that the others pass over.</summary>
    public object? ForFormat { get; init; }

    /// <summary>Is called at every readable record.</summary>
    public Action<CardReader>? OnRecord { get; init; }
}

/// <summary>The checks of geometry files. Every finding carries the path of its own file.</summary>
internal static class GeometryCheck
{
    /// <summary>Checks each file, and the files of each set against each other.</summary>
    public static void Run(IReadOnlyList<GeometryFile> files, Reporter reporter, GeometryCheckOptions options)
    {
        foreach (GeometryFile[] set in GeometrySets.Of(files))
            new SetCheck(set, reporter, reporter, options).Run();
    }

    /// <summary>Checks a file by itself. Relations are checked against its points only if it has both kinds.</summary>
    public static void Single(GeometryFile file, Reporter reporter, GeometryCheckOptions options) =>
        new SetCheck([file], reporter, IsWhole(file) ? reporter : Silent(reporter), options).Run();

    /// <summary>Reports what <see cref="Run"/> finds and <see cref="Single"/> does not.</summary>
    public static void Between(IReadOnlyList<GeometryFile> files, Reporter reporter, GeometryCheckOptions options)
    {
        foreach (GeometryFile[] set in GeometrySets.Of(files))
        {
            bool isDoneSingly = set is [var only] && (only.Relations == 0 || IsWhole(only));
            if (!isDoneSingly)
                new SetCheck(set, Silent(reporter), reporter, options).Run();
        }
    }

    private static bool IsWhole(GeometryFile file) => file is { Sources: > 0, Receivers: > 0, Relations: > 0 };

    private static FindingLog Silent(Reporter progress) =>
        new(new RuleSet("Nothing") { Severities = [("*", null)] }, progress);
}
