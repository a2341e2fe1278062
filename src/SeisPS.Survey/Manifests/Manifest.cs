using System.Text;
using System.Text.RegularExpressions;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Manifests;

/// <param name="Path">The file's full path.</param>
/// <param name="Sum">64 hexadecimal digits, in lower case.</param>
/// <param name="Row">Its row in the manifest.</param>
internal sealed record ManifestEntry(string Path, string Sum, long Row = 0);

/// <summary>
/// A list of SHA-256 sums as sha256sum writes it. What SeisPS adds stands in comments, which sha256sum passes over:
/// the format version, the folder if the manifest lies elsewhere, and the cover letter, which is a draft and has no sum.
/// </summary>
internal sealed partial record Manifest(string Path, string Folder, string? Letter, List<ManifestEntry> Entries)
{
    public const string DefaultName = "SHA256SUMS";

    private const string Title = "# SeisPS manifest, version ";
    private const string Version = "1";
    private const string FolderNote = "# folder: ";
    private const string LetterNote = "# letter: ";

    /// <summary>
    /// The manifests that list any of the files, and that a change to them therefore makes stale. They are looked for
    /// by name (SHA256SUMS, *.sha256) in each folder above a file.
    /// </summary>
    public static string[] Listing(IEnumerable<string> files)
    {
        var changed = new HashSet<string>(files, FilePaths.Comparer);
        var folders = new HashSet<string>(FilePaths.Comparer);
        foreach (string file in changed)
        {
            string? folder = System.IO.Path.GetDirectoryName(file);
            while (folder is not null && folders.Add(folder))
                folder = System.IO.Path.GetDirectoryName(folder);
        }
        var quiet = new FindingLog(RuleSet.Everything);
        List<string> stale = [];
        foreach (string folder in folders)
        {
            string[] candidates = [];
            quiet.Attempt(folder, () => candidates = FindIn(folder));
            foreach (string path in candidates)
                quiet.Attempt(path, () => stale.AddRange(Read(path, null, quiet).Entries.Exists(entry => changed.Contains(entry.Path)) ? [path] : []));
        }
        return [.. stale.Order(FilePaths.NaturalOrder)];
    }

    /// <summary>The files directly in the folder that are named as manifests are.</summary>
    public static string[] FindIn(string folder) => [.. Directory.EnumerateFiles(folder).Where(IsNamedAsOne).Order(FilePaths.NaturalOrder)];

    public static bool IsNamedAsOne(string path) =>
        System.IO.Path.GetFileName(path).Equals(DefaultName, StringComparison.OrdinalIgnoreCase) || path.EndsWith(".sha256", StringComparison.OrdinalIgnoreCase);

    /// <param name="folder">Overrides the folder that the names start from.</param>
    public static Manifest Read(string path, string? folder, Reporter reporter)
    {
        using InputFile file = InputFile.Open(path);
        string home = System.IO.Path.GetDirectoryName(path) ?? "";
        string? letter = null;
        List<ManifestEntry> entries = [];
        for (var rows = new RowReader(file, reporter, EncodingOf(file)); rows.Read();)
        {
            string row = rows.Text.ToString();
            if (row.Contains('\0'))
                throw NoManifest(path);
            if (row.StartsWith(Title, StringComparison.Ordinal) && row[Title.Length..].Trim() is not Version and var version)
                throw ManifestRules.BadRow.At(rows.Place, $"the manifest has format version {version}, and this SeisPS reads version {Version}.", "Update SeisPS.");
            if (row.StartsWith(FolderNote, StringComparison.Ordinal))
                folder ??= Resolve(Unescape(row[FolderNote.Length..]), home);
            else if (row.StartsWith(LetterNote, StringComparison.Ordinal))
                letter = Resolve(Unescape(row[LetterNote.Length..]), folder ??= home);
            else if (!rows.IsBlank && !row.TrimStart().StartsWith('#') && ReadEntry(row, folder ??= home, rows.Place, reporter) is { } entry)
                entries.Add(entry);
            if (entries.Count == 0 && rows.Row > 100)
                break;
        }
        return entries.Count > 0 ? new Manifest(path, folder ?? home, letter, entries) : throw NoManifest(path);
    }

    public void Write(OutputFile file)
    {
        void Row(string text) => file.Write(Encoding.UTF8.GetBytes(text + "\n"));
        List<string> notes = [];
        if (Name(Folder, System.IO.Path.GetDirectoryName(Path) ?? "") is not "." and var folder)
            notes.Add(FolderNote + Escape(folder));
        if (Letter is not null && FolderWalk.IsWithin(Letter, Folder))
            notes.Add(LetterNote + Escape(Name(Letter, Folder)));

        // The sha256sum of BusyBox takes no comments, so there are none unless a note needs them.
        if (notes.Count > 0)
            notes.Insert(0, Title + Version);
        notes.ForEach(Row);
        foreach (ManifestEntry entry in Entries)
        {
            // To sha256sum, a lone dash is its standard input.
            string name = Name(entry.Path, Folder) is not "-" and var plain ? plain : "./-", escaped = Escape(name);
            Row($"{(escaped == name ? "" : "\\")}{entry.Sum}  {escaped}");
        }
    }

    private static SeisException NoManifest(string path) =>
        FileRules.WrongFormat.At(path, "this is not a list of SHA-256 sums.", "Give a file that New-SeisManifest or sha256sum wrote.");

    // A manifest is UTF-8 unless it cannot be: one Cyrillic name is too little for a guess.
    private static Encoding? EncodingOf(InputFile file) =>
        file.Peek(0, RowReader.MaxRowBytes) is var head && System.Text.Unicode.Utf8.IsValid(head[..(head.LastIndexOf((byte)'\n') + 1)]) && !head.Contains((byte)0) ? TextEncodings.Utf8 : null;

    private static ManifestEntry? ReadEntry(string row, string folder, Place place, Reporter reporter)
    {
        if (SumAndName().Match(row) is not { Success: true } match)
        {
            reporter.Report(ManifestRules.BadRow, place, "the row is not 64 hexadecimal digits, two blanks and a name.");
            return null;
        }
        string name = match.Groups["name"].Value, path = Resolve(match.Groups["escaped"].Success ? Unescape(name) : name, folder);
        if (path.Length > folder.Length && FolderWalk.IsWithin(path, folder))
            return new ManifestEntry(path, match.Groups["sum"].Value.ToLowerInvariant(), place.Row ?? 0);
        reporter.Report(ManifestRules.BadRow, place, $"'{name}' does not lie in {folder}, and was not read.", "Name the folder that the manifest describes with -Folder.");
        return null;
    }

    private static string Resolve(string name, string folder) => System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(name, folder));

    private static string Name(string path, string folder) => System.IO.Path.GetRelativePath(folder, path).Replace(System.IO.Path.DirectorySeparatorChar, '/');

    private static string Escape(string name) => name.Replace("\\", @"\\").Replace("\n", @"\n").Replace("\r", @"\r");

    private static string Unescape(string name) => string.Join('\\', name.Split(@"\\").Select(part => part.Replace(@"\n", "\n").Replace(@"\r", "\r")));

    // The GNU form, in text or binary mode, and the BSD form of sha256sum --tag.
    [GeneratedRegex(@"^\s*(?<escaped>\\)?(?:(?<sum>[0-9a-fA-F]{64})[ \t][ *]?(?<name>.+)|SHA256 ?\((?<name>.+)\) ?= (?<sum>[0-9a-fA-F]{64})\s*)$")]
    private static partial Regex SumAndName();
}
