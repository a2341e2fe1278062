using System.Text.RegularExpressions;

namespace SeisPS.Tests.Design;

/// <summary>A C# file of the source, without its comments.</summary>
/// <param name="Folder">The folder of its project that it lies in or under; empty at the project's root.</param>
internal sealed record SourceFile(string Project, string Folder, string Name, string Code);

internal static partial class SourceTree
{
    public static SourceFile[] Files { get; } = [.. Read()];

    public static IEnumerable<SourceFile> Of(string project) => Files.Where(file => file.Project == project);

    private static IEnumerable<SourceFile> Read()
    {
        DirectoryInfo root = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "SeisPS.slnx")))
            root = root.Parent;

        string source = Path.Combine(root.FullName, "src");
        foreach (string path in Directory.EnumerateFiles(source, "*.cs", SearchOption.AllDirectories))
        {
            string[] parts = Path.GetRelativePath(source, path).Split(Path.DirectorySeparatorChar);
            string code = Comment().Replace(File.ReadAllText(path), "");
            yield return new SourceFile(parts[0], parts.Length > 2 ? parts[1] : "", string.Join('/', parts), code);
        }
    }

    [GeneratedRegex(@"^\s*//.*$", RegexOptions.Multiline)]
    private static partial Regex Comment();
}
