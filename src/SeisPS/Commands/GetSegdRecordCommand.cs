using SeisPS.Formats.Segd;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SegdRecord", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SegdRecord))]
public sealed class GetSegdRecordCommand : GuardedPathCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? FieldRecord { get; set; }

    [Parameter]
    public SwitchParameter Salvage { get; set; }

    private protected override void Begin() => Reporter.Reading.IsSalvage = Salvage;

    private protected override void ProcessFile(string path)
    {
        using SegdReader reader = SegdReader.Open(path, Reporter, Salvage);
        while (reader.NextRecord())
        {
            if (FieldRecord?.Contains(reader.Header.FileNumber) != false)
                WriteObject(new SegdRecord(reader));
        }
    }
}
