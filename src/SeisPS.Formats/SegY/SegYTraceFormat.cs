using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// What the trace headers of one file mean: its byte order, scalars, extension 1 and the user's header map. Values come
/// out in real units, and go in through a <see cref="ValueWriter"/>.
/// </summary>
internal sealed class SegYTraceFormat
{
    private readonly SegYField?[] _standard = new SegYField?[F.Length];
    private readonly SegYFieldTable? _own;
    private readonly BinaryField[] _spare;

    // Fields whose bytes need not be those of one standard field.
    private readonly BinaryField[] _irregular;

    /// <param name="revision">The major revision. Rev 0 ends at byte 180, and so has no time scalar.</param>
    /// <param name="own">What a format without file headers keeps after byte 180.</param>
    /// <param name="spare">Fields that take the place of the standard ones in their bytes.</param>
    public SegYTraceFormat(
        ByteOrder order,
        int revision,
        bool hasExtension = false,
        SegYFieldTable? own = null,
        IReadOnlyList<SegYField>? map = null,
        BinaryField[]? spare = null)
    {
        Order = order;
        _own = own;
        _spare = spare ?? [];
        Mapped = map ?? [];
        AddStandardFields(revision, hasExtension);
        List<SegYField> extra = [.. OwnFields(hasExtension)];
        foreach (SegYField field in Mapped)
            AddMapped(field, extra);
        MarkCovered();
        for (int i = 0; i < _standard.Length; i++)
            _standard[i] = _standard[i] is { } field ? WithScalarInForce(field) : null;
        Extra = [.. extra.Select(WithScalarInForce)];
        Fields = [.. _standard.OfType<SegYField>(), .. Extra];
        Mapped = [.. Fields.Where(field => field.IsMapped)];
        _irregular = [.. _spare, .. MappedBytes().Where(field => field.Last <= F.Length)];
        ScalarGroups =
        [
            .. Fields.Where(field => field.Scalar is not null && !field.IsCovered)
                .GroupBy(field => field.Scalar!)
                .Select(group => (group.Key, group.ToArray())),
        ];
    }

    /// <summary>Big-endian rev 1 without extras.</summary>
    public static SegYTraceFormat Standard { get; } = new(ByteOrder.BigEndian, 1);

    public ByteOrder Order { get; }

    public IReadOnlyList<SegYField> Fields { get; }

    /// <summary>
    /// The fields that are not standard ones: the spare ones, and those of Seismic Unix, extension 1 and the header
    /// map.
    /// </summary>
    public IReadOnlyList<SegYField> Extra { get; }

    /// <summary>The fields of the header map.</summary>
    public IReadOnlyList<SegYField> Mapped { get; }

    public IReadOnlyList<BinaryField> Spare => _spare;

    /// <summary>Each scalar, with the fields that it applies to.</summary>
    public (BinaryField Scalar, SegYField[] Fields)[] ScalarGroups { get; }

    /// <summary>Whether bytes 181-188 are known to be a CDP's position, or to be something else.</summary>
    public bool AssignsCdpPosition => this[F.CdpX] is not { IsUnassigned: true, IsCovered: false };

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

    public SegYField[] GroupOf(BinaryField scalar)
    {
        foreach ((BinaryField each, SegYField[] fields) in ScalarGroups)
        {
            if (each == scalar)
                return fields;
        }
        return [];
    }

    /// <summary>
    /// Whether bytes 181-188 lie by the trace's source or receiver. Many writers of rev 0 have the CDP's position
    /// there, and many its inline and crossline.
    /// </summary>
    public bool ShowsCdpPosition(ReadOnlySpan<byte> header)
    {
        (double X, double Y) cdp = (Read(header, F.CdpX), Read(header, F.CdpY));
        (double X, double Y) source = (Read(header, F.SourceX), Read(header, F.SourceY));
        (double X, double Y) receiver = (Read(header, F.ReceiverX), Read(header, F.ReceiverY));
        return Positions.MayBeMidpoint(cdp, source, receiver);
    }

    /// <summary>Rewrites the 240 bytes of a standard header in another order. Unassigned bytes stay.</summary>
    public void Reorder(Span<byte> header, ByteOrder from, ByteOrder to)
    {
        if (from == to)
            return;
        Span<byte> old = stackalloc byte[F.Length];
        header[..F.Length].CopyTo(old);
        F.Table.Reorder(header, from, to);
        foreach (BinaryField field in _irregular)
            field.WriteBits(header, field.ReadBits(old, from), to);
    }

    /// <summary>Whether a field of the map, or a spare one, says how this byte is to be read.</summary>
    public bool Describes(int position) =>
        Array.Exists(_irregular, field => field.First <= position && position <= field.Last);

    private static BinaryField AfterStandard(BinaryField field) =>
        field with { First = field.First + F.Length, Last = field.Last + F.Length };

    private static bool IsStandardScalar(BinaryField scalar) => F.Table.Find(scalar.Name) == scalar;

    private IEnumerable<BinaryField> MappedBytes() =>
        Mapped.SelectMany(field => new[] { field.Stored, field.Scalar is { } own && !F.IsScalar(own) ? own : null })
            .OfType<BinaryField>();

    private void AddStandardFields(int revision, bool hasExtension)
    {
        bool hasTimeScalar = (revision != 0 && _own is null) || Mapped.Any(field => field.Name == F.TimeScalar.Name);
        foreach (BinaryField field in F.Table.Fields.Where(field => !HoldsSomethingElse(field)))
        {
            BinaryField? scalar = F.ScalarOf(field);
            BinaryField? wide = hasExtension ? SegYExtensionFields.Table.Find(field.Name) : null;
            _standard[field.First] = new SegYField(field)
            {
                Scalar = scalar == F.TimeScalar && !hasTimeScalar ? null : scalar,
                Wide = wide is null ? null : AfterStandard(wide),
                IsUnassigned = revision == 0 && field.First > F.CommonLength,
            };
        }
    }

    private bool HoldsSomethingElse(BinaryField standard)
    {
        if (_own is not null && standard.First > F.CommonLength)
            return true;
        return _spare.Any(spare => spare.First <= standard.First && standard.First <= spare.Last);
    }

    private IEnumerable<SegYField> OwnFields(bool hasExtension)
    {
        foreach (BinaryField field in _own?.Fields ?? [])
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

    private void MarkCovered()
    {
        BinaryField[] taken = [.. MappedBytes()];
        for (int i = 0; i < _standard.Length && taken.Length > 0; i++)
        {
            if (_standard[i] is { IsMapped: false } field && Array.Exists(taken, field.Stored.Overlaps))
                _standard[i] = field with { IsCovered = true };
        }
    }

    // A map that moves a scalar moves it for every field under it, and one that covers it switches it off.
    private SegYField WithScalarInForce(SegYField field)
    {
        if (field.Scalar is not { } scalar || !F.IsScalar(scalar) || !IsStandardScalar(scalar))
            return field;
        return this[scalar] switch
        {
            { IsMapped: true } moved => field with { Scalar = moved.Stored },
            { IsCovered: true } => field with { Scalar = null },
            _ => field,
        };
    }
}
