using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "FidFile", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestFidFileCommand : TestCmdlet
{
    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected override void ProcessFile(string path) => Check(path, log =>
    {
        using InputFile file = InputFile.Open(path);
        SeisFormat format = FormatRegistry.Require(file, Encoding, SeisFormat.Fid);
        FidChecker.Check(file, log, Encoding);
        return format;
    });
}
