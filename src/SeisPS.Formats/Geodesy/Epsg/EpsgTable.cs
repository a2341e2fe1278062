using System.Text;

namespace SeisPS.Formats.Geodesy.Epsg;

/// <summary>
/// The rows of epsg.tsv, whose columns build/Epsg.sql names. The table is loaded when a row is first asked for, and
/// only
/// the rows that are asked for are parsed.
/// </summary>
internal static class EpsgTable
{
    private static readonly Lazy<byte[]> Bytes = new(Load);

    /// <summary>Such as "v10.076".</summary>
    public static string Version =>
        Encoding.UTF8.GetString(Bytes.Value, 0, 100).Split(' ').First(word => word[0] == 'v');

    public static string[]? Row(char kind, int code) => Rows(kind, code).FirstOrDefault();

    public static IEnumerable<string[]> Rows(char kind, int code) => RowsStarting(Invariant($"\n{kind}\t{code}\t"));

    public static IEnumerable<string[]> Rows(char kind) => RowsStarting($"\n{kind}\t");

    public static int Integer(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static double[] Numbers(string text) => Array.ConvertAll(text.Split(' '), Number);

    public static Area? AreaIn(string[] row, int column) =>
        row.ElementAtOrDefault(column) is { Length: > 0 } text
        && Numbers(text) is [var south, var north, var west, var east]
            ? new Area(south, north, west, east)
            : null;

    private static IEnumerable<string[]> RowsStarting(string start)
    {
        byte[] table = Bytes.Value;
        byte[] key = Encoding.UTF8.GetBytes(start);
        for (int from = 0; table.AsSpan(from).IndexOf(key) is >= 0 and int found;)
        {
            int first = from + found + 1;
            from = Array.IndexOf(table, (byte)'\n', first);
            yield return Encoding.UTF8.GetString(table, first, from - first).Split('\t');
        }
    }

    private static byte[] Load()
    {
        using Stream stream = typeof(EpsgTable).Assembly.GetManifestResourceStream("epsg.tsv")
            ?? throw new InvalidOperationException("The table of reference systems is not in the assembly.");
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
