using System.Text;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.SegY;

/// <summary>A sample format code of bytes 3225-3226, and the revision that brought it.</summary>
internal sealed record SegYSampleFormat(int Code, SampleEncoding Encoding, int Revision, string Title)
{
    public static readonly IReadOnlyList<SegYSampleFormat> All =
    [
        new(1, SampleEncoding.Ibm32, 0, "IBM float"),
        new(2, SampleEncoding.Int32, 0, "32-bit integer"),
        new(3, SampleEncoding.Int16, 0, "16-bit integer"),
        new(4, SampleEncoding.FixedPointGain, 0, "fixed point with gain"),
        new(5, SampleEncoding.Ieee32, 1, "IEEE float"),
        new(6, SampleEncoding.Ieee64, 2, "IEEE double"),
        new(7, SampleEncoding.Int24, 2, "24-bit integer"),
        new(8, SampleEncoding.Int8, 1, "8-bit integer"),
        new(9, SampleEncoding.Int64, 2, "64-bit integer"),
        new(10, SampleEncoding.UInt32, 2, "32-bit unsigned"),
        new(11, SampleEncoding.UInt16, 2, "16-bit unsigned"),
        new(12, SampleEncoding.UInt64, 2, "64-bit unsigned"),
        new(15, SampleEncoding.UInt24, 2, "24-bit unsigned"),
        new(16, SampleEncoding.UInt8, 2, "8-bit unsigned"),
    ];

    public static SegYSampleFormat Ibm => All[0];

    public static SegYSampleFormat Int32 => All[1];

    public static SegYSampleFormat Int16 => All[2];

    public static SegYSampleFormat Ieee => All[4];

    public bool IsFloat => Encoding is SampleEncoding.Ibm32 or SampleEncoding.Ieee32 or SampleEncoding.Ieee64;

    /// <summary>One word, for a summary.</summary>
    public string ShortName => Encoding switch
    {
        SampleEncoding.Ibm32 => "Ibm",
        SampleEncoding.Ieee32 => "Ieee",
        _ => Encoding.ToString(),
    };

    /// <summary>Bytes a sample.</summary>
    public int Width { get; } = ScalarCodec.Width(Encoding);

    public static SegYSampleFormat? Find(long code) => All.FirstOrDefault(format => format.Code == code);

    public override string ToString() => Invariant($"{Code} ({Title})");
}
