using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Traces;

/// <summary>
/// The traces of all inputs that go into one file, as they are offered. It is the one place where their units, their
/// reference systems and their polarities meet.
/// </summary>
/// <param name="comparesUnits">False if geometry is about to settle the unit.</param>
internal sealed class MergeCursor(bool comparesUnits, LossLog losses) : TraceCursor
{
    private TraceCursor? _offered;
    private TraceSetInfo? _first;
    private TraceSetInfo? _set;
    private Relocation? _relocation;
    private LengthUnit? _firstUnit;
    private LengthUnit? _unit;
    private bool _hasOtherUnit;
    private Polarity? _polarity;
    private double? _vibratorPolarity;

    /// <summary>Lets the next <see cref="Read"/> give the cursor's current trace.</summary>
    public void Offer(TraceCursor trace) => _offered = trace;

    public override bool Read()
    {
        if (_offered is null)
            return false;
        Follow(_offered);
        _offered = null;
        if (Set != _set)
            Meet(Set);
        if (comparesUnits && Set != TraceSetInfo.Filler)
            CompareSystems();
        if (_hasOtherUnit && HasLengths())
            CompareUnits();
        return true;
    }

    private void Meet(TraceSetInfo set)
    {
        _set = set;
        if (_first is null)
            (_first, _firstUnit, _relocation) = (set, OwnUnit, Relocation);
        _unit ??= OwnUnit;
        _hasOtherUnit = comparesUnits && OwnUnit != _firstUnit;
        _polarity ??= set.Polarity;
        _vibratorPolarity ??= set.VibratorPolarity;
        if (set.Polarity is { } own && own != _polarity)
        {
            throw TraceRules.MixedPolarity.At(
                Place,
                $"rising pressure is a {SignOf(own)} number here, and a {SignOf(_polarity)} one in the traces before.");
        }
        if (set.VibratorPolarity is { } lag && lag != _vibratorPolarity)
        {
            throw TraceRules.MixedPolarity.At(
                Place, $"the vibrator's polarity code is {lag} here, and {_vibratorPolarity} in the traces before.");
        }
        if (set.Polarity != _first.Polarity && !set.IsFieldRecording)
        {
            const string Doubt =
                "only some of the inputs state their polarity; the new file states that of the first, or none.";
            losses.Add(LossRules.Dropped, Place.Path, Doubt, count: 0);
        }
    }

    private static string SignOf(Polarity? polarity) => polarity == Polarity.RiseIsNegative ? "negative" : "positive";

    private void CompareSystems()
    {
        static string NameOf(Relocation? relocation) => relocation?.System.ToString() ?? "the system of the file";

        if (Relocation.AreSame(Relocation, _relocation))
            return;
        throw TraceRules.MixedUnits.At(
            Place,
            $"the trace has its positions in {NameOf(Relocation)}, and those before it in {NameOf(_relocation)}.",
            "Send all through Convert-SeisCoordinate with the same -To.");
    }

    // A foot is the international one or the US survey foot, which differ by metres on a map, so nothing is converted.
    private void CompareUnits()
    {
        if (OwnUnit is { } own && own != _unit)
        {
            throw TraceRules.MixedUnits.At(
                Place, $"the trace has its lengths in {own}, and those before it in {_unit}.");
        }
        losses.Add(
            LossRules.Dropped,
            Place,
            "only some of the inputs state their unit of length; the new file states that of the first, or none.",
            "Set MeasurementSystem in each with Set-SegYHeader.");
    }

    private bool HasLengths()
    {
        for (int i = 0; i < TraceFields.Lengths.Count; i++)
        {
            if (Value(TraceFields.Lengths[i]) is not (null or 0))
                return true;
        }
        return false;
    }
}
