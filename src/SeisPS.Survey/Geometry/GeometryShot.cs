using SeisPS.Formats.Cards;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Geometry;

internal enum GeometryMatch
{
    Found,

    /// <summary>The geometry does not have the record, shot point or channel.</summary>
    Missing,

    /// <summary>A relation names the station, but no point record locates it. Only its line, point and index are known.</summary>
    NotLocated,

    /// <summary>The geometry gives several answers, or a channel range that does not fit its stations.</summary>
    Ambiguous,
}

/// <summary>A source or receiver, in the units of its <see cref="GeometryFrame"/>; static and uphole time in milliseconds.</summary>
internal readonly record struct GeometryStation(
    string Line, double? Point, int Index, double? X = null, double? Y = null, double? Elevation = null, double? Static = null,
    double? Datum = null, double? Depth = null, double? WaterDepth = null, double? Uphole = null)
{
    public bool HasPosition => X is not null && Y is not null;

    public static double? Exact(float value) => float.IsNaN(value) ? null : float.IsInteger(value) ? value : (double)(decimal)value;

    public static double? Known(double value) => double.IsNaN(value) ? null : value;
}

/// <summary>What coordinates are measured in.</summary>
/// <param name="GridUnit">Metres a unit of X and Y: 1 if the header names no unit, null if it names one of unknown length.</param>
/// <param name="HeightUnit">The same for elevations and depths.</param>
internal sealed record GeometryFrame(ReferenceSystem? System, string? GridUnitName, double? GridUnit, double? HeightUnit)
{
    /// <summary>Such as "WGS 84 / UTM zone 43N"; null if the header does not say.</summary>
    public string? Description => System?.ToString();

    public static GeometryFrame Of(CardHeader header) => new(
        header.Geodesy.System, header.GridUnit, header.Geodesy.NamesUnit ? header.GridUnitFactor : 1,
        header.HeightScale);
}

/// <summary>One recording of one shot, with the receivers of its channels. Safe to share between threads once loaded.</summary>
internal sealed class GeometryShot(StationSet set, StationKey key, GeometryFrame frame, Place place)
{
    private (StationKey First, ChannelRange Range)[] _spreads = [];
    private (int Channel, float Depth, double X, double Y)[] _groups = [];
    private (string? Name, int[] Channels)[] _streamers = [];
    private int _spreadCount;
    private bool _ascends = true;

    public GeometryFrame Frame { get; } = frame;

    /// <summary>The shot's first relation, or else its point record.</summary>
    public Place Place { get; } = place;

    public int? FieldRecord { get; init; }

    public string? Tape { get; init; }

    public GeometryMatch SourceMatch { get; init; }

    public GeometryStation Source { get; init; }

    public int? Day { get; init; }

    public TimeSpan? Time { get; init; }

    /// <summary>Whether it comes from the field crew's own stations, which go before a post-plot.</summary>
    public bool IsOfFieldSurvey => set.Format.Use == PointUse.Field;

    /// <summary>How many channels have a receiver; 0 if there are no relations or groups.</summary>
    public int ChannelCount { get; private set; }

    /// <summary>Whether the receivers are streamer groups, which have no stations.</summary>
    public bool HasGroups => _groups.Length > 0;

    public int StreamerCount => _streamers.Length;

    public StationKey Key { get; } = key;

    /// <summary>Whether the name is the shot's line, or the bare number that stands for it where there is no text.</summary>
    public bool IsOnLine(string line) =>
        LineName.Same(line, Source.Line) || ((LineName.Number(line) ?? LineName.Number(Source.Line)) is not null && LineName.BareNumber(line) == LineName.BareNumber(Source.Line));

    /// <summary>The receiver of a channel, without allocating. A marine group has its shot's line, and its channel as its point.</summary>
    public GeometryMatch FindReceiver(int channel, out GeometryStation receiver)
    {
        receiver = default;
        if (_groups.Length > 0)
            return FindGroup(channel, ref receiver);
        int found = -1, component = -1;
        for (int i = _ascends ? LastStartingBy(channel) : 0, last = _ascends ? i : _spreadCount - 1; i <= last && i >= 0; i++)
        {
            ref ChannelRange range = ref _spreads[i].Range;
            int offset = range.ToChannel < range.FromChannel ? range.FromChannel - channel : channel - range.FromChannel;
            if (offset < 0 || offset / range.Increment >= range.Count)
                continue;
            if (offset % range.Increment != 0)
                component = component == -1 ? i : -2;
            else if (found >= 0)
                return GeometryMatch.Ambiguous;
            else
                found = i;
        }
        // SPS, relation item 11: the channels that an increment skips are the other components of the same station.
        if (found < 0 && (found = component) < 0)
            return found == -1 ? GeometryMatch.Missing : GeometryMatch.Ambiguous;
        (StationKey first, ChannelRange spread) = _spreads[found];
        if (!spread.IsEven)
            return GeometryMatch.Ambiguous;
        int position = Math.Abs(channel - spread.FromChannel) / spread.Increment;
        return Locate(set, set.Receivers, position == 0 ? first : first with { Point = NamePool.KeyOf(spread.ReceiverAt(position)) }, out receiver);
    }

