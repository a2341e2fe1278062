using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;

namespace SeisPS.Survey.DataBank;

/// <summary>
/// The plain-text report of RD 5.3: problems, records, shot points against records, statics and velocities.
/// </summary>
/// <param name="line">The name that the user gave the line.</param>
internal sealed class ProcessingReport(string path, string? line) : IConversionReport
{
    private const int CellWidth = 10;

    public string Path { get; } = path;

    public void Write(OutputFile file, ConversionLog log)
    {
        RecordCount[] records = [.. log.Outputs.SelectMany(output => output.Result.Records)];
        IEnumerable<string>[] sections =
        [
            Heading(log), Problems(log), Records(records, log.Plan.Geometry is not null), ShotPoints(records),
            Statics(log), ReplacedText(log),
        ];
        foreach (string row in sections.SelectMany(rows => rows))
            file.Write(Encoding.UTF8.GetBytes(SafeText.Printable(row.TrimEnd()) + "\r\n"));
    }

    private static string? NameOf(string? path) => System.IO.Path.GetFileName(path);

    private static string Cells(params double?[] values) =>
        string.Join(
            ' ', values.Select(value => (value is { } known ? TextNumber.Format(known) : "-").PadLeft(CellWidth)));

    private static IEnumerable<string> Section(string title, IEnumerable<string> rows) => ["", title, .. rows];

    private static IEnumerable<string> Problems(ConversionLog log)
    {
        List<string> rows = [];
        foreach (Finding problem in log.Problems)
        {
            Place place = problem.Place with { Path = NameOf(problem.Path) };
            rows.Add($"{problem.Severity} {problem.Rule}: {place}: {problem.Message.Replace("µs", "microseconds")}");
        }
        if (!log.IsComplete
            && log.Problems.All(
                problem => problem.Severity != Severity.Error && problem.Source?.LeavesOutInput != true))
        {
            rows.Add("A part of the piped input could not be read.");
        }
        return Section("1. PROBLEMS MET", rows.Count == 0 ? ["None."] : rows);
    }

    private static IEnumerable<string> Records(RecordCount[] records, bool hasGeometry)
    {
        string Row(RecordCount record)
        {
            long? unmatched = hasGeometry ? record.Unmatched : null;
            return $"{Cells(record.Number, record.Seismic, record.Auxiliary, record.Dead, unmatched)}  {NameOf(record.Path)}";
        }

        return Section(
            "2. RECORDS", ["    Record    Seismic  Auxiliary       Dead  Unmatched  From", .. records.Select(Row)]);
    }

    private static IEnumerable<string> ShotPoints(RecordCount[] records) => Section(
        "3. SHOT POINT AGAINST RECORD NUMBER",
        ["Shot point     Record", .. records.Select(record => Cells(record.ShotPoint, record.Number))]);

    private static IEnumerable<string> Statics(ConversionLog log)
    {
        bool hasStatics = log.Outputs.Any(output => output.Result.HasStatics);
        List<string> rows =
        [
            hasStatics
                ? "Field statics stand in trace header bytes 99-102."
                : "The trace headers hold no field statics.",
        ];
        if (log.Outputs.Any(output => output.Result.HasAppliedStatics))
            rows.Add("Statics that were applied before stand in bytes 103-104.");
        rows.Add("This step applied no static correction and used no velocities.");
        return Section("4. STATIC CORRECTIONS AND VELOCITIES", rows);
    }

    private static IEnumerable<string> ReplacedText(ConversionLog log) =>
        log.Outputs.Select(output => output.Result.ReplacedText).FirstOrDefault(text => text is not null) is { } cards
            ? Section("5. THE TEXTUAL HEADER THAT WAS REPLACED", cards)
            : [];

    private IEnumerable<string> Heading(ConversionLog log)
    {
        string? version = typeof(ProcessingReport).Assembly.GetName().Version?.ToString(3);
        yield return "PROCESSING REPORT (RD CGI-02-2000, 5.3)";
        yield return $"Reformatting to {log.Plan.Target.Format.Title} by SeisPS {version}";
        if (line is not null)
            yield return $"Line: {line}";
        yield return $"Input: {Words.Count(log.Inputs.Count, "file")}";
        if (log.Plan.Geometry is { } geometry)
            yield return $"Geometry: {string.Join(", ", geometry.Paths.Select(NameOf))}";
        foreach ((string output, WriteResult result) in log.Outputs)
        {
            string revision = result.Revision is null ? "" : $" rev {result.Revision},";
            string traces = Invariant($"{result.TraceCount} traces of {result.SampleCount} samples");
            yield return Invariant(
                $"Output: {NameOf(output)},{revision} {result.SampleFormat}, {traces} at {result.SampleInterval} microseconds");
        }
    }
}
