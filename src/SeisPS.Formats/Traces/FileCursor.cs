using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Traces;

/// <summary>The base of a format's cursor, which loads one object again for each trace.</summary>
internal abstract class FileCursor(InputFile file, TraceOptions options, Reporter reporter) : TraceCursor
{
    protected InputFile File { get; } = file;

    protected TraceOptions Options { get; } = options;

    protected Reporter Reporter { get; } = reporter;

    public abstract override bool IsComplete { get; }

    public sealed override bool Read()
    {
        if (LoadNext() is not { } trace)
            return false;
        trace.Reading = Reporter.Reading;
        Show(trace, mayPeek: true);
        return true;
    }

    public override void Dispose()
    {
        File.Dispose();
        base.Dispose();
    }

    /// <summary>The next sound trace, or null at the end. It may be the same object each time.</summary>
    protected abstract SeisTrace? LoadNext();
}
