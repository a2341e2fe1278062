using System.Text.RegularExpressions;
using SeisPS.Formats;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;
using SeisPS.Survey.Editing.Traces;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>SEG-Y names its line in the file's headers, so a rename walks the traces only if they repeat it.</summary>
internal sealed partial class SegYEditor(FilePlan file, SurveyChange change) : FileEditor(file, change)
{
    // RD table 7: how shot points and CDPs lie against each other.
    private const int RelationCard = 36;
    private const int MaxMentionRecords = 100;

    private SegYLayout? _layout;
    private List<CardValue>? _cardNames;

    private SegYLayout Layout => _layout ??= SegYLayout.Read(File.Input, NewLog(), new SegYOptions { HeaderMap = Change.HeaderMap });

    private List<CardValue> CardNames => _cardNames ??= Layout.Text is { } text ? SegYCardText.FindLineNames(text) : [];

    private string? BinaryLine => Layout.Binary(B.LineNumber) is not 0 and { } number ? TextNumber.Format(number) : null;

    public override void Survey()
    {
        foreach (CardValue name in CardNames)
            Inventory.Add(LineName.Normalize(name.Text), SeisFormat.SegY, SegYText.CardLength);
        // Many writers put a 1 there whatever the line, so the number counts only where the file's name bears it out.
        if (CardNames.Count == 0 && BinaryLine is { } number && Formats.Fid.LineMention.IsIn(Path.GetFileName(File.Path), number))
            Inventory.Add(number, SeisFormat.SegY, room: 0);
    }

    public override void Rename(LineRenames renames)
    {
        string? ownName = null;
        if (Layout.Text is { } old)
        {
            (SegYText text, SegYText free) = (new(old.Bytes, old.Encoding), new(old.Bytes, old.Encoding));
            List<(string Old, string New)> renamed = [];
            foreach (CardValue value in CardNames.OrderBy(value => value.Card).ThenByDescending(value => value.Column))
            {
                SegYCardText.Replace(free, value, "", File.Path);
                string name = LineName.Normalize(value.Text);
                if (renames.NewName(name, SegYText.CardLength, File.Path) is not { } newName)
                    continue;
                SegYCardText.Replace(text, value, newName, Layout.PlaceOfCard(value.Card));
                File.Tally(Invariant($"Card {value.Card}")).Add(name, newName);
                renamed.Add((name, newName));
            }
            byte[] block = [.. text.Bytes, .. Layout.Block.AsSpan(SegYText.Length)];
            ownName = RenameNumber(block, renames, renamed);
            File.Replace(Layout.HeaderOffset, Layout.Block, block);
            for (int card = 1; card <= SegYText.CardCount; card++)
                renames.Mention(File, SegYCardText.Body(free, card), null, Invariant($"Card {card}"));
            for (int record = 0; record < Math.Min(Layout.ExtendedTextCount, MaxMentionRecords); record++)
                renames.Mention(File, SegYText.DecodeRecord(File.Input.Peek(Layout.HeaderOffset + B.BlockLength + (record * SegYText.Length), SegYText.Length)), null, "Extended text");
        }
        RenameInTraces(renames, ownName);
    }

    public override void Renumber(Renumbering renumbering)
    {
        if (renumbering.Kind == NumberKind.ReceiverPoint && Layout.Traces.Find(nameof(NumberKind.ReceiverPoint)) is null)
            return;
        string? named = CardNames is [var first, ..] ? LineName.Normalize(first.Text) : null;
        string? stated = named ?? BinaryLine;
        if (named is null && (stated is null || (Inventory.Find(stated) is null && !Inventory.Behind(stated).Any() && !Change.Names(stated))))
            stated = new NameFinder(Inventory.Lines.Select(line => line.Name)).In(Path.GetFileNameWithoutExtension(File.Path)) is [var only] ? only.Name : null;
        RenumberRelation(renumbering, stated);
        new SegYRenumbering(File, Layout, renumbering, stated, isCertain: named is not null).Run(Strict());
    }

