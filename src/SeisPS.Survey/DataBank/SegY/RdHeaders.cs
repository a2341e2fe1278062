using SeisPS.Formats.Binary;
using SeisPS.Formats.SegY;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.DataBank.SegY;

internal enum RdNeed
{
    Mandatory,

    /// <summary>Mandatory for binned 3D data.</summary>
    Mandatory3D,

    /// <summary>Mandatory for a 2D line.</summary>
    Mandatory2D,
    Recommended,

    /// <summary>Mandatory, but zero is a value, so that no check can miss it.</summary>
    ZeroAllowed,
}

internal sealed record RdField(BinaryField Field, RdNeed Need = RdNeed.Mandatory);

/// <summary>What RD CGI-02-2000 demands of SEG-Y headers: tables 3-6 before stack, tables 7-9 after.</summary>
internal sealed class RdHeaders
{
    /// <summary>
    /// The last card of the processing history after stack, which starts on the card of "Processing".
    /// </summary>
    public const int LastHistoryCard = 35;

    // Table 4's card numbers slipped in print; its labels are those of the standard's template.
    public static readonly RdHeaders PreStack = new()
    {
        IsStacked = false,
        Cards = new CardTemplate(
        [
            .. StandardCards.Template.Entries,

            // The card of these two is lost in print: they are written here, and found on any card by their labels.
            new("Survey", 23, "SURVEY NAME", 5, 17, 45),
            new("LineName", 23, "LINE NAME", 47, 57, 80),
            new("GridOrigin", 27, "GRID ORIG", 5, 15, 80) { IsOptional = true },
            new("BinSize", 31, "BIN SIZE AND AZIMUTH", 5, 26, 80) { IsOptional = true },
            new("Increments", 32, "I-LINE AND X-LINE INCREMENTS", 5, 34, 80) { IsOptional = true },
        ]),
        MandatoryCards =
        [
            "Client", "Line", "Area", "MapId", "DataTraces", "AuxiliaryTraces", "SampleInterval", "SampleCount",
            "RecordingFormat", "ReelFormat", "Processor",
        ],
        GridCards = ["GridOrigin", "BinSize", "Increments"],
        Binary =
        [
            new(B.LineNumber), new(B.ReelNumber), new(B.DataTraces), new(B.AuxiliaryTraces, RdNeed.ZeroAllowed),
            new(B.SampleInterval), new(B.SampleCount), new(B.FormatCode), new(B.MeasurementSystem),
        ],
        Trace =
        [
            new(F.FieldRecord), new(F.Channel), new(F.TraceId),
            new(F.SourceX), new(F.SourceY), new(F.ReceiverX), new(F.ReceiverY), new(F.CoordinateUnits),
            new(F.Delay, RdNeed.ZeroAllowed), new(F.SampleCount), new(F.SampleInterval),
        ],
    };

    // Table 7 gives cards but neither labels nor columns: a checker may demand only that the cards have text.
    public static readonly RdHeaders PostStack = new()
    {
        IsStacked = true,
        Cards = new CardTemplate(
            [
                new("Client", 1, "CLIENT", 5, 12, 80),
                new("Area", 2, "AREA", 5, 10, 80),
                new("Processor", 20, "PROCESSED BY", 5, 18, 80),
                new("Processing", 21, "", 5, 5, 80),
                new("Relation", 36, "", 5, 5, 80),
                new("Line", 37, "LINE", 5, 10, 39),
                new("Survey", 37, "SURVEY", 41, 48, 80),
                new("Projection", 38, "", 5, 5, 80),
                new("Grid", 39, "", 5, 5, 80) { IsOptional = true },
            ],
            hasColumns: false),
        MandatoryCards = ["Client", "Area", "Processor", "Processing", "Relation", "Line", "Projection"],
        GridCards = ["Grid"],
        Binary =
        [
            new(B.LineNumber), new(B.ReelNumber), new(B.SampleInterval), new(B.SampleCount),
            new(B.FormatCode), new(B.Fold), new(B.MeasurementSystem),
        ],
        Trace =
        [
            new(F.SequenceInLine), new(F.SequenceInFile),
            new(F.FieldRecord, RdNeed.Recommended), new(F.Channel, RdNeed.Recommended),
            new(F.SourcePoint, RdNeed.Mandatory2D), new(F.Cdp), new(F.TraceId),
            new(F.SourceX), new(F.SourceY), new(F.ReceiverX), new(F.ReceiverY), new(F.CoordinateUnits),
            new(F.TotalStatic, RdNeed.ZeroAllowed), new(F.SampleCount), new(F.SampleInterval), new(F.CdpX), new(F.CdpY),
            new(F.Inline, RdNeed.Mandatory3D), new(F.Crossline, RdNeed.Mandatory3D),
        ],
    };

    /// <summary>The entries of both templates.</summary>
    public static IEnumerable<CardEntry> AllEntries => PreStack.Cards.Entries.Concat(PostStack.Cards.Entries);

    public required bool IsStacked { get; init; }

    public required CardTemplate Cards { get; init; }

    public required string[] MandatoryCards { get; init; }

    /// <summary>Mandatory for binned 3D data.</summary>
    public required string[] GridCards { get; init; }

    public required RdField[] Binary { get; init; }

    public required RdField[] Trace { get; init; }

    public static RdHeaders For(bool stacked) => stacked ? PostStack : PreStack;

    /// <summary>Whether a card holds more than its number and the labels of either template.</summary>
    public static bool HasText(SegYText text, int card) => CardTemplate.HasText(text, card, AllEntries);

    /// <summary>Whether the cards must describe a grid. Before stack, only gathers of CDPs are on one.</summary>
    public bool IsOnGrid(bool is3D, SegYLayout? layout) =>
        is3D && (IsStacked || layout?.Binary(B.Sorting) is SegYCodes.CdpEnsemble or SegYCodes.CommonMidpoint);

    public bool Demands(CardEntry entry, bool isOnGrid) =>
        MandatoryCards.Contains(entry.Name) || (isOnGrid && GridCards.Contains(entry.Name));
}
