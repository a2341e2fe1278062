using SeisPS.Formats.Binary;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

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

/// <summary>An entry of the textual header: its card, its label and the label's column, and the columns of its value.</summary>
internal sealed record RdCard(string Name, int Card, string Label, int LabelColumn, int First, int Last, RdNeed Need = RdNeed.Recommended);

internal sealed record RdField(BinaryField Field, RdNeed Need = RdNeed.Mandatory);

/// <summary>What RD CGI-02-2000 demands of SEG-Y headers: tables 3-6 before stack, tables 7-9 after.</summary>
internal sealed record RdHeaders(bool IsStacked, IReadOnlyList<RdCard> Cards, IReadOnlyList<RdField> Binary, IReadOnlyList<RdField> Trace)
{
    // Table 4's card numbers slipped in print; these are the cards of the rev 0 template, whose labels it lists.
    public static readonly RdHeaders PreStack = new(
        IsStacked: false,
        [
            new("Client", 1, "CLIENT", 5, 12, 33, RdNeed.Mandatory),
            new("Contractor", 1, "COMPANY", 35, 43, 63),
            new("Crew", 1, "CREW NO", 65, 73, 80),
            new("Line", 2, "LINE", 5, 10, 19, RdNeed.Mandatory),
            new("Area", 2, "AREA", 21, 26, 47, RdNeed.Mandatory),
            new("MapId", 2, "MAP ID", 49, 56, 80, RdNeed.Mandatory),
            new("Reel", 3, "REEL NO", 5, 13, 21),
            new("Day", 3, "DAY-START OF REEL", 23, 41, 43),
            new("Year", 3, "YEAR", 45, 50, 53),
            new("Observer", 3, "OBSERVER", 55, 64, 80),
            new("InstrumentMaker", 4, "INSTRUMENT: MFG", 5, 21, 30),
            new("InstrumentModel", 4, "MODEL", 32, 38, 47),
            new("InstrumentSerial", 4, "SERIAL NO", 49, 59, 80),
            new("DataTraces", 5, "DATA TRACES/RECORD", 5, 24, 29, RdNeed.Mandatory),
            new("AuxiliaryTraces", 5, "AUXILIARY TRACES/RECORD", 31, 55, 61, RdNeed.Mandatory),
            new("Fold", 5, "CDP FOLD", 63, 72, 80),
            new("SampleInterval", 6, "SAMPLE INTERVAL", 5, 21, 27, RdNeed.Mandatory),
            new("SampleCount", 6, "SAMPLES/TRACE", 29, 43, 47, RdNeed.Mandatory),
            new("BitsPerInch", 6, "BITS/IN", 49, 57, 60),
            new("BytesPerSample", 6, "BYTES/SAMPLE", 62, 75, 80),
            new("RecordingFormat", 7, "RECORDING FORMAT", 5, 22, 27, RdNeed.Mandatory),
            new("ReelFormat", 7, "FORMAT THIS REEL", 29, 46, 51, RdNeed.Mandatory),
            new("MeasurementSystem", 7, "MEASUREMENT SYSTEM", 53, 72, 80),
            new("FloatingPoint", 8, "SAMPLE CODE: FLOATING PT", 5, 30, 32),
            new("FixedPoint", 8, "FIXED PT", 34, 43, 45),
            new("FixedPointGain", 8, "FIXED PT-GAIN", 47, 61, 63),
            new("Correlated", 8, "CORRELATED", 65, 76, 80),
            new("GainFixed", 9, "GAIN  TYPE: FIXED", 5, 23, 25),
            new("GainBinary", 9, "BINARY", 27, 34, 36),
            new("GainFloatingPoint", 9, "FLOATING POINT", 38, 53, 55),
            new("GainOther", 9, "OTHER", 57, 63, 80),
            new("AliasFilter", 10, "FILTERS: ALIAS", 5, 20, 22),
            new("NotchFilter", 10, "HZ  NOTCH", 24, 34, 36),
            new("LowCut", 10, "HZ  BAND", 38, 47, 49),
            new("HighCut", 10, "-", 50, 52, 55),
            new("LowCutSlope", 10, "HZ  SLOPE", 56, 66, 68),
            new("HighCutSlope", 10, "-", 69, 71, 73),
            new("", 10, "DB/OCT", 74, 80, 80),
            new("SourceType", 11, "SOURCE: TYPE", 5, 18, 27),
            new("SourcesPerPoint", 11, "NUMBER/POINT", 29, 42, 47),
            new("SourceInterval", 11, "POINT INTERVAL", 49, 64, 80),
            new("SourcePattern", 12, "PATTERN:", 9, 18, 42),
            new("SourcePatternLength", 12, "LENGTH", 44, 51, 56),
            new("SourcePatternWidth", 12, "WIDTH", 58, 64, 80),
            new("SweepStart", 13, "SWEEP: START", 5, 18, 20),
            new("SweepEnd", 13, "HZ  END", 22, 30, 32),
            new("SweepLength", 13, "HZ  LENGTH", 34, 45, 49),
            new("SweepChannel", 13, "MS  CHANNEL NO", 50, 65, 67),
            new("SweepType", 13, "TYPE", 69, 74, 80),
            new("StartTaper", 14, "TAPER: START LENGTH", 5, 25, 29),
            new("EndTaper", 14, "MS  END LENGTH", 31, 46, 50),
            new("TaperType", 14, "MS  TYPE", 52, 61, 80),
            new("NearOffset", 15, "SPREAD: OFFSET", 5, 20, 25),
            new("FarOffset", 15, "MAX DISTANCE", 27, 40, 45),
            new("GroupInterval", 15, "GROUP INTERVAL", 47, 62, 80),
            new("GeophonesPerGroup", 16, "GEOPHONES: PER GROUP", 5, 26, 28),
            new("GeophoneSpacing", 16, "SPACING", 30, 38, 40),
            new("GeophoneFrequency", 16, "FREQUENCY", 42, 52, 54),
            new("GeophoneMaker", 16, "MFG", 56, 60, 67),
            new("GeophoneModel", 16, "MODEL", 69, 75, 80),
            new("GeophonePattern", 17, "PATTERN:", 9, 18, 42),
            new("GeophonePatternLength", 17, "LENGTH", 44, 51, 56),
            new("GeophonePatternWidth", 17, "WIDTH", 58, 64, 80),
            new("SortedByRecord", 18, "TRACES SORTED BY: RECORD", 5, 30, 32),
            new("SortedByCdp", 18, "CDP", 34, 38, 40),
            new("SortedByOther", 18, "OTHER", 42, 48, 80),
            new("RecoveryNone", 19, "AMPLITUDE RECOVERY: NONE", 5, 30, 33),
            new("RecoverySpherical", 19, "SPHERICAL DIV", 34, 49, 53),
            new("RecoveryAgc", 19, "AGC", 54, 59, 60),
            new("RecoveryOther", 19, "OTHER", 61, 68, 80),
            new("Projection", 20, "MAP PROJECTION", 5, 20, 39),
            new("Zone", 20, "ZONE ID", 41, 49, 53),
            new("CoordinateUnits", 20, "COORDINATE UNITS", 55, 72, 80),

            // Table 3 ends this value at column 45; nothing follows it, so a longer one may run on.
            new("Processor", 21, "PROCESSING:", 5, 27, 80, RdNeed.Mandatory),
            new("Processing", 22, "PROCESSING:", 5, 17, 80),

            // The card of these two is lost in print: they are written here, and found on any card by their labels.
            new("Survey", 23, "SURVEY NAME", 5, 17, 45),
            new("LineName", 23, "LINE NAME", 47, 57, 80),
            new("GridOrigin", 27, "GRID ORIG", 5, 15, 80, RdNeed.Mandatory3D),
            new("BinSize", 31, "BIN SIZE AND AZIMUTH", 5, 26, 80, RdNeed.Mandatory3D),
            new("Increments", 32, "I-LINE AND X-LINE INCREMENTS", 5, 34, 80, RdNeed.Mandatory3D),
        ],
        [
            new(B.LineNumber), new(B.ReelNumber), new(B.DataTraces), new(B.AuxiliaryTraces, RdNeed.ZeroAllowed),
            new(B.SampleInterval), new(B.SampleCount), new(B.FormatCode), new(B.MeasurementSystem),
        ],
        [
            new(F.FieldRecord), new(F.Channel), new(F.TraceId), new(F.SourceX), new(F.SourceY), new(F.ReceiverX), new(F.ReceiverY),
            new(F.CoordinateUnits), new(F.Delay, RdNeed.ZeroAllowed), new(F.SampleCount), new(F.SampleInterval),
        ]);

