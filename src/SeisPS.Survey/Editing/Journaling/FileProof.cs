using System.Security.Cryptography;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>Makes sure that a file is as a change left it, so that undoing the change loses nobody's work.</summary>
internal static class FileProof
{
    public const string PutBack = "Put it back, or use -Force to undo the rest.";

    // File systems and archivers keep times in steps of 1 µs, 1 ms, 10 ms, 1 s or 2 s.
    private static readonly long[] TimeSteps = [1, 10, 10_000, 100_000, 10_000_000, 20_000_000];

    public static string Sha256(Stream content)
    {
        content.Position = 0;
        return Convert.ToHexString(SHA256.HashData(content));
    }

    /// <summary>Throws if the file has changed. Gives whether it is known to be the same, which under -Force it need not be.</summary>
    /// <param name="finished">False if the change was cut short, so that each of its bytes may be old or new.</param>
    /// <param name="force">Passes a large file whose time alone differs, and any file that was only renamed.</param>
    public static bool Check(string path, FileRecord file, Stream runs, bool finished, bool force, Reporter progress)
    {
        var info = new FileInfo(path);
        if (!info.Exists)
            throw ChangeRules.ChangedSince.At(path, "it has been moved or deleted since the change.", PutBack);
        if (!file.HasRuns && (force || !finished))
            return false;
        string fix = file.HasRuns ? "Undo that first, or put back the file as the change left it." : "The change only renamed it: use -Force to give it back its name.";
        if (finished ? info.Length != file.NewLength : info.Length < Math.Min(file.OldLength, file.NewLength) || info.Length > Math.Max(file.OldLength, file.NewLength))
            throw ChangeRules.ChangedSince.At(path, $"the file has changed since: it has {info.Length} bytes, and the change left {file.NewLength}.", fix);
        if (info.Length > 0 && FirstDifference(path, file, runs, finished, progress) is { } place)
            throw ChangeRules.ChangedSince.At(place, "the file has changed since.", fix);
        if (file.OldSha256 is not null || !finished || IsSameTime(info.LastWriteTimeUtc, file.NewTime ?? default))
            return true;
        return force ? false : throw ChangeRules.ChangedSince.At(
            path,
            $"the file was last written at {info.LastWriteTimeUtc:u}, and the change left it at {file.NewTime:u}; the changed bytes are still as they were left.",
            "If the file was only copied, use -Force.");
    }

    private static bool IsSameTime(DateTime found, DateTime kept) => Array.Exists(TimeSteps, step => found.Ticks % step == 0 && Math.Abs(found.Ticks - kept.Ticks) < step);

    // The hash is taken of what undoing would give, so it vouches for the result as well.
    private static Place? FirstDifference(string path, FileRecord file, Stream runs, bool finished, Reporter progress)
    {
        using InputFile input = InputFile.Open(path);
        using IncrementalHash? hash = file.OldSha256 is null ? null : IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        long hashed = 0;
        var reader = new RunReader(runs, file);
        while (reader.Read())
        {
            progress.Progress(path, reader.Offset, input.Length);
            HashUpTo(Math.Min(reader.Offset, file.OldLength));
            ReadOnlySpan<byte> old = reader.Old, @new = reader.New, found = input.Peek(reader.Offset, finished ? @new.Length : Math.Min(old.Length, @new.Length));
            for (int i = found.CommonPrefixLength(@new); i < found.Length; i++)
            {
                if (found[i] != @new[i] && (finished || found[i] != old[i]))
                    return Place.AtByte(path, reader.Offset + i);
            }
            hash?.AppendData(old);
            hashed += old.Length;
        }
        HashUpTo(file.OldLength);
        return hash is null || Convert.ToHexString(hash.GetHashAndReset()) == file.OldSha256 ? default(Place?) : new Place(path);

        void HashUpTo(long end)
        {
            while (hash is not null && hashed < end && input.Peek(hashed, (int)Math.Min(end - hashed, Runs.MaxLength)) is { IsEmpty: false } bytes)
            {
                hash.AppendData(bytes);
                hashed += bytes.Length;
            }
        }
    }
}
