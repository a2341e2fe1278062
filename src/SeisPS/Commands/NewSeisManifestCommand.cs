using SeisPS.Formats.Files;
using SeisPS.Survey.DataBank.Deliveries;
using SeisPS.Survey.Editing;
using SeisPS.Survey.Manifests;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.New, "SeisManifest", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class NewSeisManifestCommand : GuardedPathCmdlet
{
    private readonly List<string> _folders = [];

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? CoverLetter { get; set; }

    [Parameter]
    public LetterLanguage Language { get; set; } = LetterLanguage.Russian;

    [Parameter]
    [ValidateRange(1, 64)]
    public int ThrottleLimit { get; set; } = 4;

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override bool TakesFolders => true;

    private protected override void ProcessFile(string path) =>
        _folders.Add(Directory.Exists(path) ? path : throw FileRules.BadPath.At(path, "this is a file, and a manifest is made of a folder."));

    private protected override void End()
    {
        if (_folders.Count > 1 && (Destination ?? CoverLetter) is not null)
            throw FileRules.BadArgument.At(Place.Nowhere, $"-Destination and -CoverLetter are for one folder, and {_folders.Count} were given.");
        foreach (string folder in _folders)
            Reporter.Attempt(folder, () => Write(folder));
    }

    private void Write(string folder)
    {
        new History(folder, Reporter).RequireFinished();
        string? letter = CoverLetter is null ? null : ConfirmDestination(CoverLetter, Force, "Write a draft of the cover letter");
        if (ConfirmDestination(Destination ?? System.IO.Path.Combine(folder, Manifest.DefaultName), Force, "Write SHA-256 sums") is not { } path)
            return;
        string Draft(Manifest manifest) => Survey.DataBank.Deliveries.CoverLetter.Draft(manifest, Language, Reporter);
        ManifestWriter.Write(new Manifest(path, folder, letter, []), Draft, Force, ThrottleLimit, Reporter);
        WriteAll(InvokeProvider.Item.Get(letter is null ? [path] : [path, letter], force: true, literalPath: true));
    }
}
