using SeisPS.Formats.Editing;
using SeisPS.Formats.Text;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Editing;

/// <summary>SEG-Y names its line in the file's headers, so a rename walks the traces only if they repeat it.</summary>
internal sealed class SegYEditor(FileEdits file, ISurveyChange change) : FileEditor(file, change)
{
    private const int MaxMentionRecords = 100;
    private const string DefaultLine = "1";

    private SegYLayout? _layout;
    private List<CardValue>? _cardNames;

    private SegYLayout Layout => _layout ??= SegYLayout.Read(File.Input, NewLog(), Change.ForFormat as SegYOptions);

    private List<CardValue> CardNames => _cardNames ??= Layout.Text is { } text ? SegYLineNames.Find(text) : [];

    private string? BinaryLine =>
        Layout.Binary(B.LineNumber) is not 0 and { } number ? TextNumber.Format(number) : null;

    private string FileName => Path.GetFileName(File.Path);

    public override void Survey()
    {
        foreach (CardValue name in CardNames)
            Inventory.Add(LineName.Normalize(name.Text), SeisFormat.SegY, SegYText.CardLength);

        // Many writers put a 1 there whatever the line, so the number counts only where the file's name bears it out.
        if (CardNames.Count > 0 || BinaryLine is not { } number || !IsInFileName(number))
            return;
        Inventory.Add(number, SeisFormat.SegY, room: 0);
        if (Array.IndexOf(NumberInName.All(FileName), number) is >= 0 and int place)
            Inventory.LinePlaces[NumberInName.ShapeOf(FileName)] = place;
    }

    public override void Rename(ILineRenames renames)
    {
        string? nameForNumber = Layout.Text is { } text ? RenameInHeaders(text, renames) : null;
        if (renames.ChangesNumbers)
            RenameInTraces(renames, nameForNumber);
    }

    public override void Renumber(IRenumbering renumbering)
    {
        if (renumbering.Kind == Numbering.ReceiverPoint && Layout.Traces.Find(nameof(Numbering.ReceiverPoint)) is null)
            return;

        string? named = CardNames is [var first, ..] ? LineName.Normalize(first.Text) : null;
        string? line = named ?? KnownBinaryLine() ?? LineInFileName() ?? LineByNamesakes();
        RelationCard.Renumber(File, Layout, renumbering, line);
        new SegYRenumbering(File, Layout, renumbering, line, isCertain: named is not null).Run(Strict());
    }

    private static double? WholeNumberOf(string? name) =>
        LineName.BareNumber(name) is { } number && double.IsInteger(number) ? number : null;

    private string? KnownBinaryLine() =>
        BinaryLine is { } line && (Inventory.Knows(line) || Change.Names(line)) && !IsInDoubt(line) ? line : null;

    private bool IsInFileName(string number) =>
        number.All(char.IsAsciiDigit) ? NumberInName.IsIn(FileName, number) : LineMention.IsIn(FileName, number);

    // Where line_1.sgy is of line 1, line_2.sgy is of line 2, whatever its binary header says.
    private string? LineByNamesakes() =>
        Inventory.LinePlaces.TryGetValue(NumberInName.ShapeOf(FileName), out int place)
            ? NumberInName.All(FileName)[place]
            : null;

    /// <summary>Whether the binary header's number may be a writer's default, or left over from another line.</summary>
    private bool IsInDoubt(string number)
    {
        if ((LineByNamesakes() ?? LineInFileName()) is { } named)
            return LineName.BareNumber(named) is { } own && own != LineName.Number(number) && !IsInFileName(number);
        if (number != DefaultLine || IsInFileName(number))
            return false;
        bool isOnlyLine = Inventory.Lines.Count <= 1
            && Inventory.LinePlaces.Count == 0
            && NumberInName.All(FileName).Length == 0;
        return !isOnlyLine && !NumberInName.IsIn(Path.GetFileName(Path.GetDirectoryName(File.Path)) ?? "", number);
    }

    private string? LineInFileName()
    {
        string name = Path.GetFileNameWithoutExtension(File.Path);
        List<(int Start, string Name)> found = new NameFinder(Inventory.LineNames).In(name);
        return NumberInName.Lines(name, found) is [var only] ? only.Name : null;
    }

    // Gives the name that takes the place of the binary header's number, if one does.
    private string? RenameInHeaders(SegYText old, ILineRenames renames)
    {
        var text = new SegYText(old.Bytes, old.Encoding);
        var freeText = new SegYText(old.Bytes, old.Encoding);
        List<(string Old, string New)> renamed = [];
        foreach (CardValue value in CardNames.OrderBy(value => value.Card).ThenByDescending(value => value.Column))
        {
            SegYCardText.Replace(freeText, value, "", File.Path);
            string name = LineName.Normalize(value.Text);
            if (renames.NewName(name, SegYText.CardLength, File.Path) is not { } newName)
                continue;

            SegYCardText.Replace(text, value, newName, Layout.PlaceOfCard(value.Card));
            File.Tally(Invariant($"Card {value.Card}")).Add(name, newName);
            renamed.Add((name, newName));
        }

        byte[] block = [.. text.Bytes, .. Layout.Block.AsSpan(SegYText.Length)];
        string? nameForNumber = RenameNumber(block, renames, renamed);
        File.Replace(Layout.HeaderOffset, Layout.Block, block);
        ListMentions(freeText, renames);
        return nameForNumber;
    }

