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
    private readonly Dictionary<SegYLayout, (HeaderMover Mover, bool IsOfOtherLine)> _met = [];
    private SegYLayout? _layout;
    private (HeaderMover Mover, bool IsOfOtherLine) _current;

    /// <summary>Makes the big-endian standard header that the new file needs, and gives what made it.</summary>
    public HeaderMover Take(SegYLayout layout, ReadOnlySpan<byte> headers, Span<byte> standard, in Place place)
    {
        if (layout != _layout && !_met.TryGetValue(layout, out _current))
            _met[layout] = _current = Meet(layout);
        _layout = layout;
        if (_current.IsOfOtherLine)
        {
            Drop(
                place,
                "the trace is from a file with another line number or other spare fields; "
                + "the new file has the headers of the first input.",
                "Use -SplitBy Line.");
        }
        _current.Mover.Move(headers, standard, place);
        if (HasOwnValues(layout, headers))
        {
            string owner = layout.Format == SeisFormat.Passcal ? "PASSCAL" : "Seismic Unix";
            Drop(
                place, $"{owner}'s own fields (bytes 181-240) are cleared, as SEG-Y gives those bytes other meanings.");
            NameLeftOut(layout, headers, last: F.Length);
        }
        return _current.Mover;
    }

    /// <summary>Fills the new trace's extra headers from those of the old one, as far as they go.</summary>
    public void CopyExtras(SegYLayout layout, ReadOnlySpan<byte> headers, Span<byte> target, in Place place)
    {
        ReadOnlySpan<byte> extras = headers[F.Length..];
        int length = layout.HasExtension == _shape.HasExtension ? Math.Min(extras.Length, target.Length) : 0;
        int ofKnownOrder = _shape.HasExtension ? F.Length : 0;
        if (length > ofKnownOrder && layout.Order != _shape.Order)
            Drop(place, "private trace headers keep their old byte order, as their layout is not known.");
        if (length < extras.Length)
        {
            Drop(place, "the extra trace headers are left out; the standard fields have the values of extension 1.");
            NameLeftOut(layout, headers, first: F.Length + length + 1, last: headers.Length);
        }
        extras[..length].CopyTo(target);
        if (length == 0 || !_shape.HasExtension)
            return;
        X.Table.Reorder(target, layout.Order, _shape.Order);
        X.ExtraHeaders.WriteBits(target, (ulong)_shape.ExtraHeaders, _shape.Order);
    }

    private static bool HasOwnValues(SegYLayout layout, ReadOnlySpan<byte> headers) =>
        !layout.HasFileHeaders && headers[F.CommonLength..F.Length].ContainsAnyExcept((byte)0);

    private void NameLeftOut(SegYLayout layout, ReadOnlySpan<byte> headers, int last, int first = F.CommonLength + 1)
    {
        IReadOnlyList<SegYField> fields = layout.Traces.Extra;
        for (int i = 0; i < fields.Count; i++)
        {
            bool isLeftOut = fields[i].Stored.First >= first && fields[i].Stored.Last <= last;
            file.Omitted.Note(fields[i].Name, isLeftOut && fields[i].IsFilled(headers));
        }
    }

    private (HeaderMover Mover, bool IsOfOtherLine) Meet(SegYLayout layout)
    {
        bool isOfOtherLine = layout != _shape.Origin && !HasSameLineAndSpare(layout, _shape.Origin);
        file.MixesLines |= isOfOtherLine;
        if (layout != _shape.Origin && layout.HasFileHeaders)
            NoteOtherFileHeaders(layout);
        bool keepsExtension = _shape.HasExtension && layout.HasExtension && layout.Traces.Mapped.Count == 0;
        var mover = new HeaderMover(layout, _shape.Revision >= 1, keepsExtension, _shape.Order, file.Scaling, _losses);
        return (mover, isOfOtherLine);
    }

    private void NoteOtherFileHeaders(SegYLayout layout)
    {
        SegYLayout? parent = _shape.Parent;
        List<string> names =
        [
            .. B.Descriptive
                .Where(field => layout.Binary(field) is not (null or 0) and var own && own != parent?.Binary(field))
                .Select(field => field.Name),
        ];
        if (parent?.Text is not { } text || layout.Text?.Cards.SequenceEqual(text.Cards) == false)
            names.Add("the textual header");
        if (layout.ExtendedTextCount + layout.TrailerCount > 0 && layout.Path != parent?.Path)
            names.Add("extended text");
        if (names.Count > 0)
        {
            string what = "the file headers are those of the first input, "
                + $"and a later one differs in {string.Join(", ", names)}.";
            _losses.Add(LossRules.Omitted, layout.Path, what, count: 0);
        }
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
