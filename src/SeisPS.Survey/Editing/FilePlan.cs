using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Survey.Editing.Journaling;

namespace SeisPS.Survey.Editing;

/// <summary>Turns the edits of one file into the runs of bytes that the journal keeps.</summary>
internal sealed class FilePlan : FileEdits, IDisposable
{
    /// <summary>
    /// A binary file above this size is not hashed, since that would take far longer than changing its header.
    /// </summary>
    public const long MaxHashedBytes = 16 << 20;

    private readonly string _relative = "";
    private readonly RunSpool? _runs;
    private readonly long _runsStart;
    private readonly DateTime _time;
    private InputFile? _source;
    private InputFile? _target;
    private long _read;
    private long _shift;

    /// <param name="runs">Null to list the edits without making them.</param>
    public FilePlan(string path, string relative, RunSpool? runs, Reporter obstacles)
        : this(File.GetLastWriteTimeUtc(path), path, obstacles)
    {
        _relative = relative;
        _runs = runs;
        _runsStart = runs?.Length ?? 0;
    }

    // The time is taken before the file is opened, so that any later write shows.
    private FilePlan(DateTime time, string path, Reporter obstacles)
        : base(InputFile.Open(path), obstacles) => _time = time;

    public override bool IsListOnly => _runs is null;

    public override long Mark => _runs?.Length ?? 0;

    public IEnumerable<EditRecord> Edits =>
        from tally in Tallies
        from row in tally.Value.Rows()
        select new EditRecord(
            _relative, ActionOf(tally.Key.Effect), tally.Key.Field, row.Old, row.New, row.Count, row.Row);

    private InputFile Target => _target ??= Input.Reopen();

    /// <summary>The record of a file that is only renamed.</summary>
    public static FileRecord Unchanged(string path, string relative)
    {
        var info = new FileInfo(path);
        return new FileRecord(
            relative,
            info.Length,
            info.Length,
            info.LastWriteTimeUtc,
            info.Length is > 0 and <= MaxHashedBytes ? Sha256(path) : null,
            0,
            0);
    }

    public override void Replace(long offset, ReadOnlySpan<byte> old, ReadOnlySpan<byte> @new)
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

    public override IPlannedBytes TakeBack(long mark)
    {
        _read = 0;
        return new PlannedRuns(_runs?.CutFrom(mark) ?? new RunSpool(), Input.Length);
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

    private EditAction ActionOf(Effect effect) => effect switch
    {
        Effect.Mention => EditAction.Mention,
        Effect.Change when !IsListOnly => EditAction.Change,
        _ => EditAction.Differs,
    };

    private void MoveUpTo(long end)
    {
        for (; _shift != 0 && _read < end; _read += Runs.MaxLength)
            Put(_read + _shift, (_source ??= Input.Reopen()).Peek(_read, (int)Math.Min(Runs.MaxLength, end - _read)));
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
            while ((next = end + old[end..].CommonPrefixLength(@new[end..])) < old.Length
                && next - end <= Runs.HeaderSize / 2
                && next - start < Runs.MaxLength)
            {
                end = next + 1;
            }
            _runs?.Add(offset + start, old[start..end], @new[start..end]);
            start = next;
        }
    }
}
