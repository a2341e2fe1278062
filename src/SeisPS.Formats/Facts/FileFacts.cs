using System.Runtime.InteropServices;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Facts;

/// <summary>
/// All that the checks between files need of one file, so that a cached file need not be opened again.
/// </summary>
internal sealed class FileFacts
{
    public SeisFormat Format { get; set; }

    public DataRole Role { get; set; }

    public string? Description { get; set; }

    public string? Revision { get; set; }

    public long? RecordCount { get; set; }

    public long? TraceCount { get; set; }

    /// <summary>The lines, as the file spells them. Of 3D relations and receivers too.</summary>
    public List<string> Lines { get; set; } = [];

    /// <summary>Whether the format has room for a whole name, with its owner prefix.</summary>
    public bool HoldsFullNames { get; set; }

    /// <summary>Whether the lines are what was typed into a recorder, which is often not their name.</summary>
    public bool HoldsRecorderLines { get; set; }

    /// <summary>The line number of a SEG-Y binary header.</summary>
    public long? LineNumber { get; set; }

    /// <summary>A header text that holds the name of a survey, if there is one.</summary>
    public List<string> SurveyNames { get; set; } = [];

    /// <summary>Of a text without a format: its words that could be the name of a line.</summary>
    public List<string> Mentions { get; set; } = [];

    /// <summary>Of a geometry file: its sources, receivers and relations, by which it is put into a set.</summary>
    public long[]? RowCounts { get; set; }

    /// <summary>Whether the receivers are towed, and so have neither stations nor relations.</summary>
    public bool TowsReceivers { get; set; }

    public bool Is3D { get; set; }

    /// <summary>
    /// Whether <see cref="Records"/> are CDP gathers: SEG-Y sorted so, or a FID file in the form of RD 5.
    /// </summary>
    public bool ListsCdps { get; set; }

    /// <summary>
    /// The most shots, CDPs, receiver positions and runs of channels that are kept of one file, of each.
    /// </summary>
    public const int MaxKept = 200_000;

    /// <summary>Whether the file has more shots, CDPs or receivers than are kept of one file.</summary>
    public bool HasMoreThanKept { get; set; }

    /// <summary>Equal for files with the same bytes, and seldom for others.</summary>
    public string? Fingerprint { get; set; }

    public List<Statement> Statements { get; set; } = [];

    /// <summary>What the coordinates are measured in. Those of <see cref="Records"/> are in the first.</summary>
    public List<Frame> Frames { get; set; } = [];

    /// <summary>Those of a stack are the records that its traces name, and those of a text the ones it lists.</summary>
    public List<RecordFact> Records { get; set; } = [];

    public List<PointSet> Points { get; set; } = [];
}
