using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY;

/// <summary>The traces of a SEG-Y or Seismic Unix file that pass the filter, in the order of the file.</summary>
internal sealed class SegYCursor : FileCursor
{
    private readonly SegYWalker _walker;
    private readonly SegYSelection _selection;
    private readonly SegYDoubts _doubts;
    private SegYTrace? _trace;

    public SegYCursor(SegYLayout layout, TraceOptions options, Reporter reporter)
        : base(layout.File, options, reporter)
    {
        SegYSampleProbe.Check(layout, reporter);
        _walker = new SegYWalker(layout, reporter, options.Salvage, headersOnly: !options.ReadsSamples);
        _selection = new SegYSelection(_walker, options.Filter, seeks: !options.Salvage);
        _doubts = new SegYDoubts(layout, reporter) { IsIntervalGiven = options.SampleInterval is not null };
    }

    public override bool IsComplete => !_walker.MetDamage;

    public override bool IsFiltered => true;

    protected override SeisTrace? LoadNext()
    {
        if (!_selection.Read())
        {
            End();
            return null;
        }
        if (Options.ReportsDoubts)
            _doubts.Check(_walker);
        else if (Options.ReadsSamples)
            _doubts.CheckSampling(_walker);
        _trace?.Load(_walker);
        return _trace ??= new SegYTrace(_walker);
    }

    private void End()
    {
        bool isEmpty = _walker.Number == 0 && IsComplete;
        if (isEmpty && Options.OnEmptySet is { } keep)
            keep(_walker.Layout.SetInfo);
        else
            _selection.Explain(Reporter);
    }
}
