using SeisPS.Formats.Files;

namespace SeisPS.Formats.Findings;

/// <summary>
/// How one command's reading has gone. The objects that it hands out point here, so that a writer further down the
/// pipeline knows whether something is missing from them.
/// </summary>
internal sealed class Reading
{
    private readonly HashSet<Reading> _earlier = [];
    private bool _hasLost;

    /// <summary>False once a file or a part of one could not be read, here or further up the pipeline.</summary>
    public bool IsComplete => !_hasLost && _earlier.All(reading => reading.IsComplete);

    /// <summary>Whether the user asked for what is sound, knowing that the rest is lost.</summary>
    public bool IsSalvage { get; set; }

    private bool MayReplace => IsSalvage || (!_hasLost && _earlier.All(reading => reading.MayReplace));

    public void Lose() => _hasLost = true;

    /// <summary>Notes the reading that gave a piped object. It may still be going on, and fail later.</summary>
    public void DependOn(Reading? earlier)
    {
        if (earlier is not null && earlier != this)
            _earlier.Add(earlier);
    }

    /// <summary>Throws if a part of the input would take the place of an existing file.</summary>
    public void RequireMayReplace(string path, string fix)
    {
        if (!MayReplace && File.Exists(path))
            throw FileRules.Exists.At(path, "part of the input could not be read, so the file is not replaced.", fix);
    }
}
