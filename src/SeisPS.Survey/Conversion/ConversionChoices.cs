namespace SeisPS.Survey.Conversion;

/// <summary>How a SEG-Y file stores its samples.</summary>
public enum SampleFormat
{
    Ieee,
    Ibm,
}

/// <summary>What becomes of traces that differ in length.</summary>
public enum TraceLengthPolicy
{
    /// <summary>Zeros bring each to the length of the longest, which is what most programs expect.</summary>
    Pad,

    /// <summary>Each keeps its length, and the binary header says that lengths vary.</summary>
    Keep,
    Error,
}

/// <summary>What each file of a split conversion holds.</summary>
public enum SplitKey
{
    Line,
    Record,
    FieldRecord = Record,
}