    private void ListMentions(SegYText freeText, ILineRenames renames)
    {
        for (int card = 1; card <= SegYText.CardCount; card++)
            renames.Mention(File, SegYCardText.Body(freeText, card), null, Invariant($"Card {card}"));

        for (int record = 0; record < Math.Min(Layout.ExtendedTextCount, MaxMentionRecords); record++)
        {
            long offset = Layout.HeaderOffset + B.BlockLength + (record * SegYText.Length);
            renames.Mention(
                File, SegYText.DecodeRecord(File.Input.Peek(offset, SegYText.Length)), null, "Extended text");
        }
    }

    private string? RenameNumber(byte[] block, ILineRenames renames, List<(string Old, string New)> renamed)
    {
        if (BinaryLine is not { } number)
            return null;

        if (CardNames.Count == 0 && IsInDoubt(number))
        {
            SayDoubt(number);
            return null;
        }

        // Beside a name without a number, any number is that line's own.
        bool OwnsNumber((string Old, string New) pair) =>
            LineName.AsNumber(pair.Old) == number
            || (WholeNumberOf(pair.Old) is null && WholeNumberOf(pair.New) is not null);

        // A card that names another line outweighs a number that happens to be this one's.
        Place place = Layout.PlaceOf(B.LineNumber);
        string? name = CardNames.Count == 0 ? renames.NewName(number, room: 0, place) : renamed.Find(OwnsNumber).New;
        if (name is null || LineName.AsNumber(name) == number)
            return null;

        double? value = WholeNumberOf(name);
        if (value is not null)
            B.LineNumber.Write(block, value.Value, place, Layout.Order);
        File.Tally(B.LineNumber.Name, value is null ? Effect.Differs : Effect.Change)
            .Add(number, LineName.AsNumber(name));
        return name;
    }

    private void SayDoubt(string number)
    {
        if (!Change.Names(number) && !Inventory.Behind(number).Any(line => Change.Names(line.Name)))
            return;
        File.Tally(B.LineNumber.Name, Effect.Mention).Add(number, null);
        Change.Reporter.Report(
            EditRules.LeftAlone,
            Layout.PlaceOf(B.LineNumber),
            $"the binary header has the line number {number}, but no card and not the file's name bear that out, "
            + $"so it stays.",
            "If the file is of that line, set LineNumber with Set-SegYHeader.");
    }

    private List<SegYField> LineFields(double ownNumber, bool isRenamed)
    {
        string[] spare = [SpareFields.SourceLine.Name, SpareFields.ReceiverLine.Name];
        List<SegYField> fields = [.. spare.Select(Layout.Traces.Find).OfType<SegYField>()];

        // RD 6.4 repeats the number of a 2D line in each trace of its stack.
        bool RepeatsNumber() => TraceWalk.HoldsAtBothEnds(Layout, walker => walker.Value(F.Inline) == ownNumber);
        if (isRenamed && Layout.Traces[F.Inline] is { } inline && RepeatsNumber())
            fields.Add(inline);
        return fields;
    }

    private void RenameInTraces(ILineRenames renames, string? nameForNumber)
    {
        double own = Layout.Binary(B.LineNumber) ?? 0;
        List<SegYField> fields = LineFields(own, isRenamed: nameForNumber is not null);
        if (fields.Count == 0)
            return;

        Dictionary<double, RenamedLine> known = new() { [0] = new RenamedLine(0, null) };
        bool isNamedOnCard = own != 0 && CardNames.Exists(name => LineName.BareNumber(name.Text) == own);
        if (isNamedOnCard || nameForNumber is not null)
            known[own] = new RenamedLine(own, nameForNumber);

        Tally[] tallies = [.. fields.Select(field => File.Tally(field.Name))];
        new TraceWalk(File, Layout, Strict()).Edit((walker, header, values) =>
        {
            for (int i = 0; i < fields.Count; i++)
            {
                double old = fields[i].Read(walker.PaddedHeader, Layout.Order);
                if (!known.TryGetValue(old, out RenamedLine? line))
                {
                    known.Add(
                        old,
                        line = new RenamedLine(old, renames.NewName(TextNumber.Format(old), room: 0, walker.Place)));
                }

                if (line.Number is { } value && value != old)
                {
                    values.Write(header, fields[i], value, walker.Place);
                    tallies[i].Add(old, value);
                }
                else if (line is { New: not null, Number: null })
                {
                    File.Tally(fields[i].Name, Effect.Differs).Add(line.Old, line.New);
                }
            }
        });
    }

    private sealed class RenamedLine(double old, string? name)
    {
        public string Old { get; } = TextNumber.Format(old);

        public string? New { get; } = name;

        public double? Number { get; } = WholeNumberOf(name);
    }
}
