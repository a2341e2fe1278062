using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// What the trace headers of one file mean: its byte order, scalars, extension 1 and the user's header map. Values go
/// in and out in real units.
/// </summary>
internal sealed class SegYTraceFormat
{
    // Half a centimetre, or 5 microseconds: what a scaled value may lose when no scalar holds it exactly.
    private const double Rounding = 0.005;

    private readonly SegYField?[] _standard = new SegYField?[F.Length];
    private readonly bool _isSeismicUnix;
    private readonly BinaryField[] _spare;
    private readonly Dictionary<BinaryField, SegYField[]> _byScalar;

    /// <param name="revision">The major revision. Rev 0 has no time scalar.</param>
    /// <param name="spare">Fields that take the place of the standard ones in their bytes.</param>
    public SegYTraceFormat(
        ByteOrder order,
        int revision,
        bool hasExtension = false,
        bool isSeismicUnix = false,
        IReadOnlyList<SegYField>? map = null,
        BinaryField[]? spare = null)
    {
        Order = order;
        _isSeismicUnix = isSeismicUnix;
        _spare = spare ?? [];
        AddStandardFields(hasTimeScalar: revision != 0 && !isSeismicUnix, hasExtension);
        List<SegYField> extra = [.. OwnFields(hasExtension)];
        foreach (SegYField field in map ?? [])
            AddMapped(field, extra);
        FollowMappedScalars();
        Extra = extra;
        Fields = [.. _standard.OfType<SegYField>(), .. extra];
        IsStandard = !isSeismicUnix && !hasExtension && !Fields.Any(field => field.IsMapped);
        ScalarGroups =
        [
            .. Fields.Where(field => field.Scalar is not null)
                .GroupBy(field => field.Scalar!)
                .Select(group => (group.Key, group.ToArray())),
        ];
        _byScalar = ScalarGroups.ToDictionary();
    }

    /// <summary>Big-endian rev 1 without extras.</summary>
    public static SegYTraceFormat Standard { get; } = new(ByteOrder.BigEndian, 1);

    public ByteOrder Order { get; }

    /// <summary>Whether every standard value stands in its standard bytes and nowhere else.</summary>
    public bool IsStandard { get; }

    public IReadOnlyList<SegYField> Fields { get; }

    /// <summary>
    /// The fields that are not standard ones: the spare ones, and those of Seismic Unix, extension 1 and the header
    /// map.
    /// </summary>
    public IReadOnlyList<SegYField> Extra { get; }

    /// <summary>Each scalar, with the fields that it applies to.</summary>
    public (BinaryField Scalar, SegYField[] Fields)[] ScalarGroups { get; }

    /// <summary>
    /// Where this file keeps a field of <see cref="SegYTraceFields"/>; null if its bytes hold something else.
    /// </summary>
    public SegYField? this[BinaryField standard] => _standard[standard.First];

    /// <summary>By any name or alias, in any case.</summary>
    public SegYField? Find(string name) =>
        F.Table.Find(name) is { } standard
            ? this[standard]
            : Extra.FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A standard field's value with its scalar applied, or 0 if the file has no such field.</summary>
    public double Read(ReadOnlySpan<byte> header, BinaryField standard) => this[standard]?.Read(header, Order) ?? 0;

    public long ReadWhole(ReadOnlySpan<byte> header, BinaryField standard) =>
        this[standard]?.ReadWhole(header, Order) ?? 0;

    public bool HasSpare(BinaryField spare) => _spare.Contains(spare);

    /// <summary>Stores a value in a standard field, wherever the file keeps that.</summary>
    public void Write(Span<byte> header, BinaryField standard, double value, Place place) =>
        Write(header, this[standard] ?? throw new ArgumentException($"The file has no {standard}."), value, place);

    /// <summary>
    /// Stores a value, or throws and changes nothing. If its scalar is too coarse or too fine for it, the scalar
    /// changes, and the other fields under that scalar are rewritten to keep their values exactly.
    /// </summary>
    public void Write(Span<byte> header, SegYField field, double value, Place place)
    {
        long scalar = ScalarOf(header, field);
        bool holdsExactly = Loss(field, value, scalar) == 0;
        if (field.Wide is { } wide && (field.UsesWide(header) || !holdsExactly))
        {
            wide.Write(header, value, place, Order);

            // For readers that know no extension: the nearest value, or none.
            if (!field.Stored.TryWrite(header, SegYScalars.ToStored(value, scalar), Order))
                field.Stored.WriteBits(header, 0, Order);
        }
        else if (holdsExactly)
        {
            field.Stored.Write(header, ToStored(field, value, scalar), place, Order);
        }
        else if (field.Scalar is null || !TryRescale(header, field, field.Scalar, value))
        {
            throw FileRules.DoesNotFit.At(place, $"{value} does not fit {field.Stored}{RoomOf(field)}.");
        }
    }

    /// <summary>
    /// Makes the 240 bytes that a reader without this format needs: values of extension 1 and of the header map move to
    /// their standard bytes, and Seismic Unix's own bytes are cleared. Throws if a value does not fit there.
    /// </summary>
    public void ToStandard(
        ReadOnlySpan<byte> header, Span<byte> standard, Place place, ByteOrder order = ByteOrder.BigEndian)
    {
        header[..F.Length].CopyTo(standard);
        if (_isSeismicUnix)
            standard[F.CommonLength..F.Length].Clear();
        F.Table.Reorder(standard, Order, ByteOrder.BigEndian);
        if (!IsStandard)
        {
            // Scalars first, as they change what the other bytes mean.
            MoveToStandard(header, standard, place, scalars: true);
            MoveToStandard(header, standard, place, scalars: false);
        }
        F.Table.Reorder(standard, ByteOrder.BigEndian, order);
        foreach (BinaryField field in _spare)
            field.WriteBits(standard, field.ReadBits(header, Order), order);
    }

