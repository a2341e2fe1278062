using SeisPS.Formats.Cards;
using SeisPS.Formats.Sps;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SpsRelation", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SpsRelation), typeof(RelationChannel))]
public sealed class GetSpsRelationCommand : GeometryFilterCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? FieldRecord { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? ReceiverLine { get; set; }

    [Parameter]
    public SwitchParameter Expand { get; set; }

    [Parameter]
    [ValidateSet("0", "2.1")]
    public string? Revision { get; set; }

    private protected override void ProcessFile(string path)
    {
        using SpsReader reader = SpsReader.Open(path, Reporter, Encoding, SpsLayout.Named(Revision));
        reader.Wanted = "X";
        if (Expand)
        {
            foreach ((CardRecord relation, int[] siblingStarts) in RelationChannel.WithSiblings(Picked(reader)))
                WriteAll(RelationChannel.Expand(relation, siblingStarts, SpsRules.Shared, Reporter));
        }
        else
        {
            WriteAll(Picked(reader));
        }
        reader.ReportIfNone("X", "X records");
    }

    private IEnumerable<CardRecord> Picked(SpsReader reader)
    {
        HashSet<double>? records = FieldRecord?.Select(record => (double)record).ToHashSet();
        LineFilter? receiverLines = LineFilter.For(ReceiverLine);
        while (reader.Read())
        {
            bool isPicked = Picks(reader.Slice(Item.SourceLine), reader[Item.SourcePoint])
                && records?.Contains(reader[Item.FieldRecord]) != false
                && receiverLines?.Passes(reader.Slice(Item.ReceiverLine)) != false;
            if (isPicked)
                yield return reader.ToRecord();
        }
    }
}
