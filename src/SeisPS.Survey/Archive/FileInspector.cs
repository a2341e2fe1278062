using System.Security.Cryptography;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Survey.Coordinates;
using SeisPS.Survey.Manifests;

namespace SeisPS.Survey.Archive;

/// <summary>Tells what a file is, and lets its format check it and gather its facts.</summary>
internal static class FileInspector
{
    public const string Text = "text";

    /// <summary>A fingerprint covers the whole of a file up to this length, and the two ends of a longer one.</summary>
    public const int FingerprintedBytes = 8192;

    /// <summary>Whatever stops the reading is reported, and the facts hold what was learnt until then.</summary>
    public static FileFacts Inspect(string path, KindClaim claim, Depth depth, Reporter reporter)
    {
        var facts = new FileFacts();
        reporter.Attempt(path, () =>
        {
            using InputFile file = InputFile.Open(path);
            Inspect(file, facts, claim, depth, reporter);
        });
        return facts;
    }

    public static void Inspect(InputFile file, FileFacts facts, KindClaim claim, Depth depth, Reporter reporter)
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
            ScanUse = claim.ScanUse,
            IsStacked = claim.IsStacked,
            HoldsSurveyName = text => policies.Any(policy => policy.HoldsSurveyName(text)),
        };
        format.Inspect(inspection);
        if (!inspection.Checks)
            return;

        bool isReport = facts.Description == Text && claim.Within == DataKind.Report;
        if (isReport)
            TextFacts.Read(file, facts, reporter);
        if (isReport || facts.Role != DataRole.Other || format.Info.IsImage)
            facts.Fingerprint = FingerprintOf(file);

        ReportUnread(file.Path, format, reporter);
        foreach (IArchivePolicy policy in policies)
            policy.CheckFormat(file.Path, format, reporter);
    }

    private static string? Describe(InputFile file, FileFormat format)
    {
        if (format.Info.Id == SeisFormat.Unknown && OwnFiles.Holds(file))
            return OwnFiles.Description;
        if (format != FormatRegistry.Unrecognised)
            return format.Info.Title;
        return new FileHead(file).Rows.Count > 0 ? Text : null;
    }

    private static string FingerprintOf(InputFile file)
    {
        const int End = FingerprintedBytes / 2;
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        file.ReadAhead = End;
        hash.AppendData(file.Peek(Math.Max(0, file.Length - End), End));
        hash.AppendData(file.Peek(0, End));
        return Invariant($"{file.Length}/{Convert.ToBase64String(hash.GetHashAndReset(), 0, 18)}");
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
