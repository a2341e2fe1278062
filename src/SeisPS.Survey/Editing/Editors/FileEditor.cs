using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Text;
using SeisPS.Survey.Manifests;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>Knows where one format names lines and holds numbers. This base serves the files that hold only free text, or nothing.</summary>
internal class FileEditor(FilePlan file, SurveyChange change)
{
    private const long MaxFreeTextBytes = 64 << 20;

    protected FilePlan File { get; } = file;

    protected SurveyChange Change { get; } = change;

    protected Encoding? GivenEncoding { get; } = change.EncodingOf(file.Input);

    protected Inventory Inventory => Change.Inventory;

    public static FileEditor For(SeisFormat format, FilePlan file, SurveyChange change) => format switch
    {
        SeisFormat.Sps => new SpsEditor(file, change),
        SeisFormat.UkooaP190 or SeisFormat.SegP1 => new UkooaEditor(file, change, format),
        SeisFormat.EssoV2 or SeisFormat.StatoilH2 => new VelocityEditor(file, change, format),
        SeisFormat.Fid => new FidEditor(file, change),
        SeisFormat.SegY or SeisFormat.SeismicUnix => new SegYEditor(file, change),
        SeisFormat.Segd => new SegdEditor(file, change),
        _ => new FileEditor(file, change),
    };

    /// <summary>Adds the file's lines and shots to the inventory.</summary>
    public virtual void Survey()
    {
    }

    public virtual void Rename(LineRenames renames)
    {
        if (File.Input.Length > MaxFreeTextBytes || Manifest.IsNamedAsOne(File.Path) || new FileHead(File.Input, GivenEncoding).Rows.Count == 0)
            return;
        // Text that cannot be read to its end has no fields to miss.
        FindingLog ignored = NewLog();
        ignored.Attempt(File.Path, () =>
        {
            for (var rows = new RowReader(File.Input, ignored, GivenEncoding); rows.Read();)
                renames.Mention(File, rows.Text, rows.Row);
        });
    }

    public virtual void Renumber(Renumbering renumbering)
    {
    }

    protected FindingLog NewLog() => new(RuleSet.Everything, Change.Plan.Reporter);

    /// <summary>A reporter for a reader, which hands on its errors and drops its warnings.</summary>
    protected Reporter OnError(Action<Finding> handle) => new ErrorSink(handle, Change.Plan.Reporter);

    private sealed class ErrorSink(Action<Finding> handle, Reporter progress) : Reporter(RuleSet.Everything, progress.Cancellation)
    {
        public override void Add(Finding finding)
        {
            if (finding.Severity == Severity.Error)
                handle(finding);
        }

        public override void Progress(string activity, long done, long total) => progress.Progress(activity, done, total);
    }
}
