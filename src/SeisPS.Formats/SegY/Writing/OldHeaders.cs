using SeisPS.Formats.Binary;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;
using X = SeisPS.Formats.SegY.SegYExtensionFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>Carries the headers of SEG-Y and Seismic Unix traces into a SEG-Y file of another layout.</summary>
internal sealed class OldHeaders(SegYDraft file)
{
    private readonly SegYShape _shape = file.Shape;
    private readonly LossLog _losses = file.Start.Losses;
    private SegYLayout? _layout;
    private bool _isOfOtherLine;
    private bool _keepsExtension;

    /// <summary>The standard header as it is stored, but big-endian.</summary>
    public static void TakeAsStored(SegYLayout layout, ReadOnlySpan<byte> headers, Span<byte> standard)
    {
        headers[..F.Length].CopyTo(standard);
        F.Table.Reorder(standard, layout.Order, ByteOrder.BigEndian);
    }

    /// <summary>The big-endian standard header that the new file needs.</summary>
    public void Take(SegYLayout layout, ReadOnlySpan<byte> headers, Span<byte> standard, Place place)
    {
        if (layout != _layout)
            Meet(layout);
        if (_isOfOtherLine)
        {
            Drop(
                place,
                "the trace is from a file with another line number or other spare fields; "
                + "the new file has the headers of the first input.",
                "Use -SplitBy Line.");
        }
        if (_keepsExtension)
            TakeAsStored(layout, headers, standard);
        else
            layout.Traces.ToStandard(headers, standard, place);

        bool gainsTimeScalar = layout.MajorRevision == 0 && _shape.Revision >= 1;
        if (gainsTimeScalar && F.TimeScalar.ReadInteger(standard) is not (0 or 1))
        {
            F.TimeScalar.WriteBits(standard, 0);
            Drop(
                place,
                "bytes 215-216 are cleared, as rev 1 would scale the times by what the rev 0 file has there.",
                "-Revision 0 keeps them.");
        }
        if (layout.IsSeismicUnix && headers[F.CommonLength..F.Length].ContainsAnyExcept((byte)0))
        {
            Drop(
                place,
                "Seismic Unix's own fields (bytes 181-240) are cleared, as SEG-Y gives those bytes other meanings.");
        }
    }

    /// <summary>Fills the new trace's extra headers from those of the old one, as far as they go.</summary>
    public void CopyExtras(SegYLayout layout, ReadOnlySpan<byte> extras, Span<byte> target, Place place)
    {
        int length = layout.HasExtension == _shape.HasExtension ? Math.Min(extras.Length, target.Length) : 0;
        if (length > F.Length && layout.Order != _shape.Order)
            Drop(place, "private trace headers keep their old byte order, as their layout is not known.");
        if (length < extras.Length)
            Drop(place, "the extra trace headers are left out; the standard fields have the values of extension 1.");
        extras[..length].CopyTo(target);
        if (length == 0 || !_shape.HasExtension)
            return;
        X.Table.Reorder(target, layout.Order, _shape.Order);
        X.ExtraHeaders.WriteBits(target, (ulong)_shape.ExtraHeaders, _shape.Order);
    }

    private void Meet(SegYLayout layout)
    {
        _layout = layout;
        _isOfOtherLine = layout != _shape.Origin && !HasSameLineAndSpare(layout, _shape.Origin);
        file.MixesLines |= _isOfOtherLine;

        // Extension 1 goes along, so its values need not fit the standard fields.
        _keepsExtension = _shape.HasExtension
            && layout.HasExtension
            && !layout.Traces.Fields.Any(field => field.IsMapped);
    }

    private bool HasSameLineAndSpare(SegYLayout layout, SegYLayout? origin)
    {
        bool isSameLine = file.Target.Line is not null || layout.Binary(B.LineNumber) == origin?.Binary(B.LineNumber);
        bool placesStationsAlike = layout.StationLine is null == origin?.StationLine is null;
        bool hasSameSpare = SpareFields.DeclaredIn(layout.Text).SequenceEqual(SpareFields.DeclaredIn(origin?.Text));
        return isSameLine && placesStationsAlike && hasSameSpare;
    }

    private void Drop(Place place, string what, string? fix = null) => _losses.Add(LossRules.Dropped, place, what, fix);
}
