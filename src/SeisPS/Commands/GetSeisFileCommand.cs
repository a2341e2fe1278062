using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Survey.Archive;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SeisFile", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SeisFile))]
public sealed class GetSeisFileCommand : GuardedPathCmdlet
{
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    [Parameter]
    public SwitchParameter FormatOnly { get; set; }

    private protected override bool TakesFolders => Recurse;

    private protected override void ProcessFile(string path)
    {
        Depth depth = FormatOnly ? Depth.Format : Depth.Summary;
        if (!Directory.Exists(path))
        {
            WriteObject(SeisFile.Read(path, DataKinds.ByName(System.IO.Path.GetFileName(path)), depth, Reporter));
            return;
        }

        var kinds = new SurveyKinds(path, Reporter);
        foreach (WalkEntry file in FolderWalk.Files(path, Reporter))
        {
            Reporter.Cancellation.ThrowIfCancellationRequested();
            KindClaim claim = kinds.ClaimOf(System.IO.Path.GetRelativePath(path, file.Path));
            WriteObject(SeisFile.Read(file.Path, claim, depth, Reporter));
        }
    }
}
