using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Sd3.Sd3Fields;

namespace SeisPS.Formats.Sd3;

/// <summary>An SD3 file's header, and the sizes that follow from it.</summary>
internal sealed class Sd3Layout
{
    public const int MaxSamples = 1 << 26;

    private Sd3Layout(InputFile file, byte[] header, ByteOrder order)
    {
        (File, Header, Order) = (file, header, order);
        SampleCount = (int)Sd3Fields.SampleCount.ReadInteger(header, order);
        SampleInterval = (int)Sd3Fields.SampleInterval.ReadInteger(header, order);
        StartTime = TimeOf(header, order);
    }

    public InputFile File { get; }

    /// <summary>The 40 bytes of the file header.</summary>
    public byte[] Header { get; }

    public ByteOrder Order { get; }

    public int SampleCount { get; }

    /// <summary>Microseconds.</summary>
    public int SampleInterval { get; }

    /// <summary>The date and time of the file, in no stated zone.</summary>
    public DateTime? StartTime { get; }

    public Sd3SetInfo SetInfo => field ??= new(this);

    public long RecordLength => HeaderLength + (4L * Components * SampleCount);

    /// <summary>How many whole records the file has room for.</summary>
    public long RecordCount => (File.Length - HeaderLength) / RecordLength;

    public bool IsEven => (File.Length - HeaderLength) % RecordLength == 0;

    /// <summary>Throws for a header that cannot be used, and for a file of another format.</summary>
    public static Sd3Layout Read(InputFile file)
    {
        FormatRegistry.Require(file, null, SeisFormat.Sd3);
        return Read(file, new TraceOptions());
    }

    /// <summary>Takes the file for SD3, whatever it looks like.</summary>
    public static Sd3Layout Read(InputFile file, TraceOptions options)
    {
        byte[] header = file.Peek(0, HeaderLength).ToArray();
        if (header.Length < HeaderLength)
        {
            throw Sd3Rules.Truncated.At(
                Place.AtByte(file.Path, file.Length),
                $"the file ends after {header.Length} of the 40 bytes of its header.",
                "Copy the file again from its source.");
        }
        var layout =
            new Sd3Layout(file, header, options.ByteOrder ?? Sd3Signature.OrderOf(header) ?? ByteOrder.LittleEndian);
        if (layout.SampleCount is < 1 or > MaxSamples)
        {
            throw Sd3Rules.Header.At(
                layout.PlaceOf(Sd3Fields.SampleCount),
                $"a trace is said to have {layout.SampleCount} samples; SeisPS reads 1 to {MaxSamples}.");
        }
        if (layout.SampleInterval < 1 && options.SampleInterval is null)
        {
            throw Sd3Rules.Header.At(
                layout.PlaceOf(Sd3Fields.SampleInterval),
                $"the sample interval is {layout.SampleInterval} microseconds.");
        }
        return layout;
    }

    public static DateTime? TimeOf(ReadOnlySpan<byte> header, ByteOrder order) =>
        DateTime.TryParseExact(
            Invariant($"{Date.ReadInteger(header, order):D8} {Time.ReadInteger(header, order):D6}"),
            "yyyyMMdd HHmmss",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out DateTime time)
        && time.Year is >= 1900 and <= 2200 ? time : null;

    public long Word(BinaryField field) => field.ReadInteger(Header, Order);

    public double? Metres(BinaryField field) => Sd3Fields.Metres(field, Header, Order);

    public Place PlaceOf(BinaryField field) => Place.AtByte(File.Path, field.First - 1);
}
