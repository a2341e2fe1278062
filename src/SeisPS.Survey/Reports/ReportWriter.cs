using System.Text;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Reports;

internal static class ReportWriter
{
    public static void Write(Report report, OutputFile file, ReportFormat format, char delimiter, Reporter reporter)
    {
        if (report.IsEmpty)
            throw FileRules.NoInput.At(file.Path, "no result came in, so no report was written.", "Pipe in what a Test cmdlet returns.");
        try
        {
            using var writer = new StreamWriter(file.Stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);
            switch (format)
            {
                case ReportFormat.Html: new HtmlReport(report, ReportMaps.Draw(report, reporter), writer, reporter).Write(); break;
                case ReportFormat.Csv: CsvReport.Write(report, writer, delimiter); break;
                case ReportFormat.Json: JsonReport.Write(report, file.Stream); break;
                default: new JUnitReport(report).Write(writer); break;
            }
        }
        catch (IOException error)
        {
            throw FileRules.Unwritable.At(file.Path, $"the system could not write it: {error.Message.TrimEnd('.')}.", "Check the folder's free space.");
        }
        reporter.Cancellation.ThrowIfCancellationRequested();
        file.Commit();
    }
}
