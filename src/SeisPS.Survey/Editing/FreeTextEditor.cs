using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Text;
using SeisPS.Survey.Manifests;

namespace SeisPS.Survey.Editing;

/// <summary>
/// For a file that has no fields to change. If it is text, the renamed lines that it names are listed.
/// </summary>
internal sealed class FreeTextEditor(FileEdits file, ISurveyChange change) : FileEditor(file, change)
{
    private const long MaxBytes = 64 << 20;

    public override void Survey()
    {
        // Prose is no evidence of a line.
    }

    public override void Rename(ILineRenames renames)
    {
        if (File.Input.Length > MaxBytes || Manifest.IsNamedAsOne(File.Path))
            return;
        if (new FileHead(File.Input, GivenEncoding).Rows.Count == 0)
            return;

        // Text that cannot be read to its end has no fields to miss.
        FindingLog ignored = NewLog();
        ignored.Attempt(File.Path, () =>
        {
            var rows = new RowReader(File.Input, ignored, GivenEncoding);
            while (rows.Read())
                renames.Mention(File, rows.Text, rows.Row);
        });
    }

    public override void Renumber(IRenumbering renumbering)
    {
        // Nothing tells a point's number in prose from any other number.
    }
}
