using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Points;

/// <summary>A format that points can be converted to.</summary>
internal interface IPointTarget
{
    CardWriter NewWriter(OutputFile file, Reporter reporter);

    void Write(IReadOnlyList<PointInput> inputs, IPointOutputs outputs, Reporter reporter);
}

/// <summary>Where a conversion of points goes: into one file, or into a folder, where each input has its own.</summary>
internal interface IPointOutputs
{
    string Destination { get; }

    bool IsFolder { get; }

    /// <param name="extension">Of the input's file in a folder.</param>
    CardWriter WriterFor(PointInput input, string extension);
}
