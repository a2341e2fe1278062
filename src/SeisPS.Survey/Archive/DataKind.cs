namespace SeisPS.Survey.Archive;

/// <summary>What a file is to a delivery: the kinds of data of RD 1.4, in its order.</summary>
public enum DataKind
{
    /// <summary>Anything else, which the RD calls additional information.</summary>
    Other,

    /// <summary>A FID file.</summary>
    RecordList,
    Geometry,
    FieldData,

    /// <summary>Shot or CDP gathers before stack.</summary>
    Gathers,
    Stack,
    Velocities,
    Vsp,
    CheckShots,
    Interpretation,
    Report,

    /// <summary>Field tests and trials (RD 11).</summary>
    Experimental,

    /// <summary>A scanned document, such as an observer's log (RD 5.4).</summary>
    Scan,
}
