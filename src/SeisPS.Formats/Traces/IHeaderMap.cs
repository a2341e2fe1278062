namespace SeisPS.Formats.Traces;

/// <summary>Takes what a user says of where a file's trace headers keep their fields.</summary>
internal interface IHeaderMap
{
    /// <summary>What can be said of one field.</summary>
    static IReadOnlyList<string> Keys { get; } = ["Byte", "Type", "Scalar", "Scale"];

    void Add(Place place, string name, string? position, string? type, string? scalar, string? scale);
}
