using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Traces;

/// <summary>
/// Names every value that traces come with and a new file has no place for. A sink says what it keeps, and a source
/// what it has, so a value that neither has thought of is listed rather than lost.
/// </summary>
/// <param name="keptFields">What the sink writes of the values that any format may have.</param>
/// <param name="keptNames">What it writes of those that a format names itself.</param>
internal sealed class OmittedValues(IEnumerable<TraceField> keptFields, IEnumerable<string> keptNames)
{
    private readonly List<TraceField> _watched = [.. Enum.GetValues<TraceField>().Except(keptFields)];
    private readonly HashSet<string> _settled = [.. keptNames];
    private readonly List<string> _names = [];
    private TraceSetInfo? _set;

    public void Add(SeisTrace trace)
    {
        if (trace.SetInfo != _set)
        {
            _set = trace.SetInfo;
            _set.NameOwnValues(this);
        }
        for (int i = 0; i < _watched.Count; i++)
        {
            if (trace.Value(_watched[i]) is null or 0)
                continue;
            Note(_watched[i].ToString());
            _watched.RemoveAt(i--);
        }
        trace.NameOwnValues(this);
    }

    /// <summary>Lists the value, unless the sink keeps it.</summary>
    public void Note(string name, bool isStated = true)
    {
        if (isStated && _settled.Add(name))
            _names.Add(name);
    }

    /// <param name="format">What has no place for them, such as "SEG-D".</param>
    public void Report(LossLog losses, Rule rule, string path, string format)
    {
        if (_names.Count > 0)
            losses.Add(rule, path, $"{format} has no place for these values: {string.Join(", ", _names)}.", count: 0);
    }
}
