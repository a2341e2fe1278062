using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Sd3;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "Sd3", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSd3Command : ExportCmdlet
{
    private Sd3Writer? _writer;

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

    private protected override string Prepare(string path) => "Write SD3";

    private protected override void Add(PSObject item, OutputFile output) => WriterTo(output).Add(PipedTrace.From(item));

    private protected override void Finish(OutputFile output) => WriterTo(output).Finish();

    private Sd3Writer WriterTo(OutputFile output) =>
        _writer ??= new Sd3Writer(output, new Sd3Options { Single = Component, Origin = (Origin[0], Origin[1]), Mode = Mode, Address = Address, Order = ByteOrder }, Reporter);
}
