namespace SeisPS.Tests.Editing;

/// <summary>Rows laid out from the standards' column tables, without the layouts that the editors use.</summary>
internal static class TextRows
{
    public const string FidHeader = "\"TOC_FID_01.00\", \"Party 59\", \"10/02/1998\", \"PPYYLL\", \"DD/MM/YYYY\";";
    public const string UkooaHeader = "H0100SURVEY AREA                Lesnoye";

    public static string Sps(char id, string line, string point) => $"{id}{line,-16}{point,8}1G1{"",18} 414000.0 6790000.0 118.0 41060000";

    public static string Sps21(char id, string line, string point) => $"{id}{line,10}{point,10}  1G1{"",20} 414000.0 6790000.0 118.0 41060000";

    public static string Relation(int record, string line, int shot, int fromChannel, int toChannel, string receivers, int from, int to, int increment = 1) =>
        Invariant($"XTAPE01{record,4}11{line,-16}{shot,8}1{fromChannel,4}{toChannel,4}{increment}{receivers,-16}{from,8}{to,8}1");

    public static string Ukooa(char id, string line, int point) => Invariant($"{id}{line,-12}      {point,6}611400.00N 732400.00E 414000.06790000.0 118.0 41060000");

    public static string UkooaRelation(string line, int shot, int fromChannel, int toChannel, int from, int to) => Invariant($"X{line,-16}{shot,8}{fromChannel,4}{toChannel,4}{line,-16}{from,8}{to,8}");

    public static string Esso(string line, int point, int time) => Invariant($"V243643{line,-8}{point,5}{"",15}{time,5}{"",20} 1800");

    public static string[] H2(string line, params int[] points) =>
        ["C1 CLIENT : Sample", "C50 FORMAT : H2", "CEND", .. points.Select(point => Invariant($"{line,-16} {point,6}   1 0.3000  1800"))];
}
