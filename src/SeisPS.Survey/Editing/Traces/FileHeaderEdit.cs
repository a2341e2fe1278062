using System.Text;
using System.Text.RegularExpressions;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Survey.Editing.Traces;

/// <summary>New cards and binary fields for a SEG-Y file.</summary>
/// <param name="encoding">Of the cards; null for the file's own.</param>
internal sealed partial class FileHeaderEdit(SortedDictionary<int, string> cards, Dictionary<BinaryField, double> fields, Encoding? encoding)
{
    // These say where the bytes are and what they mean. Setting one moves and converts nothing.
    private static readonly BinaryField[] Structural =
        [B.SampleCount, B.ExtendedSampleCount, B.FormatCode, B.ByteOrderMarker, B.ExtendedTextCount, B.ExtraTraceHeaders, B.FirstTraceOffset, B.TrailerCount];

    public void Plan(FilePlan file, Reporter reporter)
    {
        SegYLayout layout = Open(file, reporter);
        SegYText old = layout.Text ?? throw FileRules.WrongFormat.At(file.Path, "this is a Seismic Unix file, which has no file header.", "Convert it with ConvertTo-SegY.");
        var text = new SegYText(old.Bytes, old.Encoding);
        foreach ((int card, string given) in cards)
        {
            bool numbered = CardNumber().Match(given) is { Success: true } match && int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) == card;
            text.SetCard(card, numbered ? given : SegYText.Prefix(card) + given, layout.PlaceOfCard(card));
            if (text[card] != old[card])
                file.Tally(Invariant($"Card {card}")).Add(old[card].TrimEnd(), text[card].TrimEnd());
        }
        byte[] block = [.. text.Bytes, .. layout.Block.AsSpan(SegYText.Length)];
        foreach ((BinaryField field, double value) in fields.OrderBy(pair => pair.Key.First))
            Set(file, layout, block, field, value, reporter);
        file.Replace(layout.HeaderOffset, layout.Block, block);
    }

    [GeneratedRegex(@"^C ?([0-9]{1,2})(?![0-9])")]
    private static partial Regex CardNumber();

    // A file whose format code or sample count is wrong may open only with the right one, which is what is being set.
    private SegYLayout Open(FilePlan file, Reporter reporter)
    {
        var options = new SegYOptions { Encoding = encoding };
        var quiet = new FindingLog(RuleSet.Everything, reporter);
        try
        {
            return SegYLayout.Read(file.Input, quiet, options);
        }
        catch (SeisException) when (Hint(B.FormatCode, 16) is not null || Hint(B.SampleCount, SegYLayout.MaxSamples) is not null)
        {
            return SegYLayout.Read(file.Input, quiet, options with { FormatCode = Hint(B.FormatCode, 16), SampleCount = Hint(B.SampleCount, SegYLayout.MaxSamples) });
        }
    }

    private int? Hint(BinaryField field, int most) => fields.GetValueOrDefault(field) is >= 1 and double value && value <= most ? (int)value : null;

    private void Set(FilePlan file, SegYLayout layout, byte[] block, BinaryField field, double value, Reporter reporter)
    {
        double revision = fields.TryGetValue(B.MajorRevision, out double given) ? given : layout.MajorRevision;
        Place place = layout.PlaceOf(field);
        if (B.RevisionOf(field) > revision && value != 0 && field != B.MajorRevision && field != B.MinorRevision)
            throw FileRules.DoesNotFit.At(place, $"{field} belongs to rev {B.RevisionOf(field)}, and the file is rev {revision}.", "Set MajorRevision too.");
        if (field == B.FormatCode && !(double.IsInteger(value) && SegYSampleFormat.Find((int)value) is not null))
            throw FileRules.DoesNotFit.At(place, $"{value} is no SEG-Y format code.");
        if (layout.Revision == "2.0" && !fields.ContainsKey(B.MinorRevision) && (field == B.SurveyType || field == B.ExtraTraceHeaders))
            field = field == B.SurveyType ? throw FileRules.DoesNotFit.At(place, $"{field} belongs to rev 2.1, and the file is rev 2.0.") : B.ExtraTraceHeaders20;

        // The wide field of rev 2 wins where it is in use, so it must follow.
        BinaryField? wide = revision >= 2 && B.WideOf(field) is { } twin && !fields.ContainsKey(twin) && (twin.ReadBits(block) != 0 || !field.Holds(value)) ? twin : null;
        double old = (wide is not null && wide.ReadBits(block) != 0 ? wide : field).Read(block, layout.Order) ?? 0;
        wide?.Write(block, value, place, layout.Order);
        field.Write(block, wide is null || field.Holds(value) ? value : 0, place, layout.Order);
        if (old == value)
            return;
        file.Tally(field.Name).Add(old, value);
        if (Structural.Contains(field))
            reporter.Report(EditRules.LeftAlone, place, $"{field.Name} changes how the traces are read; they are not converted.", "Check the result with Test-SegY.");
    }
}
