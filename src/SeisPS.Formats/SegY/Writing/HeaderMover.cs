using SeisPS.Formats.Binary;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>
/// Makes the 240 big-endian bytes that a reader without the file's layout needs. Values of extension 1 and of the
/// header map move to their standard bytes. All other bytes stay, or their loss is noted.
/// </summary>
internal sealed class HeaderMover
{
    // Rev 1 leaves open whether the source's direction is three short numbers, or a long one and a short one.
    private static readonly BinaryField Direction = new("Direction", 219, 224);
    private static readonly BinaryField Tail = new("Tail", 233, 240);

    private readonly SegYLayout _layout;
    private readonly SegYTraceFormat _from;
    private readonly LossLog _losses;
    private readonly (BinaryField Target, SegYField Field)[] _moves;
    private readonly BinaryField[] _clearedScalars;
    private readonly BinaryField[] _others;
    private readonly int[] _ofUnknownOrder;
    private readonly byte[] _before = new byte[F.Length];

    /// <param name="hasTimeScalar">Whether the new file has one.</param>
    /// <param name="keepsExtension">Whether extension 1 goes along, so that its values need not move.</param>
    public HeaderMover(
        SegYLayout layout, bool hasTimeScalar, bool keepsExtension, ByteOrder order, ScalingNotes notes, LossLog losses)
    {
        _layout = layout;
        _from = layout.Traces;
        _losses = losses;
        _moves = [.. Moves(keepsExtension)];
        bool hadTimeScalar = _from[F.Delay]?.Scalar is not null;
        _clearedScalars = [.. F.Table.Fields.Where(field => F.IsScalar(field) && IsCleared(field, hasTimeScalar))];
        SegYField[] staying = [.. Staying()];
        Writer = new ValueWriter(FormatAfter(staying, hasTimeScalar || hadTimeScalar), notes);
        _others = [.. staying.Where(field => field.Scalar is null).Select(field => field.Stored), .. Unassigned()];
        _ofUnknownOrder = layout.Order == order ? [] : [.. OfUnknownOrder()];
    }

    /// <summary>Writes into the moved header.</summary>
    public ValueWriter Writer { get; }

    public SegYTraceFormat Format => Writer.Format;

    /// <summary>Whether a map or extension 1 may bring values that need other scalars.</summary>
    public bool MovesValues => _moves.Length > 0;

    public void Move(ReadOnlySpan<byte> header, Span<byte> standard, in Place place)
    {
        header[..F.Length].CopyTo(standard);
        _from.Reorder(standard, _from.Order, ByteOrder.BigEndian);
        if (!_layout.HasFileHeaders)
            standard[F.CommonLength..F.Length].Clear();
        NoteUnknownOrder(header, place);
        ClearScalars(standard, place);
        Writer.Clear();
        foreach ((BinaryField target, SegYField field) in _moves)
        {
            if (field.IsMapped || field.UsesWide(header))
                MoveValue(target, field, field.Read(header, _from.Order), standard, place);
        }
        Writer.Store(standard, place);
        if (_from[F.SourcePoint] is { IsCovered: true } point && IsTakenByShotPoint(point))
            PutWholePoint(standard, place);
        if (_others.Length > 0)
            standard[..F.Length].CopyTo(_before);
    }

    /// <summary>Notes what was written, since the move, over bytes that are not understood.</summary>
    public void NoteOverwritten(ReadOnlySpan<byte> standard, in Place place)
    {
        if (_others.Length == 0 || standard[..F.Length].SequenceEqual(_before))
            return;
        foreach (BinaryField field in _others)
        {
            ulong old = field.ReadBits(_before);
            bool isPosition = (field == F.CdpX || field == F.CdpY) && Format.ShowsCdpPosition(_before);
            if (old != 0 && old != field.ReadBits(standard) && !isPosition)
                NoteOverwritten(field, "a new value", place);
        }
    }

    private static string Span(BinaryField field) => Invariant($"bytes {field.First}-{field.Last}");

    // Scalars first, as they change what the other bytes mean. The writer states the sampling itself.
    private IEnumerable<(BinaryField Target, SegYField Field)> Moves(bool keepsExtension)
    {
        foreach (BinaryField target in F.Table.Fields.Where(field => !F.IsSampling(field))
            .OrderByDescending(F.IsScalar))
        {
            if (_from[target] is { } field && (field.IsMapped || (field.Wide is not null && !keepsExtension)))
                yield return (target, field);
        }
    }

    // What a field that has moved, or rev 0, leaves in a scalar's bytes would be taken for that scalar.
    private bool IsCleared(BinaryField scalar, bool hasTimeScalar)
    {
        if (_from[scalar] is not { IsMapped: false } field)
            return false;
        if (field.IsUnassigned)
            return scalar == F.TimeScalar && hasTimeScalar;
        return field.IsCovered && !_from.Extra.Any(other => other.IsMapped && other.Stored.Overlaps(scalar));
    }

    // The bytes that the map describes, and that nothing is known to be written over.
    private IEnumerable<SegYField> Staying()
    {
        BinaryField[] written =
            [.. _moves.Where(move => move.Field.IsMapped).Select(move => move.Target), .. _clearedScalars];
        int last = _layout.HasFileHeaders ? F.Length : F.CommonLength;
        foreach (SegYField field in _from.Mapped.Where(field => field.Stored.Last <= last))
        {
            if (Array.Exists(written, field.Stored.Overlaps))
                continue;
            yield return F.Table.Find(field.Name) is null
                ? field
                : new SegYField(field.Stored with { Name = $"the old place of {field.Name}" }) { IsMapped = true };
        }
    }

