using System.Text;
using SeisPS.Formats.Points;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "UkooaHeader", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestUkooaHeaderCommand : TestCmdlet
{
    [Parameter]
    public UkooaSurveyType? SurveyType { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected override void ProcessFile(string path) =>
        Check(path, log =>
            UkooaFormat.CheckHeaders(
                path,
                log,
                Encoding,
                new GeometryCheckOptions(Projection.All) { ForFormat = SurveyType }));
}
