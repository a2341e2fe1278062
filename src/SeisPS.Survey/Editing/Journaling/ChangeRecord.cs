using System.Text.Json;
using System.Text.Json.Serialization;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>A file that a change alters or renames. Its runs lie from RunsStart to RunsEnd in the change's bytes file.</summary>
/// <param name="Path">Before the change, from the folder, with forward slashes.</param>
/// <param name="OldSha256">Null for a large binary file, which is known by its length, its time and its changed bytes.</param>
internal sealed record FileRecord(string Path, long OldLength, long NewLength, DateTime OldTime, string? OldSha256, long RunsStart, long RunsEnd)
{
    /// <summary>Null until the change is complete.</summary>
    public DateTime? NewTime { get; init; }

    [JsonIgnore]
    public bool HasRuns => RunsEnd > RunsStart;
}

/// <summary>A file or folder that gets another name in the folder where it is.</summary>
internal sealed record MoveRecord(string Path, string NewName);

internal sealed record EditRecord(string File, EditAction Action, string Field, string? Old, string? New, long Count, long? Row)
{
    public SeisEdit ToEdit(string root) =>
        new() { File = File, Action = Action, Field = Field, Old = Old, New = New, Count = Count, Row = Row, Path = Path.Join(root, File.Replace('/', Path.DirectorySeparatorChar)) };
}

/// <summary>What the journal says of one change. These names are the stored format: add to them, and never alter one.</summary>
/// <param name="Id">Makes the names unique under which files wait while they are renamed.</param>
internal sealed record ChangeRecord(
    int Version, Guid Id, DateTime Time, string Command, string? User, string BytesSha256, FileRecord[] Files, MoveRecord[] Moves, EditRecord[] Edits)
{
    public const int CurrentVersion = 1;

    public static ChangeRecord Load(string path)
    {
        try
        {
            using JsonDocument json = JsonDocument.Parse(File.ReadAllBytes(path));
            if (json.RootElement.GetProperty("version").GetInt32() is not CurrentVersion and int version)
                throw ChangeRules.BadJournal.At(path, $"the journal has format version {version}, and this SeisPS reads version {CurrentVersion}.", "Update SeisPS.");
            if (json.Deserialize(JournalJson.Default.ChangeRecord) is { } record && record.IsComplete())
                return record.PathOutside() is { } outside ? throw ChangeRules.BadJournal.At(path, $"the journal names '{outside}', which is no place inside its folder.") : record;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            // Refused below.
        }
        throw ChangeRules.BadJournal.At(path, "the journal is damaged.", "Restore it from a backup.");
    }

    /// <summary>Whether the text names one entry of a folder, and not the journal.</summary>
    public static bool IsPlainName(string name) =>
        name is not ("" or "." or "..") && name.IndexOfAny(Path.GetInvalidFileNameChars()) < 0
        && !name.Equals(Formats.Files.FolderWalk.JournalFolder, StringComparison.OrdinalIgnoreCase)
        && !(OperatingSystem.IsWindows() && name[^1] is '.' or ' ');

    public byte[] ToJson() => JsonSerializer.SerializeToUtf8Bytes(this, JournalJson.Default.ChangeRecord);

    private bool IsComplete() =>
        this is { Command: not null, BytesSha256: not null, Files: not null, Moves: not null, Edits: not null }
        && Array.TrueForAll(Files, file => file is { Path: not null, OldLength: >= 0, NewLength: >= 0, RunsStart: >= 0 } && file.RunsEnd >= file.RunsStart)
        && Array.TrueForAll(Moves, move => move is { Path: not null, NewName: not null })
        && Array.TrueForAll(Edits, edit => edit is { File: not null, Field: not null })
        && Moves.DistinctBy(move => move.Path).Count() == Moves.Length;

    private string? PathOutside() =>
        Files.Select(file => file.Path).Concat(Moves.Select(move => move.Path)).FirstOrDefault(path => !Array.TrueForAll(path.Split('/'), IsPlainName))
        ?? Moves.Select(move => move.NewName).FirstOrDefault(name => !IsPlainName(name));
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, WriteIndented = true, UseStringEnumConverter = true)]
[JsonSerializable(typeof(ChangeRecord))]
internal sealed partial class JournalJson : JsonSerializerContext;
