using SeisPS.Formats.Files;

namespace SeisPS.Formats.Editing;

/// <summary>What becomes of a field.</summary>
internal enum Effect
{
    Change,

    /// <summary>Free text, which is left alone.</summary>
    Mention,

    /// <summary>A field that is left alone, and so differs from the rest of the survey.</summary>
    Differs,
}

/// <summary>Edits that keep a file's length, as they were planned.</summary>
internal interface IPlannedBytes : IDisposable
{
    /// <summary>Turns old bytes into new ones. The range must hold each edit that starts in it.</summary>
    void Overlay(long offset, Span<byte> bytes);
}

/// <summary>Takes the edits of one file, in the order of their bytes. Nothing is written to the file.</summary>
internal abstract class FileEdits(InputFile input, Reporter obstacles)
{
    private const int ObstaclesOfAKind = 3;

    private readonly Dictionary<(Effect Effect, string Field), Tally> _tallies = [];
    private readonly List<Finding> _refusals = [];

    public InputFile Input { get; } = input;

    public string Path => Input.Path;

    /// <summary>A text file is read whole in any case, so it is hashed whatever its size.</summary>
    public bool IsText { get; set; }

    /// <summary>Whether the edits are only listed, as what would differ.</summary>
    public abstract bool IsListOnly { get; }

    /// <summary>How far the plan has come, for <see cref="TakeBack"/>.</summary>
    public abstract long Mark { get; }

    public bool HasChanges => _tallies.Any(pair => pair.Key.Effect == Effect.Change && !pair.Value.IsEmpty);

    protected IReadOnlyDictionary<(Effect Effect, string Field), Tally> Tallies => _tallies;

    /// <summary>Where the edits of one field are counted.</summary>
    public Tally Tally(string field, Effect effect = Effect.Change)
    {
        if (!_tallies.TryGetValue((effect, field), out Tally? tally))
            _tallies.Add((effect, field), tally = new Tally());
        return tally;
    }

    /// <summary>Notes an obstacle and goes on. Of a fault that many rows share, the first few are enough.</summary>
    public void Refuse(SeisException obstacle)
    {
        Finding finding = obstacle.Finding;
        bool isRepeat = _refusals.Exists(earlier => earlier.Message == finding.Message);
        bool hasEnough = _refusals.Count(earlier => earlier.Rule == finding.Rule) == ObstaclesOfAKind;
        if (isRepeat || hasEnough)
            return;

        _refusals.Add(finding);
        obstacles.Report(obstacle);
    }

    /// <summary>Puts new bytes in the place of old ones. If their counts differ, the rest of the file moves.</summary>
    public abstract void Replace(long offset, ReadOnlySpan<byte> old, ReadOnlySpan<byte> @new);

    /// <summary>Takes the edits since the mark out of the plan, for an editor that has second thoughts.</summary>
    public abstract IPlannedBytes TakeBack(long mark);
}
