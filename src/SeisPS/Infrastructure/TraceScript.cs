using SeisPS.Formats.SegY;

namespace SeisPS.Infrastructure;

/// <summary>A script block that gets each trace of an edit as $_.</summary>
internal sealed class TraceScript(ScriptBlock script)
{
    private SegYLayout? _checkedFor;

    public void Run(SegYTrace trace) => UserScript.Run(script, Checked(trace), trace.Place);

    /// <param name="field">Names the value in an error.</param>
    public double? Number(SegYTrace trace, string field) =>
        UserScript.Number(script, Checked(trace), field, trace.Place);

    // Each file may have properties of its own.
    private object Checked(SegYTrace trace)
    {
        object value = HeaderMaps.WithExtraFields(trace);
        if (trace.Layout != _checkedFor)
            ScriptMembers.Require(script, value, trace.Layout.Path);
        _checkedFor = trace.Layout;
        return value;
    }
}
