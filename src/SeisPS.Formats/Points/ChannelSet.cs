using System.Numerics;
using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Points;

/// <summary>
/// The channels of a record that have a receiver. It is put away in two numbers when they have no gap.
/// </summary>
internal sealed class ChannelSet
{
    private const int Highest = 99_999;

    private readonly ulong[] _bits = new ulong[(Highest / 64) + 1];
    private int _first = int.MaxValue;
    private int _last = -1;

    /// <summary>Adds the channels, and returns the first and last of those that were there before.</summary>
    public (int First, int Last)? Add(ChannelRange range)
    {
        int end = range.ChannelAt(range.Count - 1), low = Math.Min(range.FromChannel, end), high =
            Math.Max(range.FromChannel, end);
        if (low < 0 || high > Highest)
            return null;
        (int First, int Last) twice = (int.MaxValue, -1);
        for (int channel = low; channel <= high; channel += range.Increment == 1 ? Highest + 1 : range.Increment)
            Set(channel, range.Increment == 1 ? high : channel, ref twice);
        (_first, _last) = (Math.Min(_first, low), Math.Max(_last, high));
        return twice.Last < 0 ? null : twice;
    }

    /// <summary>Empties the set, and returns what it held.</summary>
    public Stored Take()
    {
        if (_last < 0)
            return new Stored(0, -1, null);
        Span<ulong> words = _bits.AsSpan((_first / 64)..((_last / 64) + 1));
        int count = 0;
        foreach (ulong word in words)
            count += BitOperations.PopCount(word);
        var stored = new Stored(_first, _last, count == _last - _first + 1 ? null : words.ToArray());
        words.Clear();
        (_first, _last) = (int.MaxValue, -1);
        return stored;
    }

    public void Restore(Stored stored)
    {
        if (stored.Last < 0)
            return;
        (_first, _last) = (stored.First, stored.Last);
        (int, int) ignored = default;
        if (stored.Words is null)
            Set(_first, _last, ref ignored);
        else
            stored.Words.CopyTo(_bits, _first / 64);
    }

    private void Set(int low, int high, ref (int First, int Last) twice)
    {
        for (int word = low / 64; word <= high / 64; word++)
        {
            ulong mask = (word == low / 64 ? ulong.MaxValue << (low % 64) : ulong.MaxValue) & (word == high / 64
                ? ulong.MaxValue >> (63 - (high % 64))
                : ulong.MaxValue);
            if ((_bits[word] & mask) is not 0 and ulong both)
            {
                twice = (Math.Min(twice.First, (word * 64) + BitOperations.TrailingZeroCount(both)),
                    (word * 64) + BitOperations.Log2(both));
            }
            _bits[word] |= mask;
        }
    }

    internal readonly record struct Stored(int First, int Last, ulong[]? Words);
}
