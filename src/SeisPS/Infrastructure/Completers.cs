using System.Collections;
using System.Management.Automation.Language;
using SeisPS.Formats.Text;
using SeisPS.Survey.Rules;

namespace SeisPS.Infrastructure;

/// <summary>Completes a parameter from a list of names.</summary>
internal abstract class NameCompleter : IArgumentCompleter
{
    protected abstract IEnumerable<string> Names { get; }

    public virtual IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        Names.Where(name => name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, name));
}

internal sealed class EncodingCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => TextEncodings.Names;
}

internal sealed class RuleIdCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => RuleCatalog.Checks.Select(rule => rule.Id);
}

/// <summary>The built-in rule sets, then YAML files and the folders that may lead to one.</summary>
internal sealed class RuleSetCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => RuleSets.Names;

    public override IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        base.CompleteArgument(commandName, parameterName, wordToComplete, commandAst, fakeBoundParameters).Concat(
            CompletionCompleters.CompleteFilename(wordToComplete).Where(result =>
                result.ResultType == CompletionResultType.ProviderContainer || Path.GetExtension(result.ListItemText).ToUpperInvariant() is ".YAML" or ".YML"));
}
