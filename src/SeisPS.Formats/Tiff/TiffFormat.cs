using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Tiff;

internal sealed class TiffFormat() : FileFormat(Description)
{
    public static FormatInfo Description { get; } = new(SeisFormat.Tiff, "a TIFF image")
    {
        Reader = "Get-SeisFile",
        Extensions = [".tif", ".tiff"],
        IsImage = true,
        MayHoldLineNames = false,
    };

    public override bool Matches(FileHead head) =>
        head.Bytes is [0x49, 0x49, 42 or 43, 0, ..] or [0x4D, 0x4D, 0, 42 or 43, ..];

    public override void Inspect(Inspection inspection)
    {
        (InputFile file, Reporter reporter) = (inspection.File, inspection.Reporter);
        List<ScanPage> pages = ReadPages(file, inspection.TiffReader);
        foreach (ScanPage page in pages)
            CheckImage(page, file, reporter);

        if (!pages.TrueForAll(page => page.IsThumbnail))
            pages.RemoveAll(page => page.IsThumbnail);
        inspection.Facts.RecordCount = pages.Count;
        if (!inspection.Checks)
            return;

        foreach (IScanPolicy policy in reporter.Rules.Policies.OfType<IScanPolicy>())
            pages.ForEach(page => policy.CheckPage(page, inspection));
    }

    private static List<ScanPage> ReadPages(InputFile file, ITiffReader reader)
    {
        try
        {
            using var stream = new InputStream(file);
            return reader.ReadPages(stream);
        }
        catch (InvalidDataException error)
        {
            throw ScanRules.Damaged.At(file.Path, error.Message);
        }
    }

    private static void CheckImage(ScanPage page, InputFile file, Reporter reporter)
    {
        if (page.DataEnd == 0)
        {
            reporter.Report(ScanRules.Damaged, file.Path, $"page {page.Number} has no image.");
        }
        else if (page.DataEnd > file.Length)
        {
            reporter.Report(
                ScanRules.Damaged,
                file.Path,
                $"the image of page {page.Number} reaches to byte {page.DataEnd}, but the file ends at {file.Length}.");
        }
    }
}
