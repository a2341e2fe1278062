using SeisPS.Formats.Editing;

namespace SeisPS.Survey.Editing;

/// <summary>Remembers what a script gave for each number of a line, and finds two that would become one.</summary>
internal sealed class LineNumbers(Renumbering renumbering, string? line) : ILineNumbers
{
    private readonly Dictionary<double, double> _newByOld = [];
    private readonly Dictionary<double, double> _oldByNew = [];
    private readonly bool _cannotCollide = renumbering.IsLinear && double.IsInfinity(renumbering.From) && double.IsInfinity(renumbering.To);
    private bool _hasCollided;

    public double Peek(double number)
    {
        if (renumbering.IsLinear || !renumbering.Covers(number))
            return renumbering.Compute(number, line);
        if (!_newByOld.TryGetValue(number, out double value))
            _newByOld.Add(number, value = renumbering.Compute(number, line));
        return value;
    }

    public double Map(double number, FileEdits file, Place place)
    {
        double value = Peek(number);
        bool needsWatching = !_cannotCollide && !_hasCollided && !file.IsListOnly;
        if (!needsWatching || _oldByNew.TryAdd(value, number) || _oldByNew[value] == number)
            return value;

        _hasCollided = true;
        double other = _oldByNew[value];
        string ofLine = line is null ? "" : $" of line {line}";
        file.Refuse(ChangeRules.Collision.At(
            place,
            $"{renumbering.Kind} {Math.Min(number, other)} and {Math.Max(number, other)}{ofLine} would both be {value}.",
            "Renumber both in the same change."));
        return value;
    }

    public bool KeepsEven(double first, double last)
    {
        bool isUntouched = Math.Max(first, last) < renumbering.From || Math.Min(first, last) > renumbering.To;
        return isUntouched || (renumbering.IsLinear && renumbering.Covers(first) && renumbering.Covers(last));
    }
}
