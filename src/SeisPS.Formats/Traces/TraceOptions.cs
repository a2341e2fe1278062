using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Traces;

/// <summary>Which traces are wanted. A trace must pass every filter that is given.</summary>
internal sealed record TraceFilter
{
    public long[]? Number { get; init; }

    /// <summary>Fields, each with the values that pass.</summary>
    public IReadOnlyList<(TraceField Field, long[] Values)> Fields { get; init; } = [];

    public TraceKind[]? Kind { get; init; }

    public bool TakesAll => Number is null && Kind is null && Fields.Count == 0;

    /// <param name="values">Null adds no test.</param>
    public TraceFilter With(TraceField field, long[]? values) =>
        values is null ? this : this with { Fields = [.. Fields, (field, values)] };

    public TraceFilter With(TraceField field, int[]? values) =>
        With(field, values?.Select(value => (long)value).ToArray());

    /// <summary>Whether a record without traces is wanted.</summary>
    public bool TakesRecord(long number) =>
        Number is null
        && Kind is null
        && Fields.All(test => test.Field == TraceField.FieldRecord && test.Values.Contains(number));
}

/// <summary>
/// How to read traces, and what the user knows better than the file. Null leaves a choice to the file.
/// </summary>
internal sealed record TraceOptions
{
    public SeisFormat? Format { get; init; }

    public ByteOrder? ByteOrder { get; init; }

    /// <summary>Microseconds.</summary>
    public double? SampleInterval { get; init; }

    /// <summary>The length of traces whose headers do not give it.</summary>
    public int? SampleCount { get; init; }

    /// <summary>Options of a type that one format declares, and that the others pass over.</summary>
    public object? ForFormat { get; init; }

    /// <summary>Goes on from the next sound trace after damage.</summary>
    public bool Salvage { get; init; }

    /// <summary>Leaves the samples as stored, without their factor to physical units.</summary>
    public bool Raw { get; init; }

    /// <summary>Whether the samples of most traces are wanted at once, and not only their headers.</summary>
    public bool ReadsSamples { get; init; }

    /// <summary>Whether a script will see the header values, and so is to be warned of doubtful ones.</summary>
    public bool ReportsDoubts { get; init; }

    public TraceFilter Filter { get; init; } = new();

    /// <summary>Milliseconds from the shot.</summary>
    public double? FromTime { get; init; }

    public double? ToTime { get; init; }

    /// <summary>Gets each sound set that has no traces, such as a file of headers alone, for a copy to keep.</summary>
    public Action<TraceSetInfo>? OnEmptySet { get; init; }
}
