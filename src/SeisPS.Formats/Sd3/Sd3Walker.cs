using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Sd3.Sd3Fields;

namespace SeisPS.Formats.Sd3;

/// <summary>
/// Walks the records of a file, each one geophone's three traces. Records have no marker. A file of the right length is
/// taken as it is; in any other, a header is known by its small inclinations and its likeness to the one before.
/// </summary>
/// <param name="salvage">
/// Goes on from the next sound record after damage, with a warning for each range left out.
/// </param>
internal sealed class Sd3Walker(Sd3Layout layout, Reporter reporter, bool salvage = false)
{
    public const int MostTenthsOfADegree = 3600;

    private static readonly DamageReport Damage = new(Sd3Rules.Truncated, Sd3Rules.Skipped);

    private readonly InputFile _file = layout.File;
    private readonly byte[] _header = new byte[HeaderLength];
    private readonly byte[] _other = new byte[HeaderLength];
    private long _next = HeaderLength;
    private bool _hasReference;

    public Sd3Layout Layout => layout;

    /// <summary>For a checker: damage is an error even though the walk goes on.</summary>
    public bool Checks { get; init; }

    /// <summary>The record's place in the file, from 1. Records lost to damage are counted.</summary>
    public long Record { get; private set; }

    public long Offset { get; private set; }

    /// <summary>Whether bytes were left out or the walk ended early.</summary>
    public bool MetDamage { get; private set; }

    /// <summary>The record's 40 bytes. Valid until the next <see cref="Read"/>.</summary>
    public ReadOnlySpan<byte> Header => _header;

    public long SamplesAt(Sd3Component component) => Offset + HeaderLength + (4L * (int)component * layout.SampleCount);

    public void ReadSamples(Sd3Component component, Span<float> samples) =>
        SampleCodec.Decode(
            SampleEncoding.Ieee32,
            layout.Order,
            _file.Peek(SamplesAt(component), 4 * layout.SampleCount),
            samples[..layout.SampleCount]);

    public Sd3Trace ToTrace(Sd3Component component) => new(this, component) { Reading = reporter.Reading };

    /// <summary>
    /// Lets the next <see cref="Read"/> give this record, if the file is sound; else changes nothing.
    /// </summary>
    public void SkipTo(long record)
    {
        if (layout.IsEven && record > Record + 1)
        {
            Record = Math.Min(record - 1, layout.RecordCount);
            _next = HeaderLength + (Record * layout.RecordLength);
        }
    }

    public bool Read()
    {
        while (_next < _file.Length)
        {
            reporter.Progress(_file.Path, _next, _file.Length);
            if (TryTake(_next))
                return true;
        }
        return false;
    }

    private static bool IsSmall(long word) => Math.Abs(word) <= MostTenthsOfADegree || word == Undefined;

    // Makes the record the current one; or reports the damage, and moves past it.
    private bool TryTake(long offset)
    {
        bool hasHeader = offset + HeaderLength <= _file.Length;
        if (hasHeader && IsGarbage(offset))
        {
            PassGarbage(offset);
            return false;
        }
        if (hasHeader)
            _file.Read(offset, _header);
        _hasReference = true;
        long end = offset + layout.RecordLength;
        if (!IsConfirmed(end) && FindNext(offset + HeaderLength, end) is { } early)
        {
            Record++;
            Leave(
                Sd3Rules.Damaged,
                offset,
                early,
                $"record {Record} has lost bytes: the next header comes after only {early - offset}.");
            return false;
        }
        if (end > _file.Length)
        {
            string left = Words.Count(_file.Length - offset, "byte");
            Leave(
                Sd3Rules.Truncated,
                offset,
                _file.Length,
                $"the file is truncated: it ends {left} into record {Record + 1}, which needs {layout.RecordLength}.");
            return false;
        }
        (Offset, _next) = (offset, end);
        Record++;
        return true;
    }

    private bool IsConfirmed(long end)
    {
        if (layout.IsEven || end == _file.Length)
            return true;
        return end + HeaderLength <= _file.Length && IsAlike(HeaderAt(end));
    }

