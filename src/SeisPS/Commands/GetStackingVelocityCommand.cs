using System.Collections;
using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Velocity;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "StackingVelocity", DefaultParameterSetName = PathSet)]
[OutputType(typeof(StackingVelocity))]
public sealed class GetStackingVelocityCommand : GuardedPathCmdlet
{
    private TextField[] _moved = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Line { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public double[]? Point { get; set; }

    [Parameter]
    public Hashtable? Column { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected override void Begin() => _moved = EssoColumns.From(Column);

    private protected override void ProcessFile(string path)
    {
        using InputFile file = InputFile.Open(path);
        SeisFormat format = FormatRegistry.Require(file, Encoding, SeisFormat.EssoV2, SeisFormat.StatoilH2);
        HashSet<double>? points = Point?.ToHashSet();
        WriteAll(VelocityReader.Open(file, format, Reporter, Encoding, _moved).Read()
            .Where(pick => points?.Contains(pick.Point) != false && Line?.Any(line => LineName.Same(line, pick.Line)) != false));
    }
}
