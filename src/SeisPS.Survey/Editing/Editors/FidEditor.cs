using SeisPS.Formats;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>Edits FID records where they stand, so that spacing, quotes and comments stay.</summary>
internal sealed class FidEditor(FilePlan file, SurveyChange change) : TextEditor(file, change)
{
    private const int Room = RowReader.MaxRowBytes;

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
            Inventory.AddShot(line, record.FieldRecord, record.ShotPoint);
            if (record is { IsProduction: true, ShotPoint: { } point })
                line.AddPoint(point, isSource: true);
        }
    }

    public override void Rename(LineRenames renames) => Walk(isSound =>
    {
        List<(int Start, int Length, string Text)> splices = [];
        char[] rest = Rows.Text.ToArray();
        foreach (FidStatement statement in FidTokenizer.Split(Rows.Text))
        {
            if (!isSound || statement[FidLayout.Line] is not { Length: > 0 } token)
                continue;
            foreach (FidToken field in statement.Fields.Where(field => field != statement[FidLayout.Comment]))
                rest.AsSpan(field.Start, field.Length).Fill(' ');
            string name = LineName.Normalize(LookAlikes.ToLatin(token.Text));
            if (renames.NewName(name, Room, Rows.Place) is not { } renamed)
                continue;
            splices.Add((token.Start, token.Length, token.IsQuoted || renamed.All(letter => !",;#".Contains(letter)) ? renamed : $"\"{renamed}\""));
            File.Tally(FidLayout.Line.Name).Add(name, renamed, Rows.Row);
        }
        renames.Mention(File, rest, Rows.Row);
        Splice(splices);
    });

    public override void Renumber(Renumbering renumbering)
    {
        if (renumbering.Kind == NumberKind.ReceiverPoint)
            return;
        List<FidRecord> stated = Read(NewLog());
        if (_listsCdps && renumbering.MidpointsBy is null)
            Change.Plan.Reporter.Report(EditRules.LeftAlone, File.Path, "the file has the form of RD 5, and is taken to list CDP gathers.", "If it lists shots, give -MidpointsBy SourcePoint.");
        if ((_listsCdps && renumbering.MidpointsBy != NumberKind.SourcePoint) != (renumbering.Kind == NumberKind.Cdp))
            return;
        ILookup<long?, FidEdit> edits = new FidRenumbering(renumbering, File, NewLog()).Plan(stated).ToLookup(edit => edit.Old.Row);
        Walk(isSound =>
        {
            if (!isSound)
                return;
            List<(int Start, int Length, string Text)> splices = [];
            foreach ((FidStatement statement, FidEdit edit) in FidTokenizer.Split(Rows.Text).Where(statement => !statement.IsHeader).Zip(edits[Rows.Row]))
            {
                FidToken first = statement.Fields[0];
                string inserted = string.Concat(edit.Before.Select(record => FidWriter.Format(record, statement.Form ?? FidLayout.Full) + "\n"));
                if (inserted.Length > 0)
                    splices.Add((first.Start - (first.IsQuoted ? 1 : 0), 0, inserted));
                foreach (FidField field in (FidField[])[FidLayout.RecordType, FidLayout.FieldRecord, FidLayout.ShotPoint])
                {
                    if (!Equals(field.ValueOf(edit.Old), field.ValueOf(edit.New)) && statement[field] is { } token)
                        splices.Add((token.Start, token.Length, TextNumber.Format(Convert.ToDouble(field.ValueOf(edit.New), CultureInfo.InvariantCulture))));
                }
            }
            Splice(splices);
        });
    }

    // The FID file of RD 5 has the shorter form, and a gather's CDP as both its record and its shot point.
    private List<FidRecord> Read(Reporter reporter)
    {
        bool isShort = true;
        List<FidRecord> stated = [.. new FidReader(File.Input, reporter, GivenEncoding) { OnStatement = statement => isShort &= statement.Form != FidLayout.Full }.Read()];
        _listsCdps = isShort && stated.TrueForAll(record => record.ShotPoint == record.FieldRecord);
        return stated;
    }

    private void Splice(List<(int Start, int Length, string Text)> splices)
    {
        if (splices.Count > 0)
            Rewrite(Enumerable.Reverse(splices).Aggregate(Rows.Text.ToString(), (row, splice) => row[..splice.Start] + splice.Text + row[(splice.Start + splice.Length)..]).Split('\n'));
    }
}
