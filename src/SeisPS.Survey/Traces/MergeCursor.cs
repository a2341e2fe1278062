using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Traces;

/// <summary>
/// The traces of all inputs that go into one file, as they are offered. It is the one place where their units meet.
/// </summary>
/// <param name="comparesUnits">False if every length is about to be replaced.</param>
internal sealed class MergeCursor(bool comparesUnits) : TraceCursor
{
    private TraceCursor? _offered;
    private LengthUnit? _unit;
    private TraceSetInfo? _set;
    private bool _isInOtherUnit;

    /// <summary>Lets the next <see cref="Read"/> give the cursor's current trace.</summary>
    public void Offer(TraceCursor trace) => _offered = trace;

    public override bool Read()
    {
        if (_offered is null)
            return false;
        Follow(_offered);
        _offered = null;
        if (comparesUnits)
            RequireSameUnit();
        return true;
    }

    private void RequireSameUnit()
    {
        if (Set != _set)
        {
            _set = Set;
            _unit ??= _set.LengthUnit;
            _isInOtherUnit = _set.LengthUnit is { } own && own != _unit;
        }
        if (_isInOtherUnit && HasLengths())
        {
            throw TraceRules.MixedUnits.At(
                Place, $"the trace has its lengths in {Set.LengthUnit}, and those before it in {_unit}.");
        }
    }

    private bool HasLengths() => TraceFields.Lengths.Any(field => Value(field) is not (null or 0));
}
