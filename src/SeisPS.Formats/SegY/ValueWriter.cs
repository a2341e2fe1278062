using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Stores real values in a trace header. Where a scalar is too coarse or too fine, one is chosen for all the fields
/// under it: those that were set on this header may be rounded, and the others keep their values exactly.
/// </summary>
internal sealed class ValueWriter(SegYTraceFormat format, ScalingNotes? notes = null)
{
    // Half a centimetre, or 5 microseconds, and the noise of arithmetic.
    private const double MostRounding = 0.005005;

    private readonly List<(SegYField Field, double Value)> _set = [];
    private readonly List<(SegYField Field, double Value)> _group = [];
    private ScalarChoice? _choice;
    private bool _hasCdpPosition;

    public SegYTraceFormat Format { get; } = format;

    public ScalingNotes Notes { get; } = notes ?? new();

    /// <summary>Starts on another header.</summary>
    public void Clear()
    {
        _set.Clear();
        _hasCdpPosition = false;
    }

    /// <summary>A writer that goes on from here, for a copy of the header.</summary>
    public ValueWriter Copy()
    {
        var copy = new ValueWriter(Format) { _hasCdpPosition = _hasCdpPosition };
        copy._set.AddRange(_set);
        copy.Notes.Add(Notes);
        return copy;
    }

    /// <summary>Stores one value, or throws and changes nothing.</summary>
    public void Write(Span<byte> header, SegYField field, double value, Place place)
    {
        int earlier = IndexOf(field);
        double? before = earlier < 0 ? null : _set[earlier].Value;
        Set(header, field, value, place);
        if (field.Scalar is null || TryStore(header, field.Scalar))
            return;
        _set.RemoveAt(IndexOf(field));
        if (before is { } kept)
            _set.Add((field, kept));
        throw DoesNotFit(field, value, place);
    }

    /// <summary>Takes one of several values. One that has a scalar waits for <see cref="Store"/>.</summary>
    public void Set(Span<byte> header, SegYField field, double value, Place place)
    {
        if (_set.Count == 0 && field.Scalar == F.CoordinateScalar && !Format.AssignsCdpPosition)
            _hasCdpPosition |= Format.ShowsCdpPosition(header);
        Forget(field.Stored);
        bool isExact = field.LossOf(value, ScalarIn(header, field.Scalar)) == 0;
        if (field.Wide is { } wide && (field.UsesWide(header) || !isExact))
            WriteWide(header, field, wide, value, place);
        else if (field.Scalar is not null)
            _set.Add((field, value));
        else if (isExact)
            field.Stored.Write(header, field.ToStored(value, 1), place, Format.Order);
        else
            throw DoesNotFit(field, value, place);
    }

    /// <summary>Stores the values that wait, or throws.</summary>
    public void Store(Span<byte> header, in Place place)
    {
        for (int i = 0; i < _set.Count; i++)
        {
            BinaryField? scalar = _set[i].Field.Scalar;
            if (scalar is null || !IsFirstUnder(scalar, i) || TryStore(header, scalar))
                continue;
            (SegYField field, double value) = HardestUnder(scalar, ScalarIn(header, scalar));
            throw DoesNotFit(field, value, place);
        }
    }

    private static SeisException DoesNotFit(SegYField field, double value, Place place)
    {
        BinaryField stored = field.Stored;
        string room = field switch
        {
            { Scalar: { } scalar } => $" under any {scalar.Name} that keeps the other values",
            { Scale: not 1 } => " under its scale",
            _ => stored.IsFloat ? "" : Invariant($", which holds whole numbers from {stored.Min} to {stored.Max}"),
        };
        string? fix = field.Scalar is null ? null : "Round it, or set or clear the other fields under that scalar too.";
        return FileRules.DoesNotFit.At(place, $"{value} does not fit {stored}{room}.", fix);
    }

    private long ScalarIn(ReadOnlySpan<byte> header, BinaryField? scalar) =>
        scalar?.ReadInteger(header, Format.Order) ?? 1;

