using SeisPS.Formats.Files;

namespace SeisPS.Survey.Archive;

/// <summary>What shows that a file has changed, without opening it. All zero for a file that is not there.</summary>
internal readonly record struct FileStamp(long Length, long Written, int Mode)
{
    private const long CoarsestStep = 2 * TimeSpan.TicksPerSecond;

    /// <summary>On a disk that keeps whole seconds, a file written just now can change again and keep its stamp.</summary>
    public bool IsTrusted => Length > 0 && (Written % TimeSpan.TicksPerSecond != 0 || Math.Abs(DateTime.UtcNow.Ticks - Written) > CoarsestStep);

    public static FileStamp Of(string path)
    {
        try
        {
            var file = new FileInfo(FilePaths.FollowLink(path));
            return file.Exists ? new FileStamp(file.Length, file.LastWriteTimeUtc.Ticks, (int)file.UnixFileMode) : default;
        }
        catch (Exception error) when (FileRules.Explain(error, path) is not null)
        {
            return default;
        }
    }

    public override string ToString() => Invariant($"{Length}/{Written}/{Mode}");
}
