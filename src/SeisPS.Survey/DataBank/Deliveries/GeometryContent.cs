using SeisPS.Formats;
using SeisPS.Formats.Facts;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.DataBank.Deliveries;

/// <summary>Whether each line with data before stack has all of its geometry (RD 3.1 and 3.3).</summary>
internal sealed class GeometryContent(Holdings held, Reporter reporter)
{
    private readonly Held[] _geometry = Array.FindAll(held.Geometry, file =>
        file.Facts.Format is SeisFormat.Sps or SeisFormat.UkooaP190);

    public void Run()
    {
        ILookup<string, Held> byFamily = Holdings.ByFamily(_geometry, held.LinesOf);
        IEnumerable<HeldRecord> records =
            held.Field.Concat(held.Shots).Concat(held.Cdps).Where(record => record.IsProduction);
        foreach (IGrouping<string?, HeldRecord> line in records.GroupBy(record => held.GroupOf(record.BestLine)))
        {
            // The receivers of a line may lie on another, which its relations name.
            IEnumerable<string?> names = line.SelectMany(NamesOf).Distinct();
            Held[] files = line.Key is null
                ? _geometry
                : [.. names.SelectMany(name => byFamily[LineIndex.FamilyOf(name ?? "")]).Distinct()];
            Check(line.Key, line.First().File, files);
        }
    }

    private static bool Has(Held[] files, PointRole role) =>
        files.Any(file => file.Facts.Points.Exists(set => set.Role == role));

    private IEnumerable<string?> NamesOf(HeldRecord record) =>
    [
        record.BestLine,
        record.Line,
        record.SourceLine,
        .. (record.Relation?.Fact.Spread ?? []).Select(run => held.Lines[run.Line]),
    ];

    private void Check(string? line, Held data, Held[] files)
    {
        if (files.Length == 0)
        {
            string what = line is null ? "the geometry of these records" : $"line {line}";
            reporter.Report(DeliveryRules.GeometryMissing, data.Path, $"no SPS or P1/90 file has {what}.");
            return;
        }

        if (data.Facts.ListsCdps)
            return;

        string of = line is null ? "" : $" of line {line}";
        bool isMarine = files.Any(file => file.Facts.TowsReceivers);
        if (!isMarine)
            CheckParts(of, data, files);

        // SPS has no place for towed receivers.
        bool hasSps = files.Any(file => file.Facts.Format == SeisFormat.Sps);
        bool hasP190 = files.Any(file => file.Facts.Format == SeisFormat.UkooaP190);
        if (data.Kind == DataKind.FieldData && (!hasP190 || !(hasSps || isMarine)))
        {
            reporter.Report(
                DeliveryRules.GeometryFormats,
                held.Root,
                $"the geometry{of} is not given in {(hasSps ? "P1/90" : "SPS")}.");
        }
    }

    // A set is whole in one format: the shots of a P1/90 file do not stand in for a lost S file.
    private void CheckParts(string of, Held data, Held[] files)
    {
        static string[] Lacking(Held[] set) =>
        [
            .. new (string Name, bool IsThere)[]
            {
                ("sources", Has(set, PointRole.Source)),
                ("receivers", Has(set, PointRole.Receiver)),
                ("relations", set.Any(file => file.Facts.RowCounts is [_, _, > 0])),
            }.Where(part => !part.IsThere).Select(part => part.Name),
        ];

        Held[] sps = Array.FindAll(files, file => file.Facts.Format == SeisFormat.Sps);
        Held[] set = sps.Length > 0 ? sps : files;
        if (Lacking(set) is not { Length: > 0 } lacking)
            return;

        Words cause = $"the geometry{of} has no {string.Join(" and no ", lacking)} beside {set[0].Name}.";

        // Gathers carry their positions in their headers, and a whole P1/90 set says all that SPS would.
        bool isKnownOtherwise = data.Kind != DataKind.FieldData || Lacking([.. files.Except(sps)]).Length == 0;
        if (isKnownOtherwise && (sps.Length == 0 || data.Kind == DataKind.FieldData))
            reporter.Suspect(DeliveryRules.GeometryIncomplete, data.Path, cause);
        else
            reporter.Report(DeliveryRules.GeometryIncomplete, data.Path, cause);
    }
}
