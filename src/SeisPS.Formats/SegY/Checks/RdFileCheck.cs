using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>The file's form and its textual and binary header, against the RD.</summary>
internal static class RdFileCheck
{
    private static readonly string[] Numeric = ["DataTraces", "AuxiliaryTraces", "SampleInterval", "SampleCount"];

    public static void Run(SegYSummary summary, Reporter reporter)
    {
        SegYLayout layout = summary.Layout;
        if (layout.Text is not { } text)
        {
            reporter.Report(RdSegYRules.Form, layout.Path, "this is a Seismic Unix file, which has no file headers.");
            return;
        }
        if (layout.Order != ByteOrder.BigEndian)
            reporter.Report(RdSegYRules.Form, layout.PlaceOf(B.FormatCode), "the file is not big-endian.");
        if (!TextEncodings.IsEbcdic(text.Encoding))
            reporter.Report(RdSegYRules.Form, layout.PlaceOfCard(1), $"the textual header is in {TextEncodings.NameOf(text.Encoding)}, not EBCDIC.");
        if (layout.ExtraHeaders > 0)
            reporter.Report(RdSegYRules.Form, layout.PlaceOf(B.ExtraTraceHeaders), $"the traces have {Words.Count(layout.ExtraHeaders, "extra header")}.");
        if (layout.Encoding != SampleEncoding.Ibm32)
            reporter.Report(RdSegYRules.SampleFormat, layout.PlaceOf(B.FormatCode), $"the samples have format {layout.SampleFormat}, not 1 (IBM float).");
        var rd = RdHeaders.For(summary.IsStacked);
        if (rd.IsStacked && reporter.Wants(RdSegYRules.StackCard))
            CheckStackCards(summary, text, reporter);
        if (!rd.IsStacked && (reporter.Wants(RdSegYRules.Card) || reporter.Wants(RdSegYRules.Recommended)))
            CheckCards(summary, text, reporter);
        foreach ((BinaryField field, RdNeed need) in rd.Binary)
        {
            double value = layout.Binary(field) ?? 0;
            if ((value <= 0 && need != RdNeed.ZeroAllowed) || value < 0 || (field == B.MeasurementSystem && value > 2))
                reporter.Report(rd.IsStacked ? RdSegYRules.StackBinaryField : RdSegYRules.BinaryField, layout.PlaceOf(field), $"{field} is {value}{(field == B.MeasurementSystem ? ", not 1 (metres) or 2 (feet)" : "")}.");
        }
        CheckLine(summary, text, reporter);
    }

    private static void CheckCards(SegYSummary summary, SegYText text, Reporter reporter)
    {
        RdHeaders rd = RdHeaders.PreStack;
        bool binned = summary.Is3D && summary.Layout.Binary(B.Sorting) is 2 or 8;
        foreach (RdCard entry in rd.Cards.Where(entry => entry.Need == RdNeed.Mandatory || (entry.Need == RdNeed.Mandatory3D && binned)))
        {
            string value = rd.Read(text, entry.Name), what = entry.Name == "Processor" ? "contractor and software" : entry.Label;
            if (value.Length == 0)
                reporter.Report(RdSegYRules.Card, summary.Layout.PlaceOfCard(entry.Card), $"card {entry.Card} gives no {what} (columns {entry.First}-{entry.Last}).");
            else if (Numeric.Contains(entry.Name) && FileHeaderCheck.NumberIn(value) is null)
                reporter.Report(RdSegYRules.Card, summary.Layout.PlaceOfCard(entry.Card), $"card {entry.Card} has '{value}' where {what} belongs (columns {entry.First}-{entry.Last}), which is no number.");
        }
        if (!text[SegYText.CardCount].Replace(" ", "").Contains("ENDEBCDIC", StringComparison.OrdinalIgnoreCase))
            reporter.Report(RdSegYRules.Card, summary.Layout.PlaceOfCard(SegYText.CardCount), $"card 40 does not say {RdHeaders.EndCard}.");
        int[] empty = [.. rd.Cards.Where(entry => entry.Need == RdNeed.Recommended && entry.Card <= 20).Select(entry => entry.Card).Distinct().Where(card => !RdCardText.HasText(text, card))];
        if (empty.Length > 0)
            reporter.Report(RdSegYRules.Recommended, summary.Layout.PlaceOfCard(empty[0]), $"these recommended cards hold no value: {string.Join(", ", empty)}.");
    }

    private static void CheckStackCards(SegYSummary summary, SegYText text, Reporter reporter)
    {
        foreach (RdCard entry in RdHeaders.PostStack.Cards.Where(entry => entry.Need == RdNeed.Mandatory || (entry.Need == RdNeed.Mandatory3D && summary.Is3D)))
        {
            (int last, string what) = entry.Name switch
            {
                "Client" => (entry.Card, "the client"),
                "Area" => (entry.Card, "the area"),
                "Processor" => (entry.Card, "who processed the data, where and when"),
                "Processing" => (RdHeaders.LastHistoryCard, "the processing history"),
                "Relation" => (entry.Card, summary.Is3D ? "the bytes of the inline and crossline numbers" : "the relation of shot points to CDPs"),
                "Line" => (entry.Card, "the survey and the line"),
                "Projection" => (entry.Card + 1, "the datum, projection, central meridian and spheroid"),
                _ => (entry.Card, "the coordinates and azimuth of the grid"),
            };

            // Rev 1 and 2 put their mark on card 39.
            bool filled = Enumerable.Range(entry.Card, last - entry.Card + 1).Any(card => RdCardText.HasText(text, card)
                && !SegYCardText.Body(text, card).Replace(" ", "").Replace("-", "").Replace("_", "").StartsWith("SEGYREV", StringComparison.OrdinalIgnoreCase)
                && (entry.Name != "Relation" || SegYCardText.Body(text, card).Any(char.IsAsciiDigit)));
            if (!filled)
                reporter.Report(RdSegYRules.StackCard, summary.Layout.PlaceOfCard(entry.Card), $"{(last == entry.Card ? Invariant($"card {last} does") : Invariant($"cards {entry.Card}-{last} do"))} not give {what}.");
        }
    }

    private static void CheckLine(SegYSummary summary, SegYText text, Reporter reporter)
    {
        if (summary.Is3D || summary.LineNames is not [var name, ..])
            return;

        // Card 2 may hold only the first ten letters. Other cards may mention lines that this one ties to.
        foreach (CardValue other in SegYCardText.FindLineNames(text).Where(value => value.Card is 2 or 37 && !name.StartsWith(value.Text, StringComparison.Ordinal)))
            reporter.Report(RdSegYRules.OneLine, summary.Layout.PlaceOfCard(other.Card), $"card {other.Card} names line {other.Text}, but another card names {name}.");
        if (LineName.BareNumber(name) is { } number && B.LineNumber.Holds(number) && summary.LineNumber is { } stated && stated != number)
            reporter.Report(RdSegYRules.OneLine, summary.Layout.PlaceOf(B.LineNumber), $"{B.LineNumber} is {stated}, but the textual header names line {name}.");
    }
}
