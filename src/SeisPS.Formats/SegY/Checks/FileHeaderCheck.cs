using System.Text.RegularExpressions;
using SeisPS.Formats.Binary;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>The textual and the binary header against the standard and against the traces.</summary>
internal static partial class FileHeaderCheck
{
    private static readonly (BinaryField Field, int Min, int Max)[] Coded =
    [
        (B.Sorting, -1, 9),
        (B.SweepType, 0, 4),
        (B.TaperType, 0, 3),
        (B.Correlated, 0, 2),
        (B.GainRecovered, 0, 2),
        (B.AmplitudeRecovery, 0, 4),
        (B.MeasurementSystem, 0, 2),
        (B.ImpulsePolarity, 0, 2),
        (B.VibratorPolarity, 0, 8),
        (B.FixedLength, 0, 1),
        (B.TimeBasis, 0, 5),
    ];

    public static void Run(SegYSummary summary, Reporter reporter, bool metDamage)
    {
        SegYLayout layout = summary.Layout;
        if (summary.TraceCount == 0 && !metDamage)
        {
            reporter.Report(
                SegYRules.NoTraces, Place.AtByte(layout.Path, layout.DataStart), "the file has headers but no traces.");
        }
        if (layout.Text is not { } text)
            return;
        CheckForm(layout, reporter);
        CheckText(layout, text, reporter);
        CheckCodes(layout, reporter);
        CheckInterval(layout, reporter);
        CheckTraceCount(summary, reporter);
        CheckRequired(layout, reporter);
        if (!metDamage)
            CheckEnsembles(summary, reporter);
    }

    /// <summary>The number that an entry of a card starts with.</summary>
    public static double? NumberIn(string value) =>
        Text.TextNumber.TryParseTyped(LeadingNumber().Match(value).Value, out double number) ? number : null;

    private static void CheckForm(SegYLayout layout, Reporter reporter)
    {
        Place revision = layout.PlaceOf(B.MajorRevision);
        if (layout.Revision is null)
        {
            (ulong major, ulong minor) =
                (B.MajorRevision.ReadBits(layout.Block), B.MinorRevision.ReadBits(layout.Block));
            reporter.Report(
                SegYRules.Revision,
                revision,
                $"the revision bytes are {major:X2} {minor:X2}, which name no revision; "
                + $"the file is read as rev {layout.MajorRevision}.");
        }
        else if (layout.SampleFormat.Revision > layout.MajorRevision)
        {
            reporter.Report(
                layout.SampleFormat == SegYSampleFormat.Ieee ? SegYRules.IeeeInRevision0 : SegYRules.FormatRevision,
                layout.PlaceOf(B.FormatCode),
                $"format {layout.SampleFormat} came with rev {layout.SampleFormat.Revision}, "
                + $"but the file is marked rev {layout.Revision}.");
        }

        bool marksItsOrder = layout.MajorRevision >= 2 && layout.Binary(B.ByteOrderMarker) == B.ByteOrderMark;
        if (layout.Order != ByteOrder.BigEndian && !marksItsOrder)
        {
            reporter.Report(
                SegYRules.ByteOrder,
                layout.PlaceOf(B.ByteOrderMarker),
                "the file is not big-endian, which only rev 2 allows, with a byte-order marker.");
        }
        if (layout.MajorRevision == 0 && layout.ExtendedTextCount > 0)
        {
            reporter.Report(
                SegYRules.Revision,
                revision,
                $"the file has {Words.Count(layout.ExtendedTextCount, "extended text record")}, but is marked rev 0, "
                + $"which has none.");
        }

        bool countsAsRev20 = B.ExtraTraceHeaders20.ReadInteger(layout.Block, layout.Order) == layout.ExtraHeaders;
        if (layout.Revision == "2.0" && layout.ExtraHeaders > 0 && !countsAsRev20)
        {
            reporter.Report(
                SegYRules.ExtraHeaders,
                layout.PlaceOf(B.ExtraTraceHeaders),
                "the file is marked rev 2.0, but stores its count of extra trace headers as rev 2.1 does.");
        }
    }

