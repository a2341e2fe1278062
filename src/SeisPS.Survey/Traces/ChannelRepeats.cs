using SeisPS.Formats.Traces;
using SeisPS.Survey.Geometry;

namespace SeisPS.Survey.Traces;

/// <summary>
/// Notices a channel that a record has twice, in whatever order its traces come. The parts of a channel in time, and
/// the components of a sensor, are no repeats.
/// </summary>
internal sealed class ChannelRepeats
{
    /// <summary>Beyond so many channels, the records seen so far are forgotten.</summary>
    private const int MostKept = 8_000_000;

    private const int MostChannel = 1_000_000;

    private readonly Dictionary<Key, Channels> _records = [];
    private (Key Key, Channels? Channels) _last;
    private long _kept;

    /// <summary>
    /// How many times the record has had the channel: 0 at first. It is the streamer, if each counts anew.
    /// </summary>
    public int Count(TraceCursor trace, GeometryShot shot, int channel)
    {
        // Such a format counts its channels through the record itself.
        if (trace.Set.Record is not null || channel is <= 0 or > MostChannel)
            return 0;

        // The streamers of one shot may have a file each.
        int input = shot.StreamerCount > 1 ? 0 : trace.InputNumber;
        var key = new Key(shot, trace.RecordNumber, input, (int)(trace.Value(TraceField.SensorType) ?? 0));
        if (_last.Channels is null || key != _last.Key)
            _last = (key, ChannelsOf(key));
        double start = trace.Value(TraceField.Delay) ?? 0;
        double end = start + ((trace.SampleCount - 1) * trace.SampleInterval / 1000);
        return _last.Channels.Count(channel, start, end, ref _kept);
    }

    private Channels ChannelsOf(Key key)
    {
        if (_kept > MostKept)
        {
            _records.Clear();
            _kept = 0;
        }
        if (!_records.TryGetValue(key, out Channels? channels))
            _records[key] = channels = new Channels();
        return channels;
    }

    private readonly record struct Key(GeometryShot Shot, long Record, int Input, int Sensor);

    private sealed class Channels
    {
        private (float Start, float End, short Turns)[] _seen = [];
        private int _previous;
        private int _round;

        public int Count(int channel, double start, double end, ref long kept)
        {
            if (channel >= _seen.Length)
            {
                kept -= _seen.Length;
                Array.Resize(ref _seen, Math.Max(16, channel + (channel / 2)));
                kept += _seen.Length;
            }
            ref (float Start, float End, short Turns) seen = ref _seen[channel];
            bool isOtherTime = seen.Turns > 0 && end > start && ((float)start >= seen.End || (float)end <= seen.Start);
            int turn = isOtherTime ? seen.Turns - 1 : seen.Turns;

            // Once the channels have started again, one that the round before lacked is of the new round too.
            if (turn > 0 && channel < _previous)
                _round = turn;
            turn = Math.Max(turn, _round);
            seen = ((float)start, (float)end, (short)Math.Min(turn + 1, short.MaxValue));
            _previous = channel;
            return turn;
        }
    }
}
