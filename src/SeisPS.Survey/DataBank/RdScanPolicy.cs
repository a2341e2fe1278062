using SeisPS.Formats.Facts;
using SeisPS.Libraries;

namespace SeisPS.Survey.DataBank;

/// <summary>Checks scans against RD 5.4 and 8.</summary>
[RuleTable]
internal sealed class RdScanPolicy : IScanPolicy
{
    public static readonly Rule Resolution = new(
        "rd.tiff-resolution",
        Severity.Error,
        "Every page of a TIFF file states a resolution of at least the tolerance, in dpi.")
    {
        Tolerance = 200,
        Clause = "RD 5.4, 8.1 and 8.2",
        Fix = "Scan the page again at a higher resolution.",
    };

    public static readonly Rule Compression = new(
        "rd.tiff-compression", Severity.Error, "Every page of a scanned observer's log is compressed as Group 4.")
    {
        Clause = "RD 5.4",
        Fix = "Save it in black and white with CCITT Group 4. "
            + "If it is no observer's log, state its kind in survey.yaml.",
    };

    // 200 dpi stated in dots a centimetre is 78.74, and fax modes are 204 x 196: the first passes, the second does not.
    private const double Rounding = 0.5;

    public void CheckPage(ScanPage page, Inspection inspection)
    {
        CheckResolution(page, inspection);
        bool mayBeLog = inspection.ScanUse is ScanUse.ObserversLog or ScanUse.Unknown;
        if (mayBeLog && page.Compression != TiffPage.Group4)
        {
            string colour = page.IsBilevel ? "" : ", and it is not black and white";
            Report(
                inspection,
                Compression,
                $"the compression of page {page.Number} is {page.Compression}, not Group 4{colour}.");
        }
    }

    private static void CheckResolution(ScanPage page, Inspection inspection)
    {
        double least = inspection.Reporter.Rules.ToleranceOf(Resolution);
        if (page.Dpi is null)
        {
            Report(
                inspection,
                Resolution,
                $"page {page.Number} states no resolution.",
                "Store the resolution at which it was scanned.");
        }
        else if (page.Dpi < least - Rounding)
        {
            Report(inspection, Resolution, $"page {page.Number} has {page.Dpi:0.#} dpi, less than {least}.");
        }
    }

    // The RD demands this of logs and of the documents of wells, and not of maps or tables.
    private static void Report(Inspection inspection, Rule rule, Words cause, string? fix = null)
    {
        if (inspection.ScanUse is ScanUse.ObserversLog or ScanUse.Well)
            inspection.Reporter.Report(rule, inspection.File.Path, cause, fix);
        else
            inspection.Reporter.Suspect(rule, inspection.File.Path, cause, fix);
    }
}
