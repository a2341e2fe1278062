using System.Text;

namespace SeisPS.Formats.Editing;

/// <summary>Knows where one format names lines and holds numbers.</summary>
internal abstract class FileEditor(FileEdits file, ISurveyChange change)
{
    protected FileEdits File { get; } = file;

    protected ISurveyChange Change { get; } = change;

    protected Encoding? GivenEncoding { get; } = change.EncodingOf(file.Input);

    protected Inventory Inventory => Change.Inventory;

    /// <summary>Adds the file's lines and shots to the inventory.</summary>
    public abstract void Survey();

    public abstract void Rename(ILineRenames renames);

    public abstract void Renumber(IRenumbering renumbering);

    protected FindingLog NewLog() => new(RuleSet.Everything, Change.Reporter);

    /// <summary>A reporter for a reader, which hands on its errors and drops its warnings about the input.</summary>
    protected Reporter OnError(Action<Finding> handle) => new ErrorSink(handle, Change.Reporter);

    /// <summary>A reporter that throws at a reader's first error.</summary>
    protected Reporter Strict() => OnError(finding => throw new SeisException(finding));

    private sealed class ErrorSink(Action<Finding> handle, Reporter outer)
        : Reporter(RuleSet.Everything, outer.Cancellation)
    {
        public override void Add(Finding finding)
        {
            if (finding.Severity == Severity.Error)
                handle(finding);
            else if (finding.Rule == EditRules.Scaling.Id)
                outer.Add(finding);
        }

        public override void Progress(string activity, long done, long total) =>
            outer.Progress(activity, done, total);
    }
}
