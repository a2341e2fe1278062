using SeisPS.Formats.Segd;
using SeisPS.Formats.Segd.Writing;
using SeisPS.Survey.Conversion;
using SeisPS.Tests.Archive;
using SeisPS.Tests.Design;
using SeisPS.Tests.Segd;
using static SeisPS.Tests.Archive.Planted;

namespace SeisPS.Tests.Faults;

/// <summary>Faults between the files of a delivery, and of the delivery as a whole.</summary>
internal static class DeliveryFaults
{
    private const string OtherStack = "segy/RU-599823.stack.sgy";
    private const string NoSum = "0000000000000000000000000000000000000000000000000000000000000000";

    public static readonly PlantedFault[] All =
    [
        new(
            "archive.survey-file",
            survey => survey.Write("survey.yaml", "kinds:", "  Stak: segy"),
            "'Stak' is not a key"),
        new("archive.kind-guessed", survey => survey.Copy(Shots, "vsp/well.sgy"), "taken for VSP"),
        new("archive.assumed", survey => survey.Move("sps", "ск"), "are of the survey's lines"),
        new("archive.litter", survey => survey.Write("segy/._a.sgy", "fork"), "1 file"),
        new("archive.skipped-link", survey => Directory.CreateSymbolicLink(survey["again"], survey["sps"])),
        new("archive.line-pattern", _ => { }, "does not match") { Rules = "line-name-pattern: LU-.*" },
        new(
            "archive.record-of-other-line",
            survey => survey.Move(Fifth, "field/RU-599823.segd"),
            "of line RU-599822") { Lines = 2 },
        new(
            "archive.file-of-other-line",
            survey => survey.Move(H2, "velocity/RU-599829.h2"),
            "named for line RU-599829"),
        new(
            "archive.copy-as-other-line",
            survey => survey.Copy(Stack, OtherStack),
            "stands for line RU-599823") { Lines = 2 },
        new("archive.duplicate-file", survey => survey.Copy(Shots, "spare/shots.sgy"), "a copy of segy"),
        new("archive.duplicate-scan", survey => survey.Copy(Scan, "scans/again.tif"), "a copy of scans"),
        new("archive.paired-by-number", survey => survey.Patch(Fifth, 67, 0, 0, 77), "record 5 is of line 77"),
        new(
            "archive.tape-file",
            survey => survey.Replace(FidFile, "\"3590\", 7,", "\"3590\", 3,"),
            "record 7 is listed as file 3"),
        new(
            "archive.report-differs",
            survey => survey.Replace(Report, "107          5", "170          5"),
            "170, but 107"),
        new("archive.stack-record", survey => survey.Add(Stack, 4, 4, 9, 40), "lists records 1-8"),
        new(
            "archive.spread",
            survey => survey.Patch(Fifth, ReceiverPointAt(channel: 2), 150),
            "channel 2 of record 5 stands on receiver 150"),
        new(
            "archive.stated-channels",
            survey => survey.Replace(X, "1,4;  ", "1,96; "),
            "96 channels, but the largest spread has 4"),
        new("archive.sampling", survey => survey.Replace(S, "2MSEC", "4MSEC"), "4 ms by H402, but 2 ms by field"),
        new(
            "archive.time",
            survey => survey.Put(S, 'S', 1, 72, " 44"),
            "day 44 at 06:00:19, but on day 41 of 1998 at 06:00:19"),
        new("archive.date", survey => survey.Replace(FidFile, "10/02/1998", "10/03/1998"), "1998-03-10"),
        new("archive.party", survey => survey.Replace(H2, "Lesnoye", "Rechnoe"), "the area is 'Rechnoe'"),
        new("archive.height", survey => survey.Put(P190, 'S', 1, 65, " 128.6"), "128.6, but 118.6"),
        new("archive.recorded-position", WriteRecordWithPosition, "source of record 5"),
        new(
            "archive.systems-differ",
            survey => survey.Card(Stack, 38, "WGS 84, UTM ZONE 42N, CM 69 E"),
            "UTM zone 43N by p190"),
        new("archive.units-differ", survey => survey.Patch(Stack, 3255, 2), "units of 0.3048 m by bytes 3255-3256"),
        new("archive.unknown-system", MoveStackToUnknownGrid, "p190"),
        new("archive.shots-differ", survey => survey.PutAll(P190, 'S', 22, "7"), "7103-7110 here, but 103-110"),
        new(
            "archive.point-missing",
            survey => survey.Put(P190, 'S', 3, 1, null),
            "source 105 of line RU-599822 is not in p190"),
        new("archive.unused-receiver", survey => survey.Repeat(R, 'R', 11, 23, "112"), "1 station, such as 112"),
        new("archive.stack-not-tied", survey => survey.ReversePositions(Stack), "advance by -"),
        new(
            "archive.stack-shifted",
            survey => survey.AddToPositions(Stack, 9, 9, 9400, 3420),
            "CDP 9 has shot point 106"),
        new("archive.stack-short", survey => survey.Cut(Stack, 12 * TraceLength), "has 103-110"),
        new("rd.geometry-incomplete", survey => survey.Delete(R, X, P190), "no receivers and no relations"),
        new("rd.line-lacks-kind", survey => survey.Delete(OtherStack), "RU-599823 has no stacks") { Lines = 2 },
        new("rd.report-of-line", survey => survey.Delete("reports/RU-599823.txt"), "RU-599823") { Lines = 2 },
        new("tiff.damaged", survey => survey.Cut(Scan, 40)),
        new("edit.unfinished", LeaveChangeHalfMade),
        new("manifest.missing", survey => survey.Write("SHA256SUMS", $"{NoSum}  gone.sgy")),
        new("manifest.extra", survey => survey.Write("SHA256SUMS", $"{NoSum}  {H2}")),
        new("manifest.changed", survey => survey.Write("h2.sha256", $"{NoSum}  {H2}")),
        new("manifest.bad-row", survey => survey.Write("SHA256SUMS", $"{NoSum}  {H2}", "no sum")),
    ];

    private static void MoveStackToUnknownGrid(Planted survey)
    {
        survey.Card(Stack, 38, "DATUM ED50, PROJECTION LAMBERT, CM 20 E");
        survey.AddToPositions(Stack, 1, 18, 9_000_000, 0);
    }

    // Sercel's extended header repeats the interval, and has the source's easting and northing.
    private static void WriteRecordWithPosition(Planted survey)
    {
        const int ExtendedHeader = 128;
        byte[] record = new SegdBuilder
        {
            FileNumber = 5,
            Manufacturer = "13",
            Extended = 32,
            Sources = ["09270E0000 00006B0000 01"],
        }.Build();
        SegdBuilder.Put(record, ExtendedHeader + 5, "000007D0");
        SegdBuilder.Put(record, ExtendedHeader + 573, SegdBuilder.Double(414_000) + SegdBuilder.Double(6_795_000));
        survey.Write(Fifth, record);
    }

    private static void LeaveChangeHalfMade(Planted survey)
    {
        string stored = Path.Combine(AppContext.BaseDirectory, "fixtures", "journal-v1", "changed", ".seisps");
        foreach (string file in Directory.GetFiles(stored, "*", SearchOption.AllDirectories))
            survey.Write(Path.Combine(".seisps", Path.GetRelativePath(stored, file)), File.ReadAllBytes(file));
    }
}
