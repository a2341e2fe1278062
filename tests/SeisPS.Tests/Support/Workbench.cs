using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Editing;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.DataBank;
using SeisPS.Survey.DataBank.SegY;
using SeisPS.Survey.Editing;
using SeisPS.Survey.Geometry;
using SeisPS.Tests.Losses;
using SeisPS.Tests.SegY;

namespace SeisPS.Tests.Support;

/// <summary>Converts and edits made SEG-Y files in a temporary folder, as the cmdlets do.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly Scratch _scratch = new();
    private int _files;

    /// <summary>Asks nothing of the new file but its name.</summary>
    public SegYRequest Request => new(_scratch.PathOf("out.sgy")) { Force = true };

    /// <param name="entries">Such as "Inline=181" or "ShotPoint=17*0.001".</param>
    public static SegYField[] Map(params string[] entries)
    {
        var map = new SegYHeaderMap();
        foreach (string[] parts in entries.Select(entry => entry.Split('=', '*')))
            map.Add(Place.Nowhere, parts[0], parts[1], scale: parts.ElementAtOrDefault(2));
        return [.. map.Fields];
    }

    public static TraceOptions Mapped(params string[] entries) =>
        new() { ForFormat = new SegYOptions { HeaderMap = Map(entries) } };

    public void Dispose() => _scratch.Dispose();

    public string PathOf(string name) => _scratch.PathOf(name);

    public string Write(byte[] bytes) => _scratch.Write(Invariant($"{++_files}.in"), bytes);

    public ShotFinder Geometry(IEnumerable<string> rows, string line = null) =>
        new([_scratch.WriteRows(Invariant($"{++_files}.in"), rows)], line, new FindingLog(RuleSet.Everything));

    /// <param name="inputs">Made files, bytes, paths or traces.</param>
    public Written Convert(SegYRequest request, params object[] inputs) => Convert(request.ToPlan(), inputs);

    public Written Convert(ConversionPlan plan, params object[] inputs)
    {
        IEnumerable<object> given = inputs.Select(input => input switch
        {
            MadeSegY made => Write(made.Bytes),
            byte[] bytes => Write(bytes),
            _ => input,
        });
        (ConversionSummary summary, Finding[] findings) = Conversions.Run(plan, given);
        return new Written(summary.Path, string.Join('\n', summary.Losses), findings, [])
        {
            Unmatched = summary.UnmatchedCount,
        };
    }

    /// <summary>Edits the trace headers in place.</summary>
    public Written Edit(MadeSegY made, TraceHeaderEdit edit) => Edit(made.Bytes, edit);

    public Written Edit(byte[] bytes, TraceHeaderEdit edit)
    {
        string path = Write(bytes);
        var log = new FindingLog(RuleSet.Everything);
        using var plan = new ChangePlan(_scratch.Folder, log, preview: false);
        plan.Edit(path, file => edit.Plan(file, null, plan.Obstacles, log));
        plan.Check();
        plan.Apply("test");
        return new Written(path, "", log.Findings(), plan.Edits);
    }
}

/// <summary>A file that was written, and what was said about it.</summary>
internal sealed record Written(string Path, string Losses, Finding[] Findings, SeisEdit[] Edits)
{
    public long? Unmatched { get; init; }

    public byte[] Bytes { get; } = File.ReadAllBytes(Path);

    public List<SeisTrace> Traces { get; } = Conversions.Traces(Path);

    /// <summary>The rules of the warnings and errors, each once.</summary>
    public string[] Warnings =>
        [.. Findings.Where(finding => finding.Severity != Severity.Info).Select(finding => finding.Rule).Distinct()];

    /// <summary>What each trace of a big-endian file stores in these bytes.</summary>
    public long[] Stored(int first, int width) =>
    [
        .. Traces.Select(trace => StandardBytes.Integer(Bytes, (int)trace.ByteOffset + first, width, isLittle: false)),
    ];

    /// <summary>A standard field of each trace of a big-endian file, with its scalar applied.</summary>
    public double[] Values(string name) =>
        [.. Traces.Select(trace => StandardBytes.Values(Bytes[(int)trace.ByteOffset..], 240, isLittle: false)[name])];
}
