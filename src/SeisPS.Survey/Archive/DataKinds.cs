using System.Text.RegularExpressions;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive;

/// <summary>What a file is to a delivery. No format says that it holds a VSP or a report, so words in its path do.</summary>
internal static partial class DataKinds
{
    /// <summary>The kinds that a delivery is told it lacks.</summary>
    public static readonly DataKind[] Expected = [.. Enum.GetValues<DataKind>().Where(kind => kind is not (DataKind.Other or DataKind.Scan))];

    // In the order of the groups of Words.
    private static readonly DataKind[] Named = [DataKind.Vsp, DataKind.CheckShots, DataKind.Experimental, DataKind.Scan, DataKind.Report, DataKind.Interpretation, DataKind.Geometry];

    /// <summary>What the words of a path say; a well or a trial anywhere in it wins, and else the last word.</summary>
    /// <param name="relativePath">From the delivery's folder, so that the names above it do not count.</param>
    public static DataKind ByName(string relativePath)
    {
        DataKind kind = DataKind.Other;
        foreach (string name in Path.ChangeExtension(relativePath, null).Split(Path.DirectorySeparatorChar))
        {
            int first = Words().Matches(name).Select(match => Enumerable.Range(0, Named.Length).First(index => match.Groups[index + 1].Success)).DefaultIfEmpty(-1).Min();
            if (first >= 0 && !IsApart(kind))
                kind = Named[first];
        }
        return kind;
    }

    /// <summary>Weighs what the file holds against what its path says.</summary>
    public static DataKind Of(FileFacts facts, DataKind byName) => Of(facts, Enum.Parse<DataKind>(facts.Role.ToString()), byName);

    private static DataKind Of(FileFacts facts, DataKind byContent, DataKind byName) =>
        IsApart(byName) ? byName
        : FormatRegistry.Of(facts.Format).Info.IsImage ? (byName == DataKind.Other ? DataKind.Scan : byName)
        : byContent != DataKind.Other ? byContent
        : byName is DataKind.Report or DataKind.Interpretation ? byName
        : facts.Description == ForeignFormats.Cgm ? DataKind.Interpretation
        : DataKind.Other;

    /// <summary>Whether such files belong to no line of the survey, and so are not compared with its files.</summary>
    public static bool IsApart(DataKind kind) => kind is DataKind.Vsp or DataKind.CheckShots or DataKind.Experimental;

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

    [GeneratedRegex(
        @"(?<!\p{L})(?:(z?vsp|н?всп)|(check[ _-]?shots?|ск|сейсмокаротаж)|(experiment\p{L}*|trials?|опытн\p{L}*)|(observer\p{L}*|obs|рапорт\p{L}*)|(reports?|отч[её]т\p{L}*)"
        + @"|(interpretation|maps?|horizons?|sections?|интерпретаци\p{L}|карт[аы]|разрез\p{L}?)|(geometry|navigation|topo|sps|p190|ukooa|геометрия|топо))(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Words();
}
