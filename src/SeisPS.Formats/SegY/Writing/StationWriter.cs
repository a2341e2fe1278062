using SeisPS.Formats.Binary;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Traces.TraceField;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>
/// The values that a header lacks: all of a trace's, or for a header that came with it, what steps changed.
/// </summary>
internal readonly struct NewValues(TraceCursor trace, ValueWriter writer, bool isBlank)
{
    public TraceCursor Trace { get; } = trace;

    /// <summary>Knows the header's format.</summary>
    public ValueWriter Writer { get; } = writer;

    /// <summary>Whether the header is new, and has none of the trace's values yet.</summary>
    public bool IsBlank { get; } = isBlank;

    public string? SourceLine => IsBlank ? Trace.SourceLine : Trace.Changes.SourceLine;

    public string? ReceiverLine => IsBlank ? Trace.ReceiverLine : Trace.Changes.ReceiverLine;

    public double? this[TraceField field] => IsBlank ? Trace.Value(field) : Trace.Changes[field];
}

/// <summary>Writes a trace's source and receiver into its header, and what follows from the two.</summary>
/// <param name="decimals">Those of the positions of the file's first trace.</param>
internal sealed class StationWriter(int decimals, LossLog losses)
{
    private readonly ScaledGroup _coordinates = new(F.CoordinateScalar, -(int)Math.Pow(10, decimals), losses);
    private readonly ScaledGroup _elevations = new(F.ElevationScalar, -(int)Math.Pow(10, decimals), losses);

    public void Write(Span<byte> header, in NewValues values, Place place)
    {
        WritePositions(header, values, place);
        ReadOnlySpan<double?> heights =
        [
            values[ReceiverElevation], values[SourceElevation], values[SourceDepth],
            values[ReceiverDatum], values[SourceDatum], values[SourceWaterDepth], values[ReceiverWaterDepth],
        ];
        _elevations.Write(header, heights, values, place);
        WriteTime(header, F.SourceUphole, values[SourceUphole], values, place);
        WriteTime(header, F.ReceiverUphole, values[ReceiverUphole], values, place);
        WriteTime(header, F.SourceStatic, values[SourceStatic], values, place);
        WriteTime(header, F.ReceiverStatic, values[ReceiverStatic], values, place);
        WritePoint(header, values, place);
    }

    public void FollowScalars(ReadOnlySpan<byte> header)
    {
        _coordinates.Follow(header);
        _elevations.Follow(header);
    }

    // A midpoint is derived, and earns no finer scalar than its ends have.
    private static double? Midpoint(double? from, double? to, double? units)
    {
        if (from is not { } start || to is not { } end)
            return null;
        return TraceCodes.AreAngles(units)
            ? Positions.Between(start, end, 0.5, units)
            : Math.Round((start + end) / 2 * 100) / 100;
    }

    // Nobody asked for a midpoint, so it is not written over what may be something else.
    private static bool HasRoomForMidpoint(ReadOnlySpan<byte> header, in NewValues values) =>
        values.IsBlank
        || !(ScaledGroup.IsForeign(header, F.CdpX, values) || ScaledGroup.IsForeign(header, F.CdpY, values));

    private static double? OffsetOf(in NewValues values, double? east, double? north)
    {
        if (east is not { } dx)
            return null;
        if (north is not { } dy)
            return values.Trace.Set.PositionsAreAlongLine ? dx : null;

        // On a 2D line, a receiver before the shot has a negative offset.
        bool isBehind = values[ReceiverPoint] < values[SourcePoint]
            && values.SourceLine is { } line
            && line == values.ReceiverLine;
        double distance = Math.Sqrt((dx * dx) + (dy * dy));
        return isBehind ? -distance : distance;
    }

    private void WritePositions(Span<byte> header, in NewValues values, Place place)
    {
        (double? sourceX, double? sourceY) = (values[SourceX], values[SourceY]);
        (double? receiverX, double? receiverY) = (values[ReceiverX], values[ReceiverY]);
        double? kind = values[CoordinateUnits];
        bool derivesMidpoint = HasRoomForMidpoint(header, values);
        double? cdpX = values[CdpX] ?? (derivesMidpoint ? Midpoint(sourceX, receiverX, kind) : null);
        double? cdpY = values[CdpY] ?? (derivesMidpoint ? Midpoint(sourceY, receiverY, kind) : null);
        _coordinates.Write(header, [sourceX, sourceY, receiverX, receiverY, cdpX, cdpY], values, place);

        bool hasPosition = (sourceX ?? receiverX ?? cdpX) is not null;
        if ((kind ?? (hasPosition ? TraceCodes.Lengths : null)) is { } units)
            F.CoordinateUnits.Write(header, units, place);
        double? derived = TraceCodes.AreAngles(kind)
            ? null
            : OffsetOf(values, receiverX - sourceX, receiverY - sourceY);
        if ((values[Offset] ?? derived) is { } offset)
            F.Offset.Write(header, Math.Round(offset), place);
        if (values[Offset] is { } given && !double.IsInteger(given))
            losses.Add(LossRules.Rounded, place, $"{F.Offset} holds whole numbers.");
    }

    private void WritePoint(Span<byte> header, in NewValues values, Place place)
    {
        (double? sourcePoint, double? shotPoint) = (values[SourcePoint], values[ShotPoint]);
        if (sourcePoint is { } point)
            F.SourcePoint.Write(header, Math.Truncate(point), place);
        bool losesFraction = sourcePoint is { } exact && !double.IsInteger(exact) && shotPoint != sourcePoint;
        if ((shotPoint ?? (losesFraction ? sourcePoint : null)) is { } whole
            && values.Writer.Format[F.ShotPoint] is { } field)
        {
            values.Writer.Clear();
            values.Writer.Write(header, field, whole, place);
        }
        if (!losesFraction)
            return;
        string loss = shotPoint is null
            ? "bytes 17-20 hold the whole part of the source point; ShotPoint (bytes 197-202) has all of it."
            : "bytes 17-20 hold the whole part of the source point.";
        losses.Add(LossRules.Rounded, place, loss);
    }

    private void WriteTime(Span<byte> header, BinaryField field, double? value, in NewValues values, Place place)
    {
        if (value is not { } time)
            return;
        long scalar = values.Writer.Format[field]?.Scalar?.ReadInteger(header) ?? 0;
        double stored = SegYScalars.ToStored(time, scalar);
        field.Write(header, stored, place);
        if (Math.Abs(SegYScalars.Apply(stored, scalar) - time) > 1e-6)
            losses.Add(LossRules.Rounded, place, $"{field} holds whole milliseconds.");
    }
}
