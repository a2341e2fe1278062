using System.Runtime.InteropServices;
using SeisPS.Formats.Samples;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>Finds bins that a stack has twice.</summary>
internal sealed class BinCheck(SegYLayout layout)
{
    /// <summary>Each entry marks 64 neighbouring bins, so this covers a quarter of a billion in a full cube.</summary>
    private const int MostEntries = 4_000_000;

    private readonly Bins _byGrid = new(), _byCdp = new();
    private double? _offset;
    private bool _hasSeveralOffsets;

    /// <summary>The sorting code of gathers spares them the work.</summary>
    private readonly bool _isOff = layout.Binary(B.Sorting) is SegYCodes.AsRecorded or SegYCodes.CommonSource;

    public void Add(SegYWalker walker)
    {
        if (_isOff || walker.Kind.IsAuxiliary())
            return;
        double offset = walker.Value(F.Offset);
        _hasSeveralOffsets |= offset != (_offset ??= offset);
        (long inline, long crossline, long cdp) =
            (walker.Whole(F.Inline), walker.Whole(F.Crossline), walker.Whole(F.Cdp));

        // The components of one bin have trace ids of their own.
        int component = SegYCodes.ComponentOf(walker.Whole(F.TraceId));
        if ((inline, crossline) != (0, 0) && _byGrid.Repeats(component, inline, crossline))
        {
            _byGrid.Tally.Describe(
                walker.Place, $"trace {walker.Number} repeats inline {inline}, crossline {crossline}.");
        }
        if (cdp != 0 && _byCdp.Repeats(component, inline, cdp))
            _byCdp.Tally.Describe(walker.PlaceOf(F.Cdp), $"trace {walker.Number} repeats CDP {cdp}.");
    }

    public void Report(SegYSummary summary, Reporter reporter)
    {
        if (!summary.IsStacked || _hasSeveralOffsets)
            return;

        // A field that repeats so often does not tell the bins: a line that was resampled keeps its old CDP numbers.
        bool gridTellsBins = _byGrid.Tally.Count * 2 <= summary.TraceCount;
        bool cdpTellsBins = _byCdp.Tally.Count * 4 <= summary.TraceCount && !_byCdp.Restarts;
        if (summary.Is3D && gridTellsBins)
            _byGrid.Tally.Report(reporter);
        else if (!summary.Is3D && cdpTellsBins)
            _byCdp.Tally.Report(reporter);
    }

    private sealed class Bins
    {
        private readonly Dictionary<(int Component, long Row, long Block), ulong> _seen = [];
        private long? _firstColumn;

        public TraceTally Tally { get; } = new(SegYRules.RepeatedBin);

        /// <summary>Whether the numbers start again, as where a file holds several lines.</summary>
        public bool Restarts { get; private set; }

        private long Count { get; set; }

        /// <returns>True for the first repeat, which must then be described.</returns>
        public bool Repeats(int component, long row, long column)
        {
            Restarts |= column == _firstColumn && Count > Tally.Count + 1;
            _firstColumn ??= column;
            Count++;
            if (_seen.Count == MostEntries)
                return false;
            ref ulong marks =
                ref CollectionsMarshal.GetValueRefOrAddDefault(_seen, (component, row, column >> 6), out _);
            ulong mark = 1UL << (int)(column & 63);
            bool isRepeat = (marks & mark) != 0;
            marks |= mark;
            return isRepeat && Tally.Hit();
        }
    }
}
