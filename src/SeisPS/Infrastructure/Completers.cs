using System.Collections;
using System.Management.Automation.Language;
using SeisPS.Formats.Text;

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
