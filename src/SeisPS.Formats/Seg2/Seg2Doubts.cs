namespace SeisPS.Formats.Seg2;

/// <summary>
/// Says what was passed over or guessed in a file's strings: each thing once, not once for each trace.
/// </summary>
internal sealed class Seg2Doubts(string path, Reporter reporter)
{
    private readonly HashSet<(Rule Rule, string Keyword)> _said = [];

    public void BadValue(long offset, string keyword, string value, string expected) =>
        Say(Seg2Rules.Value, keyword, offset, $"{keyword} is '{value}', which is not {expected}, and was passed over.");

    public void BrokenList(long offset, int length, long end)
    {
        Words cause = $"a string of {length} bytes runs past byte {end}. It and those after it were passed over.";
        reporter.Report(Seg2Rules.Strings, Place.AtByte(path, offset), cause);
    }

    public void TurnedDelay(long? offset, double milliseconds)
    {
        Words cause = $"the delay was taken as {-milliseconds} ms, since a Summit X states it with the opposite sign.";
        Say(Seg2Rules.DelaySign, "DELAY", offset, cause);
    }

    private void Say(Rule rule, string keyword, long? offset, Words cause)
    {
        if (_said.Add((rule, keyword)))
            reporter.Report(rule, Place.AtByte(path, offset), cause);
    }
}
