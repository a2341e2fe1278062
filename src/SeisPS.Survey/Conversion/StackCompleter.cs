using SeisPS.Formats.Binary;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>Fills the fields of RD table 9 that a stacked trace leaves zero from those that it has, or from the geometry.</summary>
internal sealed class StackCompleter(SegYConversionOptions options, SegYShape shape, SegYFileHeaders file, LossLog losses)
{
    private readonly ScaledGroup _coordinates = new(F.CoordinateScalar, losses);
    private readonly double? _oldLine = shape.Parent?.Binary(Formats.SegY.SegYBinaryFields.LineNumber);

    /// <returns>Whether the trace has a position.</returns>
    public bool Complete(Span<byte> header, Place place)
    {
        double? point = SegYFacts.ShotPointOf(header);
        if (options.ForDataBank)
        {
            if (F.SourcePoint.ReadBits(header) == 0 && point is not null)
                F.SourcePoint.Write(header, Math.Truncate(point.Value), place);
            if (F.Cdp.ReadBits(header) == 0)
                F.Cdp.WriteBits(header, F.Crossline.ReadBits(header));

            // RD 6.4 wants the line's number in each trace, and Inline is its only field for one.
            if (!file.Is3D && file.LineNumber is { } line && F.Inline.ReadInteger(header) is var stated && (stated == 0 || stated == _oldLine))
                F.Inline.Write(header, line, place);
        }
        (double X, double Y)? source = Read(header, F.SourceX, F.SourceY), receiver = Read(header, F.ReceiverX, F.ReceiverY), cdp = Read(header, F.CdpX, F.CdpY);

        // Before rev 1 those bytes were the writer's own.
        if (shape.Parent is { MajorRevision: 0, Traces.IsStandard: true } && (source ?? receiver) is not null)
            cdp = null;
        (double X, double Y)? known = cdp ?? (source is { } from && receiver is { } to ? (Math.Round((from.X + to.X) / 2, 2), Math.Round((from.Y + to.Y) / 2, 2)) : source ?? receiver);
        if (known is null && options.Geometry is { } geometry)
        {
            known = point is null ? null : geometry.PositionAt(point.Value);
            if (known is null)
                losses.Add(LossRules.NoGeometry, place, "the trace has no position, and no shot point within the geometry's line.");
        }
        if (known is not { } at)
            return false;
        if (source is null || receiver is null || cdp is null)
            _coordinates.Write(header, [(source ?? at).X, (source ?? at).Y, (receiver ?? at).X, (receiver ?? at).Y, at.X, at.Y], place);

        // Values beyond 648,000 cannot be seconds of arc, and the geometry's are lengths.
        if (F.CoordinateUnits.ReadBits(header) == 0 && (Math.Max(Math.Abs(at.X), Math.Abs(at.Y)) > 180 * 3600 || (cdp ?? source ?? receiver) is null || options.Info?.MeasurementSystem is not null))
            F.CoordinateUnits.WriteBits(header, 1);
        return true;
    }

    private static (double X, double Y)? Read(ReadOnlySpan<byte> header, BinaryField x, BinaryField y) =>
        (x.ReadBits(header) | y.ReadBits(header)) == 0 ? null : (SegYFacts.Value(header, x), SegYFacts.Value(header, y));
}
