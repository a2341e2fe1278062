using System.Collections;
using System.Management.Automation.Language;
using SeisPS.Formats.SegY;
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

/// <summary>PowerShell asks no completer inside a hashtable, so a field's name is completed to the start of one.</summary>
internal abstract class FieldCompleter : NameCompleter
{
    public override IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        base.CompleteArgument(commandName, parameterName, wordToComplete, commandAst, fakeBoundParameters)
            .Select(name => new CompletionResult($"@{{ {name.ListItemText} = ", name.ListItemText, name.ResultType, name.ToolTip));
}

internal sealed class TraceFieldCompleter : FieldCompleter
{
    protected override IEnumerable<string> Names => SegYTraceFields.Table.Names;
}

internal sealed class BinaryFieldCompleter : FieldCompleter
{
    protected override IEnumerable<string> Names => SegYBinaryFields.Table.Names;
}
