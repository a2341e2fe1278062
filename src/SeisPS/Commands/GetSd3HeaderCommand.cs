using SeisPS.Formats.Files;
using SeisPS.Formats.Sd3;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "Sd3Header", DefaultParameterSetName = PathSet)]
[OutputType(typeof(Sd3Header))]
public sealed class GetSd3HeaderCommand : GuardedPathCmdlet
{
    [Parameter]
    public SwitchParameter Salvage { get; set; }

    private protected override void ProcessFile(string path)
    {
        using InputFile file = InputFile.Open(path);
        WriteObject(Sd3Reader.ReadHeader(Sd3Layout.Read(file), Reporter, Salvage));
    }
}
