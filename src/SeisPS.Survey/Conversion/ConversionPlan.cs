using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Geometry;
using SeisPS.Survey.Traces;

namespace SeisPS.Survey.Conversion;

/// <summary>What is asked of a conversion, whatever the formats.</summary>
internal sealed record ConversionPlan(string Destination, ITraceTarget Target)
{
    public bool Force { get; init; }

    /// <summary>Whether the destination may be a file that traces came from.</summary>
    public bool MayReplaceInput { get; init; }

    public TraceOptions Reading { get; init; } = new();

    public SplitKey? SplitBy { get; init; }

    public ShotFinder? Geometry { get; init; }

    /// <summary>Whether the geometry goes before the positions that stacked traces have.</summary>
    public bool ReplacesPositions { get; init; }

    public bool FillsGaps { get; init; }

    /// <summary>Whether the traces are stacked, where their own headers are not to decide.</summary>
    public bool? Stacked { get; init; }

    /// <summary>Whether a stacked trace gets its position in every pair of fields, even without geometry.</summary>
    public bool CompletesStacks { get; init; }

    /// <summary>Whether the user has said that the positions are lengths, and no angles.</summary>
    public bool HasLengths { get; init; }

    /// <summary>Files that are read for other things than traces, and must not be written over.</summary>
    public IReadOnlyList<string> OtherInputs { get; init; } = [];

    public IConversionReport? Report { get; init; }

    /// <summary>
    /// Throws for options that cannot be met or a file that cannot be written, before anything is read.
    /// </summary>
    public void Check()
    {
        TraceFiles.Check(Reading);
        if (SplitBy is null)
            OutputFile.CheckDestination(Destination, Force);
        if (Report is not null)
            OutputFile.CheckDestination(Report.Path, Force);
    }
}

/// <summary>A text that a data bank wants with the new files.</summary>
internal interface IConversionReport
{
    string Path { get; }

    void Write(OutputFile file, ConversionLog log);
}

/// <summary>What a conversion did.</summary>
internal sealed record ConversionLog(
    ConversionPlan Plan,
    IReadOnlyList<string> Inputs,
    IReadOnlyList<Finding> Problems,
    bool IsComplete,
    IReadOnlyList<(string Path, WriteResult Result)> Outputs);
