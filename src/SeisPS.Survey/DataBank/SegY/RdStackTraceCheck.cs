using SeisPS.Formats.Binary;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>What RD table 9 says of the values in bytes 1-8 and 73-88 of a stack, beyond their being filled.</summary>
internal sealed class RdStackTraceCheck(SegYLayout layout, RuleSet rules)
{
    private readonly double _tolerance = rules.ToleranceOf(RdSegYRules.StackPosition);
    private readonly double _line = layout.Binary(SegYBinaryFields.LineNumber) ?? 0;
    private readonly TraceTally _inLine = new(RdSegYRules.Sequence);
    private readonly TraceTally _inLineOfGrid = new(RdSegYRules.Sequence);
    private readonly TraceTally _inFile = new(RdSegYRules.Sequence);
    private readonly TraceTally _inFileOfGrid = new(RdSegYRules.Sequence);
    private readonly TraceTally _position = new(RdSegYRules.StackPosition);
    private (long InLine, long InFile, long Inline, long Crossline)? _last;

    public void Add(SegYWalker walker)
    {
        CheckSequence(walker);
        CheckPosition(walker);
    }

    public void Report(SegYSummary summary, Reporter reporter)
    {
        TraceTally[] tallies = summary.Is3D ? [_inLineOfGrid, _inFileOfGrid] : [_inLine, _inFile, _position];
        Array.ForEach(tallies, tally => tally.Report(reporter));
    }

    // A zero has a finding of its own. On a grid, the numbers may start again with each line.
    private void CheckSequence(SegYWalker walker)
    {
        var before = _last;
        (long inLine, long inFile) = (walker.Whole(F.SequenceInLine), walker.Whole(F.SequenceInFile));
        (long inline, long crossline) = (walker.Whole(F.Inline), walker.Whole(F.Crossline));
        _last = (inLine, inFile, inline, crossline);
        bool mayStartAgain = inline != before?.Inline;

        if (inLine != 0 && inLine <= before?.InLine)
        {
            Note(_inLine, walker, F.SequenceInLine, before?.InLine);
            if (!mayStartAgain)
                Note(_inLineOfGrid, walker, F.SequenceInLine, before?.InLine);
        }

        // Bytes 5-8 may hold the number of the line, which RD 6.4 wants in each trace.
        bool isOutOfOrder = before is null ? inFile != 1 : inFile <= before?.InFile;
        if (inFile == 0 || !isOutOfOrder)
            return;
        if (inFile != _line)
            Note(_inFile, walker, F.SequenceInFile, before?.InFile);
        if (inFile != inline && !mayStartAgain)
            Note(_inFileOfGrid, walker, F.SequenceInFile, before?.InFile);
    }

    private static void Note(TraceTally tally, SegYWalker walker, BinaryField field, long? before)
    {
        if (!tally.Hit())
            return;

        string wanted = before is null ? "not 1" : Invariant($"after {before}");
        tally.Describe(walker.PlaceOf(field), $"{field} of trace {walker.Number} is {walker.Whole(field)}, {wanted}.");
    }

    private void CheckPosition(SegYWalker walker)
    {
        (double X, double Y) cdp = (walker.Value(F.CdpX), walker.Value(F.CdpY));
        if (cdp != (0, 0) && IsAtCdp(walker, F.SourceX, F.SourceY, cdp))
            IsAtCdp(walker, F.ReceiverX, F.ReceiverY, cdp);
    }

    private bool IsAtCdp(SegYWalker walker, BinaryField x, BinaryField y, (double X, double Y) cdp)
    {
        (double X, double Y) stated = (walker.Value(x), walker.Value(y));
        if (stated == (0, 0) || Positions.Distance(stated, cdp) <= _tolerance)
            return true;

        if (_position.Hit())
        {
            _position.Describe(
                walker.PlaceOf(x),
                $"bytes {x.First}-{y.Last} of trace {walker.Number} hold {stated.X}, {stated.Y}, "
                + $"but its CDP (bytes 181-188) is at {cdp.X}, {cdp.Y}.");
        }

        return false;
    }
}
