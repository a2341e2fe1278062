using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Traces;

/// <summary>One new file of traces. Disposal without a commit leaves no file, and an old one as it was.</summary>
internal interface ITraceSink : IDisposable
{
    /// <summary>Writes the cursor's current trace.</summary>
    void Add(TraceCursor trace);

    /// <summary>Takes a set that has no traces. A sink of the same format keeps its headers.</summary>
    void AddEmpty(TraceSetInfo set)
    {
    }

    /// <summary>Gives up buffers and handles until the next trace, so that thousands of files can wait.</summary>
    void Suspend()
    {
    }

    /// <summary>Writes all that remains.</summary>
    WriteResult Finish();

    /// <summary>Puts the file in its place.</summary>
    void Commit();
}

/// <summary>A format to write, with all that the user asked of it.</summary>
internal interface ITraceTarget
{
    FormatInfo Format { get; }

    /// <summary>Whether a set without traces is enough to make a file.</summary>
    bool Keeps(TraceSetInfo emptySet) => false;

    ITraceSink Create(SinkStart start);
}

/// <summary>What is known of a new file when its first trace comes.</summary>
/// <param name="First">The set of that trace.</param>
internal sealed record SinkStart(string Path, bool Force, TraceSetInfo First, LossLog Losses, Reporter Reporter)
{
    /// <summary>Whether a script changed that trace's samples so that its old encoding may not hold them.</summary>
    public bool HasNewSamples { get; init; }

    /// <summary>The name that splitting by line gave the file.</summary>
    public string? Line { get; init; }

    /// <summary>Whether <see cref="WriteResult.Records"/> is wanted.</summary>
    public bool ListsRecords { get; init; }
}
