using System.Text.RegularExpressions;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Rules;

namespace SeisPS.Tests.Design;

/// <summary>Holds the direction of the references, which the compiler does not see within one project.</summary>
public sealed class ReferenceTests
{
    private const string Survey = "SeisPS.Survey";
    private const string Formats = "SeisPS.Formats";

    // A folder may use only those before it, so there can be no circle.
    private static readonly string[] SurveyFolders =
    [
        "", "Yaml", "Tables", "Coordinates", "Geometry", "Traces", "Conversion", "RecordLists", "Pictures", "Manifests",
        "Editing", "Archive", "DataBank", "Rules", "Reports", "Sample",
    ];

    // A data bank names the formats that it takes, and the sample survey is written in chosen ones.
    private static readonly string[] MayNameFormats = ["DataBank", "Sample"];

    private static readonly string[] FormatFolders = [.. FormatRegistry.All.Select(FolderOf).Distinct()];

    [Fact]
    public void Each_folder_of_Survey_uses_only_those_before_it()
    {
        Assert.Equal(SurveyFolders.Order(), SourceTree.Of(Survey).Select(file => file.Folder).Distinct().Order());
        Assert.Empty(
            from file in SourceTree.Of(Survey)
            from later in SurveyFolders.SkipWhile(folder => folder != file.Folder).Skip(1)
            where Uses(file, Survey, later)
            select $"{file.Name} uses {later}");
    }

    [Fact]
    public void Survey_uses_no_folder_of_a_format()
    {
        // The list of records is the one file that Survey itself composes.
        Assert.Empty(
            from file in SourceTree.Of(Survey)
            where !MayNameFormats.Contains(file.Folder)
            from folder in FormatFolders.Append("Translation")
            where Uses(file, Formats, folder) && (file.Folder, folder) != ("RecordLists", "Fid")
            select $"{file.Name} uses {folder}");
    }

    [Fact]
    public void Survey_never_asks_which_format_a_file_is() => Assert.Empty(
        from file in SourceTree.Of(Survey)
        where !MayNameFormats.Contains(file.Folder)
        from format in FormatRegistry.All
        where Regex.IsMatch(file.Code, $@"\bSeisFormat\.{format.Info.Id}\b")
        select $"{file.Name} names {format.Info.Id}");

    [Fact]
    public void No_format_of_traces_uses_the_folder_of_another()
    {
        string[] folders = [.. FormatRegistry.All.Where(format => format is ITraceFormat).Select(FolderOf).Distinct()];
        Assert.Empty(
            from file in SourceTree.Of(Formats)
            from folder in folders
            where file.Folder != folder
                && Uses(file, Formats, folder)
                && !file.Name.EndsWith("FormatRegistry.cs", StringComparison.Ordinal)
            select $"{file.Name} uses {folder}");
    }

    [Fact]
    public void Every_rule_of_the_RD_is_declared_in_one_folder()
    {
        SourceFile[] declaring =
            [.. SourceTree.Files.Where(file => file.Code.Contains("\"rd.", StringComparison.Ordinal))];
        Assert.Equal([(Survey, "DataBank")], declaring.Select(file => (file.Project, file.Folder)).Distinct());
    }

    private static string FolderOf(FileFormat format) => format.GetType().Namespace.Split('.')[2];

    // By a using directive, or by a name that is qualified from any namespace above.
    private static bool Uses(SourceFile file, string project, string folder)
    {
        IEnumerable<string> types = new[] { typeof(Rule), typeof(RuleSets) }
            .SelectMany(type => type.Assembly.GetTypes())
            .Where(
                type =>
                    !type.IsNested && $"{type.Namespace}.".StartsWith($"{project}.{folder}.", StringComparison.Ordinal))
            .Select(type => Regex.Escape(type.Name));
        string imported = $@"\b{project["SeisPS.".Length..]}\.{folder}\b";
        string qualified = $@"(?<![\w.]){folder}\.({string.Join('|', types)})\b";
        return Regex.IsMatch(file.Code, imported) || (file.Project == project && Regex.IsMatch(file.Code, qualified));
    }
}
