using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY.Checks;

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

/// <summary>What is asked of a conversion to SEG-Y. Null leaves a choice to the input.</summary>
internal sealed record SegYConversionOptions(string Destination)
{
    public bool Force { get; init; }

    public SampleFormat? SampleFormat { get; init; }

    /// <summary>0, 1, 2 or 2.1.</summary>
    public double? Revision { get; init; }

    public TraceLengthPolicy? TraceLength { get; init; }

    public SplitKey? SplitBy { get; init; }

    public GeometryJoin? Geometry { get; init; }

    public RuleSet? Rules { get; init; }

    public string? Line { get; init; }

    public SurveyInfo? Info { get; init; }

    /// <summary>Whether the traces are stacked, where the input's own headers are not to decide.</summary>
    public bool? Stacked { get; init; }

    public Encoding? Encoding { get; init; }

    public string? Report { get; init; }

    public bool FillGaps { get; init; }

    public bool Raw { get; init; }

    public bool Salvage { get; init; }

    /// <summary>Whether the rule set asks for the headers of RD CGI-02-2000.</summary>
    public bool ForDataBank => Rules?.SeverityOf(RdSegYRules.Card) is not null;

    /// <summary>Whether a SEG-Y input may keep its byte order, revision, sample format and extra headers.</summary>
    public bool KeepsLayout => (SampleFormat, Revision, TraceLength, Geometry) is (null, null, null, null) && !FillGaps && !ForDataBank;

    /// <summary>Throws for options that contradict each other or name a file that cannot be written, before anything is read.</summary>
    public void Check()
    {
        if (SampleFormat == Conversion.SampleFormat.Ieee && (ForDataBank || Revision == 0))
            throw FileRules.BadArgument.At(Place.Nowhere, $"{(ForDataBank ? "The data bank" : "SEG-Y rev 0")} takes IBM floats, not IEEE.", "Leave out -SampleFormat.");
        if (SplitBy == SplitKey.Line && Line is not null)
            throw FileRules.BadArgument.At(Place.Nowhere, "-Line names one line, and -SplitBy Line writes several.", "Leave out -Line: each file is named after its own line.");
        if (Encoding is not (null or { IsSingleByte: true }))
            throw FileRules.BadArgument.At(Place.Nowhere, $"A card has a byte a letter, which {Encoding.WebName} has not.", "Use Ebcdic, Ascii or a code page such as 1251.");
        if (SplitBy is null)
            OutputFile.CheckDestination(Destination, Force);
        if (Report is not null)
            OutputFile.CheckDestination(Report, Force);
    }
}

[RuleTable]
internal static class ConversionRules
{
    public static readonly Rule MissingValue = Rule.Failure("convert.missing-value", "A value that the data bank demands can be derived from nothing.");

    public static readonly Rule Order = Rule.Failure("convert.order", "The traces are not in the order that filling gaps needs.", "Sort them, as in Get-SegYTrace | Sort-Object Cdp.");

    public static readonly Rule Rejected = Rule.Notice("convert.breaks-rule", "The new file has an error under the rule set.");

    public static readonly Rule Revision = Rule.Notice("convert.revision", "The traces need SEG-Y rev 2.", "Programs that know only rev 1 cannot read the file.");
}
