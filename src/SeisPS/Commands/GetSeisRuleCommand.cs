using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Rules;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SeisRule")]
[OutputType(typeof(RuleInfo))]
public sealed class GetSeisRuleCommand : SeisCmdlet
{
    private RuleSet? _rules;

    [Parameter(Position = 0, ValueFromPipelineByPropertyName = true)]
    [Alias("Rule")]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RuleIdCompleter))]
    public string[] Id { get; set; } = ["*"];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RuleSetCompleter))]
    public string? RuleSet { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public Severity[]? Severity { get; set; }

    private protected override void Begin() => _rules = RuleSet is null ? null : LoadRuleSet(RuleSet);

    private protected override void Process()
    {
        foreach (string id in Id)
        {
            bool isPattern = id.AsSpan().ContainsAny('*', '?');
            Rule[] matches = RuleCatalog.Matching(id, isPattern ? RuleCatalog.Checks : RuleCatalog.All);
            if (matches.Length == 0)
                Reporter.Report(FileRules.BadArgument, Place.Nowhere, $"'{id}' names no rule.", Spelling.Suggest(id, RuleCatalog.All.Select(rule => rule.Id)));
            WriteAll(matches.Select(rule => new RuleInfo(rule, _rules ?? RuleSets.RdCgi2000))
                .Where(rule => (rule.IsEnabled || !isPattern) && Severity?.Contains(rule.Severity) != false));
        }
    }
}
