using System.Text;
using System.Text.RegularExpressions;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY.Editing;

/// <summary>New cards and binary fields for a SEG-Y file.</summary>
/// <param name="encoding">Of the cards; null for the file's own.</param>
internal sealed partial class FileHeaderEdit(
    SortedDictionary<int, string> cards, Dictionary<BinaryField, double> fields, Encoding? encoding)
{
    private const int HighestFormatCode = 16;

    // These say where the bytes are and what they mean. Setting one moves and converts nothing.
    private static readonly BinaryField[] Structural =
    [
        B.SampleCount, B.ExtendedSampleCount, B.FormatCode, B.ByteOrderMarker,
        B.ExtendedTextCount, B.ExtraTraceHeaders, B.FirstTraceOffset, B.TrailerCount,
    ];

    public void Plan(FileEdits file, Reporter reporter)
    {
        SegYLayout layout = Open(file, reporter);
        SegYText old = layout.Text ?? throw FileRules.WrongFormat.At(
            file.Path, "this is a Seismic Unix file, which has no file header.", "Convert it with ConvertTo-SegY.");

        var text = new SegYText(old.Bytes, old.Encoding);
        foreach ((int card, string given) in cards)
        {
            text.SetCard(
                card, HasNumber(given, card) ? given : SegYText.Prefix(card) + given, layout.PlaceOfCard(card));
            if (text[card] != old[card])
                file.Tally(Invariant($"Card {card}")).Add(old[card].TrimEnd(), text[card].TrimEnd());
        }

        byte[] block = [.. text.Bytes, .. layout.Block.AsSpan(SegYText.Length)];
        foreach ((BinaryField field, double value) in fields.OrderBy(pair => pair.Key.First))
            Set(file, layout, block, field, value, reporter);
        file.Replace(layout.HeaderOffset, layout.Block, block);
    }

    private static bool HasNumber(string text, int card) =>
        CardNumber().Match(text) is { Success: true } match
        && int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) == card;

    [GeneratedRegex(@"^C ?([0-9]{1,2})(?![0-9])")]
    private static partial Regex CardNumber();

    // A file whose format code or sample count is wrong may open only with the right one, which is what is being set.
    private SegYLayout Open(FileEdits file, Reporter reporter)
    {
        var options = new SegYOptions { Encoding = encoding };
        var quiet = new FindingLog(RuleSet.Everything, reporter);
        int? formatCode = Hint(B.FormatCode, HighestFormatCode);
        int? sampleCount = Hint(B.SampleCount, SegYLayout.MaxSamples);
        try
        {
            return SegYLayout.Read(file.Input, quiet, options);
        }
        catch (SeisException) when (formatCode is not null || sampleCount is not null)
        {
            return SegYLayout.Read(
                file.Input, quiet, options with { FormatCode = formatCode, SampleCount = sampleCount });
        }
    }

    private int? Hint(BinaryField field, int most) =>
        fields.GetValueOrDefault(field) is >= 1 and double value && value <= most ? (int)value : null;

    private void Set(
        FileEdits file, SegYLayout layout, byte[] block, BinaryField named, double value, Reporter reporter)
    {
        double revision = fields.TryGetValue(B.MajorRevision, out double given) ? given : layout.MajorRevision;
        Place place = layout.PlaceOf(named);
        RequireAllowed(named, value, revision, place);
        BinaryField field = layout.Revision == "2.0" && !fields.ContainsKey(B.MinorRevision)
            ? InRevision20(named, place)
            : named;

        BinaryField? wide = revision >= 2 ? WideTwinInUse(field, value, block) : null;
        BinaryField inForce = wide is not null && wide.ReadBits(block) != 0 ? wide : field;
        double old = inForce.Read(block, layout.Order) ?? 0;
        wide?.Write(block, value, place, layout.Order);
        field.Write(block, wide is null || field.Holds(value) ? value : 0, place, layout.Order);
        if (old == value)
            return;

        file.Tally(field.Name).Add(old, value);
        if (Structural.Contains(field))
        {
            reporter.Report(
                EditRules.LeftAlone,
                place,
                $"{field.Name} changes how the traces are read; they are not converted.",
                "Check the result with Test-SegY.");
        }
    }

    private static void RequireAllowed(BinaryField field, double value, double revision, Place place)
    {
        bool isRevision = field == B.MajorRevision || field == B.MinorRevision;
        if (B.RevisionOf(field) > revision && value != 0 && !isRevision)
        {
            throw FileRules.DoesNotFit.At(
                place,
                $"{field} belongs to rev {B.RevisionOf(field)}, and the file is rev {revision}.",
                "Set MajorRevision too.");
        }

        if (field == B.FormatCode && !(double.IsInteger(value) && SegYSampleFormat.Find((int)value) is not null))
            throw FileRules.DoesNotFit.At(place, $"{value} is no SEG-Y format code.");
    }

    private static BinaryField InRevision20(BinaryField field, Place place)
    {
        if (field == B.SurveyType)
            throw FileRules.DoesNotFit.At(place, $"{field} belongs to rev 2.1, and the file is rev 2.0.");
        return field == B.ExtraTraceHeaders ? B.ExtraTraceHeaders20 : field;
    }

    // The wide field of rev 2 wins where it is in use, so it must follow.
    private BinaryField? WideTwinInUse(BinaryField field, double value, byte[] block)
    {
        if (B.WideOf(field) is not { } twin || fields.ContainsKey(twin))
            return null;
        return twin.ReadBits(block) != 0 || !field.Holds(value) ? twin : null;
    }
}
