using System.Text.RegularExpressions;
using SeisPS.Formats.Binary;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>The textual and the binary header against the standard and against the traces.</summary>
internal static partial class FileHeaderCheck
{
    private static readonly (BinaryField Field, int Min, int Max)[] Coded =
    [
        (B.Sorting, -1, 9), (B.SweepType, 0, 4), (B.TaperType, 0, 3), (B.Correlated, 0, 2), (B.GainRecovered, 0, 2), (B.AmplitudeRecovery, 0, 4),
        (B.MeasurementSystem, 0, 2), (B.ImpulsePolarity, 0, 2), (B.VibratorPolarity, 0, 8), (B.FixedLength, 0, 1), (B.TimeBasis, 0, 5),
    ];

    public static void Run(SegYSummary summary, Reporter reporter, bool metDamage)
    {
        SegYLayout layout = summary.Layout;
        if (summary.TraceCount == 0 && !metDamage)
            reporter.Report(SegYRules.NoTraces, Place.AtByte(layout.Path, layout.DataStart), "the file has headers but no traces.");
        if (layout.Text is not { } text)
            return;
        CheckForm(layout, reporter);
        CheckText(layout, text, reporter);
        foreach ((BinaryField field, int min, int max) in Coded)
        {
            if (layout.Binary(field) is { } value && (value < min || value > max))
                reporter.Report(SegYRules.FieldValue, layout.PlaceOf(field), $"{field} is {value}; the standard defines {min} to {max}.");
        }
        if (layout.Binary(B.SampleInterval) == 0)
            reporter.Report(SegYRules.SampleInterval, layout.PlaceOf(B.SampleInterval), $"{B.SampleInterval} is 0{(layout.SampleInterval > 0 ? Invariant($"; the first trace states {layout.SampleInterval}") : "")}.");
        if (layout.TraceCount is null && layout.Binary(B.TraceCount) is { } stated and > 0 && stated != summary.TraceCount)
            reporter.Report(SegYRules.TraceCount, layout.PlaceOf(B.TraceCount), $"the binary header states {stated} traces, but the file holds {summary.TraceCount}.");
        foreach (string name in reporter.Rules.RequiredIn(SeisFormat.SegY))
        {
            if (SegYTraceFields.Table.Find(name) is null && B.Table.Find(name) is { } field && layout.Binary(field) is null or 0)
                reporter.Report(SegYRules.RequiredField, layout.PlaceOf(field), $"{field} is not filled.");
        }
        if (!metDamage)
            CheckEnsembles(summary, reporter);
    }

    /// <summary>The number that an entry of a card starts with.</summary>
    public static double? NumberIn(string value) =>
        LeadingNumber().Match(value) is { Success: true } match && Text.TextNumber.TryParseTyped(match.Value, out double number) ? number : null;

    private static void CheckForm(SegYLayout layout, Reporter reporter)
    {
        if (layout.Revision is null)
            reporter.Report(SegYRules.Revision, layout.PlaceOf(B.MajorRevision), $"the revision bytes are {layout.Block[3500]:X2} {layout.Block[3501]:X2}, which name no revision; the file is read as rev {layout.MajorRevision}.");
        else if (layout.SampleFormat.Revision > layout.MajorRevision)
            reporter.Report(SegYRules.FormatRevision, layout.PlaceOf(B.FormatCode), $"format {layout.SampleFormat} came with rev {layout.SampleFormat.Revision}, but the file is marked rev {layout.Revision}.");
        if (layout.Order != ByteOrder.BigEndian && !(layout.MajorRevision >= 2 && layout.Binary(B.ByteOrderMarker) == B.ByteOrderMark))
            reporter.Report(SegYRules.ByteOrder, layout.PlaceOf(B.ByteOrderMarker), "the file is not big-endian, which only rev 2 allows, with a byte-order marker.");
        if (layout.MajorRevision == 0 && layout.ExtendedTextCount > 0)
            reporter.Report(SegYRules.Revision, layout.PlaceOf(B.MajorRevision), $"the file has {Words.Count(layout.ExtendedTextCount, "extended text record")}, but is marked rev 0, which has none.");
        if (layout.Revision == "2.0" && layout.ExtraHeaders > 0 && B.ExtraTraceHeaders20.ReadInteger(layout.Block, layout.Order) != layout.ExtraHeaders)
            reporter.Report(SegYRules.ExtraHeaders, layout.PlaceOf(B.ExtraTraceHeaders), "the file is marked rev 2.0, but stores its count of extra trace headers as rev 2.1 does.");
    }

    private static void CheckText(SegYLayout layout, SegYText text, Reporter reporter)
    {
        if (!Enumerable.Range(1, SegYText.CardCount).Any(card => SegYCardText.Body(text, card).Length > 0))
            reporter.Report(SegYRules.Text, layout.PlaceOfCard(1), "the textual header is blank.");
        CardTemplate template = StandardCards.Template;
        foreach ((string name, double truth) in new[] { ("SampleInterval", layout.SampleInterval), ("SampleCount", layout.SampleCount) })
        {
            // The template gives the interval no unit, and milliseconds are as common as microseconds.
            CardEntry entry = template[name];
            if (truth > 0 && layout.IsRegular && CardTemplate.HasLabel(text, entry) && NumberIn(template.Read(text, name)) is { } stated
                && Math.Abs(stated - truth) >= 1 && !(name == "SampleInterval" && (Math.Abs((stated * 1e3) - truth) < 1 || Math.Abs((stated * 1e6) - truth) < 1)))
            {
                reporter.Report(SegYRules.TextDisagrees, layout.PlaceOfCard(entry.Card), $"card {entry.Card} gives {entry.Label} as {stated}, but the traces have {truth}.");
            }
        }
    }

    // A land spread grows and shrinks, so the header is wrong only if a record exceeds it or none reaches it.
    private static void CheckEnsembles(SegYSummary summary, Reporter reporter)
    {
        SegYLayout layout = summary.Layout;
        if (layout.Binary(B.Sorting) is not (1 or 5) || layout.Binary(B.DataTraces) is not ({ } stated and > 0) || summary.Records.All(run => run.FieldRecord == 0))
            return;
        RecordRun largest = summary.Records.MaxBy(run => run.DataTraces);

        // Some writers give auxiliary channels the id of a dummy or dead trace, so the total may be what agrees.
        if (largest.DataTraces != stated && largest.DataTraces + largest.AuxiliaryTraces != stated + layout.Binary(B.AuxiliaryTraces))
        {
            reporter.Report(
                SegYRules.EnsembleSize, layout.PlaceOf(B.DataTraces), $"the binary header states {stated} data traces a record, but the largest record, {largest.FieldRecord}, has {largest.DataTraces}.");
        }
    }

    [GeneratedRegex(@"^[0-9]*[.,]?[0-9]+")]
    private static partial Regex LeadingNumber();
}
