using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Archive;

/// <summary>What a check found, and what it learnt.</summary>
internal sealed record Outcome(Finding[] Findings, FileFacts Facts);

/// <summary>
/// The outcomes of earlier checks. The file has a header row, then one JSON array a row: a key, a stamp, an outcome.
/// An outcome is used only while its stamp holds, which covers the file, the rules and the build of SeisPS.
/// Disposal writes the new cache, also after Ctrl+C, so that the next run goes on from there.
/// </summary>
internal sealed class ArchiveCache : IDisposable
{
    public const int MaxEntryBytes = 256 << 20;

    /// <summary>A key is a file's path, or with this after it stands for the set of files that starts with that one.</summary>
    public const string SetMark = "\0set";

    private static readonly JsonSerializerOptions Json = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        IgnoreReadOnlyProperties = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    private readonly Dictionary<string, (string Stamp, long Offset, int Length)> _old = [];
    private readonly HashSet<string> _written = [];
    private readonly List<string> _walked = [];
    private readonly InputFile? _input;
    private readonly OutputFile _output;
    private readonly string _rules;
    private bool _isClosed;

    public ArchiveCache(string path, RuleSet rules)
    {
        _rules = Fingerprint(rules);
        try
        {
            _input = new FileInfo(path) is { Exists: true, Length: > 0 } ? InputFile.Open(path) : null;
            if (_input is not null && !_input.Peek(0, Mark.Length).SequenceEqual(Mark))
                throw FileRules.Exists.At(path, "this file is not a cache of Test-SeisArchive, and was left as it is.", "Give -Cache the name of a new file.");
            if (_input is not null && _input.Peek(0, Header.Length).SequenceEqual(Header))
                Index(_input);
            _output = OutputFile.Create(path, force: true);
            _output.Write(Header);
        }
        catch
        {
            _input?.Dispose();
            throw;
        }
    }

    private static ReadOnlySpan<byte> Mark => "{\"format\":\"SeisPS archive cache\","u8;

    private static ReadOnlySpan<byte> Header => "{\"format\":\"SeisPS archive cache\",\"version\":1}\n"u8;

    public string Path => _output.Path;

    public static string FileOf(string key) => key.Split('\0')[0];

    /// <summary>From any thread. Null if there is no such outcome, or it cannot be read.</summary>
    public Outcome? Find(string key, string stamp)
    {
        if (_input is null || !_old.TryGetValue(key, out var entry) || entry.Stamp != Seal(stamp))
            return null;
        byte[] row = new byte[entry.Length];
        _input.Read(entry.Offset, row);
        try
        {
            Utf8JsonReader reader = Open(row, out _, out _);
            return JsonSerializer.Deserialize<Outcome>(ref reader, Json) is { Findings: not null, Facts: not null } outcome ? outcome : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>From any thread.</summary>
    public void Store(string key, string stamp, Outcome outcome)
    {
        byte[] row = JsonSerializer.SerializeToUtf8Bytes<object[]>([key, Seal(stamp), outcome], Json);
        lock (_written)
        {
            if (row.Length >= MaxEntryBytes || !_written.Add(key))
                return;
            _output.Write(row);
            _output.Write("\n"u8);
        }
    }

    /// <summary>Lets the entries of files that have gone from the folder be dropped.</summary>
    public void Walked(string folder) => _walked.Add(folder);

    /// <summary>Carries over the entries that were not replaced, and puts the new cache in place.</summary>
    public void Commit()
    {
        if (_isClosed)
            return;
        _isClosed = true;
        foreach ((string key, (_, long offset, int length)) in _old)
        {
            string file = FileOf(key);
            if (_input is not null && !_written.Contains(key) && (!_walked.Exists(folder => FolderWalk.IsWithin(file, folder)) || File.Exists(file)))
                _output.Write(_input.Peek(offset, length));
        }
        _input?.Dispose();
        _output.Commit();
    }

    public void Dispose()
    {
        try
        {
            Commit();
        }
        catch (Exception error) when (FileRules.Explain(error, Path) is not null)
        {
            // The run has already ended some other way, and the old cache is still in place.
        }
        _input?.Dispose();
        _output.Dispose();
    }

    private static string Fingerprint(RuleSet rules) => JsonSerializer.Serialize(new
    {
        Builds = new[] { typeof(Rule), typeof(ArchiveCache) }.Select(type => type.Module.ModuleVersionId),
        Severities = rules.Severities.Select(entry => $"{entry.Pattern}={entry.Severity}"),
        rules.Tolerances,
        Pattern = rules.LineNamePattern?.ToString(),
        rules.RequiredFields,
        rules.Waivers,
    }, Json);

    private static Utf8JsonReader Open(ReadOnlySpan<byte> row, out string key, out string stamp)
    {
        var reader = new Utf8JsonReader(row);
        key = reader.Read() && reader.Read() && reader.TokenType == JsonTokenType.String ? reader.GetString() ?? "" : throw new JsonException();
        stamp = reader.Read() && reader.TokenType == JsonTokenType.String ? reader.GetString() ?? "" : throw new JsonException();
        reader.Read();
        return reader;
    }

    private string Seal(string stamp) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(_rules + stamp)), 0, 12);

    // A damaged row costs its file one more check, and nothing else.
    private void Index(InputFile file)
    {
        for (long offset = Header.Length; offset < file.Length;)
        {
            int length = 0;
            for (int ahead = 4096; length == 0; ahead *= 4)
            {
                length = file.Peek(offset, ahead).IndexOf((byte)'\n') + 1;
                if (length == 0 && (offset + ahead >= file.Length || ahead >= MaxEntryBytes))
                    return;
            }
            try
            {
                Open(file.Peek(offset, length), out string key, out string stamp);
                _old[key] = (stamp, offset, length);
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException)
            {
                // Left out of the new cache.
            }
            offset += length;
        }
    }
}
