using System.Text;

namespace SeisPS.Tests.Support;

/// <summary>A temporary folder that goes with the test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("seisps test ").FullName;

    public string PathOf(string name) => Path.GetFullPath(name, Folder);

    public string Write(string name, byte[] bytes)
    {
        string path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>Writes the rows in UTF-8, each with an LF.</summary>
    public string WriteRows(string name, params IEnumerable<string> rows) => Write(name, Encoding.UTF8.GetBytes(string.Concat(rows.Select(row => row + "\n"))));

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
