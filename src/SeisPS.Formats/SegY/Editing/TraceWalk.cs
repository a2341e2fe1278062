using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY.Editing;

/// <param name="header">A copy of the trace's headers. What is written there goes into the plan.</param>
internal delegate void TraceEdit(SegYWalker walker, Span<byte> header);

/// <summary>Lets each trace header of a SEG-Y file be edited.</summary>
internal static class TraceWalk
{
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

    /// <param name="reporter">Is told of damage, which ends the walk.</param>
    public static void Edit(
        FileEdits file, SegYLayout layout, Reporter reporter, TraceEdit edit, TraceFilter? filter = null)
    {
        var walker = new SegYWalker(layout, reporter, headersOnly: true);
        SegYSelection? selection = filter is null ? null : new(walker, filter, seeks: true);
        byte[] header = new byte[layout.HeaderLength];
        while (selection?.Read() ?? walker.Read())
        {
            walker.PaddedHeader.CopyTo(header);
            edit(walker, header);
            if (header.AsSpan(walker.HeaderLength).ContainsAnyExcept((byte)0))
            {
                throw FileRules.DoesNotFit.At(
                    walker.Place, $"trace {walker.Number} has only {walker.HeaderLength} bytes of headers.");
            }
            file.Replace(walker.Offset, walker.Header, header.AsSpan(0, walker.HeaderLength));
        }
        selection?.Explain(reporter);
    }
}
