using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Editing;

/// <summary>
/// Gives the traces of a SEG-Y file their new numbers. A field that holds 0 was never filled, and stays.
/// </summary>
/// <param name="stated">The line that the file's headers or its name give.</param>
internal sealed class SegYRenumbering(
    FileEdits file, SegYLayout layout, IRenumbering renumbering, string? stated, bool isCertain)
{
    private const double Dust = 1e-7;

    private readonly SegYField? _line = layout.Traces.Find(
        renumbering.Kind == Numbering.ReceiverPoint ? SpareFields.ReceiverLine.Name : SpareFields.SourceLine.Name);

    private readonly double? _ownNumber = isCertain ? layout.Binary(SegYBinaryFields.LineNumber) : null;
    private readonly SegYField? _shotPoint = layout.Traces[F.ShotPoint];
    private (double Line, double Record, double Point) _last = (double.NaN, 0, 0);
    private ILineNumbers? _numbers;
    private bool _isOneLine;

    public void Run(Reporter reporter)
    {
        if (layout.Traces.Find(renumbering.Kind.ToString()) is not { } field)
            return;

        _isOneLine = IsOneLine();
        _numbers = _isOneLine ? renumbering.Of(stated, file.Path) : null;
        if (_isOneLine && _numbers is null)
            return;

        SegYField? copy = CopyOfCdp();
        Tally tally = file.Tally(field.Name);
        long zeros = 0;
        new TraceWalk(file, layout, reporter).Edit((walker, header, values) =>
        {
            double old = field.Read(header, layout.Order);
            if (renumbering.Kind == Numbering.SourcePoint && RenumberShotPoint(walker, header, values, field, old))
                return;

            if (old == 0 && !IsListedAt(walker, point: 0))
            {
                if (walker.Kind == TraceKind.Seismic && renumbering.Covers(0))
                    zeros++;
                return;
            }

            double value = NewNumber(walker, old);
            if (value == old)
                return;

            RequireNotZero(walker, field, old, value);
            values.Write(header, field, value, walker.Place);
            tally.Add(old, value);
            if (copy?.Read(header, layout.Order) == old)
                Set(walker, header, values, copy, old, value);
        });
        if (zeros > 0 && file.HasChanges)
            file.Tally(field.Name, Effect.Mention).Add("0", null, count: zeros);
    }

    private bool IsOneLine()
    {
        if (_line is not null || stated is null)
            return false;
        return (isCertain && renumbering.IsSure(stated)) || !renumbering.Inventory.Records.Any();
    }

    // RD table 9 has the crossline of 3D data in the CDP's bytes too.
    private SegYField? CopyOfCdp()
    {
        bool isCopy = renumbering.Kind == Numbering.Cdp
            && TraceWalk.HoldsAtBothEnds(layout, walker => walker.Value(F.Crossline) == walker.Value(F.Cdp));
        return isCopy ? layout.Traces[F.Crossline] : null;
    }

    // A shot point of 0 can be told from a field that is not filled only where other files list the record's shot.
    private void RequireNotZero(SegYWalker walker, SegYField field, double old, double value)
    {
        if (value != 0 || IsListedAt(walker, old))
            return;
        throw FileRules.DoesNotFit.At(
            walker.Place,
            $"{field.Name} {old} would become 0, which in SEG-Y means that the field is not filled.",
            "Choose numbers that pass 0 by, or leave the file out with -Exclude.");
    }

    private bool IsListedAt(SegYWalker walker, double point)
    {
        if (renumbering.Kind != Numbering.SourcePoint)
            return false;

        var shots = renumbering.Inventory.ShotsOf(walker.Value(F.FieldRecord));
        return shots.Count > 0 && shots.All(shot => shot.Point == point);
    }

    // Bytes 197-200 hold the exact point, and 17-20 a whole one, cut or rounded. True if both are dealt with.
    private bool RenumberShotPoint(
        SegYWalker walker, Span<byte> header, ValueWriter values, SegYField whole, double rounded)
    {
        if (_shotPoint is { IsCovered: true } || _shotPoint?.Read(header, layout.Order) is not (not 0 and double exact))
            return false;

        // Rev 0 leaves those bytes to the writer, so there the two must agree.
        bool agrees = Math.Abs(exact - rounded) < 1;
        if (!agrees && layout.MajorRevision == 0 && !_shotPoint.IsMapped)
        {
            if (rounded == 0 && NumbersOf(walker) is not null)
                file.Tally($"{_shotPoint.Name} (rev 0)", Effect.Mention).Add(null, null);
            return false;
        }

        double value = NewNumber(walker, exact);
        if (value == exact)
            return agrees;

        RequireNotZero(walker, _shotPoint, exact, value);
        Set(walker, header, values, _shotPoint, exact, value);
        if (agrees)
        {
            bool wasCut = rounded == Math.Truncate(exact);
            Set(
                walker,
                header,
                values,
                whole,
                rounded,
                wasCut ? Math.Truncate(value) : Math.Round(value, MidpointRounding.AwayFromZero));
        }

        return agrees;
    }

    private void Set(
        SegYWalker walker, Span<byte> header, ValueWriter values, SegYField field, double old, double value)
    {
        if (value == old)
            return;

        values.Write(header, field, value, walker.Place);
        if (Math.Abs(field.Read(header, layout.Order) - value) > Dust)
            throw FileRules.DoesNotFit.At(walker.Place, $"{value} does not fit {field.Stored} under any scalar.");
        file.Tally(field.Name).Add(old, value);
    }

    private double NewNumber(SegYWalker walker, double old) => NumbersOf(walker)?.Map(old, file, walker.Place) ?? old;

    private ILineNumbers? NumbersOf(SegYWalker walker)
    {
        if (_isOneLine)
            return _numbers;

        double line = _line?.Read(walker.PaddedHeader, layout.Order) ?? 0;
        (double Line, double Record, double Point) key =
            (line, walker.Value(F.FieldRecord), walker.Value(F.SourcePoint));
        if (key != _last)
        {
            _last = key;
            _numbers = renumbering.Of(LineOf(line, key.Record, key.Point), walker.Place);
        }

        return _numbers;
    }

    private string? LineOf(double number, double record, double point)
    {
        if (!IsFileLine(number))
            return TextNumber.Format(number);
        if (renumbering.Kind == Numbering.ReceiverPoint)
            return stated;
        return renumbering.LineOfTrace(stated, isCertain, record, point == 0 ? null : point);
    }

    // The file's own number stands for the name on its cards, which may be text and have no number now.
    private bool IsFileLine(double number)
    {
        if (number == 0)
            return true;
        if (number != _ownNumber)
            return false;
        return renumbering.IsSure(stated) || renumbering.Inventory.Find(TextNumber.Format(number)) is null;
    }
}
