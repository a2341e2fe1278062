using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>The file's form and its textual and binary header, against the RD.</summary>
internal sealed class RdFileCheck(SegYSummary summary, Reporter reporter)
{
    private const int LastRecommendedCard = 20;

    private static readonly string[] Numeric = ["DataTraces", "AuxiliaryTraces", "SampleInterval", "SampleCount"];

    private readonly SegYLayout _layout = summary.Layout;
    private readonly RdHeaders _rd = RdHeaders.For(summary.IsStacked);

    private IEnumerable<CardEntry> MandatoryEntries =>
        _rd.Cards.Entries.Where(entry => _rd.Demands(entry, _rd.IsOnGrid(summary.Is3D, _layout)));

    public void Run()
    {
        if (_layout.Text is not { } text)
        {
            reporter.Report(RdSegYRules.Form, _layout.Path, "this is a Seismic Unix file, which has no file headers.");
            return;
        }
        CheckForm(text);
        if (_rd.IsStacked && reporter.Wants(RdSegYRules.StackCard))
            CheckStackCards(text);
        if (!_rd.IsStacked && reporter.Wants(RdSegYRules.Card))
            CheckMandatoryCards(text);
        if (!_rd.IsStacked && reporter.Wants(RdSegYRules.Recommended))
            CheckRecommendedCards(text);
        CheckBinaryHeader();
        CheckLine(text);
    }

    // Rev 1 and 2 put their mark on card 39.
    private static bool IsRevisionMark(string body) =>
        string.Concat(body.Where(letter => letter is not (' ' or '-' or '_')))
            .StartsWith("SEGYREV", StringComparison.OrdinalIgnoreCase);

    private static bool Answers(SegYText text, int card, CardEntry entry)
    {
        string body = SegYCardText.Body(text, card);
        bool needsNumbers = entry.Name == "Relation";
        return RdHeaders.HasText(text, card) && !IsRevisionMark(body) && (!needsNumbers || body.Any(char.IsAsciiDigit));
    }

    private void CheckForm(SegYText text)
    {
        if (_layout.Order != ByteOrder.BigEndian)
            reporter.Report(RdSegYRules.Form, _layout.PlaceOf(B.FormatCode), "the file is not big-endian.");
        if (!TextEncodings.IsEbcdic(text.Encoding))
            OnCard(RdSegYRules.Form, 1, $"the textual header is in {TextEncodings.NameOf(text.Encoding)}, not EBCDIC.");
        if (_layout.ExtraHeaders > 0)
        {
            OnField(
                RdSegYRules.Form,
                B.ExtraTraceHeaders,
                $"the traces have {Words.Count(_layout.ExtraHeaders, "extra header")}.");
        }
        if (_layout.Encoding != SampleEncoding.Ibm32)
        {
            OnField(
                RdSegYRules.SampleFormat,
                B.FormatCode,
                $"the samples have format {_layout.SampleFormat}, not 1 (IBM float).");
        }
    }

    private void CheckMandatoryCards(SegYText text)
    {
        foreach (CardEntry entry in MandatoryEntries)
        {
            string value = _rd.Cards.Read(text, entry.Name);
            string what = entry.Name == "Processor" ? "contractor and software" : entry.Label;
            string columns = Invariant($"(columns {entry.First}-{entry.Last})");
            if (value.Length == 0)
            {
                OnCard(RdSegYRules.Card, entry.Card, $"card {entry.Card} gives no {what} {columns}.");
            }
            else if (Numeric.Contains(entry.Name) && FileHeaderCheck.NumberIn(value) is null)
            {
                OnCard(
                    RdSegYRules.Card,
                    entry.Card,
                    $"card {entry.Card} has '{value}' where {what} belongs {columns}, which is no number.");
            }
        }
        if (!text[SegYText.CardCount].Replace(" ", "").Contains("ENDEBCDIC", StringComparison.OrdinalIgnoreCase))
            OnCard(RdSegYRules.Card, SegYText.CardCount, $"card 40 does not say {CardTemplate.EndCard}.");
    }

    private void CheckRecommendedCards(SegYText text)
    {
        int[] empty =
        [
            .. _rd.Cards.Entries.Where(
                entry => entry.Card <= LastRecommendedCard && !_rd.Demands(entry, isOnGrid: true))
                .Select(entry => entry.Card)
                .Distinct()
                .Where(card => !RdHeaders.HasText(text, card)),
        ];
        if (empty.Length > 0)
        {
            OnCard(
                RdSegYRules.Recommended,
                empty[0],
                $"these recommended cards hold no value: {string.Join(", ", empty)}.");
        }
    }

    private void CheckStackCards(SegYText text)
    {
        foreach (CardEntry entry in MandatoryEntries)
        {
            (int last, string what) = entry.Name switch
            {
                "Client" => (entry.Card, "the client"),
                "Area" => (entry.Card, "the area"),
                "Processor" => (entry.Card, "who processed the data, where and when"),
                "Processing" => (RdHeaders.LastHistoryCard, "the processing history"),
                "Relation" when summary.Is3D => (entry.Card, "the bytes of the inline and crossline numbers"),
                "Relation" => (entry.Card, "the relation of shot points to CDPs"),
                "Line" => (entry.Card, "the survey and the line"),
                "Projection" => (entry.Card + 1, "the datum, projection, central meridian and spheroid"),
                _ => (entry.Card, "the coordinates and azimuth of the grid"),
            };
            if (Enumerable.Range(entry.Card, last - entry.Card + 1).Any(card => Answers(text, card, entry)))
                continue;
            string cards = last == entry.Card
                ? Invariant($"card {last} does")
                : Invariant($"cards {entry.Card}-{last} do");
            OnCard(RdSegYRules.StackCard, entry.Card, $"{cards} not give {what}.");
        }
    }

    private void CheckBinaryHeader()
    {
        Rule rule = _rd.IsStacked ? RdSegYRules.StackBinaryField : RdSegYRules.BinaryField;
        foreach ((BinaryField field, RdNeed need) in _rd.Binary)
        {
            double value = _layout.Binary(field) ?? 0;
            if (field == B.MeasurementSystem && value is not (1 or 2))
                OnField(rule, field, $"{field} is {value}, not 1 (metres) or 2 (feet).");
            else if (value < 0 || (value == 0 && need != RdNeed.ZeroAllowed))
                OnField(rule, field, $"{field} is {value}.");
        }
    }

    private void CheckLine(SegYText text)
    {
        if (summary.Is3D || summary.LineNames is not [var name, ..])
            return;

        // Card 2 may hold only the first ten letters. Other cards may mention lines that this one ties to.
        foreach (CardValue other in SegYLineNames.Find(text).Where(value => value.Card is 2 or 37))
        {
            if (!name.StartsWith(other.Text, StringComparison.Ordinal))
            {
                OnCard(
                    RdSegYRules.OneLine,
                    other.Card,
                    $"card {other.Card} names line {other.Text}, but another card names {name}.");
            }
        }
        if (LineName.BareNumber(name) is not { } number || !B.LineNumber.Holds(number))
            return;
        if (summary.LineNumber is { } stated && stated != number)
        {
            OnField(
                RdSegYRules.OneLine,
                B.LineNumber,
                $"{B.LineNumber} is {stated}, but the textual header names line {name}.");
        }
    }

    private void OnCard(Rule rule, int card, Words cause) => reporter.Report(rule, _layout.PlaceOfCard(card), cause);

    private void OnField(Rule rule, BinaryField field, Words cause) =>
        reporter.Report(rule, _layout.PlaceOf(field), cause);
}
