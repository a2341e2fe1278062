using System.Text;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>What is asked of a new SEG-Y file. Null leaves a choice to the input.</summary>
internal sealed record SegYTarget : ITraceTarget
{
    public FormatInfo Format => SegYFormat.Description;

    public SegYProfile Profile { get; init; } = new();

    /// <summary>IBM or IEEE floats.</summary>
    public int? FormatCode { get; init; }

    /// <summary>0, 1, 2 or 2.1.</summary>
    public double? Revision { get; init; }

    public UnequalLengths? Lengths { get; init; }

    public string? Line { get; init; }

    public SurveyInfo? Info { get; init; }

    /// <summary>Set if geometry gives the traces their positions.</summary>
    public GeometryStatement? Geometry { get; init; }

    /// <summary>Whether the traces are stacked, where the input's own headers are not to decide.</summary>
    public bool? Stacked { get; init; }

    /// <summary>Of the textual header.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Whether dead traces may come between those of the input.</summary>
    public bool HasFillers { get; init; }

    /// <summary>Whether steps change the traces, so that their old headers no longer tell the truth.</summary>
    public bool ChangesTraces => Geometry is not null || HasFillers;

    /// <summary>Whether a SEG-Y input may keep its byte order, revision, sample format and extra headers.</summary>
    public bool KeepsLayout =>
        FormatCode is null && Revision is null && Lengths is null && !ChangesTraces && !Profile.IsBinding;

    /// <summary>Throws for options that contradict each other, before anything is read.</summary>
    public void Check()
    {
        bool needsIbm = Profile.FormatCode == SegYSampleFormat.Ibm.Code || Revision == 0;
        if (needsIbm && FormatCode == SegYSampleFormat.Ieee.Code)
        {
            string who = Profile.FormatCode is null ? "SEG-Y rev 0" : "The data bank";
            throw FileRules.BadArgument.At(
                Place.Nowhere, $"{who} takes IBM floats, not IEEE.", "Leave out -SampleFormat.");
        }
        if (Info?.System is { Grid: not null } stated
            && Geometry?.System is { Grid: not null } found
            && !stated.ForEasting(found.Grid.FalseEasting).IsSameAs(found))
        {
            throw FileRules.BadArgument.At(
                Info.Path,
                $"the projection is {stated}, and the geometry is in {found}.",
                "Correct the projection, or convert the geometry with Convert-SeisCoordinate.");
        }
        if (Encoding is { IsSingleByte: false })
        {
            throw FileRules.BadArgument.At(
                Place.Nowhere,
                $"A card has a byte a letter, which {Encoding.WebName} has not.",
                "Use Ebcdic, Ascii or a code page such as 1251.");
        }
    }

    public bool Keeps(TraceSetInfo emptySet) => emptySet is SegYSetInfo;

    public ITraceSink Create(SinkStart start) => new SegYSink(this, start);
}

/// <summary>What becomes of traces that differ in length.</summary>
internal enum UnequalLengths
{
    Pad,
    Keep,
    Refuse,
}
