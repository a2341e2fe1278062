using SeisPS.Formats.Binary;
using static SeisPS.Formats.Binary.FieldTable;

namespace SeisPS.Formats.SegY;

/// <summary>
/// The binary header of rev 2.1. Positions count from the start of the textual header, as the standard's do.
/// </summary>
internal static class SegYBinaryFields
{
    /// <summary>The textual and the binary header together: the block to which the fields apply.</summary>
    public const int BlockLength = 3600;

    public const uint ByteOrderMark = 0x01020304;

    public static readonly SegYFieldTable Table = new("binary header");

    public static readonly BinaryField JobNumber = Table.Add(Signed(3201, 3204));
    public static readonly BinaryField LineNumber = Table.Add(Signed(3205, 3208));
    public static readonly BinaryField ReelNumber = Table.Add(Signed(3209, 3212));
    public static readonly BinaryField DataTraces = Table.Add(Signed(3213, 3214));
    public static readonly BinaryField AuxiliaryTraces = Table.Add(Signed(3215, 3216));
    public static readonly BinaryField SampleInterval = Table.Add(Unsigned(3217, 3218));
    public static readonly BinaryField OriginalSampleInterval = Table.Add(Unsigned(3219, 3220));
    public static readonly BinaryField SampleCount = Table.Add(Unsigned(3221, 3222));
    public static readonly BinaryField OriginalSampleCount = Table.Add(Unsigned(3223, 3224));
    public static readonly BinaryField FormatCode = Table.Add(Signed(3225, 3226));
    public static readonly BinaryField Fold = Table.Add(Signed(3227, 3228));
    public static readonly BinaryField Sorting = Table.Add(Signed(3229, 3230));
    public static readonly BinaryField VerticalSum = Table.Add(Signed(3231, 3232));
    public static readonly BinaryField SweepStart = Table.Add(Signed(3233, 3234));
    public static readonly BinaryField SweepEnd = Table.Add(Signed(3235, 3236));
    public static readonly BinaryField SweepLength = Table.Add(Signed(3237, 3238));
    public static readonly BinaryField SweepType = Table.Add(Signed(3239, 3240));
    public static readonly BinaryField SweepChannel = Table.Add(Signed(3241, 3242));
    public static readonly BinaryField SweepStartTaper = Table.Add(Signed(3243, 3244));
    public static readonly BinaryField SweepEndTaper = Table.Add(Signed(3245, 3246));
    public static readonly BinaryField TaperType = Table.Add(Signed(3247, 3248));
    public static readonly BinaryField Correlated = Table.Add(Signed(3249, 3250));
    public static readonly BinaryField GainRecovered = Table.Add(Signed(3251, 3252));
    public static readonly BinaryField AmplitudeRecovery = Table.Add(Signed(3253, 3254));
    public static readonly BinaryField MeasurementSystem = Table.Add(Signed(3255, 3256));
    public static readonly BinaryField ImpulsePolarity = Table.Add(Signed(3257, 3258));
    public static readonly BinaryField VibratorPolarity = Table.Add(Signed(3259, 3260));
    public static readonly BinaryField ExtendedDataTraces = Table.Add(Signed(3261, 3264));
    public static readonly BinaryField ExtendedAuxiliaryTraces = Table.Add(Signed(3265, 3268));
    public static readonly BinaryField ExtendedSampleCount = Table.Add(Unsigned(3269, 3272));
    public static readonly BinaryField ExtendedSampleInterval = Table.Add(Ieee(3273, 3280));
    public static readonly BinaryField ExtendedOriginalSampleInterval = Table.Add(Ieee(3281, 3288));
    public static readonly BinaryField ExtendedOriginalSampleCount = Table.Add(Unsigned(3289, 3292));
    public static readonly BinaryField ExtendedFold = Table.Add(Signed(3293, 3296));
    public static readonly BinaryField ByteOrderMarker = Table.Add(Unsigned(3297, 3300));
    public static readonly BinaryField MajorRevision = Table.Add(Unsigned(3501, 3501));
    public static readonly BinaryField MinorRevision = Table.Add(Unsigned(3502, 3502));
    public static readonly BinaryField FixedLength = Table.Add(Signed(3503, 3504));
    public static readonly BinaryField ExtendedTextCount = Table.Add(Signed(3505, 3506));
    public static readonly BinaryField ExtraTraceHeaders = Table.Add(Unsigned(3507, 3508));
    public static readonly BinaryField SurveyType = Table.Add(Unsigned(3509, 3510));
    public static readonly BinaryField TimeBasis = Table.Add(Signed(3511, 3512));
    public static readonly BinaryField TraceCount = Table.Add(Unsigned(3513, 3520));
    public static readonly BinaryField FirstTraceOffset = Table.Add(Unsigned(3521, 3528));
    public static readonly BinaryField TrailerCount = Table.Add(Signed(3529, 3532));

    /// <summary>
    /// Rev 2.0 gives the count of extra trace headers the bytes that 2.1 shares with the survey type.
    /// </summary>
    public static readonly BinaryField ExtraTraceHeaders20 =
        new(nameof(ExtraTraceHeaders), 3507, 3510, BinaryType.Unsigned);

    /// <summary>The fields that describe the survey, and not how the file is laid out.</summary>
    public static IEnumerable<BinaryField> Descriptive =>
        Table.Fields.Where(each => RevisionOf(each) == 0)
            .Except([SampleInterval, SampleCount, FormatCode])
            .Concat([SurveyType, TimeBasis]);

    /// <summary>The first revision that assigns the field's bytes. Earlier files may hold anything there.</summary>
    public static int RevisionOf(BinaryField field) => field.First switch
    {
        <= 3260 => 0,
        >= 3501 and <= 3506 => 1,
        _ => 2,
    };

    /// <summary>The rev 2 field that replaces this one unless it is zero.</summary>
    public static BinaryField? WideOf(BinaryField field) => Table.Find("Extended" + field.Name);
}
