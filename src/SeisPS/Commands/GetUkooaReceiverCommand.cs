using SeisPS.Formats.Ukooa;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "UkooaReceiver", DefaultParameterSetName = PathSet)]
[OutputType(typeof(UkooaReceiver))]
public sealed class GetUkooaReceiverCommand : GeometryFilterCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? Group { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Streamer { get; set; }

    private protected override void ProcessFile(string path)
    {
        HashSet<int>? groups = Group?.ToHashSet();
        using var reader = NavigationReader.Open(path, Reporter, Encoding);
        WriteAll(reader.Records(Picks).OfType<UkooaPoint>().SelectMany(shot => shot.Groups ?? [])
            .Where(group => groups?.Contains(group.Group ?? 0) != false && Streamer?.Contains(group.Streamer, StringComparer.OrdinalIgnoreCase) != false));
        reader.ReportIfNone("R", reader.Source.Counts['G'] > 0 ? "R records (Get-UkooaPoint -Kind Receiver reads the G records of a land survey)" : "R records");
    }
}
