using SeisPS.Formats.Files;
using SeisPS.Survey.Editing.Journaling;

namespace SeisPS.Survey.Editing;

/// <summary>The edits of one file, given in the order of their bytes.</summary>
internal sealed class FilePlan : IDisposable
{
    /// <summary>A binary file above this size is not hashed, since that would take far longer than changing its header.</summary>
    public const long MaxHashedBytes = 16 << 20;

    private const int ObstaclesOfAKind = 3;

    private readonly string _relative;
    private readonly RunSpool? _runs;
    private readonly Reporter _obstacles;
    private readonly long _runsStart;
    private readonly DateTime _time;
    private readonly Dictionary<(EditAction, string), Tally> _tallies = [];
    private readonly List<Finding> _refusals = [];
    private InputFile? _source;
    private InputFile? _target;
    private long _read;
    private long _shift;

    /// <param name="runs">Null to list the edits without making them.</param>
    public FilePlan(string path, string relative, RunSpool? runs, Reporter obstacles)
    {
        (_relative, _runs, _obstacles, _runsStart) = (relative, runs, obstacles, runs?.Length ?? 0);
        _time = File.GetLastWriteTimeUtc(path);
        Input = InputFile.Open(path);
    }

    public InputFile Input { get; }

    public string Path => Input.Path;

    /// <summary>A text file is read whole in any case, so it is hashed whatever its size.</summary>
    public bool IsText { get; set; }

    public bool IsListOnly => _runs is null;

    public bool HasChanges => _tallies.Any(pair => pair.Key.Item1 == EditAction.Change && !pair.Value.IsEmpty);

    public IEnumerable<EditRecord> Edits => _tallies.SelectMany(
        pair => pair.Value.Rows(_relative, IsListOnly && pair.Key.Item1 == EditAction.Change ? EditAction.Differs : pair.Key.Item1, pair.Key.Item2));

    private InputFile Target => _target ??= InputFile.Open(Path);

    /// <summary>The record of a file that is only renamed.</summary>
    public static FileRecord Unchanged(string path, string relative)
    {
        var info = new FileInfo(path);
        return new FileRecord(relative, info.Length, info.Length, info.LastWriteTimeUtc, info.Length is > 0 and <= MaxHashedBytes ? Sha256(path) : null, 0, 0);
    }

    /// <summary>Where the edits of one field are counted.</summary>
    public Tally Tally(string field, EditAction action = EditAction.Change)
    {
        if (!_tallies.TryGetValue((action, field), out Tally? tally))
            _tallies.Add((action, field), tally = new Tally());
        return tally;
    }

    /// <summary>Notes an obstacle and goes on. Of a fault that many rows share, the first few are enough.</summary>
    public void Refuse(SeisException obstacle)
    {
        Finding finding = obstacle.Finding;
        if (_refusals.Exists(earlier => earlier.Message == finding.Message) || _refusals.Count(earlier => earlier.Rule == finding.Rule) == ObstaclesOfAKind)
            return;
        _refusals.Add(finding);
        _obstacles.Report(obstacle);
    }

    /// <summary>Puts new bytes in the place of old ones. If their counts differ, the rest of the file moves.</summary>
    public void Replace(long offset, ReadOnlySpan<byte> old, ReadOnlySpan<byte> @new)
    {
        if (_runs is null)
            return;
        if (offset < _read)
            throw new InvalidOperationException("The edits of a file must come in the order of their bytes.");
        if (_shift == 0 && old.Length == @new.Length)
        {
            AddDifferences(offset, old, @new);
        }
        else
        {
            MoveUpTo(offset);
            Put(offset + _shift, @new);
            _shift += @new.Length - old.Length;
        }
        _read = offset + old.Length;
    }

    /// <summary>Null if no byte changes.</summary>
    public FileRecord? Finish()
    {
        MoveUpTo(Input.Length);
        for (long at = Input.Length + _shift; at < Input.Length; at += Runs.MaxLength)
            _runs?.Add(at, Target.Peek(at, Runs.MaxLength), []);
        if (_runs is null || _runs.Length == _runsStart)
            return null;
        string? sha256 = Input.Length <= MaxHashedBytes || IsText ? Sha256(Path) : null;
        return new FileRecord(_relative, Input.Length, Input.Length + _shift, _time, sha256, _runsStart, _runs.Length);
    }

    public void Dispose()
    {
        Input.Dispose();
        _source?.Dispose();
        _target?.Dispose();
    }

    private static string Sha256(string path)
    {
        using FileStream content = File.OpenRead(path);
        return FileProof.Sha256(content);
    }

    private void MoveUpTo(long end)
    {
        for (; _shift != 0 && _read < end; _read += Runs.MaxLength)
            Put(_read + _shift, (_source ??= InputFile.Open(Path)).Peek(_read, (int)Math.Min(Runs.MaxLength, end - _read)));
        _read = end;
    }

    private void Put(long offset, ReadOnlySpan<byte> bytes)
    {
        for (int at = 0; at < bytes.Length; at += Runs.MaxLength)
        {
            ReadOnlySpan<byte> part = bytes.Slice(at, Math.Min(Runs.MaxLength, bytes.Length - at));
            _runs?.Add(offset + at, Target.Peek(offset + at, part.Length), part);
        }
    }

    private void AddDifferences(long offset, ReadOnlySpan<byte> old, ReadOnlySpan<byte> @new)
    {
        for (int start = old.CommonPrefixLength(@new); start < old.Length;)
        {
            // A run goes on over equal bytes that cost less than the header of another.
            int end = start + 1, next;
            while ((next = end + old[end..].CommonPrefixLength(@new[end..])) < old.Length && next - end <= Runs.HeaderSize / 2 && next - start < Runs.MaxLength)
                end = next + 1;
            _runs?.Add(offset + start, old[start..end], @new[start..end]);
            start = next;
        }
    }
}