    /// <summary>
    /// The channel, counted through all streamers, of one that is counted on its own streamer; 0 if there is none.
    /// </summary>
    /// <param name="streamer">Its place among the streamers, from 0.</param>
    public int ChannelOn(int streamer, int channel) =>
        streamer >= 0 && streamer < _streamers.Length && channel >= 1 && channel <= _streamers[streamer].Channels.Length
            ? _streamers[streamer].Channels[channel - 1]
            : 0;

    /// <summary>The same for a trace that names its streamer, and may count its channel either way.</summary>
    public int ChannelOnNamed(double streamer, int channel)
    {
        for (int i = 0; i < _streamers.Length; i++)
        {
            if (LineName.Number(_streamers[i].Name) == streamer)
                return _streamers[i].Channels.AsSpan().BinarySearch(channel) >= 0 ? channel : ChannelOn(i, channel);
        }
        return 0;
    }

    public static GeometryMatch Locate(StationSet set, StationTable table, StationKey key, out GeometryStation station)
    {
        station = new GeometryStation(set.Names[key.Line], NamePool.PointOf(key.Point), key.Index);
        if (table.Find(key) is not (>= 0 and int at))
            return GeometryMatch.NotLocated;
        ref readonly Station found = ref table[at];
        if (found.IsAmbiguous)
            return GeometryMatch.Ambiguous;
        station = new GeometryStation(
            station.Line, station.Point, key.Index, GeometryStation.Known(found.X), GeometryStation.Known(found.Y), GeometryStation.Exact(found.Elevation), GeometryStation.Exact(found.Static),
            GeometryStation.Exact(found.Datum), GeometryStation.Exact(found.Depth), GeometryStation.Exact(found.WaterDepth), GeometryStation.Exact(found.Uphole));
        return double.IsNaN(found.X + found.Y) ? GeometryMatch.NotLocated : GeometryMatch.Found;
    }

    public void AddSpread(StationKey first, ChannelRange range)
    {
        if (_spreadCount == _spreads.Length)
            Array.Resize(ref _spreads, Math.Max(1, _spreadCount * 2));
        _ascends &= range.ToChannel >= range.FromChannel
            && (_spreadCount == 0 || range.FromChannel >= _spreads[_spreadCount - 1].Range.ChannelAt(_spreads[_spreadCount - 1].Range.Count));
        _spreads[_spreadCount++] = (first, range);
        ChannelCount += range.Count;
    }

    public void SetGroups(IEnumerable<(int Channel, CardRecord Group)> towed)
    {
        (int Channel, CardRecord Group)[] groups = [.. towed];
        _streamers =
        [
            .. from entry in groups
               group entry.Channel by entry.Group.Name(Item.Streamer) into streamer
               orderby streamer.Min()
               select (streamer.Key, streamer.Order().ToArray()),
        ];
        _groups =
        [
            .. from entry in groups
               orderby entry.Channel
               select (
                   entry.Channel,
                   (float?)entry.Group.Number(Item.Depth) ?? float.NaN,
                   entry.Group.Number(Item.Easting) ?? double.NaN,
                   entry.Group.Number(Item.Northing) ?? double.NaN),
        ];
        ChannelCount = _groups.Length;
    }

    private int LastStartingBy(int channel)
    {
        int low = 0, high = _spreadCount - 1;
        while (low <= high)
            (low, high) = (low + high) / 2 is var middle && _spreads[middle].Range.FromChannel <= channel ? (middle + 1, high) : (low, middle - 1);
        return high;
    }

    private GeometryMatch FindGroup(int channel, ref GeometryStation receiver)
    {
        int low = 0, high = _groups.Length;
        while (low < high)
            (low, high) = (low + high) / 2 is var middle && _groups[middle].Channel < channel ? (middle + 1, high) : (low, middle);
        if (low == _groups.Length || _groups[low].Channel != channel)
            return GeometryMatch.Missing;
        if (low + 1 < _groups.Length && _groups[low + 1].Channel == channel)
            return GeometryMatch.Ambiguous;
        receiver = new GeometryStation(Source.Line, channel, 1, _groups[low].X, _groups[low].Y, Depth: GeometryStation.Exact(_groups[low].Depth));
        return GeometryMatch.Found;
    }
}
