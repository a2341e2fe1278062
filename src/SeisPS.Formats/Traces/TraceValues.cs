namespace SeisPS.Formats.Traces;

/// <summary>Values by field, without allocating. A field that is set to null is stated to be unknown.</summary>
internal sealed class TraceValues
{
    private static readonly int FieldCount = Enum.GetValues<TraceField>().Length;

    private double?[] _values = new double?[FieldCount];
    private ulong _stated;

    public string? SourceLine { get; set; }

    public string? ReceiverLine { get; set; }

    /// <summary>The unit of the trace's lengths, where a step has settled it.</summary>
    public LengthUnit? LengthUnit { get; set; }

    public bool IsEmpty => _stated == 0 && SourceLine is null && ReceiverLine is null;

    public double? this[TraceField field]
    {
        get => States(field) ? _values[(int)field] : null;
        set
        {
            _values[(int)field] = value;
            _stated |= 1UL << (int)field;
        }
    }

    public bool States(TraceField field) => (_stated & (1UL << (int)field)) != 0;

    public void SetIfKnown(TraceField field, double? value)
    {
        if (value is not null)
            this[field] = value;
    }

    public void Clear()
    {
        _stated = 0;
        SourceLine = null;
        ReceiverLine = null;
        LengthUnit = null;
    }

    public TraceValues Copy()
    {
        var copy = (TraceValues)MemberwiseClone();
        copy._values = [.. _values];
        return copy;
    }
}
