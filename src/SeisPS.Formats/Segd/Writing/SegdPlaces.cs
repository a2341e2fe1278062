using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd.Writing;

/// <summary>A trace's positions as SeisPS's extensions hold them, which is in metres and in degrees.</summary>
internal readonly record struct SegdPlaces(
    SegdPosition Source, SegdPosition Receiver, double? Latitude, double? Longitude)
{
    public bool IsEmpty => this == default;

    public static bool AreAngles(SeisTrace trace) => TraceCodes.AreAngles(trace.Value(TraceField.CoordinateUnits));

    public static SegdPlaces Of(SeisTrace trace)
    {
        double metres = Positions.Factor(trace.LengthUnit, LengthUnit.Metres);
        double? Length(TraceField field) => metres == 1 ? trace.Value(field) : Round(trace.Value(field) * metres);

        var places = new SegdPlaces(
            new(Length(TraceField.SourceX), Length(TraceField.SourceY), Length(TraceField.SourceElevation)),
            new(Length(TraceField.ReceiverX), Length(TraceField.ReceiverY), Length(TraceField.ReceiverElevation)),
            (trace as SegdTrace)?.Latitude,
            (trace as SegdTrace)?.Longitude);
        if (!AreAngles(trace))
            return places;
        return new SegdPlaces(
            places.Source with { X = null, Y = null },
            places.Receiver with { X = null, Y = null },
            Degrees(trace, TraceField.ReceiverY),
            Degrees(trace, TraceField.ReceiverX));
    }

    private static double? Round(double? length) => length is { } known ? Math.Round(known, 8) : null;

    private static double? Degrees(SeisTrace trace, TraceField field) =>
        trace.Value(field) is { } angle ? Positions.ToDegrees(angle, trace.Value(TraceField.CoordinateUnits)) : null;
}
