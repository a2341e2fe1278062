using SeisPS.Formats.Binary;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>How a new SEG-Y file is laid out, as the user and its first trace decide.</summary>
internal sealed class SegYShape
{
    public SegYShape(SegYTarget target, SinkStart start)
    {
        Origin = (start.First as SegYSetInfo)?.Layout;
        Parent = Origin is { HasFileHeaders: true } ? Origin : null;
        SegYSampleFormat? oldFormat =
            FormatThatHolds(Origin is { Format: SeisFormat.Passcal } ? Origin : Parent, start.HasNewSamples);
        Kept = target.KeepsLayout && oldFormat is not null ? Parent : null;
        MayRaiseRevision = target.Revision is null && target.Profile.Revision is null;
        Revision = target.Revision ?? target.Profile.Revision ?? InheritedRevision();
        Format = ChooseFormat(target.FormatCode ?? target.Profile.FormatCode, oldFormat);

        // Extension 1 would override what geometry writes, and has no values for traces that are put in.
        bool keepsExtras = Kept is not null || (Revision >= 2 && !target.ChangesTraces);
        ExtraHeaders = keepsExtras ? Parent?.ExtraHeaders ?? 0 : 0;
        HasExtension = ExtraHeaders > 0 && Parent is { HasExtension: true };
        bool keepsLengths = Parent is not null && !target.Profile.IsBinding;
        Lengths = target.Lengths ?? (keepsLengths ? UnequalLengths.Keep : UnequalLengths.Pad);
    }

    /// <summary>The layout of the first trace's file, if that is SEG-Y or Seismic Unix.</summary>
    public SegYLayout? Origin { get; }

    /// <summary>The SEG-Y file whose file headers the new one inherits.</summary>
    public SegYLayout? Parent { get; }

    /// <summary>The parent, if its bytes stay as they are wherever nothing was changed.</summary>
    public SegYLayout? Kept { get; }

    public ByteOrder Order => Kept?.Order ?? ByteOrder.BigEndian;

    public double Revision { get; set; }

    public bool MayRaiseRevision { get; }

    public SegYSampleFormat Format { get; }

    public int ExtraHeaders { get; }

    public bool HasExtension { get; }

    public UnequalLengths Lengths { get; }

    public TraceForm Traces => new(SegYTraceFields.Length * (1 + ExtraHeaders), HasExtension, Format.Width, Order);

    // Integers may not hold what a script has made of the samples.
    private static SegYSampleFormat? FormatThatHolds(SegYLayout? parent, bool hasNewSamples)
    {
        SegYSampleFormat? format = parent?.SampleFormat;
        return format is { IsFloat: true } || !hasNewSamples ? format : null;
    }

    private double InheritedRevision()
    {
        if (Kept is { MajorRevision: 0 })
            return 0;
        if (Parent is { MajorRevision: 2 })
            return Parent.Revision == "2.1" ? 2.1 : 2;
        return 1;
    }

    private SegYSampleFormat ChooseFormat(int? askedCode, SegYSampleFormat? old)
    {
        if (askedCode is { } code && SegYSampleFormat.Find(code) is { } asked)
            return asked;
        if (old is not null && (Kept is not null || old.Revision <= Revision))
            return old;
        return Revision == 0 ? SegYSampleFormat.Ibm : SegYSampleFormat.Ieee;
    }
}
