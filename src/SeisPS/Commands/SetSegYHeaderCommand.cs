using System.Collections;
using System.Text;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Editing;
using SeisPS.Survey.Editing;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Set, "SegYHeader", SupportsShouldProcess = true, DefaultParameterSetName = PathCmdlet.PathSet)]
[OutputType(typeof(SeisEdit))]
public sealed class SetSegYHeaderCommand : SegYEditCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PathCmdlet.PathSet, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = PathCmdlet.LiteralPathSet, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    public IDictionary? Card { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(BinaryFieldCompleter))]
    public IDictionary? Field { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected override void Process() => AddFiles(Path, ParameterSetName == PathCmdlet.LiteralPathSet ? LiteralPath : []);

    private protected override void End()
    {
        SortedDictionary<int, string> cards = [];
        foreach ((string key, object? text) in Tables.Entries(Card))
        {
            if (!int.TryParse(key.TrimStart('C', 'c'), CultureInfo.InvariantCulture, out int card) || card is < 1 or > SegYText.CardCount || !cards.TryAdd(card, Invariant($"{text}")))
                throw FileRules.BadArgument.At(Place.Nowhere, $"-Card has '{key}', and takes each of the numbers 1 to {SegYText.CardCount} once.");
        }
        Dictionary<BinaryField, double> fields = Tables.Entries(Field).ToDictionary(entry => SegYBinaryFields.Table.Require(entry.Key), entry => UserScript.Number(entry.Value, entry.Key));
        if (cards.Count + fields.Count == 0)
            throw FileRules.BadArgument.At(Place.Nowhere, "nothing says what to set.", "Give -Card or -Field.");
        var edit = new FileHeaderEdit(cards, fields, Encoding);
        Edit(
            (cards.Count > 0 ? $" -Card {string.Join(", ", cards.Keys)}" : "") + (fields.Count > 0 ? $" -Field {string.Join(", ", fields.Keys.Select(field => field.Name))}" : ""),
            (_, file) => edit.Plan(file, Reporter));
    }
}
