using SeisPS.Formats.Text;

namespace SeisPS.Formats.Facts;

/// <summary>Gathers the channels of a record into runs of evenly numbered points.</summary>
internal sealed class SpreadBuilder
{
    private List<ChannelRun>? _runs;
    private int _firstChannel;
    private int _count;
    private double _firstPoint;
    private double _step;
    private double? _line;

    /// <summary>Of all records so far.</summary>
    public long RunCount { get; private set; }

    public void Add(int channel, double point, double? line = null)
    {
        double step = _count == 1 ? point - _firstPoint : _step;
        bool isNextChannel = _count > 0 && channel == (long)_firstChannel + _count;
        bool isNextPoint = line == _line && Math.Abs(point - _firstPoint - (_count * step)) < 1e-6;
        if (isNextChannel && isNextPoint)
        {
            _count++;
            _step = step;
            return;
        }

        EndRun();
        (_firstChannel, _count, _firstPoint, _step, _line) = (channel, 1, point, 0, line);
    }

    /// <summary>The runs since the last call; null if there are none.</summary>
    public List<ChannelRun>? Take()
    {
        EndRun();
        List<ChannelRun>? runs = _runs;
        _runs = null;
        return runs;
    }

    private void EndRun()
    {
        if (_count == 0)
            return;

        string? line = _line is { } number ? TextNumber.Format(number) : null;
        (_runs ??= []).Add(new ChannelRun(_firstChannel, 1, _count, line, _firstPoint, _step, 1));
        RunCount++;
        _count = 0;
    }
}
