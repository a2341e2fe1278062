using System.Text;
using SeisPS.Formats.SegY;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SegYHeader", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SegYHeader))]
public sealed class GetSegYHeaderCommand : SegYReadCmdlet
{
    [Parameter]
    public SwitchParameter Scan { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected override Encoding? TextEncoding => Encoding;

    private protected override void ProcessLayout(SegYLayout layout)
    {
        SegYHeader header = SegYHeaderReader.Read(layout, Reporter, Scan, Salvage);
        header.SampleInterval = SampleInterval ?? header.SampleInterval;
        WriteObject(header);
    }
}
