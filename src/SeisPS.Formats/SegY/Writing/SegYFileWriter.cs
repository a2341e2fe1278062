using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;
using X = SeisPS.Formats.SegY.SegYExtensionFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>The sizes and the byte order of the traces of a new file.</summary>
internal readonly record struct TraceForm(int HeaderLength, bool HasExtension, int SampleWidth, ByteOrder Order)
{
    public long LengthOf(int samples) => HeaderLength + ((long)samples * SampleWidth);
}

/// <param name="header">All the headers of one trace, in the file's byte order.</param>
internal delegate void HeaderVisit(Span<byte> header);

/// <summary>Lays traces into a new SEG-Y or Seismic Unix file, and pads them to one length if asked.</summary>
internal sealed class SegYFileWriter : IDisposable
{
    // Padding may not turn one long trace among many short ones into a full disk.
    private const int MostPaddingFactor = 16;
    private const long FreePadding = 256 * 1024 * 1024;

    private readonly SinkStart _start;
    private readonly TraceForm _form;
    private readonly List<Run> _runs = [];
    private readonly bool _mayPad;
    private long? _dataStart;
    private OutputFile _file;
    private OverlappedWriter _writer;

    /// <param name="mayPad">Whether <see cref="Pad"/> does anything.</param>
    public SegYFileWriter(SinkStart start, TraceForm form, bool mayPad)
    {
        _start = start;
        _form = form;
        _mayPad = mayPad;
        _file = OutputFile.Create(start.Path, start.Force);
        _writer = new OverlappedWriter(_file);
    }

    public string UnfinishedPath => _file.UnfinishedPath;

    public long Length => _writer.Length;

    /// <summary>Leaves zeros for headers that go in last.</summary>
    public void Reserve(int length) => _writer.Next(length).Clear();

    public void Copy(InputFile source, long from, long to) => _writer.Copy(source, from, to, _start.Reporter);

    /// <summary>The bytes of the next trace: its headers, then its samples.</summary>
    public Span<byte> NextTrace(int headerLength, int samples)
    {
        _dataStart ??= Length;
        if (_runs is [.., var last] && last.Samples == samples && last.HeaderLength == headerLength)
            _runs[^1] = last with { Traces = last.Traces + 1 };
        else
            _runs.Add(new Run(headerLength, samples, Traces: 1));
        long length = headerLength + ((long)samples * _form.SampleWidth);
        if (length > Array.MaxLength / 2)
            throw FileRules.DoesNotFit.At(_start.Path, $"a trace of {samples} samples is more than SeisPS can write.");
        return _writer.Next((int)length);
    }

    /// <summary>
    /// Never a wrapped value: one that 16 bits do not hold is zero there, and stands in rev 2's wider fields.
    /// </summary>
    public void WriteSampling(Span<byte> headers, int samples, double interval)
    {
        WriteOrZero(headers, F.SampleCount, X.SampleCount, samples);
        WriteOrZero(headers, F.SampleInterval, X.SampleInterval, interval);
    }

    /// <summary>Changes bytes that were written earlier.</summary>
    public void Patch(long offset, ReadOnlySpan<byte> bytes)
    {
        _writer.Flush();
        _file.WriteAt(offset, bytes);
    }

    public void ReadHeaders(HeaderVisit visit) => Revisit(visit, rewrites: false);

    public void RewriteHeaders(HeaderVisit visit) => Revisit(visit, rewrites: true);

    /// <summary>
    /// Writes the file anew with every trace at the length of the longest, if they differ and may be padded.
    /// </summary>
    /// <returns>Whether it did.</returns>
    public bool Pad()
    {
        if (!_mayPad || _runs.Count <= 1)
            return false;
        int samples = _runs.Max(run => run.Samples);
        long total = _runs.Sum(run => run.Traces) * _form.LengthOf(samples);
        if (total > FreePadding + (MostPaddingFactor * Length))
        {
            throw FileRules.DoesNotFit.At(
                _start.Path,
                $"padding every trace to {samples} samples would turn {Length} bytes into {total}.",
                "Use -TraceLength Keep, or leave the long traces out.");
        }
        Rewrite(_runs, samples, total);
        _start.Losses.Add(
            LossRules.Length,
            _start.Path,
            Invariant($"zeros pad the samples to the {samples} of the longest trace."),
            "-TraceLength Keep leaves each its own length.",
            _runs.Where(run => run.Samples != samples).Sum(run => run.Traces));
        return true;
    }

    /// <summary>Gives up the buffers and the file handle until the next write.</summary>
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

    private void Revisit(HeaderVisit visit, bool rewrites)
    {
        _writer.Flush();
        byte[] buffer = new byte[InputFile.Sequential + _form.HeaderLength];
        byte[] header = new byte[_form.HeaderLength];
        long offset = _dataStart ?? 0;
        foreach (Run run in _runs)
        {
            int length = run.HeaderLength + (run.Samples * _form.SampleWidth);
            int mostAtOnce = length >= InputFile.HopFrom ? 1 : InputFile.Sequential / length;
            for (long left = run.Traces; left > 0; left -= mostAtOnce)
            {
                _start.Reporter.Progress(_start.Path, offset, Length);
                int traces = (int)Math.Min(left, mostAtOnce);
                Span<byte> block = buffer.AsSpan(0, ((traces - 1) * length) + run.HeaderLength);
                _file.ReadAt(offset, block);
                for (int i = 0; i < traces; i++)
                    VisitPadded(block.Slice(i * length, run.HeaderLength), header, visit);
                if (rewrites)
                    _file.WriteAt(offset, block);
                offset += (long)traces * length;
            }
        }
    }

    // A trace may have fewer private headers than others.
    private static void VisitPadded(Span<byte> stored, Span<byte> padded, HeaderVisit visit)
    {
        stored.CopyTo(padded);
        padded[stored.Length..].Clear();
        visit(padded);
        padded[..stored.Length].CopyTo(stored);
    }

    private void Rewrite(List<Run> runs, int samples, long total)
    {
        _writer.Flush();
        using OutputFile unpadded = _file;
        _file = OutputFile.Create(_start.Path, _start.Force);
        _writer = new OverlappedWriter(_file);
        Stream source = unpadded.Stream;
        source.Position = 0;
        source.ReadExactly(_writer.Next((int)(_dataStart ?? 0)));
        foreach (Run run in runs)
        {
            int oldLength = (int)_form.LengthOf(run.Samples);
            for (long i = 0; i < run.Traces; i++)
            {
                _start.Reporter.Progress(_start.Path, Length, total);
                Span<byte> trace = _writer.Next((int)_form.LengthOf(samples));
                source.ReadExactly(trace[..oldLength]);
                trace[oldLength..].Clear();
                WriteOrZero(trace[.._form.HeaderLength], F.SampleCount, X.SampleCount, samples);
            }
        }
    }

    private void WriteOrZero(Span<byte> headers, BinaryField standard, BinaryField wide, double value)
    {
        WriteOrZero(headers, standard, value);
        if (_form.HasExtension && headers.Length >= 2 * F.Length)
            WriteOrZero(headers[F.Length..], wide, value);
    }

    private void WriteOrZero(Span<byte> header, BinaryField field, double value)
    {
        if (!field.TryWrite(header, value, _form.Order))
            field.WriteBits(header, 0, _form.Order);
    }

    /// <summary>Neighbouring traces of one size.</summary>
    private readonly record struct Run(int HeaderLength, int Samples, long Traces);
}