    private int IndexOf(SegYField field)
    {
        for (int i = 0; i < _set.Count; i++)
        {
            if (_set[i].Field.Stored.Overlaps(field.Stored))
                return i;
        }
        return -1;
    }

    private bool IsFirstUnder(BinaryField scalar, int index)
    {
        for (int i = 0; i < index; i++)
        {
            if (_set[i].Field.Scalar == scalar)
                return false;
        }
        return true;
    }

    private (SegYField Field, double Value) HardestUnder(BinaryField scalar, long inForce) =>
        _set.Where(set => set.Field.Scalar == scalar).MaxBy(set => set.Field.LossOf(set.Value, inForce));

    // New bytes in a field's place end what was set there, and a new scalar what was set under it.
    private void Forget(BinaryField bytes)
    {
        for (int i = _set.Count - 1; i >= 0; i--)
        {
            if (_set[i].Field.Stored.Overlaps(bytes) || _set[i].Field.Scalar?.Overlaps(bytes) == true)
                _set.RemoveAt(i);
        }
    }

    private void WriteWide(Span<byte> header, SegYField field, BinaryField wide, double value, Place place)
    {
        wide.Write(header, value, place, Format.Order);

        // For readers that know no extension: the nearest value, or none.
        if (!field.Stored.TryWrite(header, field.ToStored(value, ScalarIn(header, field.Scalar)), Format.Order))
            field.Stored.WriteBits(header, 0, Format.Order);
    }

    private bool TryStore(Span<byte> header, BinaryField scalar)
    {
        long inForce = ScalarIn(header, scalar);
        bool isExact = true;
        _group.Clear();
        foreach ((SegYField field, double value) in _set)
        {
            if (field.Scalar != scalar)
                continue;
            _group.Add((field, value));
            _hasCdpPosition |= field.IsUnassigned && scalar == F.CoordinateScalar;
            isExact &= field.LossOf(value, inForce) == 0;
        }
        Notes.HasCdpPosition |= _hasCdpPosition;
        if (isExact)
            WriteGroup(header, inForce);
        return isExact || TryRescale(header, scalar, inForce);
    }

    private bool TryRescale(Span<byte> header, BinaryField scalar, long inForce)
    {
        int setCount = _group.Count;
        bool leavesUnassigned = AddOtherFields(header, scalar);
        _choice ??= new ScalarChoice();
        _choice.Clear();
        for (int i = 0; i < _group.Count; i++)
            _choice.Add(_group[i].Field, _group[i].Value, mayRound: i < setCount);
        (int best, double loss) = _choice.Best();
        bool changes = !SegYScalars.AreAlike(best, inForce);
        if (loss > MostRounding || (changes && !scalar.TryWrite(header, best, Format.Order)))
            return false;

        WriteGroup(header, best);
        if (changes)
            Notes.Rescaled.Add(scalar);
        Notes.LeavesUnassigned |= changes && leavesUnassigned;
        foreach ((SegYField field, double value) in _group)
        {
            if (field.LossOf(value, best) > 0)
                Notes.Rounded.Add(field.Name);
        }
        return true;
    }

    /// <returns>Whether one was left out because nothing shows that the scalar applies to its bytes.</returns>
    private bool AddOtherFields(ReadOnlySpan<byte> header, BinaryField scalar)
    {
        bool leavesUnassigned = false;
        foreach (SegYField field in Format.GroupOf(scalar))
        {
            if (IndexOf(field) >= 0)
                continue;
            if (field.IsUnassigned && !_hasCdpPosition)
                leavesUnassigned |= field.IsFilled(header);
            else
                _group.Add((field, field.ReadNarrow(header, Format.Order)));
        }
        return leavesUnassigned;
    }

    private void WriteGroup(Span<byte> header, long scalar)
    {
        foreach ((SegYField field, double value) in _group)
            field.Stored.TryWrite(header, field.ToStored(value, scalar), Format.Order);
    }
}
