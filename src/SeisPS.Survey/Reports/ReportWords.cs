using SeisPS.Survey.Archive;

namespace SeisPS.Survey.Reports;

/// <summary>Kinds and counts as a reader would say them.</summary>
internal static class ReportWords
{
    public static string Kind(string? kind) => kind switch
    {
        nameof(DataKind.RecordList) => "Record list",
        nameof(DataKind.FieldData) => "Field data",
        nameof(DataKind.Vsp) => "VSP",
        nameof(DataKind.CheckShots) => "Check shots",
        _ => kind ?? "",
    };

    public static int Rank(string? kind) => DataKinds.RankOf(Enum.TryParse(kind, out DataKind known) ? known : DataKind.Other);

    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
