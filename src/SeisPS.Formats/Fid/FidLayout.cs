using SeisPS.Formats.Facts;

namespace SeisPS.Formats.Fid;

/// <summary>One line of RD table 1.</summary>
internal sealed record FidField(int Number, string Name, Func<FidRecord, object?> ValueOf)
{
    /// <summary>Type S, which stands in quotes; otherwise type I.</summary>
    public bool IsText { get; init; }

    public long Min { get; init; }

    public long Max { get; init; } = int.MaxValue;

    public override string ToString() => Invariant($"{Name} (field {Number})");
}

/// <summary>The fields of a FID record, and the two forms that the RD prints.</summary>
internal static class FidLayout
{
    public const int Single = 1;
    public const int IntervalStart = 2;
    public const int IntervalEnd = 3;

    private const long LargestTime = 999_999_999_999_999;

    public static readonly FidField RecordType = new(1, nameof(RecordType), r => r.RecordType) { Min = Single, Max = IntervalEnd };
    public static readonly FidField FieldRecord = new(2, nameof(FieldRecord), r => r.FieldRecord);
    public static readonly FidField Line = new(3, nameof(Line), r => r.Line) { IsText = true };
    public static readonly FidField ShotPoint = new(4, nameof(ShotPoint), r => r.ShotPoint) { Min = int.MinValue };
    public static readonly FidField RecorderTime = new(5, nameof(RecorderTime), r => r.RecorderTime) { Max = LargestTime };
    public static readonly FidField NavigationTime = new(6, nameof(NavigationTime), r => r.NavigationTime) { Max = LargestTime };
    public static readonly FidField Status = new(7, nameof(Status), r => r.Status) { Max = (int)FidStatus.Test };
    public static readonly FidField Media = new(8, nameof(Media), r => r.Media) { IsText = true };
    public static readonly FidField TapeFile = new(9, nameof(TapeFile), r => r.TapeFile) { Min = 1 };
    public static readonly FidField Comment = new(10, nameof(Comment), r => r.Comment) { IsText = true };

    /// <summary>The form of RD 2.1.</summary>
    public static readonly FidField[] Full = [RecordType, FieldRecord, Line, ShotPoint, RecorderTime, NavigationTime, Status, Media, TapeFile, Comment];

    /// <summary>The form of the example in RD 5, which has one time and does not say which.</summary>
    public static readonly FidField[] Short = [.. Full.Where(field => field != NavigationTime)];

    /// <summary>
    /// The form of a record; null if it is neither. The empty comment may be left off, so nine fields can be either:
    /// the quotes of the media, or else what stands last, tell which.
    /// </summary>
    public static FidField[]? FormOf(IReadOnlyList<FidToken> fields) => fields.Count switch
    {
        10 => Full,
        9 when fields[6].IsQuoted => Short,
        9 when fields[7].IsQuoted || fields[8] is { IsQuoted: false, Text: [>= '0' and <= '9', ..] } => Full,
        9 => Short,
        8 when fields[6].IsQuoted => Short,
        _ => null,
    };
}
