using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;
using SeisPS.Survey.Editing.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>Gives the traces of a SEG-Y file their new numbers. A field that holds 0 was never filled, and stays.</summary>
/// <param name="stated">The line that the file's headers or its name give.</param>
internal sealed class SegYRenumbering(FilePlan file, SegYLayout layout, Renumbering renumbering, string? stated, bool isCertain)
{
    private readonly SegYField? _line = layout.Traces.Find((renumbering.Kind == NumberKind.ReceiverPoint ? SpareFields.ReceiverLine : SpareFields.SourceLine).Name);
    private readonly double? _ownNumber = isCertain ? layout.Binary(SegYBinaryFields.LineNumber) : null;
    private readonly SegYField? _shotPoint = layout.Traces[F.ShotPoint];
    private (double Line, double Record, double Point) _last = (double.NaN, 0, 0);
    private LineNumbers? _numbers;
    private bool _isOneLine;

    public void Run(Reporter reporter)
    {
        if (layout.Traces.Find(renumbering.Kind.ToString()) is not { } field)
            return;
        _isOneLine = _line is null && stated is not null && ((isCertain && renumbering.IsSure(stated)) || !renumbering.Inventory.Records.Any());
        if (_isOneLine && (_numbers = renumbering.Of(stated, file.Path)) is null)
            return;

        // RD table 9 has the crossline of 3D data in the CDP's bytes too.
        bool isCopy = renumbering.Kind == NumberKind.Cdp && TraceWalk.HoldsAtBothEnds(layout, walker => walker.Value(F.Crossline) == walker.Value(F.Cdp));
        SegYField? crossline = isCopy ? layout.Traces[F.Crossline] : null;
        Tally tally = file.Tally(field.Name);
        long zeros = 0;
        TraceWalk.Edit(file, layout, reporter, (walker, header) =>
        {
            double old = field.Read(header, layout.Order);
            if (renumbering.Kind == NumberKind.SourcePoint && RenumberShotPoint(walker, header, field, old))
                return;
            if (old == 0 && !IsShotZero(walker))
            {
                zeros += walker.Kind == TraceKind.Seismic && renumbering.Covers(0) ? 1 : 0;
                return;
            }
            if (NumbersOf(walker)?.Map(old, file, walker.Place) is not { } value || value == old)
                return;
            layout.Traces.Write(header, field, value, walker.Place);
            tally.Add(old, value);
            if (crossline?.Read(header, layout.Order) == old)
                Set(walker, header, crossline, old, value);
        });
        if (zeros > 0 && file.HasChanges)
            file.Tally(field.Name, EditAction.Mention).Add("0", null, count: zeros);
    }

    private bool IsShotZero(SegYWalker walker) =>
        renumbering.Kind == NumberKind.SourcePoint && renumbering.Inventory.ShotsOf(walker.Value(F.FieldRecord)) is { Count: > 0 } shots && shots.All(shot => shot.Point == 0);

    // Bytes 197-200 hold the exact point, and 17-20 a whole one, cut or rounded. Rev 0 leaves them to the writer, so there they must agree.
    private bool RenumberShotPoint(SegYWalker walker, Span<byte> header, SegYField whole, double rounded)
    {
        if (_shotPoint?.Read(header, layout.Order) is not (not 0 and double exact))
            return false;
        bool agrees = Math.Abs(exact - rounded) < 1;
        if (!agrees && layout.MajorRevision == 0 && !_shotPoint.IsMapped)
        {
            if (rounded == 0 && NumbersOf(walker) is not null)
                file.Tally($"{_shotPoint.Name} (rev 0)", EditAction.Mention).Add(null, null);
            return false;
        }
        if (NumbersOf(walker)?.Map(exact, file, walker.Place) is { } value && value != exact)
        {
            Set(walker, header, _shotPoint, exact, value);
            if (agrees)
                Set(walker, header, whole, rounded, rounded == Math.Truncate(exact) ? Math.Truncate(value) : Math.Round(value, MidpointRounding.AwayFromZero));
        }
        return agrees;
    }

    private void Set(SegYWalker walker, Span<byte> header, SegYField field, double old, double value)
    {
        if (value == old)
            return;
        layout.Traces.Write(header, field, value, walker.Place);
        if (Math.Abs(field.Read(header, layout.Order) - value) > 1e-7)
            throw FileRules.DoesNotFit.At(walker.Place, $"{value} does not fit {field.Stored} under any scalar.");
        file.Tally(field.Name).Add(old, value);
    }

    private LineNumbers? NumbersOf(SegYWalker walker)
    {
        if (_isOneLine)
            return _numbers;
        (double Line, double Record, double Point) key = (_line?.Read(walker.PaddedHeader, layout.Order) ?? 0, walker.Value(F.FieldRecord), walker.Value(F.SourcePoint));
        if (key == _last)
            return _numbers;
        _last = key;

        // The file's own number stands for the name on its cards, which may be text and have no number now.
        bool isOwn = key.Line == 0 || (key.Line == _ownNumber && (renumbering.IsSure(stated) || renumbering.Inventory.Find(TextNumber.Format(key.Line)) is null));
        string? line = !isOwn ? TextNumber.Format(key.Line)
            : renumbering.Kind == NumberKind.ReceiverPoint ? stated
            : renumbering.LineOfTrace(stated, isCertain, key.Record, key.Point == 0 ? null : key.Point);
        return _numbers = renumbering.Of(line, walker.Place);
    }
}