    private static string RoomOf(SegYField field)
    {
        if (field.Scalar is not null)
            return $" under any {field.Scalar.Name} that keeps the other values";
        if (field.Scale != 1)
            return " under its scale";
        BinaryField stored = field.Stored;
        return stored.IsFloat ? "" : Invariant($", which holds whole numbers from {stored.Min} to {stored.Max}");
    }

    private static bool KeepsAll(SegYField[] fields, ReadOnlySpan<double> values, int scalar)
    {
        for (int i = 0; i < fields.Length; i++)
        {
            if (Loss(fields[i], values[i], scalar) != 0)
                return false;
        }
        return true;
    }

    private static BinaryField AfterStandard(BinaryField field) =>
        field with { First = field.First + F.Length, Last = field.Last + F.Length };

    private static double ToStored(SegYField field, double value, long scalar) =>
        field.Stored.IsFloat
            ? SegYScalars.Apply(value / field.Scale, -scalar)
            : SegYScalars.ToStored(value / field.Scale, scalar);

    // How far the stored value would lie from the true one, beyond the noise of arithmetic in doubles.
    private static double Loss(SegYField field, double value, long scalar)
    {
        double stored = ToStored(field, value, scalar);
        if (!field.Stored.Holds(stored))
            return double.PositiveInfinity;
        double loss = Math.Abs((SegYScalars.Apply(stored, scalar) * field.Scale) - value);
        return field.Stored.IsFloat || loss <= 1e-9 + (Math.Abs(value) * 1e-14) ? 0 : loss;
    }

    private long ScalarOf(ReadOnlySpan<byte> header, SegYField field) => field.Scalar?.ReadInteger(header, Order) ?? 1;

    private void AddStandardFields(bool hasTimeScalar, bool hasExtension)
    {
        foreach (BinaryField field in F.Table.Fields.Where(field => !HoldsSomethingElse(field)))
        {
            BinaryField? scalar = F.ScalarOf(field);
            BinaryField? wide = hasExtension ? SegYExtensionFields.Table.Find(field.Name) : null;
            _standard[field.First] = new SegYField(field)
            {
                Scalar = scalar == F.TimeScalar && !hasTimeScalar ? null : scalar,
                Wide = wide is null ? null : AfterStandard(wide),
            };
        }
    }

    private bool HoldsSomethingElse(BinaryField standard)
    {
        if (_isSeismicUnix && standard.First > F.CommonLength)
            return true;
        return _spare.Any(spare => spare.First <= standard.First && standard.First <= spare.Last);
    }

    private IEnumerable<SegYField> OwnFields(bool hasExtension)
    {
        foreach (BinaryField field in _isSeismicUnix ? SeismicUnixFields.Table.Fields : [])
            yield return new SegYField(field);
        foreach (BinaryField field in _spare)
            yield return new SegYField(field) { IsSpare = true };
        foreach (BinaryField field in hasExtension ? SegYExtensionFields.Table.Fields : [])
        {
            if (F.Table.Find(field.Name) is null)
                yield return new SegYField(AfterStandard(field));
        }
    }

    private void AddMapped(SegYField field, List<SegYField> extra)
    {
        extra.RemoveAll(other => other.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase));
        if (F.Table.Find(field.Name) is { } standard)
            _standard[standard.First] = field;
        else
            extra.Add(field);
    }

    // The writer states the sampling itself.
    private void MoveToStandard(ReadOnlySpan<byte> header, Span<byte> standard, Place place, bool scalars)
    {
        foreach (BinaryField target in F.Table.Fields)
        {
            if (F.IsScalar(target) != scalars || F.IsSampling(target) || this[target] is not { } field)
                continue;
            if (!field.IsMapped && !field.UsesWide(header))
                continue;
            double value = field.Read(header, Order);
            Standard.Write(standard, target, target == F.Offset ? Math.Round(value) : value, place);
        }
    }

    private bool TryRescale(Span<byte> header, SegYField field, BinaryField scalarField, double value)
    {
        SegYField[] group = _byScalar[scalarField];
        Span<double> values = stackalloc double[group.Length];
        for (int i = 0; i < group.Length; i++)
            values[i] = group[i].Stored.First == field.Stored.First ? 0 : group[i].ReadNarrow(header, Order);

        (int Scalar, double Loss) best = (0, double.PositiveInfinity);
        foreach (int scalar in SegYScalars.Legal)
        {
            // Of the scalars that lose nothing, the last that does not multiply is the plainest.
            double loss = Loss(field, value, scalar);
            bool isBetter = loss < best.Loss || (loss == 0 && scalar <= 1);
            if (isBetter && KeepsAll(group, values, scalar))
                best = (scalar, loss);
        }
        bool isCloseEnough = best.Loss <= Rounding * 1.001;
        if (!isCloseEnough || !scalarField.TryWrite(header, best.Scalar, Order))
            return false;
        for (int i = 0; i < group.Length; i++)
        {
            if (group[i].Stored.First != field.Stored.First)
                group[i].Stored.TryWrite(header, ToStored(group[i], values[i], best.Scalar), Order);
        }
        field.Stored.TryWrite(header, ToStored(field, value, best.Scalar), Order);
        return true;
    }

    // A map that moves a scalar moves it for every standard field under it.
    private void FollowMappedScalars()
    {
        for (int i = 0; i < _standard.Length; i++)
        {
            if (_standard[i] is not { Scalar: { } scalar } field)
                continue;
            bool isStandardScalar = F.Table.Find(scalar.Name) == scalar;
            if (isStandardScalar && this[scalar] is { IsMapped: true } moved)
                _standard[i] = field with { Scalar = moved.Stored };
        }
    }
}
