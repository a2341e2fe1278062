using SeisPS.Formats.Editing;
using SeisPS.Survey.Editing.Journaling;

namespace SeisPS.Survey.Editing;

/// <summary>Runs that were taken back out of a plan, to be laid over the file's bytes.</summary>
internal sealed class PlannedRuns(RunSpool runs, long fileLength) : IPlannedBytes
{
    private RunReader? _reader;
    private bool _hasRun;
    private long _reached = long.MaxValue;

    public void Overlay(long offset, Span<byte> bytes)
    {
        if (_reader is null || offset < _reached)
        {
            _reader =
                new RunReader(runs.Stream, new FileRecord("", fileLength, fileLength, default, null, 0, runs.Length));
            _hasRun = _reader.Read();
        }
        _reached = offset + bytes.Length;
        for (; _hasRun && _reader.Offset < _reached; _hasRun = _reader.Read())
        {
            if (_reader.Offset >= offset)
                _reader.New.CopyTo(bytes[(int)(_reader.Offset - offset)..]);
        }
    }

    public void Dispose() => runs.Dispose();
}
