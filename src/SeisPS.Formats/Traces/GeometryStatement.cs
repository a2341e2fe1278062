using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Traces;

/// <summary>What the geometry that positions the traces says of the survey, for the headers of a new file.</summary>
internal sealed record GeometryStatement
{
    public ReferenceSystem? System { get; init; }

    public LengthUnit? LengthUnit { get; init; }

    /// <summary>The line of all the shots, if they have one.</summary>
    public string? OnlyLine { get; init; }

    public string? Area { get; init; }

    public string? Client { get; init; }

    public string? Contractor { get; init; }
}
