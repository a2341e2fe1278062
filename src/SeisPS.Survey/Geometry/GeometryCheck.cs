using SeisPS.Formats;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Geometry.Checks;

namespace SeisPS.Survey.Geometry;

/// <param name="System">Is taken in place of the one in the headers.</param>
/// <param name="Tolerance">Overrides that of ukooa.position-mismatch.</param>
/// <param name="OnRecord">Is called at every readable record.</param>
internal sealed record GeometryCheckOptions(ReferenceSystem? System = null, double? Tolerance = null, UkooaSurveyType? SurveyType = null, Action<CardReader>? OnRecord = null);

/// <summary>The checks of SPS, P1/90 and SEG-P1 files. Every finding carries the path of its own file.</summary>
internal static class GeometryCheck
{
    /// <summary>Checks each file, and the files of each set against each other.</summary>
    public static void Run(IReadOnlyList<GeometryFile> files, Reporter reporter, GeometryCheckOptions? options = null)
    {
        foreach (GeometryFile[] set in GeometryFile.Sets(files))
            new SetCheck(set, reporter, reporter, options ?? new()).Run();
    }

    /// <summary>Checks a file by itself. Relations are checked against its points only if it has both kinds.</summary>
    public static void Single(GeometryFile file, Reporter reporter, Action<CardReader>? onRecord = null) =>
        new SetCheck([file], reporter, IsWhole(file) ? reporter : Silent(reporter), new(OnRecord: onRecord)).Run();

    /// <summary>Reports what <see cref="Run"/> finds and <see cref="Single"/> does not.</summary>
    public static void Between(IReadOnlyList<GeometryFile> files, Reporter reporter)
    {
        foreach (GeometryFile[] set in GeometryFile.Sets(files).Where(set => set is not [var only] || (only.Relations > 0 && !IsWhole(only))))
            new SetCheck(set, Silent(reporter), reporter, new()).Run();
    }

    /// <summary>Checks the header blocks of a P1/90 file. Its data records only tell the type of survey.</summary>
    public static void Header(string path, Reporter reporter, System.Text.Encoding? encoding = null, UkooaSurveyType? type = null)
    {
        using UkooaReader reader = UkooaReader.Open(path, reporter, encoding);
        if (reader.Format == SeisFormat.SegP1)
            throw Formats.Files.FileRules.WrongFormat.At(path, "this is SEG-P1, whose header is free text, not UKOOA P1/90.", "Check its records with Test-Ukooa.");
        reader.Checking = true;
        HeaderChecks.Run(reader.ReadHeaders(), reader.Source, hasGrid: null, new(SurveyType: type), reporter);
    }

    private static bool IsWhole(GeometryFile file) => file is { Sources: > 0, Receivers: > 0, Relations: > 0 };

    private static FindingLog Silent(Reporter progress) => new(new RuleSet("Nothing") { Severities = [("*", null)] }, progress);
}
