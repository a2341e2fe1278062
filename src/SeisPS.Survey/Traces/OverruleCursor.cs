using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Traces;

/// <summary>Gives traces the interval that the user states, or their samples as stored.</summary>
internal sealed class OverruleCursor(TraceCursor inner, double? interval, bool raw) : TraceStep(inner)
{
    public override bool Read()
    {
        if (!ReadInner())
            return false;
        if (raw)
            Trace.UseStoredValues();
        if (interval is { } given && given != SampleInterval)
        {
            Trace.OverruleInterval(given);
            Trace.MayBeEdited = true;
        }
        return true;
    }
}