    // Table 7 gives cards but neither labels nor columns: a checker may demand only that the cards have text.
    public static readonly RdHeaders PostStack = new(
        IsStacked: true,
        [
            new("Client", 1, "CLIENT", 5, 12, 80, RdNeed.Mandatory),
            new("Area", 2, "AREA", 5, 10, 80, RdNeed.Mandatory),
            new("Processor", 20, "PROCESSED BY", 5, 18, 80, RdNeed.Mandatory),
            new("Processing", 21, "", 5, 5, 80, RdNeed.Mandatory),
            new("Relation", 36, "", 5, 5, 80, RdNeed.Mandatory),
            new("Line", 37, "LINE", 5, 10, 39, RdNeed.Mandatory),
            new("Survey", 37, "SURVEY", 41, 48, 80),
            new("Projection", 38, "", 5, 5, 80, RdNeed.Mandatory),
            new("Grid", 39, "", 5, 5, 80, RdNeed.Mandatory3D),
        ],
        [
            new(B.LineNumber), new(B.ReelNumber), new(B.SampleInterval), new(B.SampleCount), new(B.FormatCode), new(B.Fold), new(B.MeasurementSystem),
        ],
        [
            new(F.SequenceInLine), new(F.SequenceInFile), new(F.FieldRecord, RdNeed.Recommended), new(F.Channel, RdNeed.Recommended),
            new(F.SourcePoint, RdNeed.Mandatory2D), new(F.Cdp), new(F.TraceId), new(F.SourceX), new(F.SourceY), new(F.ReceiverX), new(F.ReceiverY),
            new(F.CoordinateUnits), new(F.TotalStatic, RdNeed.ZeroAllowed), new(F.SampleCount), new(F.SampleInterval), new(F.CdpX), new(F.CdpY),
            new(F.Inline, RdNeed.Mandatory3D), new(F.Crossline, RdNeed.Mandatory3D),
        ]);

    /// <summary>The last card of the processing history after stack, which starts on the card of "Processing".</summary>
    public const int LastHistoryCard = 35;

    public const string EndCard = "END EBCDIC";

    public string CardClause => IsStacked ? "RD 6.2, table 7" : "RD 5.5.1, table 3";

    public string BinaryClause => IsStacked ? "RD 6.3, table 8" : "RD 5.5.3, table 5";

    public string TraceClause => IsStacked ? "RD 6.4, table 9" : "RD 5.5.4, table 6";

    public RdCard this[string name] => Find(name) ?? throw new ArgumentException($"The RD's cards have no {name}.", nameof(name));

    public static RdHeaders For(bool stacked) => stacked ? PostStack : PreStack;

    public RdCard? Find(string name) => name.Length == 0 ? null : Cards.FirstOrDefault(card => card.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