    private void PassGarbage(long offset)
    {
        long resume = FindNext(offset + 1, salvage ? _file.Length : offset) ?? _file.Length;
        string before = Record > 0 ? Invariant($" The end of record {Record} may be damaged too.") : "";
        Leave(
            Sd3Rules.Damaged,
            offset,
            resume,
            $"there is no sound record header where record {Record + 1} should start.{before}");
        Record += (long)Math.Round((double)(resume - offset) / layout.RecordLength);
    }

    // One wild inclination is a bad value. Two, and a wild sensor state or an uneven file, are no header.
    private bool IsGarbage(long offset)
    {
        ReadOnlySpan<byte> header = HeaderAt(offset);
        int wild = 0, wildStates = 0;
        for (int i = 0; i < Components; i++)
        {
            wild += IsSmall(Inclination[i].ReadInteger(header, layout.Order)) ? 0 : 1;
            wildStates += Math.Abs(SensorState[i].ReadInteger(header, layout.Order)) > ushort.MaxValue ? 1 : 0;
        }
        if (wild >= 2 && wildStates >= 2)
            return true;
        return !layout.IsEven && _hasReference && (_file.Length - offset) % layout.RecordLength != 0 && !IsAlike(header)
            && FindNext(offset + 1, offset + layout.RecordLength) is not null;
    }

    private bool IsAlike(ReadOnlySpan<byte> header)
    {
        ByteOrder order = layout.Order;
        for (int i = 0; i < Components; i++)
        {
            if (!IsSmall(Inclination[i].ReadInteger(header, order))
                || Math.Abs(SensorState[i].ReadInteger(header, order)) > ushort.MaxValue)
            {
                return false;
            }
        }

        // Zeros are samples more likely than a header, and the geophones of one spread stand within 50 km.
        bool isFilled = header.ContainsAnyExcept((byte)0);
        if (!_hasReference)
            return isFilled;
        bool isNear = IsNear(ReceiverX, header) && IsNear(ReceiverY, header) && IsNear(ReceiverElevation, header);
        return isNear
            && isFilled == Header.ContainsAnyExcept((byte)0)
            && Reserved.ReadBits(header) == Reserved.ReadBits(_header);
    }

    private bool IsNear(BinaryField field, ReadOnlySpan<byte> header)
    {
        long value = field.ReadInteger(header, layout.Order), last = field.ReadInteger(_header, layout.Order);
        return value == Undefined || last == Undefined ? value != 0 : Math.Abs(value - last) < 50_000_000;
    }

    // The places tried are those counted from the first record and from the end of the file.
    private long? FindNext(long from, long to)
    {
        long size = layout.RecordLength;
        long Next(long anchor) => from + ((((anchor - from) % size) + size) % size);
        long first = Math.Min(Next(HeaderLength), Next(_file.Length));
        long second = Math.Max(Next(HeaderLength), Next(_file.Length));
        for (long step = 0; first + step < to; step += size)
        {
            reporter.Progress(_file.Path, first + step, _file.Length);
            foreach (long offset in (ReadOnlySpan<long>)[first + step, second + step])
            {
                if (offset < to && StartsWholeRecord(offset))
                    return offset;
            }
        }
        return null;
    }

    private bool StartsWholeRecord(long offset)
    {
        if (offset + layout.RecordLength > _file.Length)
            return false;
        ReadOnlySpan<byte> header = HeaderAt(offset);
        return header.ContainsAnyExcept((byte)0) && IsAlike(header);
    }

    private ReadOnlySpan<byte> HeaderAt(long offset)
    {
        _file.Read(offset, _other);
        return _other;
    }

    private void Leave(Rule rule, long offset, long resume, Words cause)
    {
        MetDamage = true;
        Damage.Send(reporter, rule, Place.AtByte(_file.Path, offset), resume, cause, salvage, Checks);
        _next = salvage ? resume : _file.Length;
    }
}
