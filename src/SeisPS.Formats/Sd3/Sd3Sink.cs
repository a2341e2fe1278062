using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Sd3;

/// <summary>What the user says of a new SD3 file, where the traces do not.</summary>
internal sealed record Sd3Target : ITraceTarget
{
    public FormatInfo Format => Sd3Format.Description;

    public Sd3Mode? Mode { get; init; }

    public int? Address { get; init; }

    public ByteOrder? Order { get; init; }

    /// <summary>Metres taken off every X and Y, as millimetres in 32 bits end at 2147 km.</summary>
    public (double X, double Y) Origin { get; init; }

    /// <summary>Gives each trace a record of its own, as this component, with zeros for the other two.</summary>
    public Sd3Component? Single { get; init; }

    public ITraceSink Create(SinkStart start) => new Sd3Sink(this, start);
}

/// <summary>One SD3 file in the making.</summary>
internal sealed class Sd3Sink : ITraceSink
{
    private readonly OutputFile _output;
    private readonly Sd3Writer _writer;
    private long _traceCount;

    public Sd3Sink(Sd3Target target, SinkStart start)
    {
        _output = OutputFile.Create(start.Path, start.Force);
        _writer = new Sd3Writer(_output, target, start.Losses, start.Reporter);
    }

    public void Add(TraceCursor trace)
    {
        _writer.Add(trace.ToTrace());
        _traceCount++;
    }

    public WriteResult Finish()
    {
        _writer.Finish();
        return new WriteResult(_output.Length, _traceCount, RecordCount: 1);
    }

    public void Commit() => _output.Commit();

    public void Dispose() => _output.Dispose();
}
