using SeisPS.Survey.Archive;

namespace SeisPS.Survey.Reports;

/// <summary>Kinds, sizes and counts as a reader would say them.</summary>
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

    /// <summary>The order of RD 1.4, with other files last.</summary>
    public static int Rank(string? kind) => Enum.TryParse(kind, out DataKind known) && known != DataKind.Other ? (int)known : int.MaxValue;

    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static (double Value, int Unit) Scale(double bytes)
    {
        int unit = 0;
        for (; bytes >= 1024 && unit < 4; unit++)
            bytes /= 1024;
        return (bytes, unit);
    }

    public static string Size(double bytes) => Scale(bytes) is var (value, unit) && unit > 0 ? Invariant($"{value:0.0} {" KMGT"[unit]}B") : Invariant($"{bytes} B");
}
