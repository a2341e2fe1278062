using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Segd;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Segd", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestSegdCommand : TestCmdlet
{
    [Parameter]
    public SwitchParameter Samples { get; set; }

    private protected override void ProcessFile(string path) => Check(path, log =>
    {
        using InputFile file = InputFile.Open(path);
        SeisFormat format = FormatRegistry.Require(file, null, SeisFormat.Segd);
        SegdChecker.Check(file, log, Samples);
        return format;
    });
}
