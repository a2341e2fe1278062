using SeisPS.Formats.Binary;
using SeisPS.Formats.Text;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// The file headers of a SEG-Y file. The sample count, interval and trace count are those that the file bears out; the
/// other binary fields are as stored, and null where the revision, or Seismic Unix, has none.
/// </summary>
public sealed class SegYHeader
{
    internal SegYHeader(SegYLayout layout)
    {
        (Path, Format, Revision, ByteOrder) = (layout.Path, layout.Format, layout.Revision, layout.Order);
        (FormatCode, SampleFormat, SampleCount, SampleInterval) =
            (layout.SampleFormat.Code, layout.SampleFormat.Title, layout.SampleCount, layout.SampleInterval);
        (ByteOffset, FirstTraceOffset, ExtraTraceHeaders) =
            (layout.HeaderOffset, layout.DataStart, layout.ExtraHeaders);
        (ExtendedTextCount, TrailerCount) = (layout.ExtendedTextCount, layout.TrailerCount);
        if (layout.Text is { } text)
        {
            (Cards, TextEncoding) = (text.Cards, TextEncodings.NameOf(text.Encoding));
            Line = SegYLineNames.LineOf(text);
        }
        JobNumber = (long?)layout.Binary(B.JobNumber);
        LineNumber = (long?)layout.Binary(B.LineNumber);
        ReelNumber = (long?)layout.Binary(B.ReelNumber);
        DataTraces = (long?)layout.Binary(B.DataTraces);
        AuxiliaryTraces = (long?)layout.Binary(B.AuxiliaryTraces);
        OriginalSampleInterval = layout.Binary(B.OriginalSampleInterval);
        OriginalSampleCount = (long?)layout.Binary(B.OriginalSampleCount);
        Fold = (long?)layout.Binary(B.Fold);
        Sorting = (long?)layout.Binary(B.Sorting);
        VerticalSum = (long?)layout.Binary(B.VerticalSum);
        SweepStart = (long?)layout.Binary(B.SweepStart);
        SweepEnd = (long?)layout.Binary(B.SweepEnd);
        SweepLength = (long?)layout.Binary(B.SweepLength);
        SweepType = (long?)layout.Binary(B.SweepType);
        SweepChannel = (long?)layout.Binary(B.SweepChannel);
        SweepStartTaper = (long?)layout.Binary(B.SweepStartTaper);
        SweepEndTaper = (long?)layout.Binary(B.SweepEndTaper);
        TaperType = (long?)layout.Binary(B.TaperType);
        Correlated = (long?)layout.Binary(B.Correlated);
        GainRecovered = (long?)layout.Binary(B.GainRecovered);
        AmplitudeRecovery = (long?)layout.Binary(B.AmplitudeRecovery);
        MeasurementSystem = (long?)layout.Binary(B.MeasurementSystem);
        ImpulsePolarity = (long?)layout.Binary(B.ImpulsePolarity);
        VibratorPolarity = (long?)layout.Binary(B.VibratorPolarity);
        FixedLength = (long?)layout.Binary(B.FixedLength);
        SurveyType = (long?)layout.Binary(B.SurveyType);
        TimeBasis = (long?)layout.Binary(B.TimeBasis);
    }

    public string Path { get; set; }

    /// <summary>Where the textual header starts: 128 after a tape label.</summary>
    public long ByteOffset { get; set; }

    public SeisFormat Format { get; set; }

    public string? Revision { get; set; }

    public ByteOrder ByteOrder { get; set; }

    /// <summary>The line's name, if the textual header states one.</summary>
    public string? Line { get; set; }

    public long TraceCount { get; set; }

    /// <summary>Of every trace or, where lengths vary, of the first.</summary>
    public int SampleCount { get; set; }

    /// <summary>Microseconds.</summary>
    public double SampleInterval { get; set; }

    public int FormatCode { get; set; }

    public string SampleFormat { get; set; }

    public string? TextEncoding { get; set; }

    /// <summary>The 40 cards, without trailing blanks.</summary>
    public string[] Cards { get; set; } = [];

    public string Text => string.Join('\n', Cards);

    public string? TapeLabel { get; set; }

    public int ExtendedTextCount { get; set; }

    /// <summary>One string a 3200-byte record.</summary>
    public string[] ExtendedText { get; set; } = [];

    public int TrailerCount { get; set; }

    public string[] Trailer { get; set; } = [];

    public int ExtraTraceHeaders { get; set; }

    public long FirstTraceOffset { get; set; }

    /// <summary>After a scan, the range of each trace header field that is not zero throughout.</summary>
    public SegYFieldRange[]? Ranges { get; set; }

    public long? JobNumber { get; set; }

    public long? LineNumber { get; set; }

    public long? ReelNumber { get; set; }

    public long? DataTraces { get; set; }

    public long? AuxiliaryTraces { get; set; }

    public double? OriginalSampleInterval { get; set; }

    public long? OriginalSampleCount { get; set; }

    public long? Fold { get; set; }

    public long? Sorting { get; set; }

    public long? VerticalSum { get; set; }

    public long? SweepStart { get; set; }

    public long? SweepEnd { get; set; }

    public long? SweepLength { get; set; }

    public long? SweepType { get; set; }

    public long? SweepChannel { get; set; }

    public long? SweepStartTaper { get; set; }

    public long? SweepEndTaper { get; set; }

    public long? TaperType { get; set; }

    public long? Correlated { get; set; }

    public long? GainRecovered { get; set; }

    public long? AmplitudeRecovery { get; set; }

    public long? MeasurementSystem { get; set; }

    public long? ImpulsePolarity { get; set; }

    public long? VibratorPolarity { get; set; }

    public long? FixedLength { get; set; }

    public long? SurveyType { get; set; }

    public long? TimeBasis { get; set; }

    public override string ToString() => RecordText.Of(this);
}

/// <summary>The values that one trace header field takes in a file, with scalars applied.</summary>
public sealed class SegYFieldRange
{
    internal SegYFieldRange()
    {
    }

    public string Name { get; set; } = "";

    /// <summary>Its place in the trace header, such as 21-24.</summary>
    public string Bytes { get; set; } = "";

    public double Minimum { get; set; }

    public double Maximum { get; set; }

    public double First { get; set; }

    public double Last { get; set; }

    public override string ToString() => Invariant($"{Name} {Minimum}..{Maximum}");
}
