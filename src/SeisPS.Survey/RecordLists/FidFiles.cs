using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.RecordLists;

/// <summary>Writes what a <see cref="FidBuilder"/> made: one file, or into a folder a file for each line.</summary>
internal static class FidFiles
{
    /// <param name="inputs">The files that were read, other than FID files, which may be written over.</param>
    public static string[] Write(FidBuilder builder, string destination, bool force, IEnumerable<string> inputs)
    {
        var lines = builder.Build(destination);
        bool isFolder = Directory.Exists(destination);
        if (!isFolder && lines.Count > 1)
        {
            throw FidRules.SeveralLines.At(
                destination, $"the records belong to {lines.Count} lines, such as {lines[0].Line} and {lines[1].Line}.", "Choose one with -Line, or give a folder as -Destination for a file a line.");
        }
        string[] paths = [.. lines.Select(line => isFolder ? Path.Combine(destination, FileNameOf(line.Line, destination)) : destination)];
        if (paths.GroupBy(path => path, StringComparer.OrdinalIgnoreCase).FirstOrDefault(group => group.Count() > 1) is { } clash)
            throw FileRules.BadArgument.At(clash.Key, "two lines differ only in case, and would have the same file on some systems.");
        foreach (string existing in paths.Where(File.Exists))
        {
            if (inputs.Any(input => FilePaths.SameFile(input, existing)))
                throw FileRules.SameAsInput.At(existing, "this is one of the inputs.");
            var lost = lines.SelectMany(line => line.Records).Select(record => record.Reader?.LostRow).Distinct();
            if (lost.FirstOrDefault(row => row?.Path is { } source && FilePaths.SameFile(source, existing)) is { } place)
                throw FileRules.SameAsInput.At(place, "this row could not be read, so writing the records over their file would lose it.");
        }
        List<OutputFile> files = [];
        try
        {
            foreach (var (line, path) in lines.Zip(paths))
            {
                files.Add(OutputFile.Create(path, force));
                FidWriter.Write(files[^1], line.Header, line.Records);
            }
            files.ForEach(file => file.Commit());
            return paths;
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    private static string FileNameOf(string line, string folder) => !line.All(FilePaths.SuitsName) || line.StartsWith('.')
        ? throw FileRules.BadArgument.At(folder, $"'{line}' cannot be the name of a file.", "Give the line another name, or write it by itself with -Line.")
        : line + ".FID";
}
