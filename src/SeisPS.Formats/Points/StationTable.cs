namespace SeisPS.Formats.Points;

/// <summary>
/// Line and point as a <see cref="NamePool"/> numbers them, and the index, which is 1 where it is blank.
/// </summary>
internal readonly record struct StationKey(int Line, int Index, long Point) : IComparable<StationKey>
{
    public int CompareTo(StationKey other) =>
        Line != other.Line
            ? Line - other.Line
            : Index != other.Index ? Index - other.Index : Point.CompareTo(other.Point);

    public override int GetHashCode() => HashCode.Combine(Line, Index, Point);
}

/// <summary>
/// A point record in little space. Blank is NaN. A float holds the six digits of the narrow fields exactly.
/// </summary>
internal struct Station : IComparable<Station>
{
    public StationKey Key;
    public double X;
    public double Y;
    public float Elevation;
    public float Static;
    public float Datum;
    public float Depth;
    public float WaterDepth;
    public float Uphole;

    /// <summary>Seconds from the start of day 0; -1 if not known.</summary>
    public int Moment;
    public int Row;
    public int File;

    /// <summary>The code is KL or PM: no shot or receiver is expected here.</summary>
    public bool IsIdle;

    /// <summary>Another record has the same key and another position.</summary>
    public bool IsAmbiguous;

    public readonly int CompareTo(Station other) =>
        Key.CompareTo(other.Key) is not 0 and int order
            ? order
            : File != other.File ? File - other.File : Row - other.Row;
}

/// <summary>The sources or the receivers of a set of files, sorted for look-up.</summary>
internal sealed class StationTable(long capacity)
{
    /// <summary>The most sources, or receivers, in one set of files.</summary>
    public const int MaxStations = 20_000_000;

    private readonly Dictionary<int, (int Start, int End)> _lines = [];
    private Station[] _items = new Station[Math.Min(capacity, MaxStations)];

    // For each station, the last of the evenly numbered ones that follow it on its line.
    private int[] _runEnds = [];

    public int Count { get; private set; }

    public ref readonly Station this[int position] => ref _items[position];

    public void Add(in Station station, Place place)
    {
        if (Count == MaxStations)
            throw GeometryRules.TooLarge.At(place, $"the set has more than {MaxStations} points of one kind.");
        if (Count == _items.Length)
            Array.Resize(ref _items, Math.Max(16, Count * 2));
        _items[Count++] = station;
    }

    /// <summary>Sorts the table and keeps the first of each key.</summary>
    /// <param name="duplicate">Is given the station that stays, and one that goes.</param>
    public void Seal(Action<Station, Station>? duplicate = null)
    {
        Span<Station> items = _items.AsSpan(0, Count);
        int sorted = 1;
        while (sorted < items.Length && items[sorted - 1].CompareTo(items[sorted]) <= 0)
            sorted++;
        if (sorted < items.Length)
            items.Sort();
        Count = 0;
        foreach (ref Station station in items)
        {
            if (Count == 0 || items[Count - 1].Key != station.Key)
            {
                items[Count++] = station;
                continue;
            }
            ref Station kept = ref items[Count - 1];
            kept.IsAmbiguous |=
                !(kept.X.Equals(station.X) && kept.Y.Equals(station.Y) && kept.Elevation.Equals(station.Elevation));
            duplicate?.Invoke(kept, station);
        }
        _runEnds = new int[Count];
        for (int i = Count - 1, end = Count; i >= 0; i--)
        {
            _runEnds[i] = i + 1 == end ? i : i + 2 < end && StepAt(i) == StepAt(i + 1) ? _runEnds[i + 1] : i + 1;
            if (i == 0 || LineOf(items[i - 1].Key) != LineOf(items[i].Key))
                (_lines[LineOf(items[i].Key)], end) = ((i, end), i);
        }
    }

    /// <summary>The station's position in the table, or -1.</summary>
    public int Find(StationKey key)
    {
        if (!_lines.TryGetValue(LineOf(key), out (int Start, int End) line))
            return -1;
        (int low, int high) = (line.Start, line.End - 1);
        // Most lines are evenly numbered, which puts the first guess on the spot.
        int middle = high > low
            ? (int)Math.Clamp(low + ((double)(key.Point - _items[low].Key.Point) / StepAt(low)), low, high)
            : low;
        for (; low <= high; middle = (low + high) >>> 1)
        {
            long point = _items[middle].Key.Point;
            if (point == key.Point)
                return middle;
            (low, high) = point < key.Point ? (middle + 1, high) : (low, middle - 1);
        }
        return -1;
    }

    /// <summary>Counts the absent ones among evenly numbered stations, a run of present ones at a time.</summary>
    /// <param name="examples">Receives the first few absent points.</param>
    public int CountAbsent(StationKey first, long step, int count, List<long> examples)
    {
        int absent = 0;
        for (long done = 0; done < count;)
        {
            StationKey key = first with { Point = first.Point + (done * step) };
            int at = Find(key);
            if (at < 0 && absent++ < 5)
                examples.Add(key.Point);
            done += at < 0 || step == 0 || _runEnds[at] == at ? 1
                : step == StepAt(at) ? _runEnds[at] - at + 1
                : step % StepAt(at) == 0 ? ((_items[_runEnds[at]].Key.Point - key.Point) / step) + 1
                : 1;
        }
        return absent;
    }

    private static int LineOf(StationKey key) => (key.Line * 10) + key.Index;

    private long StepAt(int position) => _items[position + 1].Key.Point - _items[position].Key.Point;
}
