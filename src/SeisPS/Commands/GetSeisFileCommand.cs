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
        bool isFolder = Directory.Exists(path);
        foreach (string file in isFolder ? FolderWalk.Files(path, Reporter).Select(entry => entry.Path) : [path])
        {
            Reporter.Cancellation.ThrowIfCancellationRequested();
            DataKind byName = DataKinds.ByName(isFolder ? System.IO.Path.GetRelativePath(path, file) : System.IO.Path.GetFileName(file));
            WriteObject(SeisFile.Read(file, byName, FormatOnly ? Depth.Format : Depth.Summary, Reporter));
        }
    }
}
