using SeisPS.Formats;
using SeisPS.Survey.Manifests;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SeisManifest", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestSeisManifestCommand : TestCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Folder { get; set; }

    [Parameter]
    [ValidateRange(1, 64)]
    public int ThrottleLimit { get; set; } = 4;

    private protected override bool TakesFolders => true;

    private protected override void ProcessFile(string path)
    {
        string manifest = ManifestChecker.Locate(path);
        string? folder = Folder is null ? null : System.IO.Path.TrimEndingDirectorySeparator(FullPath(Folder));
        Check(manifest, log =>
        {
            ManifestChecker.Check(manifest, folder, ThrottleLimit, log);
            return SeisFormat.Unknown;
        });
    }
}
