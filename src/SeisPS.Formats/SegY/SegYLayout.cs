using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Where the parts of a SEG-Y or Seismic Unix file lie and how they are stored, as the file bears out.
/// </summary>
internal sealed class SegYLayout
{
    public const int MaxSamples = 1 << 26;
    public const int MaxTextRecords = 100_000;
    public const int MaxExtraHeaders = 1000;
    public const int LabelLength = 128;

    private ByteOrder? _sampleOrder;

    public required InputFile File { get; init; }

    public string Path => File.Path;

    public required SeisFormat Format { get; init; }

    /// <summary>False for Seismic Unix and PASSCAL, which also have their own fields after byte 180.</summary>
    public bool HasFileHeaders => Format == SeisFormat.SegY;

    /// <summary>What the user said of the file.</summary>
    public required SegYOptions Options { get; init; }

    public required ByteOrder Order { get; init; }

    /// <summary>That of the headers, unless the samples show another.</summary>
    public ByteOrder SampleOrder { get => _sampleOrder ?? Order; set => _sampleOrder = value; }

    /// <summary>Where the textual header starts: 0, or 128 after a tape label.</summary>
    public int HeaderOffset { get; init; }

    /// <summary>
    /// The textual and the binary header, for <see cref="SegYBinaryFields"/>. Empty for Seismic Unix.
    /// </summary>
    public byte[] Block { get; init; } = [];

    public SegYText? Text { get; init; }

    /// <summary>"0", "1.0", "2.0" or "2.1"; null for Seismic Unix and for bytes that name no revision.</summary>
    public string? Revision { get; init; }

    /// <summary>The revision whose fields are believed: 0, 1 or 2.</summary>
    public int MajorRevision { get; init; }

    public required SegYSampleFormat SampleFormat { get; init; }

    public SampleEncoding Encoding => SampleFormat.Encoding;

    public int ExtendedTextCount { get; set; }

    public long DataStart { get; set; }

    /// <summary>Where the trailer starts, or the length of the file.</summary>
    public long DataEnd { get; set; }

    /// <summary>Where padding follows the last trace, once a walk that keeps it has come to it.</summary>
    public long? PaddingStart { get; set; }

    public int TrailerCount => (int)((File.Length - DataEnd) / SegYText.Length);

    /// <summary>240-byte headers after the standard one. A trace may state that it has fewer.</summary>
    public int ExtraHeaders { get; set; }

    /// <summary>Whether the first extra header is extension 1.</summary>
    public bool HasExtension { get; set; }

    /// <summary>The true length of every trace or, unless <see cref="IsRegular"/>, of the first.</summary>
    public int SampleCount { get; set; }

    /// <summary>Whether neither the binary header nor the traces state the true count.</summary>
    public bool HasStaleCounts { get; set; }

    /// <summary>Whether the wide twins of rev 2's binary header are ignored.</summary>
    public bool HasJunkInWideFields { get; set; }

    /// <summary>Microseconds: the binary header's, or failing that the first trace's.</summary>
    public double SampleInterval { get; set; }

    /// <summary>
    /// Whether headers stand at even steps all through the file, so that a trace can be found by its number.
    /// </summary>
    public bool IsRegular { get; set; }

    /// <summary>Whether the user gave the length, so that no trace header is asked.</summary>
    public bool IsLengthGiven => Options.SampleCount is not null;

    public SegYTraceFormat Traces { get; set; } = SegYTraceFormat.Standard;

    /// <summary>The line of every source and receiver, if the cards say that it is the file's own.</summary>
    public string? StationLine { get; set; }

    /// <summary>The headers of an early sound trace, against which damage shows.</summary>
    public byte[] Reference { get; set; } = [];

    public SegYSetInfo SetInfo => field ??= new SegYSetInfo(this);

    public int HeaderLength => SegYTraceFields.Length * (1 + ExtraHeaders);

    public long TraceLength => HeaderLength + ((long)SampleCount * SampleFormat.Width);

    /// <summary>The whole traces of a regular file. Any other must be walked with a cursor.</summary>
    public long? TraceCount => IsRegular ? (DataEnd - DataStart) / TraceLength : null;

    /// <summary>
    /// Reads the file headers and probes some traces. Where the headers are wrong and the file shows what is right,
    /// that is reported and used; otherwise it throws, also for a file of another format.
    /// </summary>
    public static SegYLayout Read(InputFile file, Reporter reporter, SegYOptions? options = null)
    {
        int readAhead = file.ReadAhead;
        try
        {
            options ??= SegYOptions.None;
            file.ReadAhead = FileHead.Size;
            options = options with { Format = options.Format ?? Identify(file, options) };
            file.ReadAhead = 0;
            return SegYLayoutReader.Read(file, options, reporter);
        }
        finally
        {
            file.ReadAhead = readAhead;
        }
    }

    /// <summary>
    /// A binary header value, from its wide twin if that is in use; null if the file's revision lacks the field.
    /// </summary>
    public double? Binary(BinaryField field)
    {
        if (!HasBinary(field))
            return null;
        double wide = MajorRevision >= 2 && !HasJunkInWideFields ? B.WideOf(field)?.Read(Block, Order) ?? 0 : 0;
        return wide != 0 && double.IsFinite(wide) ? wide : field.Read(Block, Order);
    }

    /// <summary>Where a binary header field stands in the file.</summary>
    public Place PlaceOf(BinaryField field) => Place.AtByte(Path, HeaderOffset + field.First - 1);

    public Place PlaceOfCard(int card) => Place.AtByte(Path, HeaderOffset + ((card - 1) * SegYText.CardLength));

    /// <summary>Decodes stored samples. Throws for words that the format cannot have written.</summary>
    public void Decode(ReadOnlySpan<byte> bytes, Span<float> samples, long offset)
    {
        if (Encoding == SampleEncoding.FixedPointGain
            && SegYSampleProbe.FixedPointFault(this, bytes, offset) is { } fault)
        {
            throw fault;
        }
        SampleCodec.Decode(Encoding, SampleOrder, bytes, samples);
    }

    private static SeisFormat Identify(InputFile file, SegYOptions options)
    {
        FileFormat format = FormatRegistry.Identify(file);
        if (format is SegYFamily)
            return format.Info.Id;
        bool isDescribed = options.FormatCode is not null || options.SampleCount is not null;
        return format == FormatRegistry.Unrecognised && isDescribed
            ? SeisFormat.SegY
            : throw FormatRegistry.WrongFormat(file.Path, format, SeisFormat.SegY);
    }

    private bool HasBinary(BinaryField field)
    {
        if (Block.Length == 0 || B.RevisionOf(field) > MajorRevision)
            return false;
        return field != B.SurveyType || Revision == "2.1";
    }
}
