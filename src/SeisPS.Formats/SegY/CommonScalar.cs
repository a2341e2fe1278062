using SeisPS.Formats.Binary;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Gives many traces one scalar for a group of fields, since many programs read only that of the first trace. It sees
/// them all, and then rewrites them. No value changes.
/// </summary>
/// <param name="hasCdpPosition">Whether bytes 181-188 are known to be under the coordinate scalar.</param>
/// <param name="pinsUnassigned">Whether a trace that has something else there must keep its scalar.</param>
internal sealed class CommonScalar(SegYTraceFormat format, BinaryField scalar, bool hasCdpPosition, bool pinsUnassigned)
{
    private readonly SegYField[] _fields =
        Array.FindAll(format.GroupOf(scalar), field => !IsUnknown(field, hasCdpPosition));
    private readonly SegYField[] _unknown =
        Array.FindAll(format.GroupOf(scalar), field => IsUnknown(field, hasCdpPosition));
    private readonly ScalarChoice _choice = new();
    private long? _first;
    private long? _firstInUse;

    public BinaryField Scalar { get; } = scalar;

    /// <summary>Whether the traces that were seen have several scalars.</summary>
    public bool Varies { get; private set; }

    /// <summary>A scalar that holds every value; if it can be, the first that any value had.</summary>
    public long? Chosen
    {
        get
        {
            if (_firstInUse is { } first && _choice.IsExact(first))
                return first;
            return _choice.Best() is (int best, 0) ? best : null;
        }
    }

    public (string What, string Fix) Failure => (
        $"no one {Scalar.Name} holds the values of all traces, so each has its own.",
        "Programs that read only the first trace's scalar need the values rounded.");

    public void See(ReadOnlySpan<byte> header)
    {
        long own = Scalar.ReadInteger(header, format.Order);
        _first ??= own;
        Varies |= !SegYScalars.AreAlike(own, _first.Value);
        foreach (SegYField field in _fields)
        {
            double value = field.ReadNarrow(header, format.Order);
            _choice.Add(field, value, mayRound: false);
            if (value != 0)
                _firstInUse ??= own;
        }
        foreach (SegYField field in _unknown)
        {
            if (pinsUnassigned && field.IsFilled(header))
                _choice.Require(own);
        }
    }

    public void Rewrite(Span<byte> header, long chosen)
    {
        foreach (SegYField field in _fields)
            field.Stored.TryWrite(header, field.ToStored(field.ReadNarrow(header, format.Order), chosen), format.Order);
        Scalar.TryWrite(header, chosen, format.Order);
    }

    private static bool IsUnknown(SegYField field, bool hasCdpPosition) =>
        !hasCdpPosition && (field.Stored == F.CdpX || field.Stored == F.CdpY);
}
