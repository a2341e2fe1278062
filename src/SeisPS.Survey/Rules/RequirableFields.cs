using SeisPS.Formats;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;
using SeisPS.Formats.Velocity;

namespace SeisPS.Survey.Rules;

/// <summary>What a rule set may demand of each format: the names that its checker looks for in <see cref="RuleSet.RequiredIn"/>.</summary>
internal static class RequirableFields
{
    private static readonly Dictionary<SeisFormat, Func<IEnumerable<string>>> Names = new()
    {
        [SeisFormat.Segd] = () => SegdField.RecordFieldNames,
        [SeisFormat.SegY] = () => SegYTraceFields.Table.Names.Union(SegYBinaryFields.Table.Names),
        [SeisFormat.Sps] = () => SpsLabels.Codes,
        [SeisFormat.UkooaP190] = () => UkooaLabels.Codes,
        [SeisFormat.Fid] = () => FidLayout.Full.Select(field => field.Name),
        [SeisFormat.EssoV2] = () => EssoLayout.Fields.Select(field => field.Name),
        [SeisFormat.StatoilH2] = () => H2Layout.Cards.Select(card => card.Name),
    };

    public static IEnumerable<SeisFormat> Formats => Names.Keys;

    public static string[] Of(SeisFormat format) => [.. Names[format]()];
}
