using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;

namespace SeisPS.Survey.Editing.Traces;

/// <param name="header">A copy of the trace's headers. What is written there goes into the plan.</param>
internal delegate void TraceEdit(SegYCursor cursor, Span<byte> header);

/// <summary>Lets each trace header of a SEG-Y file be edited.</summary>
internal static class TraceWalk
{
    /// <summary>Whether the first and the last trace pass the test, and in a file of uneven traces all between them.</summary>
    public static bool HoldsAtBothEnds(SegYLayout layout, Func<SegYCursor, bool> test)
    {
        var cursor = new SegYCursor(layout, new FindingLog(RuleSet.Everything), headersOnly: true);
        bool holds = cursor.Read() && test(cursor);
        cursor.SkipTo(long.MaxValue);
        while (holds && cursor.Read())
            holds = test(cursor);
        return holds;
    }

    /// <param name="reporter">Is told of damage, which ends the walk.</param>
    public static void Edit(FilePlan file, SegYLayout layout, Reporter reporter, TraceEdit edit, SegYFilter? filter = null)
    {
        var cursor = new SegYCursor(layout, reporter, headersOnly: true);
        SegYTraceReader.Selection? selection = filter is null ? null : new(cursor, filter, seeks: true);
        byte[] header = new byte[layout.HeaderLength];
        while (selection?.Read() ?? cursor.Read())
        {
            cursor.PaddedHeader.CopyTo(header);
            edit(cursor, header);
            if (header.AsSpan(cursor.HeaderLength).ContainsAnyExcept((byte)0))
                throw FileRules.DoesNotFit.At(cursor.Place, $"trace {cursor.Number} has only {cursor.HeaderLength} bytes of headers.");
            file.Replace(cursor.Offset, cursor.Header, header.AsSpan(0, cursor.HeaderLength));
        }
        selection?.Explain(reporter);
    }
}
