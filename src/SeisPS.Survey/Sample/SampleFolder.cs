using SeisPS.Formats.Files;

namespace SeisPS.Survey.Sample;

/// <summary>The files of a sample survey, which are kept back until all of them are written.</summary>
internal sealed class SampleFolder(string root, Reporter reporter) : IDisposable
{
    private readonly string _staging = Path.Combine(Directory.Exists(root) ? root : Path.GetDirectoryName(root) ?? root, $".seisps-{Guid.NewGuid():N}.tmp");
    private readonly List<string> _names = [];

    public Reporter Reporter { get; } = reporter;

    /// <summary>Where to write the file that the survey will have under this name, such as sps/RU-599822.r01.</summary>
    public string Add(string name)
    {
        Reporter.Cancellation.ThrowIfCancellationRequested();
        string path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? _staging);
        _names.Add(name);
        return path;
    }

    /// <summary>Where a file that was added can be read.</summary>
    public string PathOf(string name) => Path.GetFullPath(name, _staging);

    public void Write(string name, Action<OutputFile> write)
    {
        using OutputFile file = OutputFile.Create(Add(name), force: false);
        write(file);
        file.Commit();
    }

    /// <summary>Moves the files to their places and returns their paths.</summary>
    public string[] Commit(bool force)
    {
        string[] targets = [.. _names.Select(name => Path.GetFullPath(name, root))];
        if (!force && Array.Find(targets, File.Exists) is { } existing)
            throw FileRules.Exists.At(existing, "the file exists.");
        foreach ((string name, string target) in _names.Zip(targets))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target) ?? root);
            File.Move(PathOf(name), target, force);
        }
        return targets;
    }

    public void Dispose()
    {
        if (Directory.Exists(_staging))
            Directory.Delete(_staging, recursive: true);
    }
}
