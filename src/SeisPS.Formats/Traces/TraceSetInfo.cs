namespace SeisPS.Formats.Traces;

internal enum LengthUnit
{
    Metres = 1,
    Feet = 2,
}

/// <summary>The sign that rising pressure or an upward motion has, with the codes of SEG-Y.</summary>
internal enum Polarity
{
    RiseIsNegative = 1,
    RiseIsPositive = 2,
}

/// <summary>
/// What is true of a run of traces that were recorded alike: a channel set, or a whole file. A cursor hands out the
/// same object for as long as it holds, so that a sink does the work for it once.
/// </summary>
internal abstract class TraceSetInfo
{
    /// <summary>
    /// The name of <see cref="InstrumentMaker"/> and <see cref="InstrumentSerial"/> among omitted values.
    /// </summary>
    public const string Recorder = "the recorder's maker and serial number";

    /// <summary>The set of the dead traces that fill gaps. It says nothing of the survey.</summary>
    public static TraceSetInfo Filler { get; } = new FillerSet();

    /// <summary>The format's short name for a text header, such as SEG-D.</summary>
    public virtual string? FormatName => null;

    /// <summary>Whether these are a recorder's own traces, record by record.</summary>
    public virtual bool IsFieldRecording => false;

    /// <summary>One line for a text header: what the traces came from, and what their amplitudes mean.</summary>
    public virtual string? History => null;

    public virtual string? InstrumentMaker => null;

    public virtual double? InstrumentSerial => null;

    /// <summary>What only this format can hold, which is lost in any other; null if there is nothing.</summary>
    public virtual string? OwnContent => null;

    public virtual LengthUnit? LengthUnit => null;

    /// <summary>What the file says in words of its reference system.</summary>
    public virtual string? SystemWords => null;

    public virtual Polarity? Polarity => null;

    /// <summary>SEG-Y's code for the lag of the signal behind a vibrator's pilot.</summary>
    public virtual double? VibratorPolarity => null;

    /// <summary>What stands for the field record, in a format whose records are things of their own.</summary>
    public virtual object? Record => null;

    /// <summary>How many decimals the format keeps of a position.</summary>
    public virtual int PositionDecimals => 2;

    /// <summary>Whether X is a distance along the line, and no easting.</summary>
    public virtual bool PositionsAreAlongLine => false;

    /// <summary>False where the bytes of a CDP's position were any writer's own.</summary>
    public virtual bool AssignsCdpPosition => true;

    /// <summary>The line that the file as a whole is said to be of.</summary>
    public virtual string? Line => null;

    /// <summary>Whether the records share one tape file, as those of a SEG-Y file do.</summary>
    public virtual bool IsOneTapeFile => false;

    /// <summary>May read the first traces of the file.</summary>
    public virtual bool IsStacked => false;

    /// <summary>May read the first traces of the file.</summary>
    public virtual bool Is3D => false;

    /// <summary>Names what the headers of the file or the record have, for a file of another format.</summary>
    public virtual void NameOwnValues(OmittedValues omitted)
    {
    }

    private sealed class FillerSet : TraceSetInfo;
}
