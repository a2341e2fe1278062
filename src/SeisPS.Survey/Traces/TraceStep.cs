using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Traces;

/// <summary>A cursor over a cursor: it leaves traces out, changes them or puts others in.</summary>
internal abstract class TraceStep(TraceCursor inner) : TraceCursor
{
    public override bool IsComplete => Inner.IsComplete;

    protected TraceCursor Inner { get; } = inner;

    public override void Dispose()
    {
        Inner.Dispose();
        base.Dispose();
    }

    /// <summary>Moves the inner cursor on, and shows its trace.</summary>
    protected bool ReadInner()
    {
        if (!Inner.Read())
            return false;
        Follow(Inner);
        return true;
    }
}
