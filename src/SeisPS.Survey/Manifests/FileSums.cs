using System.Security.Cryptography;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Manifests;

/// <summary>Works out the SHA-256 sums of files, several at a time.</summary>
internal static class FileSums
{
    private const int ProgressEveryMs = 200;

    /// <summary>The sums in the order of the paths. A file that cannot be read is reported, and its sum is null.</summary>
    public static string?[] Of(IReadOnlyList<string> paths, int threads, Reporter reporter)
    {
        var sums = new string?[paths.Count];
        var errors = new SeisException?[paths.Count];
        int next = -1;
        void Work()
        {
            for (int index; (index = Interlocked.Increment(ref next)) < paths.Count;)
            {
                try
                {
                    sums[index] = Of(paths[index], reporter.Cancellation);
                }
                catch (Exception error) when (FileRules.Explain(error, paths[index]) is { } explained)
                {
                    errors[index] = explained;
                }
            }
        }

        Task all = Task.WhenAll(Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(Work, reporter.Cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        while (Task.WaitAny([all], ProgressEveryMs, reporter.Cancellation) < 0)
            reporter.Progress("SHA-256", Math.Max(0, Volatile.Read(ref next) + 1 - threads), paths.Count);
        all.GetAwaiter().GetResult();
        foreach (SeisException error in errors.OfType<SeisException>())
            reporter.Report(error);
        return sums;
    }

    private static string Of(string path, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var before = new FileInfo(FilePaths.FollowLink(path));
        // A pipe or a device has no length either.
        if (before.Length == 0)
            FileSource.RequirePlain(path);
        if (before.Length > 0)
        {
            using InputFile file = InputFile.Open(path);
            for (long offset = 0; offset < file.Length; offset += InputFile.Sequential)
            {
                cancellation.ThrowIfCancellationRequested();
                hash.AppendData(file.Peek(offset, InputFile.Sequential));
            }
            var after = new FileInfo(before.FullName);
            if (after.Length != before.Length || after.LastWriteTimeUtc != before.LastWriteTimeUtc)
                throw FileRules.Changed.At(path, "the file changed while it was being read.");
        }
        return Convert.ToHexString(hash.GetHashAndReset()).ToLowerInvariant();
    }
}
