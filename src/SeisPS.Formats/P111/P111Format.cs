using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.P111;

internal sealed class P111Format()
    : PointFormat(new(SeisFormat.IogpP111, "IOGP P1/11") { Reader = "Get-UkooaPoint", LooseExtensions = [".p111"] })
{
    public override PointUse Use => PointUse.PostPlot;

    public override CardRules Rules => UkooaRules.Shared;

    public override bool HasRelations => false;

    public override char ReceiverId => 'G';

    public override string PointIds => UkooaLayout.PointIds;

    public override bool HoldsFullNames => true;

    // Field 2 is free text; field 3 is the code of the format.
    public override bool Matches(FileHead head) =>
        head.Rows is [var first, ..] && first.Split(',', StringSplitOptions.TrimEntries) is ["OGP", _, "1", ..];

    public override CardReader Open(InputFile file, Reporter reporter, Encoding? encoding, object? options) =>
        P111Reader.Open(file, reporter, encoding);

    public override PointRole RoleOf(char id) => UkooaLayout.RoleOf(id);

    public override PointCheck NewPointCheck(
        StationSet set,
        int file,
        CardReader reader,
        GeometryCheckOptions options
    ) => new P111PointCheck(set, file, (P111Reader)reader, options);

    public override void CheckHeader(
        CardHeader header,
        CardSource source,
        GeometryCheckOptions options,
        Reporter reporter)
    {
        // The reader checks the definitions as it reads them.
    }
}
