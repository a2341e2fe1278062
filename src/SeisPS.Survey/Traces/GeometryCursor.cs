using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Geometry;
using static SeisPS.Formats.Traces.TraceField;

namespace SeisPS.Survey.Traces;

/// <summary>
/// Gives traces their sources and receivers, and says where a trace's own numbers disagree with them.
/// </summary>
internal sealed class GeometryCursor(TraceCursor inner, ShotFinder geometry, LossLog losses) : TraceStep(inner)
{
    private readonly ChannelRepeats _repeats = new();

    public override bool Read()
    {
        if (!ReadInner())
            return false;
        bool hadAngles = TraceCodes.AreAngles(Value(CoordinateUnits));
        IsUnmatched = !Join();
        bool hasNewPosition = (Changes[SourceX] ?? Changes[ReceiverX]) is not null;
        if (hasNewPosition)
            ForgetOldPositions(hadAngles);
        OwnLengths.Convert(this, geometry.Statement.LengthUnit, losses);
        return true;
    }

    /// <returns>Whether the source and the receiver were both located.</returns>
    private bool Join()
    {
        // An auxiliary trace has a source alone.
        bool hasReceiver = !Kind.IsAuxiliary();
        ShotAnswer answer = geometry.Find(RecordNumber, SourceLine, Value(SourcePoint));
        if (hasReceiver && answer.Doubt is { } doubt)
            Note(doubt);
        if (Value(FieldRecord) is null)
            Note("the trace has no record number, so the geometry is joined by its file's place among the inputs.");
        if (answer.Shot is not { } shot)
            return false;
        if (geometry.DoubtOfLine(Set.Line) is { } otherLine)
            Note(otherLine);
        TakeSource(shot.Source);
        if (!hasReceiver)
            return true;
        string? fault = JoinReceiver(shot) ?? FaultOfSource(shot);
        if (fault is not null)
            Note(fault);
        return fault is null;
    }

    private static string? FaultOfSource(GeometryShot shot) =>
        shot.SourceMatch == GeometryMatch.Found && shot.Source.HasPosition
            ? null
            : "the geometry has no single position for the record's source.";

    // What followed from the old positions is worked out again, and a distance along the line is no map position.
    private void ForgetOldPositions(bool wereAngles)
    {
        bool hasBothEnds = Changes[SourceX] is not null && Changes[ReceiverX] is not null;
        if (hasBothEnds)
            Changes[Offset] = Changes[CdpX] = Changes[CdpY] = null;
        if (wereAngles)
            OwnLengths.ClearAngles(this, losses);
        else if (Set.PositionsAreAlongLine && !hasBothEnds)
            Changes[Changes[SourceX] is null ? SourceX : ReceiverX] = null;
        Changes[CoordinateUnits] = TraceCodes.Lengths;
    }

    /// <returns>Why the receiver is not located, or null.</returns>
    private string? JoinReceiver(GeometryShot shot)
    {
        if (ChannelIn(shot) is not { } channel)
            return "the record has the channel more than once, and nothing tells which receiver this one is.";
        GeometryMatch match = shot.FindReceiver(channel, out GeometryStation receiver);
        if (match == GeometryMatch.Missing)
            return "the geometry gives the channel no receiver.";
        if (match == GeometryMatch.Ambiguous)
            return "the geometry gives the channel more than one receiver, so none is taken.";
        if (shot.HasGroups)
            TakeGroup(receiver);
        else
            TakeReceiver(receiver);
        bool isLocated = match == GeometryMatch.Found && receiver.HasPosition;
        return isLocated ? null : "the geometry names the channel's receiver but does not locate it.";
    }

    /// <summary>The channel as the geometry counts it; null for a repeat that no streamer explains.</summary>
    private int? ChannelIn(GeometryShot shot)
    {
        int channel = (int)Math.Clamp(Value(Channel) ?? 0, 0, int.MaxValue);
        if (shot.StreamerCount > 1
            && Value(Streamer) is { } named
            && shot.ChannelOnNamed(named, channel) is > 0 and int exact)
        {
            return exact;
        }
        int turn = _repeats.Count(this, shot, channel);
        if (turn == 0)
            return channel;
        if (shot.ChannelOn(turn, channel) is not (> 0 and int counted))
            return null;
        losses.Add(
            LossRules.NoGeometry,
            Place,
            "the channels of the record start again, and are taken for those of the geometry's next streamer.",
            "If the traces name their streamers, say where with -HeaderMap @{ Streamer = ... }.");
        return counted;
    }

    private void TakeSource(in GeometryStation source)
    {
        Changes.SourceLine = source.Line;
        Changes.SetIfKnown(SourcePoint, source.Point);
        TakePosition(source, SourceX, SourceY);
        Changes.SetIfKnown(SourceElevation, geometry.Height(source.Elevation));
        Changes.SetIfKnown(SourceDepth, geometry.Height(source.Depth));
        Changes.SetIfKnown(SourceDatum, geometry.Height(source.Datum));
        Changes.SetIfKnown(SourceWaterDepth, geometry.Height(source.WaterDepth));
        Changes.SetIfKnown(SourceStatic, source.Static);
        Changes.SetIfKnown(SourceUphole, source.Uphole);
    }

    private void TakeReceiver(in GeometryStation receiver)
    {
        if (Value(ReceiverPoint) is not (null or 0) and var own && own != receiver.Point)
        {
            Note(
                "the trace names another receiver point than the geometry has for its channel; the geometry's is written.");
        }
        Changes.ReceiverLine = receiver.Line;
        Changes.SetIfKnown(ReceiverPoint, receiver.Point);
        TakePosition(receiver, ReceiverX, ReceiverY);
        Changes.SetIfKnown(ReceiverElevation, geometry.Height(receiver.Elevation));
        Changes.SetIfKnown(ReceiverDatum, geometry.Height(receiver.Datum));
        Changes.SetIfKnown(ReceiverWaterDepth, geometry.Height(receiver.WaterDepth));
        Changes.SetIfKnown(ReceiverStatic, receiver.Static);
        Changes.SetIfKnown(ReceiverUphole, receiver.Uphole);
    }

    // A streamer group has no station number, and lies below the surface from which elevations count.
    private void TakeGroup(in GeometryStation group)
    {
        TakePosition(group, ReceiverX, ReceiverY);
        Changes.SetIfKnown(ReceiverElevation, geometry.Height(-group.Depth));
    }

    private void TakePosition(in GeometryStation station, TraceField x, TraceField y)
    {
        if (!station.HasPosition)
            return;
        Changes[x] = station.X;
        Changes[y] = station.Y;
    }

    private void Note(string what) => losses.Add(LossRules.NoGeometry, Place, what);
}
