using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive;

/// <summary>The verdict on one line of a delivery: on its own files, and on what was found between them.</summary>
public sealed class LineResult
{
    public string Line { get; set; } = "";

    public string Verdict => ErrorCount == 0 ? "Passed" : "Failed";

    public long ErrorCount { get; set; }

    public long WarningCount { get; set; }

    /// <summary>The shot points whose records are listed, but are not in the data.</summary>
    public double[] LostShots { get; set; } = [];

    public override string ToString() => SafeText.Printable($"{Line}: {Verdict}");
}
