using SeisPS.Formats.Binary;
using SeisPS.Formats.Sd3;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.Traces;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "Sd3", SupportsShouldProcess = true, DefaultParameterSetName = PathCmdlet.InputObjectSet)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSd3Command : TraceExportCmdlet
{
    private TraceConversion? _conversion;

    [Parameter]
    public Sd3Component? Component { get; set; }

    [Parameter]
    [ValidateCount(2, 2)]
    public double[] Origin { get; set; } = [0, 0];

    [Parameter]
    public Sd3Mode? Mode { get; set; }

    [Parameter]
    public int? Address { get; set; }

    [Parameter]
    [ValidateSet(nameof(Formats.Binary.ByteOrder.LittleEndian), nameof(Formats.Binary.ByteOrder.BigEndian))]
    public ByteOrder? ByteOrder { get; set; }

    private protected override TraceInputs Inputs => Conversion.Inputs;

    private protected override Reporter InputReporter => Conversion.Reporter;

    private TraceConversion Conversion => _conversion ??= Own(new TraceConversion(Plan(), Reporter));

    private protected override string Prepare(string path) => "Write SD3";

    private protected override bool Write(string path) => Conversion.Finish().Count > 0;

    private ConversionPlan Plan()
    {
        var target = new Sd3Target
        {
            Single = Component,
            Origin = (Origin[0], Origin[1]),
            Mode = Mode,
            Address = Address,
            Order = ByteOrder,
        };

        // Reading, editing and writing back is how an SD3 file is changed.
        return new ConversionPlan(FullPath(NewFile), target) { Force = Force, MayReplaceInput = Destination is null };
    }
}
