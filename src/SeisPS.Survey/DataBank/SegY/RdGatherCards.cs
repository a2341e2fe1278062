using SeisPS.Formats.Binary;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>What the cards of gathers say (RD tables 3 and 4), against the RD and against the traces.</summary>
internal sealed class RdGatherCards(SegYSummary summary, SegYText text, Reporter reporter)
{
    private const int LastRecommendedCard = 20;

    private static readonly string[] Numeric = ["DataTraces", "AuxiliaryTraces", "SampleInterval", "SampleCount"];
    private static readonly RdHeaders Rd = RdHeaders.PreStack;

    private readonly SegYLayout _layout = summary.Layout;

    public void Run()
    {
        foreach (CardEntry entry in Rd.Cards.Entries.Where(
            entry => Rd.Demands(entry, Rd.IsOnGrid(summary.Is3D, _layout))))
        {
            CheckFilled(entry);
        }
        if (!text[SegYText.CardCount].Replace(" ", "").Contains("ENDEBCDIC", StringComparison.OrdinalIgnoreCase))
            Report(RdSegYRules.Card, SegYText.CardCount, $"card 40 does not say {CardTemplate.EndCard}.");

        CheckRecordSize();
        CheckSampling();
        CheckUnits();
        CheckFormat();
        CheckRecommended();
    }

    private double? NumberOn(string name) => FileHeaderCheck.NumberIn(Rd.Cards.Read(text, name));

    private void CheckFilled(CardEntry entry)
    {
        string value = Rd.Cards.Read(text, entry.Name);
        string what = entry.Name == "Processor" ? "contractor and software" : entry.Label;
        string columns = Invariant($"(columns {entry.First}-{entry.Last})");
        bool isNumeric = Numeric.Contains(entry.Name);
        if (value.Length == 0 || (!isNumeric && Placeholder.Is(value)))
        {
            Report(RdSegYRules.Card, entry.Card, $"card {entry.Card} gives no {what} {columns}.");
        }
        else if (isNumeric && FileHeaderCheck.NumberIn(value) is null)
        {
            Report(
                RdSegYRules.Card,
                entry.Card,
                $"card {entry.Card} has '{value}' where {what} belongs {columns}, which is no number.");
        }
    }

    // A land spread grows and shrinks, so the largest record counts. Gathers of other kinds have no records to count.
    private void CheckRecordSize()
    {
        bool isByShot = _layout.Binary(B.Sorting) is SegYCodes.AsRecorded or SegYCodes.CommonSource
            || (_layout.Binary(B.Sorting) == 0 && summary.Records.Count * 2 <= summary.TraceCount);
        if (!isByShot || summary.Records.All(run => run.FieldRecord == 0))
            return;

        int data = summary.Records.Max(run => run.DataTraces);
        int auxiliary = summary.Records.Max(run => run.AuxiliaryTraces);
        CheckCount("DataTraces", B.DataTraces, "data", data, data + auxiliary);
        CheckCount("AuxiliaryTraces", B.AuxiliaryTraces, "auxiliary", auxiliary, data + auxiliary);
    }

    private void CheckCount(string name, BinaryField field, string kind, int counted, int total)
    {
        // Some writers give auxiliary channels the id of a dummy or dead trace, so the total may be what agrees.
        bool totalAgrees = NumberOn("DataTraces") + NumberOn("AuxiliaryTraces") == total;
        double? inBinary = _layout.Binary(field);
        if (NumberOn(name) is not { } stated || (stated == inBinary && (stated == counted || totalAgrees)))
            return;

        // The standard's own check has the binary header's count of a file that says how it is sorted.
        if (stated == counted && field == B.DataTraces && _layout.Binary(B.Sorting) != 0)
            return;

        int card = Rd.Cards[name].Card;
        Words cause =
            $"card {card} gives {stated} {kind} traces a record, {field} gives {inBinary}, "
            + $"and the largest record has {counted}.";

        // Where both headers agree, they may give the spread as it was laid out.
        if (stated == counted || (stated == inBinary && stated > counted))
        {
            reporter.Suspect(
                RdSegYRules.CardUntrue,
                stated == counted ? _layout.PlaceOf(field) : _layout.PlaceOfCard(card),
                cause,
                "Correct the header that is wrong with Set-SegYHeader.");
        }
        else
        {
            Report(RdSegYRules.CardUntrue, card, cause);
        }
    }

    private void CheckSampling()
    {
        void Compare(string name, double truth, params double[] units)
        {
            CardEntry entry = Rd.Cards[name];
            if (truth > 0 && NumberOn(name) is { } stated && !units.Any(unit => Math.Abs((stated * unit) - truth) < 1))
            {
                Report(
                    RdSegYRules.CardUntrue,
                    entry.Card,
                    $"card {entry.Card} gives {entry.Label} as {stated}, but the traces have {truth}.");
            }
        }

        if (!_layout.IsRegular)
            return;

        // The RD wants microseconds, and milliseconds are too common to be called untrue.
        Compare("SampleInterval", _layout.SampleInterval, 1, 1e3, 1e6);
        Compare("SampleCount", _layout.SampleCount, 1);
    }

    private void CheckUnits()
    {
        CardEntry entry = Rd.Cards["MeasurementSystem"];
        string said = CardTemplate.HasLabel(text, entry) ? Rd.Cards.Read(text, entry.Name).ToUpperInvariant() : "";
        int? code = said switch
        {
            "M" or "METERS" or "METRES" or "METRIC" => 1,
            "FT" or "FEET" => 2,
            _ => null,
        };
        if (code is not null && _layout.Binary(B.MeasurementSystem) is (1 or 2) and var stored && stored != code)
        {
            Report(
                RdSegYRules.CardUntrue,
                entry.Card,
                $"card {entry.Card} says {said}, but {B.MeasurementSystem} is {stored}.");
        }
    }

    private void CheckFormat()
    {
        CardEntry entry = Rd.Cards["ReelFormat"];
        string said = Rd.Cards.Read(text, entry.Name);
        string letters = string.Concat(said.Where(char.IsAsciiLetter)).ToUpperInvariant();
        if (letters is "SEGA" or "SEGB" or "SEGC" or "SEGD")
            Report(RdSegYRules.CardUntrue, entry.Card, $"card {entry.Card} gives {entry.Label} as {said}, not SEG-Y.");
    }

    private void CheckRecommended()
    {
        int[] empty =
        [
            .. Rd.Cards.Entries
                .Where(entry => entry.Card <= LastRecommendedCard && !Rd.Demands(entry, isOnGrid: true))
                .Select(entry => entry.Card)
                .Distinct()
                .Where(card => !RdHeaders.HasText(text, card)),
        ];
        if (empty.Length > 0)
        {
            Report(
                RdSegYRules.Recommended,
                empty[0],
                $"these recommended cards hold no value: {string.Join(", ", empty)}.");
        }
    }

    private void Report(Rule rule, int card, Words cause) => reporter.Report(rule, _layout.PlaceOfCard(card), cause);
}
