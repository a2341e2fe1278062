using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.DataBank.SegY;

using Linear = (double Slope, double Start);
/// <summary>Reads a formula of one variable such as "(CDP - 1) / 2 + 101", as long as it is a straight line.</summary>
internal sealed partial class LinearFormula
{
    private static readonly Linear Unreadable = (double.NaN, double.NaN);

    private readonly Queue<string> _tokens;
    private readonly string _variable;

    private LinearFormula(string text, string variable)
    {
        _tokens =
            new Queue<string>(Token().Matches(NumberBeforeLetter().Replace(text, "*")).Select(token => token.Value));
        _variable = variable;
    }

    /// <summary>Null if the text is no such formula, or does not depend on the variable.</summary>
    public static Linear? Parse(string text, string variable)
    {
        var formula = new LinearFormula(text, variable);
        Linear line = formula.Sum();
        bool isWhole = formula._tokens.Count == 0 && double.IsFinite(line.Slope + line.Start);
        return isWhole && line.Slope != 0 ? line : null;
    }

    [GeneratedRegex(@"[0-9]+(?:\.[0-9]+)?|[A-Z]+|[-+*/()]")]
    private static partial Regex Token();

    // "2SP" is a product; "2 SP" may be a count.
    [GeneratedRegex(@"(?<=[0-9])(?=[SC(])")]
    private static partial Regex NumberBeforeLetter();

    private bool Takes(params string[] wanted) =>
        _tokens.TryPeek(out string? next) && wanted.Contains(next) && _tokens.TryDequeue(out _);

    private Linear Sum()
    {
        Linear sum = Product();
        while (_tokens.TryPeek(out string? sign) && Takes("+", "-"))
        {
            Linear term = Product();
            int factor = sign == "+" ? 1 : -1;
            sum = (sum.Slope + (factor * term.Slope), sum.Start + (factor * term.Start));
        }

        return sum;
    }

    private Linear Product()
    {
        Linear product = Factor();
        while (_tokens.TryPeek(out string? sign) && Takes("*", "X", "/"))
        {
            Linear factor = Factor();
            if (sign == "/")
            {
                product = factor.Slope == 0 ? (product.Slope / factor.Start, product.Start / factor.Start) : Unreadable;
            }
            else if (product.Slope != 0 && factor.Slope != 0)
            {
                product = Unreadable;
            }
            else
            {
                product =
                    ((product.Slope * factor.Start) + (factor.Slope * product.Start), product.Start * factor.Start);
            }
        }

        return product;
    }

    private Linear Factor()
    {
        if (Takes("-"))
        {
            Linear negated = Factor();
            return (-negated.Slope, -negated.Start);
        }

        if (Takes("("))
        {
            Linear inner = Sum();
            return Takes(")") ? inner : Unreadable;
        }

        if (Takes(_variable))
            return (1, 0);
        return _tokens.TryDequeue(out string? token) && LineName.Number(token) is { } number ? (0, number) : Unreadable;
    }
}
