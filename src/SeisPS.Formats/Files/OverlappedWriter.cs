using System.Buffers;

namespace SeisPS.Formats.Files;

/// <summary>Appends to a file on a second thread, so that one buffer is filled while the other is written.</summary>
internal sealed class OverlappedWriter(OutputFile file) : IDisposable
{
    // A small buffer is still in the writing core's cache when it is filled again, and every store then waits for that core.
    private const int BufferSize = 16 * 1024 * 1024;
    private const int CopyStep = 1024 * 1024;

    private byte[] _filling = [], _writing = [];
    private int _used;
    private Task _pending = Task.CompletedTask;

    /// <summary>The bytes handed over so far, written or not.</summary>
    public long Length { get; private set; }

    /// <summary>The next bytes of the file, which the caller fills before any other call.</summary>
    public Span<byte> Next(int length)
    {
        if (_used + (long)length > _filling.Length)
        {
            Send();
            if (length > _filling.Length)
            {
                Return(ref _filling);
                _filling = ArrayPool<byte>.Shared.Rent(Math.Max(length, BufferSize));
            }
        }
        _used += length;
        Length += length;
        return _filling.AsSpan(_used - length, length);
    }

    /// <summary>Appends a range of another file.</summary>
    public void Copy(InputFile source, long from, long to, Reporter reporter)
    {
        for (; from < to; from += CopyStep)
        {
            reporter.Progress(source.Path, from, source.Length);
            source.Read(from, Next((int)Math.Min(CopyStep, to - from)));
        }
    }

    /// <summary>Waits until all is written, and gives the buffers back. More may be written afterwards.</summary>
    public void Flush()
    {
        Send();
        Wait();
        Dispose();
    }

    public void Dispose()
    {
        // Only a write that is being abandoned can still be running, and its failure no longer matters.
        if (!_pending.IsCompletedSuccessfully)
            _pending.ContinueWith(static write => write.Exception, TaskScheduler.Default).Wait();
        Return(ref _filling);
        Return(ref _writing);
    }

    private static void Return(ref byte[] buffer)
    {
        if (buffer.Length > 0)
            ArrayPool<byte>.Shared.Return(buffer);
        buffer = [];
    }

    private void Wait() => _pending.GetAwaiter().GetResult();

    private void Send()
    {
        if (_used == 0)
            return;
        Wait();
        (byte[] full, int length) = (_filling, _used);
        (_filling, _writing, _used) = (_writing, full, 0);
        _pending = Task.Run(() => file.Write(full.AsSpan(0, length)));
    }
}
