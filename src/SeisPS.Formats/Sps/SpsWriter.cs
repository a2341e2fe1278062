using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Sps;

/// <summary>Writes SPS records, in the revision of the first one unless another is asked for.</summary>
internal sealed class SpsWriter(OutputFile file, Reporter reporter, SpsLayout? revision = null) : CardWriter(file, reporter)
{
    private readonly HashSet<CardHeader> _compared = [];
    private SpsLayout? _revision = revision;
    private CardHeader? _first;

    // Only rev 0 can hold a name that is text.
    public override CardHeader DefaultHeader(CardRecord first) => SpsHeader.New(_revision ?? RevisionFor(first));

    public static SpsLayout RevisionFor(CardRecord first)
    {
        const double TooLargeFor21 = 1e10;
        Item[] named = [Item.Line, Item.Point, Item.SourceLine, Item.ReceiverLine];
        bool needsText = named.Any(item =>
            first.Name(item) is { } name && Text.LineName.Number(name) is null or >= TooLargeFor21);
        return needsText ? SpsLayout.Revision0 : SpsLayout.Revision21;
    }

    protected override CardHeader Adapt(CardHeader header, CardRecord? first)
    {
        var own = (SpsHeader)header;
        _revision ??= own.Layout;
        return ReferenceEquals(own.Layout, _revision) ? own : own.For(_revision);
    }

    protected override void Emit(CardRecord record)
    {
        SpsLayout layout = ((SpsHeader)WrittenHeader).Layout;
        bool staysSpilled = record.Layout == layout.SpilledPoint && record.IsAsStored && !DropZonePrefix;
        PutRecord(record, staysSpilled ? layout.SpilledPoint : layout.For(record.Id));
    }

    // An SPS file has one header, so records of other files go under the first.
    protected override bool Admits(CardHeader next, CardHeader current, Place place)
    {
        _compared.Add(current);
        if (_compared.Contains(next))
            return false;
        CardHeader first = _first ??= current;
        if (next.Geodesy.Likeliest is { } theirs && first.Geodesy.Likeliest is { } ours
                ? !theirs.IsSameAs(ours)
                : (next.Geodesy.UnitFactor ?? 1) != (first.Geodesy.UnitFactor ?? 1))
        {
            throw SpsRules.MixedHeaders.At(place, $"the record is in {next.ReferenceSystem ?? next.GridUnit ?? "metres"}, and the file so far in {first.ReferenceSystem ?? first.GridUnit ?? "metres"}.",
                "Bring all points into one system with Convert-SeisCoordinate, or write separate files.");
        }
        HashSet<string> kept = [.. first.Records.Select(record => record.ToString())];
        string[] dropped = [.. next.Records.Where(record => record.Code != "H00" && !kept.Contains(record.ToString())).Select(record => record.Code).Distinct()];
        if (dropped.Length > 0)
            Reporter.Report(SpsRules.HeaderDropped, next.Place, $"{Destination} has the header of the first record; this file's differs from it in {string.Join(", ", dropped)}.");
        return false;
    }
}