    private SegYTraceFormat FormatAfter(SegYField[] staying, bool hasTimeScalar)
    {
        // A map to a field's own bytes says that they are that field, even in rev 0.
        IEnumerable<BinaryField> known = _moves.Where(move => move.Field.IsMapped).Select(move => move.Target);
        if (hasTimeScalar && !Array.Exists(staying, field => field.Stored.Overlaps(F.TimeScalar)))
            known = known.Union([F.TimeScalar]);
        SegYField InPlace(BinaryField field) =>
            new(field)
            {
                IsMapped = true,
                Scalar = F.ScalarOf(field) == F.TimeScalar && !hasTimeScalar ? null : F.ScalarOf(field),
            };

        int revision = _layout.HasFileHeaders ? _layout.MajorRevision : 1;
        return new SegYTraceFormat(
            ByteOrder.BigEndian, revision, map: [.. staying, .. known.Select(InPlace)], spare: [.. _from.Spare]);
    }

    private IEnumerable<BinaryField> Unassigned() =>
        F.Table.Fields.Where(field => Format[field] is { IsUnassigned: true, IsCovered: false });

    private IEnumerable<int> OfUnknownOrder()
    {
        if (!_layout.HasFileHeaders)
            return [];
        IEnumerable<int> BytesOf(BinaryField field) => Enumerable.Range(field.First, field.Width);
        IEnumerable<int> positions = _layout.MajorRevision == 0
            ? Enumerable.Range(F.CommonLength + 1, F.Length - F.CommonLength)
            : BytesOf(Direction).Concat(_layout.MajorRevision == 1 ? BytesOf(Tail) : []);
        return positions.Where(position => !_from.Describes(position));
    }

    private void NoteUnknownOrder(ReadOnlySpan<byte> header, in Place place)
    {
        foreach (int position in _ofUnknownOrder)
        {
            if (header[position - 1] == 0)
                continue;
            string bytes = _layout.MajorRevision == 0 ? "181-240" : "219-224 and 233-240";
            _losses.Add(
                LossRules.Dropped,
                place,
                $"the byte order changes, and the sizes of the numbers in bytes {bytes} are not known, "
                + $"so those may be wrong.",
                "Name each such field in -HeaderMap, which turns it round.");
            return;
        }
    }

    private void ClearScalars(Span<byte> standard, in Place place)
    {
        foreach (BinaryField scalar in _clearedScalars)
        {
            if (scalar.ReadInteger(standard) is 0 or 1)
                continue;
            scalar.WriteBits(standard, 0);
            if (_from[scalar] is { IsUnassigned: true })
            {
                _losses.Add(
                    LossRules.Dropped,
                    place,
                    "bytes 215-216 are cleared, as rev 1 would scale the times by what the rev 0 file has there.",
                    "-Revision 0 keeps them.");
            }
            else
            {
                _losses.Add(
                    LossRules.Omitted, place, $"{scalar} is cleared; the value that the map has there is moved.");
            }
        }
    }

    private void MoveValue(BinaryField target, SegYField field, double value, Span<byte> standard, in Place place)
    {
        if (target == F.Offset && !double.IsInteger(value))
        {
            value = Math.Round(value);
            _losses.Add(LossRules.Rounded, place, $"{F.Offset} holds whole numbers.");
        }
        SegYField to = Format[target] ?? new SegYField(target);
        bool replacesSomething = field.IsMapped
            && target.ReadBits(standard) != 0
            && to.Read(standard, ByteOrder.BigEndian) != value;
        if (replacesSomething && !IsMovedAway(target))
            NoteOverwritten(target, $"the map's {target.Name}", place);
        Writer.Set(standard, to, value, place);
    }

    private bool IsMovedAway(BinaryField bytes)
    {
        foreach ((_, SegYField field) in _moves)
        {
            if (field.IsMapped && field.Stored.First <= bytes.First && bytes.Last <= field.Stored.Last)
                return true;
        }
        return false;
    }

    private bool IsTakenByShotPoint(SegYField point) =>
        _from[F.ShotPoint] is { IsMapped: true } shotPoint && shotPoint.Stored.Overlaps(point.Stored);

    // A reader without the map would take the scaled number in bytes 17-20 for the point.
    private void PutWholePoint(Span<byte> standard, in Place place)
    {
        double whole = Math.Truncate(Format.Read(standard, F.ShotPoint));
        if (F.SourcePoint.ReadInteger(standard) == whole)
            return;
        F.SourcePoint.Write(standard, whole, place);
        _losses.Add(LossRules.Omitted, place, $"{F.SourcePoint} gets the whole part of the map's ShotPoint.");
    }

    private void NoteOverwritten(BinaryField bytes, string by, in Place place)
    {
        string? owner = _from.Mapped.FirstOrDefault(field => field.Stored.Overlaps(bytes))?.Name;
        _losses.Add(
            LossRules.Dropped,
            place,
            $"{by} is written over {(owner is null ? "what stood" : owner)} in {Span(bytes)}.",
            "To keep that, give it the name of a standard field in -HeaderMap.");
    }
}
