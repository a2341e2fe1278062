using SeisPS.Formats.Binary;

namespace SeisPS.Formats.SegY;

/// <summary>The binary header of rev 2.1. Positions count from the start of the textual header, as the standard's do.</summary>
internal static class SegYBinaryFields
{
    /// <summary>The textual and the binary header together: the block to which the fields apply.</summary>
    public const int BlockLength = 3600;

    public const uint ByteOrderMark = 0x01020304;

    public static readonly SegYFieldTable Table = new("binary header");

    public static readonly BinaryField JobNumber = Table.Add(new(nameof(JobNumber), 3201, 3204));
    public static readonly BinaryField LineNumber = Table.Add(new(nameof(LineNumber), 3205, 3208));
    public static readonly BinaryField ReelNumber = Table.Add(new(nameof(ReelNumber), 3209, 3212));
    public static readonly BinaryField DataTraces = Table.Add(new(nameof(DataTraces), 3213, 3214));
    public static readonly BinaryField AuxiliaryTraces = Table.Add(new(nameof(AuxiliaryTraces), 3215, 3216));
    public static readonly BinaryField SampleInterval = Table.Add(new(nameof(SampleInterval), 3217, 3218, BinaryType.Unsigned));
    public static readonly BinaryField OriginalSampleInterval = Table.Add(new(nameof(OriginalSampleInterval), 3219, 3220, BinaryType.Unsigned));
    public static readonly BinaryField SampleCount = Table.Add(new(nameof(SampleCount), 3221, 3222, BinaryType.Unsigned));
    public static readonly BinaryField OriginalSampleCount = Table.Add(new(nameof(OriginalSampleCount), 3223, 3224, BinaryType.Unsigned));
    public static readonly BinaryField FormatCode = Table.Add(new(nameof(FormatCode), 3225, 3226));
    public static readonly BinaryField Fold = Table.Add(new(nameof(Fold), 3227, 3228));
    public static readonly BinaryField Sorting = Table.Add(new(nameof(Sorting), 3229, 3230));
    public static readonly BinaryField VerticalSum = Table.Add(new(nameof(VerticalSum), 3231, 3232));
    public static readonly BinaryField SweepStart = Table.Add(new(nameof(SweepStart), 3233, 3234));
    public static readonly BinaryField SweepEnd = Table.Add(new(nameof(SweepEnd), 3235, 3236));
    public static readonly BinaryField SweepLength = Table.Add(new(nameof(SweepLength), 3237, 3238));
    public static readonly BinaryField SweepType = Table.Add(new(nameof(SweepType), 3239, 3240));
    public static readonly BinaryField SweepChannel = Table.Add(new(nameof(SweepChannel), 3241, 3242));
    public static readonly BinaryField SweepStartTaper = Table.Add(new(nameof(SweepStartTaper), 3243, 3244));
    public static readonly BinaryField SweepEndTaper = Table.Add(new(nameof(SweepEndTaper), 3245, 3246));
    public static readonly BinaryField TaperType = Table.Add(new(nameof(TaperType), 3247, 3248));
    public static readonly BinaryField Correlated = Table.Add(new(nameof(Correlated), 3249, 3250));
    public static readonly BinaryField GainRecovered = Table.Add(new(nameof(GainRecovered), 3251, 3252));
    public static readonly BinaryField AmplitudeRecovery = Table.Add(new(nameof(AmplitudeRecovery), 3253, 3254));
    public static readonly BinaryField MeasurementSystem = Table.Add(new(nameof(MeasurementSystem), 3255, 3256));
    public static readonly BinaryField ImpulsePolarity = Table.Add(new(nameof(ImpulsePolarity), 3257, 3258));
    public static readonly BinaryField VibratorPolarity = Table.Add(new(nameof(VibratorPolarity), 3259, 3260));
    public static readonly BinaryField ExtendedDataTraces = Table.Add(new(nameof(ExtendedDataTraces), 3261, 3264));
    public static readonly BinaryField ExtendedAuxiliaryTraces = Table.Add(new(nameof(ExtendedAuxiliaryTraces), 3265, 3268));
    public static readonly BinaryField ExtendedSampleCount = Table.Add(new(nameof(ExtendedSampleCount), 3269, 3272, BinaryType.Unsigned));
    public static readonly BinaryField ExtendedSampleInterval = Table.Add(new(nameof(ExtendedSampleInterval), 3273, 3280, BinaryType.Ieee));
    public static readonly BinaryField ExtendedOriginalSampleInterval = Table.Add(new(nameof(ExtendedOriginalSampleInterval), 3281, 3288, BinaryType.Ieee));
    public static readonly BinaryField ExtendedOriginalSampleCount = Table.Add(new(nameof(ExtendedOriginalSampleCount), 3289, 3292, BinaryType.Unsigned));
    public static readonly BinaryField ExtendedFold = Table.Add(new(nameof(ExtendedFold), 3293, 3296));
    public static readonly BinaryField ByteOrderMarker = Table.Add(new(nameof(ByteOrderMarker), 3297, 3300, BinaryType.Unsigned));
    public static readonly BinaryField MajorRevision = Table.Add(new(nameof(MajorRevision), 3501, 3501, BinaryType.Unsigned));
    public static readonly BinaryField MinorRevision = Table.Add(new(nameof(MinorRevision), 3502, 3502, BinaryType.Unsigned));
    public static readonly BinaryField FixedLength = Table.Add(new(nameof(FixedLength), 3503, 3504));
    public static readonly BinaryField ExtendedTextCount = Table.Add(new(nameof(ExtendedTextCount), 3505, 3506));
    public static readonly BinaryField ExtraTraceHeaders = Table.Add(new(nameof(ExtraTraceHeaders), 3507, 3508, BinaryType.Unsigned));
    public static readonly BinaryField SurveyType = Table.Add(new(nameof(SurveyType), 3509, 3510, BinaryType.Unsigned));
    public static readonly BinaryField TimeBasis = Table.Add(new(nameof(TimeBasis), 3511, 3512));
    public static readonly BinaryField TraceCount = Table.Add(new(nameof(TraceCount), 3513, 3520, BinaryType.Unsigned));
    public static readonly BinaryField FirstTraceOffset = Table.Add(new(nameof(FirstTraceOffset), 3521, 3528, BinaryType.Unsigned));
    public static readonly BinaryField TrailerCount = Table.Add(new(nameof(TrailerCount), 3529, 3532));

    /// <summary>Rev 2.0 gives the count of extra trace headers the bytes that 2.1 shares with the survey type.</summary>
    public static readonly BinaryField ExtraTraceHeaders20 = new(nameof(ExtraTraceHeaders), 3507, 3510, BinaryType.Unsigned);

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
