using SeisPS.Formats.Binary;
using SeisPS.Formats.SegY;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>A trace's source or receiver. Null is not known.</summary>
internal struct TraceStation
{
    public string? Line;
    public double? Point, X, Y, Elevation, Depth, Datum, WaterDepth, Static, Uphole;
}

/// <summary>Writes a trace's source and receiver into its header, and what follows from the two.</summary>
internal sealed class StationWriter(LossLog losses, int scalar)
{
    private readonly ScaledGroup _coordinates = new(F.CoordinateScalar, losses, scalar), _elevations = new(F.ElevationScalar, losses, scalar);

    public void Write(Span<byte> header, in TraceStation source, in TraceStation receiver, Place place)
    {
        double? midX = (source.X + receiver.X) / 2, midY = (source.Y + receiver.Y) / 2;
        _coordinates.Write(header, [source.X, source.Y, receiver.X, receiver.Y, Hundredths(midX), Hundredths(midY)], place);
        _elevations.Write(header, [receiver.Elevation, source.Elevation, source.Depth, receiver.Datum, source.Datum, source.WaterDepth, receiver.WaterDepth], place);
        if ((source.X ?? receiver.X) is not null)
            F.CoordinateUnits.WriteBits(header, 1);
        if (receiver.X - source.X is { } dx && receiver.Y - source.Y is { } dy)
        {
            // On a 2D line, a receiver before the shot has a negative offset.
            bool behind = receiver.Point < source.Point && source.Line is not null && source.Line == receiver.Line;
            F.Offset.Write(header, Math.Round(Math.Sqrt((dx * dx) + (dy * dy))) * (behind ? -1 : 1), place);
        }
        WriteTime(header, F.SourceUphole, source.Uphole, place);
        WriteTime(header, F.ReceiverUphole, receiver.Uphole, place);
        WriteTime(header, F.SourceStatic, source.Static, place);
        WriteTime(header, F.ReceiverStatic, receiver.Static, place);
        if (source.Point is not { } point)
            return;
        F.SourcePoint.Write(header, Math.Truncate(point), place);
        if (double.IsInteger(point))
            return;
        SegYTraceFormat.Standard.Write(header, SegYTraceFormat.Standard[F.ShotPoint]!, point, place);
        losses.Add(LossRules.Rounded, place, "bytes 17-20 hold the whole part of the source point; ShotPoint (bytes 197-202) has all of it.");
    }

    // A midpoint is derived, and earns no finer scalar than its ends have.
    private static double? Hundredths(double? value) => value is { } known ? Math.Round(known * 100) / 100 : null;

    private void WriteTime(Span<byte> header, BinaryField field, double? value, Place place)
    {
        if (value is not { } time)
            return;
        long timeScalar = F.TimeScalar.ReadInteger(header);
        double stored = SegYScalars.ToStored(time, timeScalar);
        field.Write(header, stored, place);
        if (Math.Abs(SegYScalars.Apply(stored, timeScalar) - time) > 1e-6)
            losses.Add(LossRules.Rounded, place, $"{field} holds whole milliseconds.");
    }
}
