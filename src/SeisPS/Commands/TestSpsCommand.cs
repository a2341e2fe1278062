using SeisPS.Formats;
using SeisPS.Formats.Points;
using SeisPS.Formats.Sps;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Sps", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestSpsCommand : GeometryTestCmdlet
{
    [Parameter]
    [ValidateSet("0", "2.1")]
    public string? Revision { get; set; }

    private protected override GeometryFile Scan(string path, Reporter log) =>
        GeometryFile.Scan(path, log, Encoding, SeisFormat.Sps) with { ForFormat = SpsLayout.Named(Revision) };
}
