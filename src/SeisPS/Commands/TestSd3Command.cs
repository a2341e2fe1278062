using SeisPS.Formats;
using SeisPS.Formats.Files;
using SeisPS.Formats.Sd3;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Sd3", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestSd3Command : TestCmdlet
{
    [Parameter]
    public SwitchParameter Samples { get; set; }

    private protected override void ProcessFile(string path) => Check(path, log =>
    {
        using InputFile file = InputFile.Open(path);
        Sd3Checker.Check(file, log, Samples);
        return SeisFormat.Sd3;
    });
}
