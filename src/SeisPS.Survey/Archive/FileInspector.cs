using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Survey.Archive;

/// <summary>Tells what a file is, and lets its format check it and gather its facts.</summary>
internal static class FileInspector
{
    public const string Text = "text";

    /// <summary>Whatever stops the reading is reported, and the facts hold what was learnt until then.</summary>
    /// <param name="byName">What the file's path says that it is.</param>
    public static FileFacts Inspect(string path, DataKind byName, Depth depth, Reporter reporter)
    {
        var facts = new FileFacts();
        reporter.Attempt(path, () =>
        {
            using InputFile file = InputFile.Open(path);
            Inspect(file, facts, byName, depth, reporter);
        });
        return facts;
    }

    public static void Inspect(InputFile file, FileFacts facts, DataKind byName, Depth depth, Reporter reporter)
    {
        file.ReadAhead = FileHead.Size;
        FileFormat format = FormatRegistry.Identify(file);
        facts.Format = format.Info.Id;
        facts.Description = Describe(file, format);
        if (depth == Depth.Format)
            return;

        file.ReadAhead = format.Info.IsImage ? FileHead.Size : InputFile.Sequential;
        IArchivePolicy[] policies = [.. reporter.Rules.Policies.OfType<IArchivePolicy>()];
        var inspection = new Inspection(file, facts, depth, reporter)
        {
            Projections = Projection.All,
            TiffReader = new TiffReader(),
            IsObserversLog = DataKinds.Of(facts, byName) == DataKind.Scan,
            HoldsSurveyName = text => policies.Any(policy => policy.HoldsSurveyName(text)),
        };
        format.Inspect(inspection);
        if (!inspection.Checks)
            return;

        ReportUnread(file.Path, format, reporter);
        foreach (IArchivePolicy policy in policies)
            policy.CheckFormat(file.Path, format, reporter);
    }

    private static string? Describe(InputFile file, FileFormat format)
    {
        if (format != FormatRegistry.Unrecognised)
            return format.Info.Title;
        return new FileHead(file).Rows.Count > 0 ? Text : null;
    }

    private static void ReportUnread(string path, FileFormat format, Reporter reporter)
    {
        if (ForeignFormats.IsContainer(format.Info.Title))
        {
            reporter.Report(
                ArchiveRules.Container, path, $"this is {format.Info.Title}, and what it holds is unchecked.");
        }
        else if (format == FormatRegistry.Unrecognised && DataKinds.IsNamedAsData(path))
        {
            reporter.Report(
                ArchiveRules.Unrecognised,
                path,
                $"the name ends in {Path.GetExtension(path)}, but the content is no format that SeisPS knows.");
        }
    }
}
