using SeisPS.Formats.Cards;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "UkooaRelation", DefaultParameterSetName = PathSet)]
[OutputType(typeof(UkooaRelation), typeof(RelationChannel))]
public sealed class GetUkooaRelationCommand : GeometryFilterCmdlet
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? ReceiverLine { get; set; }

    [Parameter]
    public SwitchParameter Expand { get; set; }

    private protected override void ProcessFile(string path)
    {
        LineFilter? receiverLines = LineFilter.For(ReceiverLine);
        using var reader = NavigationReader.Open(path, Reporter, Encoding);
        reader.Wanted = "X";
        foreach (CardRecord relation in reader.Records(Picks).Where(relation => receiverLines?.Passes(relation.Name(Item.ReceiverLine)) != false))
        {
            if (Expand)
                WriteAll(RelationChannel.Expand(relation, [], UkooaRules.Shared, Reporter));
            else
                WriteObject(relation);
        }
        reader.ReportIfNone("X", "X records");
    }
}
