using SeisPS.Formats.Binary;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;
using X = SeisPS.Formats.SegY.SegYExtensionFields;

namespace SeisPS.Formats.SegY;

// What a cursor shows of the trace. SEG-Y has zeros for a point or a position that is not known.
public sealed partial class SegYTrace
{
    /// <summary>The source's line if the trace has one; in a cube, a line is an inline.</summary>
    internal override string? Line
    {
        get
        {
            double own = NotZero(nameof(SourceLine)) ?? Whole(F.Inline) ?? 0;
            bool isFileLine = own == 0 || own == LineName.BareNumber(Layout.SetInfo.Line);
            return isFileLine ? Layout.SetInfo.Line : TextNumber.Format(own);
        }
    }

    internal override double? Value(TraceField field) => field switch
    {
        TraceField.Delay => Delay,
        TraceField.SourcePoint => SegYCodes.PointOf(Layout.Traces, _header),
        TraceField.SourceX or TraceField.SourceY or TraceField.SourceElevation =>
            AtPosition(field, F.SourceX, F.SourceY),
        TraceField.ReceiverX or TraceField.ReceiverY or TraceField.ReceiverElevation =>
            AtPosition(field, F.ReceiverX, F.ReceiverY),
        TraceField.CdpX or TraceField.CdpY => AtPosition(field, F.CdpX, F.CdpY),
        TraceField.ReceiverPoint => ReceiverPoint,
        TraceField.SensorType => SensorType > 0 ? SensorType : SegYCodes.SensorOf(TraceId),
        TraceField.SensorState => SensorState,
        TraceField.Inclination => Inclination,
        TraceField.ChannelSet => ChannelSet,
        TraceField.Streamer => NotZero(nameof(TraceField.Streamer)) ?? NotZero(nameof(X.Cable)),
        TraceField.FieldRecord or TraceField.Channel or TraceField.Cdp => Real(SegYCodes.FieldOf(field)),
        _ => Uncovered(SegYCodes.FieldOf(field)),
    };

    // Bytes that the header map gives to another field say nothing of this one.
    private double? Uncovered(BinaryField standard) =>
        Layout.Traces[standard] is { IsCovered: false } field ? field.Read(_header, Layout.Order) : null;

    private double? AtPosition(TraceField field, BinaryField x, BinaryField y)
    {
        double? value = Uncovered(SegYCodes.FieldOf(field));
        bool isUnknown = value == 0 && Uncovered(x) is null or 0 && Uncovered(y) is null or 0;
        return isUnknown ? null : value;
    }
}
