using SeisPS.Tests.Archive;
using static SeisPS.Tests.Archive.Planted;

namespace SeisPS.Tests.Faults;

/// <summary>Faults of FID files and of velocity files.</summary>
internal static class ListFaults
{
    private const string LastRow = "3, 8, \"RU-599822\", 110, , , 1, \"3590\", 8,;";
    private const string EssoPick = "V2     599822    103 STCKFINL980210";

    public static readonly PlantedFault[] All =
    [
        new("fid.bad-field", survey => survey.Replace(FidFile, " 109,", " 1x9,")),
        new("fid.bad-record", survey => survey.Append(FidFile, "1, 9, \"RU-599822\";")),
        new("fid.broken-interval", survey => survey.RemoveRows(FidFile, "3,")),
        new(
            "fid.duplicate-record",
            survey => survey.Append(FidFile, "1, 4, \"RU-599822\", 106, , , 1, \"3590\", 4,;"),
            "by row 2"),
        new("fid.header", survey => survey.Replace(FidFile, "10/02/1998", "31/02/1998")),
        new("fid.interval-step", survey => survey.Replace(FidFile, " 110,", " 117,")),
        new("fid.look-alike", survey => survey.Write(FidFile, File.ReadAllText(survey[FidFile]).Replace("TOC", "ТОС"))),
        new("fid.missing-field", survey => survey.Replace(FidFile, "\"3590\", 7", ", 7")),
        new("fid.no-header", survey => survey.RemoveRows(FidFile, "\"TOC")),
        new("fid.no-records", survey => survey.RemoveRows(FidFile, "1,", "2,", "3,")),
        new("fid.punctuation", survey => survey.Replace(FidFile, LastRow, LastRow.TrimEnd(';'))),
        new("fid.several-lines", survey => survey.Append(FidFile, "1, 9, \"RU-599823\", 111, , , 1, \"3590\", 9,;")),
        new(
            "fid.short-form",
            survey => survey.Write(
                "a.FID", "\"TOC_FID_01.00\", \"P\", \"10-02-1998\";", "1, 2, \"RU-599822\", 2,,1,\"3590\",1,\"\";")),
        new("fid.times-differ", survey => survey.Replace(FidFile, "109, , ,", "109, 500, 560,")),
        new("fid.too-many-records", survey => survey.Replace(FidFile, "3, 8,", "3, 8000000,")),
        new("fid.uneven-interval", survey => survey.Replace(FidFile, " 110,", " 111,")),
        new(
            "rd.fid-encoding",
            survey => survey.Write(FidFile, File.ReadAllText(survey[FidFile]).Replace("wind noise", "шум ветра"))),
        new("rd.fid-line-format", survey => survey.Replace(FidFile, "PPYYLL", "PPYYLLL")),
        new("rd.fid-name", survey => survey.Move(FidFile, "fid/list.FID")),
        new("rd.fid-shot-point", survey => survey.Replace(FidFile, " 109,", " ,")),

        new("rd.velocity-header", survey => survey.Replace(H2, "Sample client", "N/A"), "C 1 gives no CLIENT"),
        new("velocity.bad-field", survey => survey.Replace(H2, "2050.", "2x50.")),
        new(
            "velocity.bad-record",
            survey => survey.Write("a.v2", Esso(300, 1800), Esso(600, 2000), Esso(900, 2200), "the end")),
        new("velocity.duplicate-function", survey => survey.Replace(H2, "   108", "   103")),
        new("velocity.header", survey => survey.RemoveRows(H2, "C  3")),
        new("velocity.inversion", survey => survey.Replace(H2, "2300.", "1300.")),
        new(
            "velocity.missing-field",
            survey => survey.Write("a.v2", Esso(300, 1800), Esso(600, 2000), EssoPick + "  900")),
        new(
            "velocity.mixed-units",
            survey => survey.Write("a.v2", Esso(300, 1800), EssoPick + "  600" + "7000".PadLeft(21))),
        new("velocity.no-picks", survey => survey.RemoveRows(H2, "RU", "   ")),
        new("velocity.pick-count", survey => survey.Replace(H2, "103   5", "103   6")),
        new("velocity.time-order", survey => survey.Replace(H2, "0.9500", "0.5500")),
        new("velocity.too-fast", survey => survey.Replace(H2, "2900.", "9900.")),
        new("velocity.too-late", survey => survey.Write("a.v2", Esso(300, 1800), Esso(90_000, 4000))),
        new("velocity.too-slow", survey => survey.Replace(H2, "1800.", " 180.")),
    ];

    private static string Esso(int time, int velocity) => Invariant($"{EssoPick}{time,5}{velocity,25}");
}
