using System.Collections;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Editing;
using SeisPS.Survey.Tables;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Update, "SeisNumbering", SupportsShouldProcess = true, DefaultParameterSetName = LinearSet)]
[OutputType(typeof(SeisEdit))]
public sealed class UpdateSeisNumberingCommand : SurveyChangeCmdlet
{
    private const string LinearSet = "Linear";

    [Parameter(Mandatory = true)]
    public NumberKind Number { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Line { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public double? From { get; set; }

    [Parameter]
    [ValidateNotNull]
    public double? To { get; set; }

    [Parameter(ParameterSetName = LinearSet)]
    public double Add { get; set; }

    [Parameter(ParameterSetName = LinearSet)]
    public double Multiply { get; set; } = 1;

    [Parameter(Mandatory = true, ParameterSetName = nameof(Map))]
    [OrTable]
    public IDictionary? Map { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(ScriptBlock))]
    public ScriptBlock? ScriptBlock { get; set; }

    [Parameter]
    [ValidateSet(nameof(NumberKind.SourcePoint), nameof(NumberKind.Cdp))]
    public NumberKind? MidpointsBy { get; set; }

    private protected override void End()
    {
        bool linear = Map is null && ScriptBlock is null;
        if (linear && (Multiply == 0 || (Multiply, Add) == (1, 0) || !double.IsFinite(Multiply + Add)))
            throw FileRules.BadArgument.At(Place.Nowhere, "nothing says what the new numbers are.", "Give -Add or -Multiply a number other than 0, or give -Map or -ScriptBlock.");
        if (!((From ?? double.MinValue) <= (To ?? double.MaxValue)))
            throw FileRules.BadArgument.At(Place.Nowhere, $"no number lies between -From {From} and -To {To}.");
        if (ScriptBlock is not null)
            ScriptMembers.Require(ScriptBlock, 0.0, Place.Nowhere);
        Dictionary<double, double>? table = Map is null ? null : TableOf(Map);
        Func<double, string?, double> map = table is not null ? (number, _) => table.GetValueOrDefault(number, number)
            : ScriptBlock is { } script ? (number, line) => Ask(script, number, line)
            : (number, _) => (number * Multiply) + Add;
        IEnumerable<string> given = MyInvocation.BoundParameters.Where(pair => pair.Value is double || pair.Key is nameof(Line) or nameof(Map) or nameof(ScriptBlock)).Select(pair => pair.Value switch
        {
            IDictionary => Invariant($" -Map ({table?.Count} numbers)"),
            ScriptBlock block => $" -ScriptBlock {{{block}}}",
            string[] lines => $" -Line {string.Join(", ", lines)}",
            var value => Invariant($" -{pair.Key} {value}"),
        });
        Make(
            new Renumbering(Number, map) { Lines = Line, From = From ?? double.NegativeInfinity, To = To ?? double.PositiveInfinity, IsLinear = linear, MidpointsBy = MidpointsBy },
            $"Update-SeisNumbering -Number {Number}{string.Concat(given)}");
    }

    private static (double, double, Place) PairOf((string Key, object? Value) entry) =>
        (
            UserScript.Number(entry.Key, "a key of -Map"),
            UserScript.Number(entry.Value, $"the value of -Map for {entry.Key}"),
            Place.Nowhere);

    private static double Ask(ScriptBlock script, double number, string? line)
    {
        object given = double.IsInteger(number) && Math.Abs(number) <= int.MaxValue ? (int)number : (object)number;
        return UserScript.Number(script, given, TextNumber.Format(number), Place.Nowhere, new PSVariable(nameof(Line), line)) ?? number;
    }

    private Dictionary<double, double> TableOf(IDictionary map)
    {
        IEnumerable<(double Old, double New, Place Place)> pairs = map is TableArgument argument
            ? PairTables.Numbers(argument.Rows(FullPath, Reporter), Reporter)
            : Tables.Entries(map).Select(PairOf);
        Dictionary<double, double> table = [];
        foreach ((double old, double number, Place place) in pairs)
        {
            if (!table.TryAdd(old, number))
                throw FileRules.BadArgument.At(place, $"-Map has {old} twice.");
        }
        return table;
    }
}
