using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.Ukooa;

internal sealed class UkooaFormat() : UkooaFamily(Description)
{
    public static FormatInfo Description { get; } = new(SeisFormat.UkooaP190, "UKOOA P1/90")
    {
        Reader = "Get-UkooaPoint",
        Extensions = [".p190"],
        LooseExtensions = [".p90", ".uka", ".ukooa"],
    };

    public override PointUse Use => PointUse.PostPlot;

    public override string PointIds => UkooaLayout.PointIds;

    public override IEnumerable<string> RequirableFields => UkooaLabels.Codes;

    /// <summary>Checks the header blocks of a file. Its data records only tell the type of survey.</summary>
    public static SeisFormat CheckHeaders(
        string path,
        Reporter reporter,
        Encoding? encoding,
        GeometryCheckOptions options)
    {
        using NavigationReader reader = NavigationReader.Open(path, reporter, encoding);
        if (reader.Format == SeisFormat.SegP1)
        {
            throw FileRules.WrongFormat.At(
                path,
                "this is SEG-P1, whose header is free text, not UKOOA P1/90.",
                "Check its records with Test-Ukooa.");
        }

        reader.Checking = true;
        HeaderChecks.Run(reader.ReadHeaders(), reader.Source, hasGrid: null, options, reporter);
        return reader.Format;
    }

    public override bool Matches(FileHead head) => UkooaSignature.Matches(head);

    public override void CheckHeader(
        CardHeader header, CardSource source, GeometryCheckOptions options, Reporter reporter)
    {
        var own = (UkooaHeader)header;
        UkooaSurveyType type = options.ForFormat as UkooaSurveyType? ?? UkooaHeaderCheck.TypeOf(own, source.Counts);
        new UkooaHeaderCheck(own, reporter).Run(type);
    }
}
