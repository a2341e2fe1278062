using SeisPS.Formats.Editing;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Fid;

/// <summary>Edits FID records where they stand, so that spacing, quotes and comments stay.</summary>
internal sealed class FidEditor(FileEdits file, ISurveyChange change) : TextEditor(file, change)
{
    private const int Room = RowReader.MaxRowBytes;
    private static readonly FidField[] NumberFields =
        [FidLayout.RecordType, FidLayout.FieldRecord, FidLayout.ShotPoint];

    private bool _listsCdps;

    public override void Survey()
    {
        List<FidRecord> stated = [];
        FindBadRows(reporter => stated = Read(reporter));
        foreach (FidRecord record in FidIntervals.Expand(stated, NewLog()))
        {
            if (record.Line is null)
                continue;

            KnownLine line = Inventory.Add(LineName.Normalize(record.Line), SeisFormat.Fid, Room);
            if (_listsCdps)
                continue;

            Inventory.AddShot(line, record.FieldRecord, FidRenumbering.HasNoPoint(record) ? null : record.ShotPoint);
            if (record is { IsProduction: true, ShotPoint: { } point })
                line.AddPoint(point, isSource: true);
        }
    }

    public override void Rename(ILineRenames renames) => Walk(isSound =>
    {
        List<Splice> splices = [];
        char[] freeText = Rows.Text.ToArray();
        foreach (FidStatement statement in FidTokenizer.Split(Rows.Text))
        {
            if (!isSound || statement[FidLayout.Line] is not { Length: > 0 } token)
                continue;

            foreach (FidToken field in statement.Fields.Where(field => field != statement[FidLayout.Comment]))
                freeText.AsSpan(field.Start, field.Length).Fill(' ');

            string name = LineName.Normalize(LookAlikes.ToLatin(token.Text));
            if (renames.NewName(name, Room, Rows.Place) is not { } renamed)
                continue;

            bool needsQuotes = !token.IsQuoted && renamed.AsSpan().ContainsAny(",;#");
            splices.Add(new Splice(token.Start, token.Length, needsQuotes ? $"\"{renamed}\"" : renamed));
            File.Tally(FidLayout.Line.Name).Add(name, renamed, Rows.Row);
        }

        renames.Mention(File, freeText, Rows.Row);
        Apply(splices);
    });

    public override void Renumber(IRenumbering renumbering)
    {
        if (renumbering.Kind == Numbering.ReceiverPoint)
            return;

        List<FidRecord> stated = Read(NewLog());
        if (_listsCdps && renumbering.Midpoints is null)
        {
            Change.Reporter.Report(
                EditRules.LeftAlone,
                File.Path,
                "the file has the form of RD 5, and is taken to list CDP gathers.",
                "If it lists shots, give -MidpointsBy SourcePoint.");
        }

        bool holdsCdps = _listsCdps && renumbering.Midpoints != Numbering.SourcePoint;
        bool changesCdps = renumbering.Kind == Numbering.Cdp;
        if (holdsCdps != changesCdps)
            return;

        ILookup<long?, FidEdit> edits =
            new FidRenumbering(renumbering, File, NewLog()).Plan(stated).ToLookup(edit => edit.Old.Row);
        Walk(isSound =>
        {
            if (!isSound)
                return;
            IEnumerable<FidStatement> statements =
                FidTokenizer.Split(Rows.Text).Where(statement => !statement.IsHeader);
            Apply([.. statements.Zip(edits[Rows.Row], SplicesFor).SelectMany(splices => splices)]);
        });
    }

    private static IEnumerable<Splice> SplicesFor(FidStatement statement, FidEdit edit)
    {
        if (edit.Before.Count > 0)
        {
            FidToken first = statement.Fields[0];
            IEnumerable<string> rows =
                edit.Before.Select(record => FidWriter.Format(record, statement.Form ?? FidLayout.Full) + "\n");
            yield return new Splice(first.IsQuoted ? first.Start - 1 : first.Start, 0, string.Concat(rows));
        }

        foreach (FidField field in NumberFields)
        {
            object? value = field.ValueOf(edit.New);
            if (Equals(value, field.ValueOf(edit.Old)) || statement[field] is not { } token)
                continue;

            string text = TextNumber.Format(Convert.ToDouble(value, CultureInfo.InvariantCulture));
            yield return new Splice(token.Start, token.Length, text);
        }
    }

    // The FID file of RD 5 has the shorter form, and a gather's CDP as both its record and its shot point.
    private List<FidRecord> Read(Reporter reporter)
    {
        bool isShort = true;
        var reader = new FidReader(File.Input, reporter, GivenEncoding)
        {
            OnStatement = statement => isShort &= statement.Form != FidLayout.Full,
        };
        List<FidRecord> stated = [.. reader.Read()];
        _listsCdps = isShort && stated.TrueForAll(record => record.ShotPoint == record.FieldRecord);
        return stated;
    }

    private void Apply(List<Splice> splices)
    {
        if (splices.Count == 0)
            return;

        string row = Rows.Text.ToString();
        foreach ((int start, int length, string text) in Enumerable.Reverse(splices))
            row = row[..start] + text + row[(start + length)..];
        Rewrite(row.Split('\n'));
    }

    private readonly record struct Splice(int Start, int Length, string Text);
}
