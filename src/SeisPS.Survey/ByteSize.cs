namespace SeisPS.Survey;

/// <summary>Sizes as a reader would say them.</summary>
internal static class ByteSize
{
    private const int Step = 1024;
    private const int Terabytes = 4;

    public static string InEnglish(double bytes) => Scale(bytes) is var (value, unit) && unit > 0
        ? Invariant($"{value:0.0} {" KMGT"[unit]}B")
        : Invariant($"{bytes} B");

    public static string InRussian(double bytes) => Scale(bytes) is var (value, unit) && unit > 0
        ? Invariant($"{value:0.0} {" КМГТ"[unit]}Б").Replace('.', ',')
        : Invariant($"{bytes} Б");

    private static (double Value, int Unit) Scale(double bytes)
    {
        int unit = 0;
        for (; bytes >= Step && unit < Terabytes; unit++)
            bytes /= Step;
        return (bytes, unit);
    }
}
