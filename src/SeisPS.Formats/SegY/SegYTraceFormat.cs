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

    /// <param name="revision">The major revision. Rev 0 has no time scalar.</param>
    /// <param name="spare">Fields that take the place of the standard ones in their bytes.</param>
    public SegYTraceFormat(
        ByteOrder order, int revision, bool hasExtension = false, bool isSeismicUnix = false, IReadOnlyList<SegYField>? map = null, BinaryField[]? spare = null)
    {
        (Order, _isSeismicUnix, _spare) = (order, isSeismicUnix, spare ?? []);
        List<SegYField> extra = isSeismicUnix ? [.. SeismicUnixFields.Table.Fields.Select(field => new SegYField(field))] : [];
        extra.AddRange(_spare.Select(field => new SegYField(field) { IsSpare = true }));
        foreach (BinaryField field in F.Table.Fields)
        {
            if ((isSeismicUnix && field.First > F.CommonLength) || _spare.Any(other => other.First <= field.First && field.First <= other.Last))
                continue;
            BinaryField? scalar = F.ScalarOf(field);
            _standard[field.First] = new SegYField(field)
            {
                Scalar = scalar == F.TimeScalar && (revision == 0 || isSeismicUnix) ? null : scalar,
                Wide = hasExtension && SegYExtensionFields.Table.Find(field.Name) is { } wide ? AfterStandard(wide) : null,
            };
        }
        if (hasExtension)
            extra.AddRange(SegYExtensionFields.Table.Fields.Where(field => F.Table.Find(field.Name) is null).Select(field => new SegYField(AfterStandard(field))));
        foreach (SegYField field in map ?? [])
        {
            extra.RemoveAll(other => other.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase));
            if (F.Table.Find(field.Name) is { } standard)
                _standard[standard.First] = field;
            else
                extra.Add(field);
        }
        FollowMappedScalars();
        Extra = extra;
        Fields = [.. _standard.OfType<SegYField>(), .. extra];
        IsStandard = !isSeismicUnix && !hasExtension && !Fields.Any(field => field.IsMapped);
    }

    /// <summary>Big-endian rev 1 without extras.</summary>
    public static SegYTraceFormat Standard { get; } = new(ByteOrder.BigEndian, 1);

    public ByteOrder Order { get; }

    /// <summary>Whether every standard value stands in its standard bytes and nowhere else.</summary>
    public bool IsStandard { get; }

    public IReadOnlyList<SegYField> Fields { get; }

    /// <summary>The fields that are not standard ones: the spare ones, and those of Seismic Unix, extension 1 and the header map.</summary>
    public IReadOnlyList<SegYField> Extra { get; }

    /// <summary>Where this file keeps a field of <see cref="SegYTraceFields"/>; null if its bytes hold something else.</summary>
    public SegYField? this[BinaryField standard] => _standard[standard.First];

    /// <summary>By any name or alias, in any case.</summary>
    public SegYField? Find(string name) =>
        F.Table.Find(name) is { } standard ? this[standard] : Extra.FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A standard field's value with its scalar applied, or 0 if the file has no such field.</summary>
    public double Read(ReadOnlySpan<byte> header, BinaryField standard) => this[standard]?.Read(header, Order) ?? 0;

    public long ReadWhole(ReadOnlySpan<byte> header, BinaryField standard) => this[standard]?.ReadWhole(header, Order) ?? 0;

    public bool HasSpare(BinaryField spare) => _spare.Contains(spare);

    /// <summary>Stores a value in a standard field, wherever the file keeps that.</summary>
    public void Write(Span<byte> header, BinaryField standard, double value, Place place) =>
        Write(header, this[standard] ?? throw new ArgumentException($"The file has no {standard}."), value, place);

    /// <summary>
    /// Stores a value, or throws and changes nothing. If its scalar is too coarse or too fine for it, the scalar changes,
    /// and the other fields under that scalar are rewritten to keep their values exactly.
    /// </summary>
    public void Write(Span<byte> header, SegYField field, double value, Place place)
    {
        if (field.Wide is { } wide && (field.UsesWide(header) || !HoldsExactly(header, field, value)))
        {
            wide.Write(header, value, place, Order);

            // For readers that know no extension: the nearest value, or none.
            if (!field.Stored.TryWrite(header, SegYScalars.ToStored(value, ScalarOf(header, field)), Order))
                field.Stored.WriteBits(header, 0, Order);
        }
        else if (HoldsExactly(header, field, value))
        {
            field.Stored.Write(header, ToStored(field, value, ScalarOf(header, field)), place, Order);
        }
        else if (field.Scalar is null || !TryRescale(header, field, value))
        {
            throw field.Scalar is null && field.Scale == 1
                ? FileRules.DoesNotFit.At(place, $"{value} does not fit {field.Stored}{(field.Stored.IsFloat ? "" : Invariant($", which holds whole numbers from {field.Stored.Min} to {field.Stored.Max}"))}.")
                : FileRules.DoesNotFit.At(place, $"{value} does not fit {field.Stored} under {(field.Scalar is null ? "its scale" : $"any {field.Scalar.Name} that keeps the other values")}.");
        }
    }

    /// <summary>
    /// Makes the 240 bytes that a reader without this format needs: values of extension 1 and of the header map move to
    /// their standard bytes, and Seismic Unix's own bytes are cleared. Throws if a value does not fit there.
    /// </summary>
    public void ToStandard(ReadOnlySpan<byte> header, Span<byte> standard, Place place, ByteOrder order = ByteOrder.BigEndian)
    {
        header[..F.Length].CopyTo(standard);
        if (_isSeismicUnix)
            standard[F.CommonLength..F.Length].Clear();
        F.Table.Reorder(standard, Order, ByteOrder.BigEndian);
        if (!IsStandard)
        {
            // Scalars first, as they change what the other bytes mean. The writer states the samples itself.
            foreach (bool scalars in (ReadOnlySpan<bool>)[true, false])
            {
                foreach (BinaryField target in F.Table.Fields)
                {
                    if (this[target] is not { } field || !(field.IsMapped || field.UsesWide(header)) || IsScalar(target) != scalars || target.First is 115 or 117)
                        continue;
                    double value = field.Read(header, Order);
                    Standard.Write(standard, target, target == F.Offset ? Math.Round(value) : value, place);
                }
            }
        }
        F.Table.Reorder(standard, ByteOrder.BigEndian, order);
        foreach (BinaryField field in _spare)
            field.WriteBits(standard, field.ReadBits(header, Order), order);
    }

    private static bool IsScalar(BinaryField field) => field.First is 69 or 71 or 201 or 215;

    private static BinaryField AfterStandard(BinaryField field) => field with { First = field.First + F.Length, Last = field.Last + F.Length };

    private static double ToStored(SegYField field, double value, long scalar) =>
        field.Stored.IsFloat ? SegYScalars.Apply(value / field.Scale, -scalar) : SegYScalars.ToStored(value / field.Scale, scalar);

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

    private bool HoldsExactly(ReadOnlySpan<byte> header, SegYField field, double value) => Loss(field, value, ScalarOf(header, field)) == 0;

    private bool TryRescale(Span<byte> header, SegYField field, double value)
    {
        var others = new List<(SegYField Field, double Value)>();
        foreach (SegYField other in Fields)
        {
            if (other.Scalar == field.Scalar && other.Stored.First != field.Stored.First)
                others.Add((other, (other with { Wide = null }).Read(header, Order)));
        }
        (int Scalar, double Loss) best = (0, double.PositiveInfinity);
        foreach (int scalar in SegYScalars.Legal)
        {
            double loss = Loss(field, value, scalar);
            if ((loss < best.Loss || (loss == 0 && scalar <= 1)) && others.TrueForAll(other => Loss(other.Field, other.Value, scalar) == 0))
                best = (scalar, loss);
        }
        if (!(best.Loss <= Rounding * 1.001) || !field.Scalar!.TryWrite(header, best.Scalar, Order))
            return false;
        others.Add((field, value));
        foreach ((SegYField member, double real) in others)
            member.Stored.TryWrite(header, ToStored(member, real, best.Scalar), Order);
        return true;
    }

    // A map that moves a scalar moves it for every standard field under it.
    private void FollowMappedScalars()
    {
        for (int i = 0; i < _standard.Length; i++)
        {
            if (_standard[i] is { Scalar: { } scalar } field && F.Table.Find(scalar.Name) == scalar && this[scalar] is { IsMapped: true } moved)
                _standard[i] = field with { Scalar = moved.Stored };
        }
    }
}
