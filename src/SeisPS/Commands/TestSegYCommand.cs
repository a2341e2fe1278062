using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SegY", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestSegYCommand : TestCmdlet
{
    private SegYOptions _options = SegYOptions.None;

    [Parameter]
    public SwitchParameter Samples { get; set; }

    [Parameter]
    [ValidateSet("PreStack", "PostStack")]
    public string? Stage { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? HeaderMap { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _options = new SegYOptions { HeaderMap = HeaderMaps.Load(HeaderMap, FullPath, Reporter) };
    }

    private protected override void ProcessFile(string path) => Check(path, log =>
    {
        using InputFile file = InputFile.Open(path);
        return SegYChecker.Check(file, log, Samples, _options, Stage?.Equals("PostStack", StringComparison.OrdinalIgnoreCase)).Layout.Format;
    });
}
