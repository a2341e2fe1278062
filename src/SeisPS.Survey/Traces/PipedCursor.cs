using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Traces;

/// <summary>Traces that come as objects, one at a time. A script's own object is never changed.</summary>
internal sealed class PipedCursor : TraceCursor
{
    private SeisTrace? _offered;

    /// <summary>Lets the next <see cref="Read"/> give this trace.</summary>
    public void Offer(SeisTrace trace) => _offered = trace;

    public override bool Read()
    {
        if (_offered is null)
            return false;
        SeisTrace trace = _offered.Copy();
        _offered = null;
        trace.MayBeEdited = true;
        trace.ForgetUnchangedSamples();
        Show(trace, mayPeek: false);
        return true;
    }
}
