using SeisPS.Formats.Binary;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;
using X = SeisPS.Formats.SegY.SegYExtensionFields;

namespace SeisPS.Formats.SegY;

// What a file of another format is told that the trace has, besides the values that a cursor shows.
public sealed partial class SegYTrace
{
    private static readonly BinaryField Tail = new("bytes 233-240", 233, 240, BinaryType.Unsigned);

    // Each of these is part of another value, or is known by the same name in every format.
    private static readonly HashSet<string> Shown =
    [
        .. Enum.GetNames<TraceField>(),
        .. F.Table.Fields.Where(field => F.IsScalar(field) || F.IsSampling(field)).Select(field => field.Name),
        nameof(TraceId), nameof(SourceLine), nameof(ReceiverLine), nameof(SpareFields.Microsecond),
        nameof(X.Nanosecond), nameof(X.ExtraHeaders), nameof(X.Cable),
        nameof(PasscalFields.Millisecond), nameof(PasscalFields.DataForm),
        nameof(PasscalFields.LongInterval), nameof(PasscalFields.LongSampleCount),
    ];

    internal static SegYField[] OwnFieldsOf(SegYTraceFormat format) =>
        [.. format.Fields.Where(field => !Shown.Contains(field.Name) && !field.IsCovered)];

    internal override void NameOwnValues(OmittedValues omitted)
    {
        bool isDated = SegYCodes.TimeOf(Layout.Traces, _header) is not null;
        foreach (SegYField field in Layout.SetInfo.OwnFields)
        {
            if (field.IsFilled(_header) && !(isDated && IsPartOfStartTime(field)))
                omitted.Note(field.Name);
        }
        int id = TraceId;
        omitted.Note(nameof(TraceId), id != (int)Kind && SegYCodes.SensorOf(id) is null);
        omitted.Note(
            Tail.Name, Layout.MajorRevision < 2 && Tail.ReadBits(_header) != 0 && !Layout.Traces.Describes(Tail.Last));
        omitted.Note("private trace headers", _headerLength > F.Length * (Layout.HasExtension ? 2 : 1));
    }

    private bool IsPartOfStartTime(SegYField field) =>
        field.Name is nameof(Year) or nameof(Day) or nameof(Hour) or nameof(Minute) or nameof(Second)
        || (field.Name == nameof(TimeBasis) && TimeBasis is SegYCodes.Gmt or SegYCodes.Utc);
}
