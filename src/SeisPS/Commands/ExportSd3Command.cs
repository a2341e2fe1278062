using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Sd3;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "Sd3", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSd3Command : SeisCmdlet
{
    private OutputFile? _output;
    private Sd3Writer? _writer;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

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

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        if (ConfirmDestination(Path, Force, "Write SD3") is not { } path)
            return;
        _output = Own(OutputFile.Create(path, Force));
        _writer = new Sd3Writer(_output, new Sd3Options { Single = Component, Origin = (Origin[0], Origin[1]), Mode = Mode, Address = Address, Order = ByteOrder }, Reporter);
    }

    private protected override void Process()
    {
        foreach (PSObject item in InputObject)
            _writer?.Add(PipedTrace.From(item));
    }

    private protected override void End()
    {
        _writer?.Finish();
        _output?.Commit();
        if (PassThru && _output is not null)
            WriteAll(InvokeProvider.Item.Get([_output.Path], force: true, literalPath: true));
    }
}
