using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.Sps;

internal sealed class SpsFormat() : PointFormat(Description), IRecordListFormat, IEditableFormat
{
    /// <summary>The letters of all records, with the comments.</summary>
    public const string AllIds = "RSXC";

    public static FormatInfo Description { get; } = new(SeisFormat.Sps, "SPS")
    {
        Reader = "Get-SpsPoint or Get-SpsRelation",
        Extensions = [".sps", ".rps", ".s01", ".r01", ".x01"],
        LooseExtensions = [".xps", .. from letter in "rsx" from digit in "023456789" select $".{letter}0{digit}"],
    };

    public override PointUse Use => PointUse.Field;

    public override CardRules Rules => SpsRules.Shared;

    public override char ReceiverId => 'R';

    public override string PointIds => "RS";

    // Line names are numbers in 2.1, and by custom in rev 0.
    public override bool HoldsFullNames => false;

    public override IEnumerable<string> RequirableFields => SpsLabels.Codes;

    public override bool Matches(FileHead head) => SpsSignature.Matches(head);

    public override CardReader Open(InputFile file, Reporter reporter, Encoding? encoding, object? options) =>
        SpsReader.Open(file, reporter, encoding, options as SpsLayout);

    public override PointRole RoleOf(char id) => id == 'S' ? PointRole.Source : PointRole.Receiver;

    public override string RevisionOf(CardHeader header) => ((SpsHeader)header).Layout.Revision;

    public override PointCheck NewPointCheck(
        StationSet set, int file, CardReader reader, GeometryCheckOptions options) =>
        new SpsPointCheck(set, file, reader, options);

    public override void CheckHeader(
        CardHeader header, CardSource source, GeometryCheckOptions options, Reporter reporter) =>
        SpsHeaderCheck.Run((SpsHeader)header, reporter);

    public override void CheckStations(StationSet set, Reporter reporter)
    {
        new OutlierCheck(set, set.Sources, reporter).Run();
        new OutlierCheck(set, set.Receivers, reporter).Run();
    }

    public FileEditor EditorFor(FileEdits file, ISurveyChange change) => new SpsEditor(file, change);

    public IEnumerable<IListable> ListRecords(InputFile file, Reporter reporter)
    {
        using SpsReader reader = SpsReader.Open(file.Reopen(), reporter);
        reader.Wanted = "X";
        foreach (SpsRelation relation in reader.Records().OfType<SpsRelation>())
            yield return relation;
    }
}
