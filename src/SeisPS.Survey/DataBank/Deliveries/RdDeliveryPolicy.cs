using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.DataBank.Deliveries;

/// <summary>Checks what a delivery holds, and how it is named, against the RD.</summary>
internal sealed class RdDeliveryPolicy : IArchivePolicy
{
    public bool HoldsSurveyName(string text) => RdNames.HoldsSurveyName(text);

    public void CheckFormat(string path, FileFormat format, Reporter reporter)
    {
        // Seismic Unix, P1/84 and SEG-P1 have rules of their own.
        bool isOtherTraceFormat = format is ITraceFormat
            && format.Info.Id is not (SeisFormat.Segd or SeisFormat.SegY or SeisFormat.SeismicUnix);
        string title = format.Info.Title;
        if (isOtherTraceFormat)
        {
            reporter.Report(
                DeliveryRules.Format, path, $"this is {title}, not SEG-D or SEG-Y.", "Convert it with ConvertTo-SegY.");
        }
        else if (format.Info.Id == SeisFormat.IogpP111)
        {
            reporter.Report(
                DeliveryRules.Format, path, $"this is {title}, not P1/90 or SPS.", "Convert it with ConvertTo-Ukooa.");
        }
    }

    public void CheckDelivery(Holdings held, Reporter reporter)
    {
        new ContentChecks(held, reporter).Run();
        new GeometryContent(held, reporter).Run();
        new DocumentContent(held, reporter).Run();
        RdNames.Check(held, reporter);
    }
}
