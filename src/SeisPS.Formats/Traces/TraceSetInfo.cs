namespace SeisPS.Formats.Traces;

internal enum LengthUnit
{
    Metres = 1,
    Feet = 2,
}

/// <summary>
/// What is true of a run of traces that were recorded alike: a channel set, or a whole file. A cursor hands out the
/// same object for as long as it holds, so that a sink does the work for it once.
/// </summary>
internal abstract class TraceSetInfo
{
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

    private sealed class FillerSet : TraceSetInfo;
}
