using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;
using X = SeisPS.Formats.SegY.SegYExtensionFields;

namespace SeisPS.Survey.Conversion;

/// <summary>Lays traces into a new SEG-Y file. The file headers go in last, since they depend on all the traces.</summary>
internal sealed class SegYFileWriter : IDisposable
{
    // Padding may not turn one long trace among many short ones into a full disk.
    private const int MostPaddingFactor = 16;
    private const long FreePadding = 256 * 1024 * 1024;

    private readonly SegYShape _shape;
    private readonly bool _force;
    private readonly Reporter _reporter;
    private readonly List<(int Samples, long Traces)> _runs = [];
    private readonly long _dataStart;
    private OutputFile _file;
    private OverlappedWriter _writer;

    public SegYFileWriter(string path, bool force, SegYShape shape, Reporter reporter)
    {
        (_shape, _force, _reporter) = (shape, force, reporter);
        _file = OutputFile.Create(path, force);
        _writer = new OverlappedWriter(_file);
        try
        {
            if (shape is { IsKept: true, Parent: { } kept })
            {
                _writer.Copy(kept.File, 0, kept.DataStart, reporter);
                ExtendedTextCount = kept.ExtendedTextCount;
            }
            else
            {
                _writer.Next(B.BlockLength).Clear();
                if (shape is { Revision: >= 1, Parent: { } parent })
                {
                    long start = parent.HeaderOffset + B.BlockLength;
                    _writer.Copy(parent.File, start, start + ((long)parent.ExtendedTextCount * SegYText.Length), reporter);
                    ExtendedTextCount = parent.ExtendedTextCount;
                }
            }
        }
        catch
        {
            Dispose();
            throw;
        }
        _dataStart = _writer.Length;
    }

    public string Path => _file.Path;

    public string UnfinishedPath => _file.UnfinishedPath;

    public long Length => _writer.Length;

    public int ExtendedTextCount { get; }

    /// <summary>The bytes of the next trace: its headers, then its samples.</summary>
    public Span<byte> NextTrace(int headerLength, int samples)
    {
        if (_shape.Lengths == TraceLengthPolicy.Pad)
        {
            if (_runs.Count > 0 && _runs[^1].Samples == samples)
                _runs[^1] = (samples, _runs[^1].Traces + 1);
            else
                _runs.Add((samples, 1));
        }
        long length = headerLength + ((long)samples * _shape.Format.Width);
        return length <= Array.MaxLength / 2 ? _writer.Next((int)length) : throw FileRules.DoesNotFit.At(Path, $"a trace of {samples} samples is more than SeisPS can write.");
    }

    /// <summary>Never a wrapped value: one that 16 bits do not hold is zero there, and stands in the wider fields of rev 2.</summary>
    public void WriteSampling(Span<byte> headers, int samples, double interval)
    {
        WriteOrZero(F.SampleCount, headers, samples);
        WriteOrZero(F.SampleInterval, headers, interval);
        if (!_shape.HasExtension || headers.Length < 2 * F.Length)
            return;
        WriteOrZero(X.SampleCount, headers[F.Length..], samples);
        WriteOrZero(X.SampleInterval, headers[F.Length..], interval);
    }

    /// <summary>Changes bytes that were written earlier.</summary>
    public void Patch(long offset, ReadOnlySpan<byte> bytes)
    {
        _writer.Flush();
        _file.WriteAt(offset, bytes);
    }

    public void Copy(InputFile source, long from, long to) => _writer.Copy(source, from, to, _reporter);

    /// <summary>Writes the file anew with every trace at the given length.</summary>
    /// <returns>How many traces were shorter.</returns>
    public long Pad(int samples)
    {
        int headerLength = F.Length * (1 + _shape.ExtraHeaders), width = _shape.Format.Width;
        long padded = _runs.Sum(run => run.Traces) * (headerLength + ((long)samples * width));
        if (padded > FreePadding + (MostPaddingFactor * Length))
            throw FileRules.DoesNotFit.At(Path, $"padding every trace to {samples} samples would turn {Length} bytes into {padded}.", "Use -TraceLength Keep, or leave the long traces out.");
        _writer.Flush();
        using OutputFile unpadded = _file;
        _file = OutputFile.Create(Path, _force);
        _writer = new OverlappedWriter(_file);
        Stream source = unpadded.Stream;
        source.Position = 0;
        source.ReadExactly(_writer.Next((int)_dataStart));
        foreach ((int had, long traces) in _runs)
        {
            for (long i = 0; i < traces; i++)
            {
                _reporter.Progress(Path, Length, padded);
                Span<byte> trace = _writer.Next(headerLength + (samples * width));
                source.ReadExactly(trace[..(headerLength + (had * width))]);
                trace[(headerLength + (had * width))..].Clear();
                WriteOrZero(F.SampleCount, trace, samples);
                if (_shape.HasExtension)
                    WriteOrZero(X.SampleCount, trace[F.Length..], samples);
            }
        }
        return _runs.Where(run => run.Samples != samples).Sum(run => run.Traces);
    }

    /// <param name="block">The textual and the binary header.</param>
    public void WriteFileHeaders(ReadOnlySpan<byte> block)
    {
        _writer.Flush();
        _file.WriteAt(_shape.IsKept ? _shape.Parent!.HeaderOffset : 0, block);
        _file.Suspend();
    }

    /// <summary>Gives up the buffers and the file handle until the next trace.</summary>
    public void Suspend()
    {
        _writer.Flush();
        _file.Suspend();
    }

    public void Commit() => _file.Commit();

    public void Dispose()
    {
        _writer.Dispose();
        _file.Dispose();
    }

    private void WriteOrZero(BinaryField field, Span<byte> block, double value)
    {
        if (!field.TryWrite(block, value, _shape.Order))
            field.WriteBits(block, 0, _shape.Order);
    }
}