    [GeneratedRegex(
        @"\b(?:(?:CDP|CMP)\s*(?<cdp>-?\d+(?:\.\d+)?)\s*(?:=|/|AT|IS)\s*SP\s*(?<sp>-?\d+(?:\.\d+)?)|SP\s*(?<sp>-?\d+(?:\.\d+)?)\s*(?:=|/|AT|IS)\s*(?:CDP|CMP)\s*(?<cdp>-?\d+(?:\.\d+)?))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Tie();

    private static double? WholeNumberOf(string? name) => LineName.BareNumber(name) is { } number && double.IsInteger(number) ? number : null;

    private Reporter Strict() => OnError(finding => throw new SeisException(finding));

    // Gives the name that takes the place of the binary header's number, if one does.
    private string? RenameNumber(byte[] block, LineRenames renames, List<(string Old, string New)> renamed)
    {
        if (BinaryLine is not { } number)
            return null;
        // A card that names another line outweighs a number that happens to be this one's. Beside a name without a number, any number is its own.
        string? name = CardNames.Count == 0 ? renames.NewName(number, room: 0, Layout.PlaceOf(B.LineNumber))
            : renamed.Find(pair => LineRenames.AsNumber(pair.Old) == number || (WholeNumberOf(pair.Old) is null && WholeNumberOf(pair.New) is not null)).New;
        if (name is null || LineRenames.AsNumber(name) == number)
            return null;
        if (WholeNumberOf(name) is { } value)
            B.LineNumber.Write(block, value, Layout.PlaceOf(B.LineNumber), Layout.Order);
        File.Tally(B.LineNumber.Name, WholeNumberOf(name) is null ? EditAction.Differs : EditAction.Change).Add(number, LineRenames.AsNumber(name));
        return name;
    }

    private void RenameInTraces(LineRenames renames, string? newName)
    {
        SegYField[] fields = [.. new[] { SpareFields.SourceLine, SpareFields.ReceiverLine }.Select(field => Layout.Traces.Find(field.Name)).OfType<SegYField>()];
        double own = Layout.Binary(B.LineNumber) ?? 0;
        bool isNamed = own != 0 && CardNames.Exists(name => LineName.BareNumber(name.Text) == own);
        if (!renames.ChangesNumbers)
            return;

        // RD 6.4 repeats the number of a 2D line in each trace of its stack.
        if (newName is not null && Layout.Traces[F.Inline] is { } inline && TraceWalk.HoldsAtBothEnds(Layout, cursor => cursor.Value(F.Inline) == own))
            fields = [.. fields, inline];
        if (fields.Length == 0)
            return;
        Dictionary<double, (string Old, string? New, double? Number)> known = new() { [0] = ("0", null, null) };
        if (isNamed || newName is not null)
            known[own] = (TextNumber.Format(own), newName, WholeNumberOf(newName));
        Tally[] tallies = [.. fields.Select(field => File.Tally(field.Name))];
        TraceWalk.Edit(File, Layout, Strict(), (cursor, header) =>
        {
            for (int i = 0; i < fields.Length; i++)
            {
                double old = fields[i].Read(cursor.PaddedHeader, Layout.Order);
                if (!known.TryGetValue(old, out var line) && renames.NewName(TextNumber.Format(old), room: 0, cursor.Place) is var name)
                    known.Add(old, line = (TextNumber.Format(old), name, WholeNumberOf(name)));
                if (line.Number is { } value && value != old)
                {
                    Layout.Traces.Write(header, fields[i], value, cursor.Place);
                    tallies[i].Add(old, value);
                }
                else if (line is { New: not null, Number: null })
                {
                    File.Tally(fields[i].Name, EditAction.Differs).Add(line.Old, line.New);
                }
            }
        });
    }

    private void RenumberRelation(Renumbering renumbering, string? line)
    {
        if (Layout.Text is not { } old || renumbering.Kind is not (NumberKind.SourcePoint or NumberKind.Cdp))
            return;
        string card = old[RelationCard], field = Invariant($"Card {RelationCard}"), body = SegYCardText.Body(old, RelationCard);
        if (!body.Contains("SP", StringComparison.Ordinal) || !(body.Contains("CDP", StringComparison.Ordinal) || body.Contains("CMP", StringComparison.Ordinal))
            || !body.Any(char.IsAsciiDigit) || renumbering.Of(line, Layout.PlaceOfCard(RelationCard)) is not { } numbers)
        {
            return;
        }
        var text = new SegYText(old.Bytes, old.Encoding);
        Group[] ties = [.. Tie().Matches(card).Select(match => match.Groups[renumbering.Kind == NumberKind.Cdp ? "cdp" : "sp"])];
        if (ties.Length == 0)
            File.Tally(field, EditAction.Mention).Add(body, null);
        foreach (Group tie in Enumerable.Reverse(ties))
        {
            if (LineName.Number(tie.Value) is not { } number || (numbers.Peek(number) is var value && value == number))
                continue;
            SegYCardText.Replace(text, new CardValue(RelationCard, tie.Index + 1, tie.Value), TextNumber.Format(value), Layout.PlaceOfCard(RelationCard));
            File.Tally(field).Add(number, value);
        }
        File.Replace(Layout.HeaderOffset, old.Bytes, text.Bytes);
    }
}
