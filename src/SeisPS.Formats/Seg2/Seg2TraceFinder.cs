using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Seg2;

/// <summary>
/// Finds the sound traces of a file, and reports the others. Each trace has its own pointer, so damage to one costs no
/// other. Where bytes were lost or added the pointers fail, and the descriptors are looked for.
/// </summary>
internal sealed class Seg2TraceFinder
{
    /// <summary>More than any array of floats can hold.</summary>
    private const long TooManySamples = int.MaxValue / 8;

    private readonly Seg2Layout _layout;
    private readonly Reporter _reporter;
    private readonly bool _salvage;
    private readonly long[] _pointers;
    private readonly Seg2Descriptor?[] _traces;
    private readonly HashSet<long> _starts = [];
    private readonly HashSet<long> _startsWithoutPointer = [];
    private readonly int _lastFound;
    private bool _isCutReported;

    public Seg2TraceFinder(Seg2Layout layout, Reporter reporter, bool salvage)
    {
        _layout = layout;
        _reporter = reporter;
        _salvage = salvage;
        _pointers = [.. Enumerable.Range(0, layout.TraceCount).Select(layout.Pointer)];
        _traces = [.. _pointers.Select(TakePointer)];
        FindTheRest();
        _lastFound = Array.FindLastIndex(_traces, trace => trace is not null);
        Starts = [.. _starts.Order()];
    }

    /// <summary>Where the descriptors start, in rising order.</summary>
    public long[] Starts { get; }

    public bool MetDamage { get; private set; }

    private InputFile File => _layout.Input;

    /// <summary>The trace's descriptor; or null, after a report, if the trace cannot be trusted.</summary>
    /// <param name="index">Counts from 0.</param>
    public Seg2Descriptor? Take(int index)
    {
        if (_traces[index] is not { } trace)
        {
            ReportMissing(index);
            return null;
        }
        if (!IsWhole(trace, index))
            return null;
        ReportDoubts(trace, index);
        return trace;
    }

    // A second pointer to one trace is as wrong as one that points at none.
    private Seg2Descriptor? TakePointer(long pointer) =>
        Seg2Descriptor.At(_layout, pointer) is { } trace && _starts.Add(pointer) ? trace : null;

    // Each run of failed pointers takes the descriptors that lie between its neighbours.
    private void FindTheRest()
    {
        long searched = _layout.StringsStart;
        for (int first = 0; first < _traces.Length; first++)
        {
            if (_traces[first] is { } found)
            {
                searched = Math.Max(searched, found.StringsStart);
                continue;
            }
            int after = Array.FindIndex(_traces, first, trace => trace is not null);
            long limit = after < 0 ? File.Length : _pointers[after];
            int end = after < 0 ? _traces.Length : after;
            foreach (Seg2Descriptor trace in Search(searched, limit).Take(end - first))
            {
                _traces[first++] = trace;
                _starts.Add(trace.Offset);
                _startsWithoutPointer.Add(trace.Offset);
            }
            searched = Math.Max(searched, limit);
            first = end - 1;
        }
    }

    // Samples can hold the mark by chance, so the two lengths must agree too.
    private IEnumerable<Seg2Descriptor> Search(long from, long limit)
    {
        for (long offset = NextMark(from, limit); offset < limit; offset = NextMark(offset + 1, limit))
        {
            if (!_starts.Contains(offset) && Seg2Descriptor.At(_layout, offset) is { StatesItsBytes: true } trace)
                yield return trace;
        }
    }

    private long NextMark(long from, long limit)
    {
        Span<byte> mark = stackalloc byte[2];
        BinaryField.Store(mark, Seg2Fields.TraceMark, _layout.Order);
        while (from + 1 < limit)
        {
            _reporter.Progress("Looking for SEG-2 traces", from, File.Length);
            ReadOnlySpan<byte> bytes = File.Peek(from, 4096);
            int found = bytes.IndexOf(mark);
            if (found >= 0)
                return from + found;
            from += bytes.Length - 1;
        }
        return limit;
    }

    private bool IsWhole(Seg2Descriptor trace, int index)
    {
        int next = Array.BinarySearch(Starts, trace.Offset) + 1;
        bool isLast = next == Starts.Length;
        if (isLast && trace.End > File.Length)
        {
            ReportCut(index, trace.Offset);
            return false;
        }
        if (trace.SampleCount >= TooManySamples)
        {
            Lose(Seg2Rules.Damaged, trace.Offset, $"trace {index + 1} states {trace.SampleCount} samples.");
            return false;
        }
        if (isLast || LeadsTo(trace, Starts[next]))
            return true;
        Lose(
            Seg2Rules.Damaged,
            trace.Offset,
            $"trace {index + 1} should end at byte {trace.End}, but the next trace starts at byte {Starts[next]}.");
        return false;
    }

    // A gap is allowed before a trace that is where its pointer says. Before one that has moved, it may be added bytes.
    private bool LeadsTo(Seg2Descriptor trace, long next) =>
        _startsWithoutPointer.Contains(next) ? trace.EndsAt(next) : trace.End <= next;

    private void ReportMissing(int index)
    {
        bool isPastTheEnd = _pointers[index] + Seg2Fields.FixedLength > File.Length;
        if (isPastTheEnd && index > _lastFound)
        {
            ReportCut(index, File.Length);
            return;
        }
        long place = isPastTheEnd ? Seg2Layout.PlaceOfPointer(index) : _pointers[index];
        Lose(Seg2Rules.Damaged, place, $"trace {index + 1} is not at byte {_pointers[index]}, where its pointer says.");
    }

    private void ReportCut(int index, long offset)
    {
        if (_isCutReported)
            return;
        _isCutReported = true;
        Lose(
            Seg2Rules.Truncated,
            offset,
            $"the file ends at byte {File.Length}, before the end of trace {index + 1} of {_traces.Length}.");
    }

    private void ReportDoubts(Seg2Descriptor trace, int index)
    {
        long shift = trace.Offset - _pointers[index];
        bool isShiftNew = index == 0 || _traces[index - 1]?.Offset - _pointers[index - 1] != shift;
        if (shift != 0 && isShiftNew)
        {
            _reporter.Report(
                Seg2Rules.Pointer,
                Place.AtByte(File.Path, trace.Offset),
                $"trace {index + 1} was found here, and its pointer says byte {_pointers[index]}.");
        }
        if (!trace.StatesItsBytes)
        {
            _reporter.Report(
                Seg2Rules.SampleBytes,
                Place.AtByte(File.Path, trace.Offset + Seg2Fields.Trace.SampleBytes.First - 1),
                $"trace {index + 1} states {trace.StatedBytes} bytes of samples, but its {trace.SampleCount} samples "
                + $"of code {trace.FormatCode} take {trace.SampleBytes}. The sample count was believed.");
        }
    }

    private void Lose(Rule rule, long offset, Words cause)
    {
        MetDamage = true;
        _reporter.Report(_salvage ? Seg2Rules.Skipped : rule, Place.AtByte(File.Path, offset), cause);
    }
}
