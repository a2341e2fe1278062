using System.Text.RegularExpressions;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive;

/// <summary>
/// What a file is to a delivery. No format says that it holds a VSP or a report, so words in its path do.
/// </summary>
internal static partial class DataKinds
{
    /// <summary>The kinds that a delivery is told it lacks.</summary>
    public static readonly DataKind[] Expected =
        [.. Enum.GetValues<DataKind>().Where(kind => kind is not (DataKind.Other or DataKind.Scan))];

    // In the order of the groups of Words.
    private static readonly DataKind[] Named =
    [
        DataKind.Vsp, DataKind.CheckShots, DataKind.Experimental,
        DataKind.Scan, DataKind.Report, DataKind.Interpretation, DataKind.Geometry,
    ];

    /// <summary>What the words of a path say; a well or a trial anywhere in it wins, and else the last word.</summary>
    /// <param name="relativePath">From the delivery's folder, so that the names above it do not count.</param>
    public static KindClaim ByName(string relativePath)
    {
        DataKind? outer = null;
        DataKind within = DataKind.Other;
        foreach (string name in Path.ChangeExtension(relativePath, null).Split(Path.DirectorySeparatorChar))
        {
            // The earlier of a name's words in Named is the more telling.
            foreach (DataKind kind in Words()
                .Matches(name)
                .Select(GroupOf)
                .OrderDescending()
                .Select(group => Named[group]))
            {
                if (!HoldsOthers(kind))
                    within = kind;
                else if (outer is null or DataKind.Experimental)
                    outer = kind;
            }
        }

        return new KindClaim(outer ?? within, within);
    }

    /// <summary>Weighs what the file holds against what it is said to be.</summary>
    public static DataKind Of(FileFacts facts, KindClaim claim)
    {
        if (HoldsOthers(claim.Kind) || claim.IsLeftOut)
            return claim.Kind;
        if (FormatRegistry.Of(facts.Format).Info.IsImage)
            return claim.Kind == DataKind.Other ? DataKind.Scan : claim.Kind;
        if (facts.Role != DataRole.Other)
            return Enum.Parse<DataKind>(facts.Role.ToString());
        if (claim.Kind is DataKind.Report or DataKind.Interpretation)
            return claim.Kind;
        return facts.Description == ForeignFormats.Cgm ? DataKind.Interpretation : DataKind.Other;
    }

    /// <summary>Whether the kind is a piece of work with files of other kinds within it.</summary>
    public static bool HoldsOthers(DataKind kind) =>
        kind is DataKind.Vsp or DataKind.CheckShots or DataKind.Experimental;

    /// <summary>Whether the name promises a format that SeisPS reads.</summary>
    public static bool IsNamedAsData(string path) =>
        FormatRegistry.All.SelectMany(format => format.Info.AllExtensions)
            .Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>For a list of kinds, in which other files come last.</summary>
    public static int RankOf(DataKind kind) => kind == DataKind.Other ? int.MaxValue : (int)kind;

    public static string TitleOf(DataKind kind) => kind switch
    {
        DataKind.RecordList => "FID files",
        DataKind.FieldData => "field data",
        DataKind.Stack => "stacks",
        DataKind.Velocities => "stacking velocities",
        DataKind.Vsp => "VSP",
        DataKind.CheckShots => "check shots",
        DataKind.Report => "reports",
        DataKind.Experimental => "experimental work",
        _ => kind.ToString().ToLowerInvariant(),
    };

    private static int GroupOf(Match word) =>
        Enumerable.Range(0, Named.Length).First(index => word.Groups[index + 1].Success);

    // СК-42 and its like are reference systems or parties, and no check shots.
    [GeneratedRegex(
        """
        (?<!\p{L})(?:
          (z?vsp|н?всп)
        | (check[ _-]?shots?|ск(?![ _-]?[0-9]{2})|сейсмокаротаж)
        | (experiment\p{L}*|trials?|опытн\p{L}*)
        | (observer\p{L}*|obs|logs?|рапорт\p{L}*)
        | (reports?|отч[её]т\p{L}*)
        | (interpretation|maps?|horizons?|sections?|интерпретаци\p{L}|карт[аы]|разрез\p{L}?)
        | (geometry|navigation|topo|sps|p190|ukooa|statics|геометрия|топо|статик\p{L})
        )(?!\p{L})
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Words();
}
