using System.Management.Automation.Language;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>
/// Finds a misspelt property of $_ in a script block. PowerShell would give $null for it, which counts as 0 in a sum.
/// </summary>
internal static class ScriptMembers
{
    // PowerShell gives every object these.
    private static readonly string[] Intrinsic =
        ["Count", "Length", "PSObject", "PSBase", "PSTypeNames", "PSAdapted", "PSExtended"];

    public static void Require(ScriptBlock script, object value, Place place)
    {
        Ast body = (script.Ast as FunctionDefinitionAst)?.Body ?? script.Ast;
        HashSet<string> aliases = AliasesIn(body);
        foreach (MemberExpressionAst use in NodesOf<MemberExpressionAst>(body))
        {
            if (PropertyNameOf(use) is not { } name || ExampleOf(use.Expression) is not { } example)
                continue;
            PSObject item = PSObject.AsPSObject(example);
            if (item.Members[name] is not null || Intrinsic.Contains(name, StringComparer.OrdinalIgnoreCase))
                continue;
            throw FileRules.BadArgument.At(
                place,
                $"the script block has {use.Extent.Text}, and there is no property '{name}'.",
                Spelling.Suggest(name, item.Properties.Select(property => property.Name))
                    ?? $"{use.Expression.Extent.Text} is the number itself.");
        }

        // An object of the expression's type, where that is $_ or a number or time that hangs on it.
        object? ExampleOf(ExpressionAst expression)
        {
            if (IsValue(expression, body, aliases))
                return value;
            if (expression is not MemberExpressionAst inner || PropertyNameOf(inner) is not { } name)
                return null;
            return ExampleOf(inner.Expression) is { } owner ? BlankValueOf(owner, name) : null;
        }
    }

    private static IEnumerable<T> NodesOf<T>(Ast body) => body.FindAll(node => node is T, true).Cast<T>();

    private static string? PropertyNameOf(MemberExpressionAst use) =>
        use is InvokeMemberExpressionAst or { Static: true }
            ? null
            : (use.Member as StringConstantExpressionAst)?.Value;

    private static object? BlankValueOf(object owner, string name)
    {
        Type? type = PSObject.AsPSObject(owner).BaseObject.GetType().GetProperties()
            .FirstOrDefault(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.PropertyType;
        return type is { IsValueType: true }
            ? Activator.CreateInstance(Nullable.GetUnderlyingType(type) ?? type)
            : null;
    }

    // The block's parameter, and variables that are never anything but the value.
    private static HashSet<string> AliasesIn(Ast body)
    {
        var aliases = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        if (body is ScriptBlockAst { ParamBlock.Parameters: [var first, ..] })
            aliases.Add(first.Name.VariablePath.UserPath);
        var others = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (AssignmentStatementAst assignment in NodesOf<AssignmentStatementAst>(body))
        {
            if (assignment.Left is not VariableExpressionAst variable)
                continue;
            bool takesValue = assignment.Right is CommandExpressionAst right
                && IsValue(right.Expression, body, aliases);
            (takesValue ? aliases : others).Add(variable.VariablePath.UserPath);
        }
        aliases.ExceptWith(others);
        return aliases;
    }

    private static bool IsValue(ExpressionAst expression, Ast body, HashSet<string> aliases) => expression switch
    {
        VariableExpressionAst variable when Is(variable, "_") || Is(variable, "PSItem") => !IsRebound(variable, body),
        VariableExpressionAst variable => aliases.Contains(variable.VariablePath.UserPath),
        IndexExpressionAst { Target: VariableExpressionAst list, Index: ConstantExpressionAst { Value: 0 } } =>
            Is(list, "args") && !IsRebound(list, body),
        _ => false,
    };

    private static bool Is(VariableExpressionAst variable, string name) =>
        variable.VariablePath.UserPath.Equals(name, StringComparison.OrdinalIgnoreCase);

    // An inner block, the body of a switch, a catch and a trap have a $_ of their own.
    private static bool IsRebound(Ast variable, Ast body)
    {
        for (Ast node = variable; node != body && node.Parent is not null; node = node.Parent)
        {
            bool isInSwitch = node.Parent is SwitchStatementAst choice && node != choice.Condition;
            if (isInSwitch || node is ScriptBlockAst or CatchClauseAst or TrapStatementAst)
                return true;
        }
        return false;
    }
}
