using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>PASSCAL's SEG-Y: one trace of integers, and no file headers.</summary>
internal sealed class PasscalFormat() : SegYFamily(Description)
{
    /// <summary>The count that says that the true one stands in <see cref="PasscalFields.LongSampleCount"/>.</summary>
    private const int LongCountMark = short.MaxValue;

    /// <summary>The interval that says the like.</summary>
    private const int LongIntervalMark = 1;

    private const int ProbedBytes = 4096;

    public static FormatInfo Description { get; } = new(SeisFormat.Passcal, "a PASSCAL file")
    {
        Reader = "Get-SegYTrace",
    };

    public override bool Matches(FileHead head) => OrderOf(head.File) is not null;

    /// <summary>The order under which the file is one such trace, or null if it is none.</summary>
    public static ByteOrder? OrderOf(InputFile file)
    {
        byte[] header = file.Peek(0, F.Length).ToArray();
        if (file.Length <= F.Length)
            return null;
        foreach (ByteOrder order in (ByteOrder[])[ByteOrder.BigEndian, ByteOrder.LittleEndian])
        {
            if (IsOneTrace(file, header, order))
                return order;
        }
        return null;
    }

    public static SegYSampleFormat SampleFormatOf(ReadOnlySpan<byte> header) =>
        PasscalFields.DataForm.ReadBits(header) == 0 ? SegYSampleFormat.Int16 : SegYSampleFormat.Int32;

    /// <summary>Points to the long fields, where the header says that they are in use.</summary>
    public static IEnumerable<SegYField> MapOf(byte[] header, ByteOrder order)
    {
        if (CountFieldOf(header, order) != F.SampleCount)
            yield return InPlaceOf(F.SampleCount, PasscalFields.LongSampleCount);
        if (F.SampleInterval.ReadInteger(header, order) == LongIntervalMark)
            yield return InPlaceOf(F.SampleInterval, PasscalFields.LongInterval);
    }

    public static long CountOf(byte[] header, ByteOrder order) =>
        CountFieldOf(header, order).ReadInteger(header, order);

    private static SegYField InPlaceOf(BinaryField standard, BinaryField own) =>
        new(own with { Name = standard.Name }) { IsMapped = true };

    private static BinaryField CountFieldOf(byte[] header, ByteOrder order)
    {
        bool pointsOn = F.SampleCount.ReadInteger(header, order) is 0 or LongCountMark;
        return pointsOn && PasscalFields.LongSampleCount.ReadBits(header) != 0
            ? PasscalFields.LongSampleCount
            : F.SampleCount;
    }

    private static bool IsOneTrace(InputFile file, byte[] header, ByteOrder order)
    {
        long count = CountOf(header, order);
        bool hasForm = PasscalFields.DataForm.ReadInteger(header, order) is 0 or 1;
        if (!hasForm || count <= 0 || file.Length != F.Length + (count * SampleFormatOf(header).Width))
            return false;

        // One trace of Seismic Unix has the same length, and nothing in these fields.
        long interval = F.SampleInterval.ReadInteger(header, order);
        long longInterval = PasscalFields.LongInterval.ReadInteger(header, order);
        bool repeatsCount = PasscalFields.LongSampleCount.ReadInteger(header, order) == count;
        bool repeatsInterval = longInterval > 0 && (interval == longInterval || interval == LongIntervalMark);
        return repeatsCount || repeatsInterval || new SampleLooks(file.Peek(F.Length, ProbedBytes), order).AreIntegers;
    }
}
