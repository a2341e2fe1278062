using System.Text.RegularExpressions;
using SeisPS.Formats.Files;
using SeisPS.Survey.DataBank.Deliveries;
using SeisPS.Survey.Editing;
using SeisPS.Survey.Tables;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Rename, "SeisLine", SupportsShouldProcess = true, DefaultParameterSetName = NameSet)]
[OutputType(typeof(SeisEdit))]
public sealed class RenameSeisLineCommand : SurveyChangeCmdlet
{
    private const string NameSet = "Name";
    private const string PatternSet = "Pattern";

    private readonly List<(string Old, string New)> _pairs = [];
    private PipedRows? _rows;

    [Parameter(Position = 1, ParameterSetName = NameSet)]
    [ValidateNotNullOrEmpty]
    public string[] Line { get; set; } = [];

    [Parameter(Position = 2, ParameterSetName = NameSet)]
    [ValidateNotNullOrEmpty]
    public string[] NewName { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = PatternSet)]
    public string? Pattern { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = PatternSet)]
    [AllowEmptyString]
    public string Replacement { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = PathCmdlet.InputObjectSet)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    [ValidatePattern(@"^[A-Za-z]{2}\z")]
    public string? Owner { get; set; }

    private protected override void Process()
    {
        _rows ??= new PipedRows(row => _pairs.Add(PairTables.Names(row, mayLackNew: Owner is not null)), Reporter);
        foreach (PSObject row in InputObject)
            _rows.Add(row);
    }

    private protected override void End()
    {
        _rows?.Finish();
        if (MyInvocation.ExpectingInput && _pairs.Count == 0)
            throw FileRules.NoInput.At(Place.Nowhere, "no row with a Line and a NewName came through the pipeline.");
        if (NewName.Length != Line.Length && (NewName.Length > 0 || Owner is null))
            throw FileRules.BadArgument.At(Place.Nowhere, $"-Line has {Words.Count(Line.Length, "name")}, and -NewName {NewName.Length}.", "Give each line its new name.");
        _pairs.AddRange(Line.Zip(NewName.Length > 0 ? NewName : Line));
        if (_pairs.Count == 0 && Pattern is null && Owner is null)
            throw FileRules.BadArgument.At(Place.Nowhere, "nothing says which line to rename.", "Give -Line and -NewName, -Pattern and -Replacement, or -Owner, or pipe rows in.");
        string? owner = Owner?.ToUpperInvariant();
        string what = Pattern is not null ? $" -Pattern '{Pattern}' -Replacement '{Replacement}'"
            : _pairs.Count is > 0 and <= 4 ? $" -Line {string.Join(", ", _pairs.Select(pair => pair.Old))} -NewName {string.Join(", ", _pairs.Select(pair => pair.New))}"
            : _pairs.Count > 0 ? Invariant($" ({_pairs.Count} lines)") : "";
        Make(
            new LineRenames(lines => Choose(lines).Select(pair => (pair.Old, RdNames.WithOwner(pair.New, owner)))),
            $"Rename-SeisLine{what}{(owner is null ? "" : $" -Owner {owner}")}");
    }

    private List<(string Old, string New)> Choose(IEnumerable<string> lines)
    {
        if (Pattern is null)
            return _pairs.Count > 0 ? _pairs : [.. lines.Select(line => (line, line))];
        try
        {
            var regex = new Regex(Pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant, TimeSpan.FromSeconds(2));
            return [.. lines.Where(line => regex.IsMatch(line)).Select(line => (line, regex.Replace(line, Replacement)))];
        }
        catch (Exception error) when (error is ArgumentException or RegexMatchTimeoutException)
        {
            throw FileRules.BadArgument.At(Place.Nowhere, $"-Pattern cannot be used: {error.Message}");
        }
    }
}
