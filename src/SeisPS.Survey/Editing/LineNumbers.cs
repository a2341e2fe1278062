namespace SeisPS.Survey.Editing;

/// <summary>The old and new numbers of one line. Every file gets the same answer, and no two numbers get the same.</summary>
internal sealed class LineNumbers(Renumbering renumbering, string? line)
{
    private readonly Dictionary<double, double> _newByOld = [];
    private readonly Dictionary<double, double> _oldByNew = [];
    private readonly bool _cannotCollide = renumbering.IsLinear && double.IsInfinity(renumbering.From) && double.IsInfinity(renumbering.To);
    private bool _hasCollided;

    /// <summary>The new number, for a value that is no point of its own.</summary>
    public double Peek(double number)
    {
        if (renumbering.IsLinear || !renumbering.Covers(number))
            return renumbering.Compute(number, line);
        if (!_newByOld.TryGetValue(number, out double value))
            _newByOld.Add(number, value = renumbering.Compute(number, line));
        return value;
    }

    /// <summary>The new number. One that another has too is an obstacle.</summary>
    public double Map(double number, FilePlan file, Place place)
    {
        double value = Peek(number);
        if (!_cannotCollide && !_hasCollided && !file.IsListOnly && !_oldByNew.TryAdd(value, number) && _oldByNew[value] is var other && other != number)
        {
            _hasCollided = true;
            file.Refuse(EditRules.Collision.At(
                place,
                $"{renumbering.Kind} {Math.Min(number, other)} and {Math.Max(number, other)}{(line is null ? "" : $" of line {line}")} would both be {value}.",
                "Renumber both in the same change."));
        }
        return value;
    }

    /// <summary>Whether numbers that run evenly between the two are sure to do so afterwards.</summary>
    public bool KeepsEven(double first, double last) =>
        Math.Max(first, last) < renumbering.From || Math.Min(first, last) > renumbering.To || (renumbering.IsLinear && renumbering.Covers(first) && renumbering.Covers(last));
}
