using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Seg2;

/// <summary>Traces of one file that follow each other with equal settings.</summary>
internal sealed class Seg2SetInfo(Seg2Record record, Seg2Settings settings) : TraceSetInfo
{
    private Seg2SetInfo? _raw;

    public Seg2Settings Settings { get; } = settings;

    /// <summary>The same traces with their samples as stored.</summary>
    public Seg2SetInfo Raw => _raw ??= new(record, Settings with { IsDescaled = false, SampleUnit = null });

    public override string FormatName => "SEG-2";

    public override bool IsFieldRecording => true;

    public override string History => Settings switch
    {
        { IsDescaled: false } => "FROM SEG-2, SAMPLES AS STORED, UNIT UNKNOWN",
        { SampleUnit: Seg2Settings.Millivolts } => "FROM SEG-2, SAMPLES IN MILLIVOLTS FOR ONE SHOT",
        { SampleUnit: { } unit } => $"FROM SEG-2, SAMPLES IN {SafeText.Printable(unit)} FOR ONE SHOT",
        _ => "FROM SEG-2, SAMPLES DESCALED FOR ONE SHOT, UNIT UNKNOWN",
    };

    public override string? InstrumentMaker => record.Maker;

    public override string OwnContent => "the other strings of SEG-2, such as NOTE, SKEW and POLARITY";

    public override LengthUnit? LengthUnit => record.MetresPerUnit is null ? null : Traces.LengthUnit.Metres;

    public override int PositionDecimals => 3;

    public override bool PositionsAreAlongLine => Settings.IsAlongLine;

    public override void NameOwnValues(OmittedValues omitted) => omitted.Note("the other strings of SEG-2");
}
