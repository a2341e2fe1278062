using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Traces;

/// <summary>A format that holds traces.</summary>
internal interface ITraceFormat
{
    /// <summary>
    /// A cursor that owns the file. The user may have named the format, so the signature need not match.
    /// </summary>
    TraceCursor Open(InputFile file, TraceOptions options, Reporter reporter);

    /// <summary>Whether a file whose start is destroyed has traces of this format further on.</summary>
    bool CanSalvage(InputFile file, Reporter reporter) => false;
}

/// <summary>An object that stands for some of a file's traces, as a field record does.</summary>
internal interface ITraceHolder : ISelection
{
    string Path { get; }

    /// <summary>The reading that gave the object.</summary>
    Reading Reading { get; }

    /// <summary>Its traces, with what a script has set on it. Throws if the file has changed.</summary>
    TraceCursor OpenTraces(TraceOptions options, Reporter reporter);
}
