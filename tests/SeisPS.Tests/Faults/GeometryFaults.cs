using SeisPS.Tests.Archive;
using static SeisPS.Tests.Archive.Planted;

namespace SeisPS.Tests.Faults;

/// <summary>Faults of geometry files, planted by the columns of their standards.</summary>
internal static class GeometryFaults
{
    private const string Sps21Receiver =
        "R   1001.00    112.00  1G1   0 0.0   0 0   0.0 414258.4 6790094.1 119.6 41060019";
    private const string Groups = "R   1 414000.06790000.0 5.0   2 414023.56790008.6 5.0   3 414047.06790017.1 5.01";

    public static readonly PlantedFault[] All =
    [
        new("geometry.required-header", _ => { }, "H09") { Rules = "required: { Sps: [H09] }" },
        new("coordinates.far-from-area", survey => survey.Put(S, 'S', 1, 47, "  14047.0"), "far outside"),
        new("sps.easting-spills", survey => survey.Put(S, 'S', 1, 46, "13414047.0"), "may be 13414047"),
        new("coordinates.out-of-area", survey => survey.Put(S, 'S', 1, 47, "9914047.0")),
        new(
            "rd.geometry-preferred-system",
            survey => survey.Replace(
                S,
                "WGS 84      WGS 84       6378137.000 298.2572236",
                "ED50        Hayford      6378388.000 297.0000000")),
        new("rd.geometry-projection", survey => survey.RemoveRows(S, "H18")),
        new("rd.geometry-spheroid", survey => survey.RemoveRows(S, "H12")),
        new(
            "rd.geometry-revision",
            survey => survey.Write("sps/new.r01", "H00 SPS format version num.     SPS 2.1", Sps21Receiver)),
        new("text.row-too-long", survey => survey.Append(S, new string('9', 70_000))),
        new("text.tab", survey => survey.Put(S, 'S', 2, 44, "\t")),
        new("text.shifted-columns", survey => survey.Insert(S, 'S', 2, 40, "  ")),
        new("text.uncertain-encoding", survey => survey.Replace(S, "Kronstadt,0", "Kronstadt,\u00C0")),

        new("sps.bad-field", survey => survey.Put(S, 'S', 2, 50, "x")),
        new("sps.channel-assigned-twice", survey => survey.Repeat(X, 'X', 8, 1, "X")),
        new("sps.channel-count", survey => survey.Put(X, 'X', 2, 43, "   9")),
        new("sps.channel-order", survey => survey.Put(X, 'X', 2, 39, "   4   1")),
        new("sps.duplicate-point", survey => survey.Repeat(R, 'R', 11, 1, "R")),
        new("sps.duplicate-record", survey => survey.Put(X, 'X', 2, 8, "   1")),
        new("sps.elevation-outlier", survey => survey.Put(R, 'R', 5, 66, " 919.0")),
        new("sps.field-range", survey => survey.Put(S, 'S', 2, 33, "-5.0")),
        new("sps.header-conflict", survey => survey.Replace(S, "Zone 43", "Zone 41")),
        new("sps.header-format", survey => survey.Replace(S, "0.9996000000", "about one   ")),
        new("sps.long-row", survey => survey.Insert(S, 'S', 2, 81, " checked")),
        new("sps.missing-header", survey => survey.RemoveRows(S, "H03")),
        new("sps.missing-value", survey => survey.Put(S, 'S', 2, 47, "         ")),
        new("sps.mixed-revisions", survey => survey.Append(R, Sps21Receiver)),
        new("sps.no-projection", survey => survey.RemoveRows(S, "H19", "H220", "H231")),
        new("sps.no-records", survey => survey.RemoveRows(S, "S")),
        new("sps.not-cross-checked", survey => survey.Delete(R)),
        new("sps.position-outlier", survey => survey.Put(R, 'R', 5, 47, " 419094.0")),
        new("sps.revision-mismatch", survey => survey.Replace(S, "SPS001,01.10.90;", "SPS 2.1;        ")),
        new("sps.shot-without-relation", survey => survey.Put(X, 'X', 2, 1, null)),
        new("sps.sort-order", survey => survey.Put(S, 'S', 2, 75, "010000")),
        new("sps.stray-text", survey => survey.Replace(S, "H00 ", "From the crew\nH00 ")),
        new("sps.text-name", survey => survey.Put(R, 'R', 11, 18, "    LAST")),
        new("sps.undefined-code", survey => survey.Put(R, 'R', 2, 27, "G7")),
        new("sps.unknown-record", survey => survey.Put(R, 'R', 5, 1, "Z")),
        new("sps.unknown-source", survey => survey.Put(S, 'S', 2, 1, null)),

        new("ukooa.bad-field", survey => survey.Put(P190, 'S', 2, 50, "x")),
        new("ukooa.channel-assigned-twice", survey => survey.Repeat(P190, 'X', 8, 1, "X")),
        new("ukooa.channel-count", survey => survey.Put(P190, 'X', 2, 30, "   9")),
        new("ukooa.channel-order", survey => survey.Put(P190, 'X', 2, 26, "   4   1")),
        new("ukooa.duplicate-point", survey => survey.Repeat(P190, 'S', 8, 1, "S")),
        new("ukooa.field-range", survey => survey.Put(P190, 'S', 2, 71, "-41")),
        new("ukooa.group-count", survey => WriteTowed(survey, "H1100Receiver groups per shot    4", "S", Groups)),
        new("ukooa.groups-without-shot", survey => WriteTowed(survey, Groups, "S")),
        new(
            "ukooa.header-columns",
            survey =>
                survey.Replace(P190, "WGS 84       6378137.000 298.2572236", "WGS 84 6378137.000 298.2572236      ")),
        new("ukooa.header-conflict", survey => survey.Replace(P190, "Zone 43", "Zone 41")),
        new("ukooa.header-format", survey => survey.Replace(P190, "0.9996000000", "about one   ")),
        new("ukooa.incomplete-header", survey => survey.RemoveRows(P190, "H0201")),
        new("ukooa.long-line-name", survey => survey.Put(P190, 'S', 2, 2, "RU-599822-SOUTH")),
        new("ukooa.long-row", survey => survey.Insert(P190, 'S', 2, 81, " checked")),
        new("ukooa.missing-header", survey => survey.RemoveRows(P190, "H0300")),
        new("ukooa.missing-value", survey => survey.Put(P190, 'S', 2, 2, "            ")),
        new("ukooa.no-projection", survey => survey.RemoveRows(P190, "H1900", "H2200", "H2301")),
        new("ukooa.no-records", survey => survey.RemoveRows(P190, "S", "G", "X")),
        new("ukooa.not-cross-checked", survey => survey.RemoveRows(P190, "G")),
        new("ukooa.position-mismatch", survey => survey.Put(P190, 'S', 2, 30, "15")),
        new("ukooa.positions-not-compared", survey => WriteSegP1(survey, "SEG-P1 OF LINE 7")),
        new("ukooa.segp1-units", survey => WriteSegP1(survey, "COORDINATES IN FEET")),
        new("ukooa.shot-without-relation", survey => survey.Put(P190, 'X', 2, 1, null)),
        new("ukooa.stray-text", survey => survey.Replace(P190, "H0100", "From the crew\nH0100")),
        new("ukooa.unknown-header", survey => survey.Replace(P190, "H2600", "H7700")),
        new("ukooa.unknown-receiver", survey => survey.Put(P190, 'G', 5, 1, null)),
        new("ukooa.unknown-record", survey => survey.Put(P190, 'G', 5, 1, "#")),
        new("ukooa.unknown-source", survey => survey.Put(P190, 'S', 2, 1, null)),
        new("ukooa.unknown-spheroid", survey => survey.Replace(P190, "WGS 84       6378137", "EGM96        6378137")),
        new("ukooa.wide-point", survey => survey.Put(P190, 'S', 2, 19, "1000102")),

        new("p111.bad-field", survey => WriteP111(survey, ",1001,", ",1001,,")),
        new("p111.count", survey => WriteP111(survey, "Summary,5,1,2,0", "Summary,6,1,2,0")),
        new("p111.extent", survey => WriteP111(survey, "2.5,3.5,56.0,56.5", "2.5,3.5,57.0,57.5")),
        new("p111.not-read", survey => WriteP111(survey, "P1,0,", "Q7,0,")),
        new("p111.undefined", survey => WriteP111(survey, ",2,GUN,1,", ",9,GUN,1,")),
    ];

    private static void WriteP111(Planted survey, string old, string value) =>
        survey.Write("geometry/line.p111", [.. Fixtures.P111Rows.Select(row => row.Replace(old, value))]);

    /// <param name="rows">"S" stands for the first shot.</param>
    private static void WriteTowed(Planted survey, params string[] rows)
    {
        string[] old = File.ReadAllLines(survey[P190]);
        string shot = old.First(row => row[0] == 'S');
        survey.Write(P190, [.. old.Where(row => row[0] == 'H'), .. rows.Select(row => row == "S" ? shot : row)]);
    }

    private static void WriteSegP1(Planted survey, string header) => survey.Write(
        "old/line7.sp1",
        [
            "H" + header,
            .. Enumerable.Range(1, 6).Select(
                point => Invariant(
                    $" LINE7           {point,8} 6114060{point}N07323558{point}E  41404{point} 679001{point}  118")),
        ]);
}
