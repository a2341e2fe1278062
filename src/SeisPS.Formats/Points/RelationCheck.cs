using System.Collections;
using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Points;

/// <summary>Checks relation records by themselves and against the points of their set.</summary>
internal sealed class RelationCheck(StationSet set, Reporter own, Reporter between)
{
    private const long NoRecord = uint.MaxValue;

    private readonly BitArray _recorded = new(set.Sources.Count);
    private readonly ChannelSet _channels = new();
    private readonly List<long> _absent = [];

    // A record is its tape's number in the name pool, and below that its field record number.
    private readonly Dictionary<long, (StationKey Source, int Row)> _firstOfRecord = [];
    private readonly Dictionary<(long Record, StationKey Source), ChannelSet.Stored> _earlier = [];
    private (long Record, StationKey Source)? _current;
    private int _lastSource;
    private HashSet<string>? _instruments;

    private CardRules Rules => set.Format.Rules;

    private string ReceiverId => set.Format.ReceiverId.ToString();

    public void Start(int file)
    {
        _firstOfRecord.Clear();
        _earlier.Clear();
        _channels.Take();
        (_current, _lastSource, _instruments) = (null, -1, null);
        if (set.Sources.Count == 0 || set.Receivers.Count == 0)
        {
            string missing = set.Sources.Count > 0 ? ReceiverId : set.Receivers.Count > 0 ? "S" : $"{ReceiverId} or S";
            between.Report(
                Rules.NotCrossChecked,
                set.Files[file].Path,
                $"no file with {missing} records goes with this one, so its relations are not checked against them.");
        }
    }

    public void Check(CardReader reader)
    {
        if (_current is null || !reader.RepeatsThrough(Item.SourceIndex))
            Switch(reader);
        ChannelRange range = ChannelRange.Of(reader);
        if (range.ToChannel < range.FromChannel)
        {
            own.Report(
                Rules.ChannelOrder,
                reader.Place,
                $"the channels run down from {range.FromChannel} to {range.ToChannel}.");
        }
        if (_channels.Add(range) is ({ } first, { } last))
            ReportTwice(reader, first, last);
        if (!range.IsEven)
            own.Report(Rules.ChannelCount, reader.Place, range.Mismatch(reader.Name(Item.ReceiverLine)));
        else if (set.Receivers.Count > 0)
            CheckReceivers(reader, range);
    }

    public void Finish()
    {
        foreach (Station source in Enumerable.Range(0, set.Sources.Count)
            .Where(i => !_recorded[i])
            .Select(i => set.Sources[i])
            .Where(source => !source.IsIdle))
        {
            between.Report(
                Rules.ShotWithoutRelation,
                set.PlaceOf(source),
                $"shot {set.Names.Describe(source.Key)} has no relation.");
        }
    }

    private void ReportTwice(CardReader reader, int first, int last)
    {
        string record = double.IsNaN(reader[Item.FieldRecord])
            ? $"shot {set.Names.Describe(_current?.Source ?? default)}"
            : Invariant($"record {reader[Item.FieldRecord]}");
        own.Report(Rules.ChannelTwice, reader.Place, first == last
            ? Invariant($"channel {first} of {record} already has a receiver in an earlier row.")
            : Invariant($"channels {first}-{last} of {record} already have receivers in an earlier row."));
    }

    private void Switch(CardReader reader)
    {
        long number = double.IsNaN(reader[Item.FieldRecord]) ? NoRecord : (uint)(int)reader[Item.FieldRecord];
        (long Record, StationKey Source) recording = (((long)set.Names.IdOf(reader.Slice(Item.Tape)) << 32) | number,
            set.KeyOf(reader, Item.SourceLine, Item.SourcePoint, Item.SourceIndex));
        if (_current == recording)
            return;
        if (_current is { } current)
            _earlier[current] = _channels.Take();
        _current = recording;
        if (_earlier.TryGetValue(recording, out ChannelSet.Stored stored))
        {
            _channels.Restore(stored);
            return;
        }
        if (number != NoRecord)
            CheckRecordNumber(reader, recording.Record, recording.Source);
        CheckInstrument(reader);
        if (set.Sources.Count > 0)
            CheckSource(reader, recording.Source);
    }

    private void CheckRecordNumber(CardReader reader, long record, StationKey source)
    {
        if (_firstOfRecord.TryAdd(record, (source, (int)reader.Rows.Row)) || Rules.SharedRecord is not { } rule)
            return;

        (StationKey other, int row) = _firstOfRecord[record];
        string shots =
            Invariant($"shot {set.Names.Describe(source)} here, but shot {set.Names.Describe(other)} in row {row}");
        own.Report(rule, reader.Place, $"record {reader[Item.FieldRecord]} is {shots}.");
    }

    private void CheckInstrument(CardReader reader)
    {
        _instruments ??= [.. reader.Header.InstrumentCodes];
        if (_instruments.Count == 0 || Rules.UndefinedCode is not { } rule)
            return;
        if (reader.Name(Item.Instrument) is { } code && !_instruments.Contains(code))
            own.Report(rule, reader.Place, $"the instrument code {code} is not among the header's.");
    }

    private void CheckShotOrder(CardReader reader, int at, Rule rule)
    {
        if (_lastSource >= 0)
        {
            (Station shot, Station before) = (set.Sources[at], set.Sources[_lastSource]);
            if (shot.File == before.File && shot.Row < before.Row)
            {
                string order = $"{set.Names.Describe(shot.Key)} comes after {set.Names.Describe(before.Key)}";
                between.Report(rule, reader.Place, $"shot {order}, but before it among the S records.");
            }
        }

        _lastSource = at;
    }

    private void CheckSource(CardReader reader, StationKey source)
    {
        int at = set.Sources.Find(source);
        if (at < 0)
        {
            between.Report(Rules.UnknownSource, reader.Place, $"shot {set.Names.Describe(source)} has no S record.");
            return;
        }
        // A shot that is recorded again stands in the S file only once.
        if (Rules.SortOrder is { } rule && !_recorded[at])
            CheckShotOrder(reader, at, rule);
        _recorded[at] = true;
    }

    private void CheckReceivers(CardReader reader, ChannelRange range)
    {
        StationKey first = set.KeyOf(reader, Item.ReceiverLine, Item.FromReceiver, Item.ReceiverIndex);
        long step = NamePool.KeyOf(range.Step);
        _absent.Clear();
        int absent = set.Receivers.CountAbsent(
            step < 0 ? first with { Point = NamePool.KeyOf(range.ToReceiver) } : first,
            Math.Abs(step),
            range.Count,
            _absent);
        if (absent == 0)
            return;
        // Halves between whole stations that are not there mean a miscounted range, not lost receivers.
        if (!double.IsInteger(range.Step) && double.IsInteger(range.FromReceiver) && absent >= range.Count / 2)
        {
            between.Report(Rules.ChannelCount, reader.Place, range.Mismatch(reader.Name(Item.ReceiverLine)));
            return;
        }
        string others = string.Concat(_absent.SkipLast(1).Select(point => set.Names.NameOf(point) + ", "));
        string more = absent > _absent.Count ? Invariant($" and {absent - _absent.Count} more") : "";
        string names = others + set.Names.Describe(first with { Point = _absent[^1] }) + more;
        string subject = absent == 1 ? $"receiver {names} has" : $"receivers {names} have";
        between.Report(Rules.UnknownReceiver, reader.Place, $"{subject} no {ReceiverId} record.");
    }
}
