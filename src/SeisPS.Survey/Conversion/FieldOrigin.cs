using SeisPS.Formats;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;

namespace SeisPS.Survey.Conversion;

/// <summary>What the first SEG-D or SD3 trace of a new file says of the recording.</summary>
internal sealed class FieldOrigin(SeisTrace trace, bool hasSensorReadings)
{
    private readonly SegdHeader? _segd = (trace as SegdTrace)?.Header;
    private readonly bool _isRaw = trace is SegdTrace { IsRaw: true };

    public string Format { get; } = trace.Format == SeisFormat.Sd3 ? "SD3" : "SEG-D";

    public bool IsMetric { get; } = trace.Format == SeisFormat.Sd3 || hasSensorReadings;

    public bool HasSensorReadings { get; } = hasSensorReadings;

    public string? Maker => SegdCodes.ManufacturerName(_segd?.Manufacturer)?.ToUpperInvariant();

    public double? Serial => _segd is null ? null : SegdFields.General1.SerialNumber.Read(_segd.Bytes) is > 0 and double serial ? serial : null;

    public string History => _segd is null ? "CONVERTED FROM SD3, SAMPLES AS STORED"
        : Invariant($"FROM SEG-D {_segd.FormatCode} REV {_segd.Revision}, {(_isRaw ? "SAMPLES AS STORED, NOT DESCALED" : "SAMPLES DESCALED TO MILLIVOLTS")}");
}
