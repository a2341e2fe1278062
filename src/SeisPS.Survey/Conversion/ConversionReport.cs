using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Conversion;

/// <summary>The plain-text processing report of RD 5.3: problems, records, shot points against records, statics and velocities.</summary>
internal static class ConversionReport
{
    public static void Write(
        OutputFile file, SegYConversionOptions options, IReadOnlyList<string> inputs, List<Finding> problems, List<(SegYTarget Target, ConversionSummary Summary)> outputs)
    {
        void Line(Words text) => file.Write(Encoding.UTF8.GetBytes(SafeText.Printable(text.ToString().TrimEnd()) + "\r\n"));
        void Section(string title)
        {
            Line("");
            Line(title);
        }

        Line("PROCESSING REPORT (RD CGI-02-2000, 5.3)");
        Line($"Reformatting to SEG-Y by SeisPS {typeof(ConversionReport).Assembly.GetName().Version?.ToString(3)}");
        if (options.Line is not null)
            Line($"Line: {options.Line}");
        Line($"Input: {Words.Count(inputs.Count, "file")}");
        if (options.Geometry is { } geometry)
            Line($"Geometry: {string.Join(", ", geometry.Paths.Select(Path.GetFileName))}");
        foreach ((_, ConversionSummary output) in outputs)
            Line($"Output: {Path.GetFileName(output.Path)}, rev {output.Revision}, {output.SampleFormat}, {output.TraceCount} traces of {output.SampleCount} samples at {output.SampleInterval} microseconds");

        Section("1. PROBLEMS MET");
        if (problems.Count == 0)
            Line(outputs[0].Summary.IsComplete ? "None." : "An input was not found, or a piped record was not whole.");
        foreach (Finding problem in problems)
            Line($"{problem.Severity} {problem.Rule}: {(problem.Place with { Path = Path.GetFileName(problem.Path) }).ToString()}: {problem.Message.Replace("µs", "microseconds")}");

        Section("2. RECORDS");
        Line("    Record    Seismic  Auxiliary       Dead  Unmatched  From");
        foreach (RecordFacts record in outputs.SelectMany(output => output.Target.Facts.Records))
            Line($"{Cell(record.Number)} {Cell(record.Seismic)} {Cell(record.Auxiliary)} {Cell(record.Dead)} {Cell(options.Geometry is null ? null : record.Unmatched)}  {Path.GetFileName(record.Path)}");

        Section("3. SHOT POINT AGAINST RECORD NUMBER");
        Line("Shot point     Record");
        foreach (RecordFacts record in outputs.SelectMany(output => output.Target.Facts.Records))
            Line($"{Cell(record.ShotPoint)} {Cell(record.Number)}");

        Section("4. STATIC CORRECTIONS AND VELOCITIES");
        Line(outputs.Exists(output => output.Target.Facts.HasStatics) ? "Field statics stand in trace header bytes 99-102." : "The trace headers hold no field statics.");
        if (outputs.Exists(output => output.Target.Facts.HasAppliedStatics))
            Line("Statics that were applied before stand in bytes 103-104.");
        Line("This step applied no static correction and used no velocities.");

        foreach ((SegYTarget target, _) in outputs.Where(output => output.Target.ReplacedText is not null).Take(1))
        {
            Section("5. THE TEXTUAL HEADER THAT WAS REPLACED");
            foreach (string card in target.ReplacedText!.Cards)
                Line(card);
        }
    }

    private static string Cell(double? value) => (value is { } known ? TextNumber.Format(known) : "-").PadLeft(10);
}
