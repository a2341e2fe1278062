using SeisPS.Formats.Detection;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Fid;

/// <summary>Tells a FID file by its header, or failing that by its records.</summary>
internal static class FidSignature
{
    private const int RowsToTry = 10;

    public static bool Matches(FileHead head)
    {
        // A text that only quotes a FID row, such as a manual or a script, has mostly other rows.
        FidStatement[] statements = [.. head.Rows.SelectMany(row => FidTokenizer.Split(row).Take(1)).Take(RowsToTry)];
        return statements is [{ IsHeader: true, Fields.Count: > 1 }, ..]
            || statements.Count(statement => statement.IsTerminated && (statement.IsHeader || IsRecord(statement))) * 2 > statements.Length;
    }

    private static bool IsRecord(FidStatement statement) =>
        statement[FidLayout.RecordType]?.Text is "1" or "2" or "3" && statement.Fields[2].IsQuoted && TextNumber.TryParse(statement.Fields[1].Text, out _);
}
