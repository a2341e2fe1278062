using SeisPS.Formats.Segd;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SegdLabel", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SegdLabel))]
public sealed class GetSegdLabelCommand : GuardedPathCmdlet
{
    private protected override void ProcessFile(string path)
    {
        using SegdReader reader = SegdReader.Open(path, Reporter);
        if (reader.Label is { } label)
            WriteObject(label);
        else
            Reporter.Report(SegdRules.NoLabel, path, "the file has no storage unit label, as is usual on disk.");
    }
}
