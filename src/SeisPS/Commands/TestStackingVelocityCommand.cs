using System.Collections;
using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Velocity;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "StackingVelocity", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestStackingVelocityCommand : TestCmdlet
{
    private TextField[] _moved = [];

    [Parameter]
    public Hashtable? Column { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _moved = EssoColumns.From(Column);
    }

    private protected override void ProcessFile(string path) => Check(path, log =>
    {
        using InputFile file = InputFile.Open(path);
        SeisFormat format = FormatRegistry.Require(file, Encoding, SeisFormat.EssoV2, SeisFormat.StatoilH2);
        VelocityChecker.Check(file, format, log, Encoding, _moved);
        return format;
    });
}
