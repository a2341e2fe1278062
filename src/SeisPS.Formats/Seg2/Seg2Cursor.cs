using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Seg2;

/// <summary>The traces of a SEG-2 file, in the order of its pointers.</summary>
internal sealed class Seg2Cursor : FileCursor
{
    private readonly Seg2Layout _layout;
    private readonly Seg2TraceFinder _finder;
    private readonly Seg2Doubts _doubts;
    private readonly Seg2TraceReader _reader;
    private int _count;
    private bool _lacksInterval;

    public Seg2Cursor(Seg2Layout layout, TraceOptions options, Reporter reporter)
        : base(layout.Input, options, reporter)
    {
        _layout = layout;
        File.ReadAhead = Seg2Fields.FixedLength;
        _finder = new Seg2TraceFinder(layout, reporter, options.Salvage);
        File.ReadAhead = options.ReadsSamples ? InputFile.Sequential : FileHead.Size;
        _doubts = new Seg2Doubts(File.Path, reporter);
        long firstTrace = _finder.Starts.FirstOrDefault(File.Length);
        var strings = new Seg2Strings(layout, layout.StringsStart, firstTrace, _doubts);
        _reader = new Seg2TraceReader(new Seg2Record(layout, strings), _doubts);
    }

    public override bool IsComplete => !_finder.MetDamage && !_lacksInterval;

    protected override SeisTrace? LoadNext()
    {
        while (_count < _layout.TraceCount)
        {
            Reporter.Progress("Reading SEG-2", _count, _layout.TraceCount);
            if (_finder.Take(_count++) is { } descriptor && Load(descriptor) is { } trace)
                return trace;
        }
        return null;
    }

    private Seg2Trace? Load(Seg2Descriptor descriptor)
    {
        var strings = new Seg2Strings(_layout, descriptor.StringsStart, descriptor.SamplesStart, _doubts);
        if ((Options.SampleInterval ?? _reader.IntervalOf(strings)) is not { } interval)
        {
            ReportNoInterval(descriptor);
            return null;
        }
        Seg2Trace trace = _reader.Read(descriptor, strings);
        trace.Number = _count;
        trace.SampleInterval = interval;
        return trace;
    }

    private void ReportNoInterval(Seg2Descriptor descriptor)
    {
        if (_lacksInterval)
            return;
        _lacksInterval = true;
        Reporter.Report(
            Seg2Rules.Interval,
            Place.AtByte(File.Path, descriptor.Offset),
            $"trace {_count} has no SAMPLE_INTERVAL above 0. It is left out, as is any later trace without one.");
    }
}
