using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Translation;

/// <summary>Writes P1/90 with both kinds of position, from any geometry format.</summary>
internal sealed class UkooaTarget(TranslationOptions options) : IPointTarget
{
    private const string Extension = ".p190";

    public CardWriter NewWriter(OutputFile file, Reporter reporter) =>
        new UkooaWriter(file, reporter) { LineMap = options.LineMap, DropZonePrefix = options.DropZonePrefix };

    public void Write(IReadOnlyList<PointInput> inputs, IPointOutputs outputs, Reporter reporter)
    {
        PointInput[] ordered = [.. inputs.OrderBy(input => RankOf(input.File))];

        // Point indexes must be known before the header is written.
        List<CardHeader> headers = [];
        bool hasIndexes = false;
        foreach (PointInput input in ordered.Where(input => input.File.Format is SpsFormat))
            hasIndexes |= input.Preview(headers, reporter);
        if (hasIndexes)
        {
            reporter.Report(
                GeometryRules.NotCarried,
                outputs.Destination,
                "P1/90 has no point index, so a point with index 2 goes on a line named like 1001/2.");
        }

        CardHeader? common = outputs.IsFolder ? null : CommonHeader(headers, reporter);
        foreach (PointInput input in ordered)
        {
            var translator = new UkooaTranslator(options, reporter, common, hasIndexes)
            {
                LinePrefix = options.LineMap is null ? PrefixOf(input, reporter) : null,
            };
            Translate(input, outputs, translator, reporter);
        }
    }

    // The other formats of navigation have room for longer names, whose common start P1/90 can keep in H0203.
    private static string? PrefixOf(PointInput input, Reporter reporter)
    {
        const int Room = 12;
        if (input.File.Format is SpsFormat)
            return null;

        HashSet<string> names = [];
        foreach (UkooaPoint point in input.Records(null, new FindingLog(RuleSet.Everything, reporter)).OfType<UkooaPoint>())
        {
            if (point.Header
                is UkooaHeader { Prefix: not null }
                    or UkooaHeader { Format: SeisFormat.UkooaP190, HasP184Columns: false })
            {
                return null;
            }
            names.Add(point.Line + point.Reshoot);
        }

        if (names.MaxBy(name => name.Length) is not { Length: > Room } longest)
            return null;

        string prefix = longest[..^Room];
        bool Starts(string name) =>
            name.Length > prefix.Length
            && name.StartsWith(prefix, StringComparison.Ordinal)
            && name[prefix.Length] != ' ';
        if (prefix.EndsWith(' ') || !names.All(Starts))
            return null;

        reporter.Report(
            GeometryRules.NotCarried,
            input.File.Path,
            $"P1/90 has {Room} columns for a line's name, so '{prefix}', with which all names start, goes into H0203.",
            "-LineMap gives the lines other names.");
        return prefix;
    }

    // Receivers, then sources, then relations, as SPS orders its three files.
    private static int RankOf(GeometryFile file) => file switch
    {
        { Format: not SpsFormat } => 0,
        { Receivers: > 0 } => 1,
        { Sources: > 0 } => 2,
        _ => 3,
    };

    private static void Translate(
        PointInput input, IPointOutputs outputs, UkooaTranslator translator, Reporter reporter)
    {
        bool isSps = input.File.Format is SpsFormat;

        // The three files of an SPS set have one name, so each keeps its own ending too.
        string extension = isSps ? Path.GetExtension(input.File.Path) + Extension : Extension;
        IEnumerable<CardRecord> records = input.Records(isSps ? SpsFormat.AllIds : null, reporter);
        foreach ((CardRecord record, int[] siblingStarts) in RelationChannel.WithSiblings(records))
        {
            CardWriter writer = outputs.WriterFor(input, extension);
            if (record is SpsComment { Header: { } header } comment)
            {
                writer.Remark(comment.Text ?? "", translator.HeaderFor(header));
                continue;
            }

            foreach (CardRecord made in translator.Translate(record, siblingStarts))
                writer.Write(made);
        }

        translator.Dropped.Report(reporter, input.File.Path, "P1/90");
    }

    // Files that become one share the first header that names a grid.
    private CardHeader? CommonHeader(List<CardHeader> headers, Reporter reporter)
    {
        if (options.System is null)
            StationSet.CompareSystems(headers, SpsRules.MixedHeaders, reporter);
        return headers.Find(header => header.Geodesy.System?.Grid is not null)
            ?? headers.Find(header => header.Geodesy.NamesUnit)
            ?? headers.FirstOrDefault();
    }
}
