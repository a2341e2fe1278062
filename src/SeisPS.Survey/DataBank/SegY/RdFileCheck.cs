using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive.Checks;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>The file's form and its textual and binary header, against the RD.</summary>
internal sealed class RdFileCheck(SegYSummary summary, Reporter reporter)
{
    private static readonly Rule[] CardRules =
    [
        RdSegYRules.Card, RdSegYRules.Recommended, RdSegYRules.StackCard, RdSegYRules.CardUntrue,
        RdSegYRules.CardIncomplete,
    ];

    private readonly SegYLayout _layout = summary.Layout;
    private readonly RdHeaders _rd = RdHeaders.For(summary.IsStacked);

    public void Run()
    {
        if (_layout.Text is not { } text)
        {
            reporter.Report(RdSegYRules.Form, _layout.Path, "this is a Seismic Unix file, which has no file headers.");
            return;
        }
        CheckForm(text);
        if (CardRules.Any(reporter.Wants))
            CheckCards(text);
        CheckBinaryHeader();
        CheckLine(text);
    }

    // A name of the form LLPPYY has the line's own number first.
    private static bool IsShortFor(long number, string name)
    {
        string digits = string.Concat(LineIndex.Original(name).SkipWhile(letter => !char.IsAsciiDigit(letter)));
        return LineName.IsOwnNumber(number, digits) || (digits.Length > 4 && LineName.Number(digits[..^4]) == number);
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

    private void CheckCards(SegYText text)
    {
        if (_rd.IsStacked)
            new RdStackCards(summary, text, reporter).Run();
        else
            new RdGatherCards(summary, text, reporter).Run();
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
            if (!name.StartsWith(other.Text, StringComparison.Ordinal)
                && LineIndex.Original(name) != LineIndex.Original(other.Text))
            {
                OnCard(
                    RdSegYRules.OneLine,
                    other.Card,
                    $"card {other.Card} names line {other.Text}, but another card names {name}.");
            }
        }
        if (LineName.BareNumber(LineIndex.Original(name)) is not { } number || !B.LineNumber.Holds(number))
            return;
        if (summary.LineNumber is { } stated && stated != number && !IsShortFor(stated, name))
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