    private static void CheckText(SegYLayout layout, SegYText text, Reporter reporter)
    {
        bool isBlank = Enumerable.Range(1, SegYText.CardCount).All(card => SegYCardText.Body(text, card).Length == 0);
        if (isBlank)
            reporter.Report(SegYRules.Text, layout.PlaceOfCard(1), "the textual header is blank.");
        if (!layout.IsRegular)
            return;

        // The template gives the interval no unit, and milliseconds are as common as microseconds.
        CheckEntry("SampleInterval", layout.SampleInterval, units: [1, 1e3, 1e6]);
        CheckEntry("SampleCount", layout.SampleCount, units: [1]);

        void CheckEntry(string name, double truth, double[] units)
        {
            CardTemplate template = StandardCards.Template;
            CardEntry entry = template[name];
            if (!(truth > 0)
                || !CardTemplate.HasLabel(text, entry)
                || NumberIn(template.Read(text, name)) is not { } stated)
            {
                return;
            }
            if (units.Any(unit => Math.Abs((stated * unit) - truth) < 1))
                return;
            reporter.Report(
                SegYRules.TextDisagrees,
                layout.PlaceOfCard(entry.Card),
                $"card {entry.Card} gives {entry.Label} as {stated}, but the traces have {truth}.");
        }
    }

    private static void CheckCodes(SegYLayout layout, Reporter reporter)
    {
        foreach ((BinaryField field, int min, int max) in Coded)
        {
            double? value = layout.Binary(field);
            if (value < min || value > max)
            {
                reporter.Report(
                    SegYRules.FieldValue,
                    layout.PlaceOf(field),
                    $"{field} is {value}; the standard defines {min} to {max}.");
            }
        }
    }

    private static void CheckInterval(SegYLayout layout, Reporter reporter)
    {
        if (layout.Binary(B.SampleInterval) != 0)
            return;
        string ofTrace = layout.SampleInterval > 0
            ? Invariant($"; the first trace states {layout.SampleInterval}")
            : "";
        reporter.Report(
            SegYRules.SampleInterval, layout.PlaceOf(B.SampleInterval), $"{B.SampleInterval} is 0{ofTrace}.");
    }

    // That of a regular file was checked with its layout.
    private static void CheckTraceCount(SegYSummary summary, Reporter reporter)
    {
        SegYLayout layout = summary.Layout;
        double stated = layout.Binary(B.TraceCount) ?? 0;
        if (layout.IsRegular || stated <= 0 || stated == summary.TraceCount)
            return;
        reporter.Report(
            SegYRules.TraceCount,
            layout.PlaceOf(B.TraceCount),
            $"the binary header states {stated} traces, but the file holds {summary.TraceCount}.");
    }

    private static void CheckRequired(SegYLayout layout, Reporter reporter)
    {
        foreach (string name in reporter.Rules.RequiredIn(SeisFormat.SegY))
        {
            bool isOfTraces = SegYTraceFields.Table.Find(name) is not null;
            if (!isOfTraces && B.Table.Find(name) is { } field && layout.Binary(field) is null or 0)
                reporter.Report(SegYRules.RequiredField, layout.PlaceOf(field), $"{field} is not filled.");
        }
    }

    // A land spread grows and shrinks, so the header is wrong only if a record exceeds it or none reaches it.
    private static void CheckEnsembles(SegYSummary summary, Reporter reporter)
    {
        SegYLayout layout = summary.Layout;
        bool isSortedByShot = layout.Binary(B.Sorting) is SegYCodes.AsRecorded or SegYCodes.CommonSource;
        double stated = layout.Binary(B.DataTraces) ?? 0;
        if (!isSortedByShot || stated <= 0 || summary.Records.All(run => run.FieldRecord == 0))
            return;
        RecordRun largest = summary.Records.MaxBy(run => run.DataTraces);

        // Some writers give auxiliary channels the id of a dummy or dead trace, so the total may be what agrees.
        bool totalAgrees = largest.DataTraces + largest.AuxiliaryTraces == stated + layout.Binary(B.AuxiliaryTraces);
        if (largest.DataTraces != stated && !totalAgrees)
        {
            reporter.Report(
                SegYRules.EnsembleSize,
                layout.PlaceOf(B.DataTraces),
                $"the binary header states {stated} data traces a record, but the largest record, "
                + $"{largest.FieldRecord}, has {largest.DataTraces}.");
        }
    }

    [GeneratedRegex(@"^[0-9]*[.,]?[0-9]+")]
    private static partial Regex LeadingNumber();
}
