using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY.Editing;

/// <param name="header">A copy of the trace's headers. What is written there goes into the plan.</param>
/// <param name="values">Stores real values in it.</param>
internal delegate void TraceEdit(SegYWalker walker, Span<byte> header, ValueWriter values);

/// <summary>Lets each trace header of a SEG-Y file be edited.</summary>
/// <param name="reporter">Is told of damage, which ends the walk, and of what the scalars could not hold.</param>
internal sealed class TraceWalk(FileEdits file, SegYLayout layout, Reporter reporter)
{
    public TraceFilter? Filter { get; init; }

    /// <summary>Is asked once of each trace that passes the filter, whether the edit is for it.</summary>
    public Func<SegYWalker, bool>? Takes { get; init; }

    /// <summary>Is told what a script has done to the scalars.</summary>
    public ScalingNotes Scaling { get; } = new();

    /// <summary>
    /// Whether the first and the last trace pass the test, and in a file of uneven traces all between them.
    /// </summary>
    public static bool HoldsAtBothEnds(SegYLayout layout, Func<SegYWalker, bool> test)
    {
        var walker = new SegYWalker(layout, new FindingLog(RuleSet.Everything), headersOnly: true);
        bool holds = walker.Read() && test(walker);
        walker.SkipTo(long.MaxValue);
        while (holds && walker.Read())
            holds = test(walker);
        return holds;
    }

    public void Edit(TraceEdit edit)
    {
        var walker = new SegYWalker(layout, reporter, headersOnly: true);
        SegYSelection? selection = Filter is null ? null : new(walker, Filter, seeks: true);
        var values = new ValueWriter(layout.Traces, Scaling);
        var rescaling = new Rescaling(file, layout, Scaling, reporter);
        byte[] header = new byte[layout.HeaderLength];
        while (selection?.Read() ?? walker.Read())
        {
            if (Takes?.Invoke(walker) == false)
                continue;
            walker.PaddedHeader.CopyTo(header);
            values.Clear();
            edit(walker, header, values);
            if (header.AsSpan(walker.HeaderLength).ContainsAnyExcept((byte)0))
            {
                throw FileRules.DoesNotFit.At(
                    walker.Place, $"trace {walker.Number} has only {walker.HeaderLength} bytes of headers.");
            }
            file.Replace(walker.Offset, walker.Header, header.AsSpan(0, walker.HeaderLength));
            rescaling.Add(walker.Number);
        }
        selection?.Explain(reporter);
        if (!walker.MetDamage)
            rescaling.Finish();
    }
}
