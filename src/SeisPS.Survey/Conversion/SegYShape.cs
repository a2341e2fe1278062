using SeisPS.Formats;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;

namespace SeisPS.Survey.Conversion;

/// <summary>How a new SEG-Y file is laid out, as the options and its first trace decide.</summary>
internal sealed class SegYShape
{
    /// <param name="origin">The layout of the first trace's file, if that is SEG-Y or Seismic Unix.</param>
    /// <param name="hasNewSamples">Whether a script changed that trace's samples, which its old format may not hold.</param>
    public SegYShape(SegYConversionOptions options, SegYLayout? origin, bool hasNewSamples)
    {
        Origin = origin;
        Parent = origin?.Format == SeisFormat.SegY ? origin : null;
        bool keepsFormat = Parent is not null && !(hasNewSamples && Parent.Encoding is not (SampleEncoding.Ibm32 or SampleEncoding.Ieee32 or SampleEncoding.Ieee64));
        IsKept = Parent is not null && options.KeepsLayout && keepsFormat;
        Order = IsKept ? Parent!.Order : ByteOrder.BigEndian;
        MayRaiseRevision = options.Revision is null && !options.ForDataBank;
        Revision = options.Revision ?? (IsKept && Parent!.MajorRevision == 0 ? 0 : Parent?.MajorRevision == 2 && !options.ForDataBank ? (Parent.Revision == "2.1" ? 2.1 : 2) : 1);
        Format = SegYSampleFormat.Find(options.SampleFormat switch
        {
            SampleFormat.Ibm => 1,
            SampleFormat.Ieee => 5,
            _ when options.ForDataBank => 1,
            _ when keepsFormat && (IsKept || Parent!.SampleFormat.Revision <= Revision) => Parent!.SampleFormat.Code,
            _ => Revision == 0 ? 1 : 5,
        })!;

        // Extension 1 would override what geometry writes, and has no values for traces that are put in.
        ExtraHeaders = Parent is not null && (IsKept || (Revision >= 2 && options.Geometry is null && !options.FillGaps)) ? Parent.ExtraHeaders : 0;
        HasExtension = ExtraHeaders > 0 && Parent!.HasExtension;
        Lengths = options.TraceLength ?? (Parent is not null && !options.ForDataBank ? TraceLengthPolicy.Keep : TraceLengthPolicy.Pad);
    }

    public SegYLayout? Origin { get; }

    /// <summary>The SEG-Y file whose file headers the new one inherits.</summary>
    public SegYLayout? Parent { get; }

    /// <summary>Whether the parent's bytes stay as they are wherever nothing was changed.</summary>
    public bool IsKept { get; }

    public ByteOrder Order { get; }

    public double Revision { get; set; }

    public bool MayRaiseRevision { get; }

    public SegYSampleFormat Format { get; }

    public int ExtraHeaders { get; }

    public bool HasExtension { get; }

    public TraceLengthPolicy Lengths { get; }
}
