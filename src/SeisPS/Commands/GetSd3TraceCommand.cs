using SeisPS.Formats.Files;
using SeisPS.Formats.Sd3;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "Sd3Trace", DefaultParameterSetName = PathSet)]
[OutputType(typeof(Sd3Trace))]
public sealed class GetSd3TraceCommand : GuardedPathCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateRange(1, long.MaxValue)]
    public long[]? Number { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateRange(1, long.MaxValue)]
    public long[]? Record { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public Sd3Component[]? Component { get; set; }

    [Parameter]
    public SwitchParameter Salvage { get; set; }

    private protected override void Begin() => Reporter.Reading.IsSalvage = Salvage;

    private protected override void ProcessFile(string path)
    {
        using InputFile file = InputFile.Open(path);
        WriteAll(Sd3Reader.ReadTraces(Sd3Layout.Read(file), Reporter, Salvage, Number, Record, Component));
    }
}
