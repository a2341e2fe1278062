using SeisPS.Formats.Binary;
using static SeisPS.Formats.Segd.SegdFields;
using Rev3 = SeisPS.Formats.Segd.SegdRev3Fields;

namespace SeisPS.Formats.Segd;

/// <summary>What the position blocks of one source or receiver say.</summary>
internal struct SegdFix
{
    private long _gridRank;
    private long _degreesRank;

    public SegdPosition Grid { get; private set; }

    public (double? Latitude, double? Longitude) Degrees { get; private set; }

    /// <summary>Takes the position that starts here, if it is one, unless a more final one came before.</summary>
    public void Add(ReadOnlySpan<byte> blocks, bool firstIsInDegrees)
    {
        if (!SegdPositions.StartsPosition(blocks))
            return;

        // Byte 31 rises from planned through measured and processed to final.
        long rank = 1 + (Rev3.Position.PositionType.ReadInteger(blocks) is <= 4 and long type ? type : 0);
        if (SegdPositions.FirstOf(blocks) is { } first)
            Take(first, rank, firstIsInDegrees && SegdPositions.MayBeDegrees(first));
        if (SegdPositions.SecondOf(blocks) is { } second)
            Take(second, rank, SegdPositions.MayBeDegrees(second));
    }

    private void Take(SegdPosition position, long rank, bool isInDegrees)
    {
        if (!isInDegrees && rank > _gridRank)
        {
            Grid = position;
            _gridRank = rank;
        }
        else if (isInDegrees && rank > _degreesRank)
        {
            // The latitude comes first, as in EPSG's systems, unless it cannot be one.
            bool isLongitudeFirst = position.X is < -90 or > 90;
            (double? latitude, double? longitude) = isLongitudeFirst
                ? (position.Y, position.X)
                : (position.X, position.Y);
            Degrees = (latitude, longitude > 180 ? longitude - 360 : longitude);
            _degreesRank = rank;
        }
    }
}

/// <summary>
/// The position blocks of rev 3. Each has two triples of coordinates, and nothing in them says whether a small pair is
/// degrees or a local grid.
/// </summary>
internal static class SegdPositions
{
    private const int ProbedTraces = 8;

    // Neighbouring receivers are less than 2 km and more than half a metre apart.
    private const double MostDegreesApart = 0.02, LeastLengthApart = 0.5;

    public static bool StartsPosition(ReadOnlySpan<byte> blocks) =>
        blocks.Length >= Rev3.PositionSize && Rev3.BlockType.ReadInteger(blocks) == Rev3.PositionType;

    public static SegdPosition? FirstOf(ReadOnlySpan<byte> blocks) =>
        Triple(blocks, Rev3.Position.Valid, Rev3.Position.First, Rev3.Position.Second, Rev3.Position.Third);

    public static SegdPosition? SecondOf(ReadOnlySpan<byte> blocks) => Triple(
        blocks,
        Rev3.Position.OtherValid,
        Rev3.Position.OtherFirst,
        Rev3.Position.OtherSecond,
        Rev3.Position.OtherThird);

    public static bool MayBeDegrees(SegdPosition position)
    {
        (double x, double y) = (Math.Abs(position.X ?? 0), Math.Abs(position.Y ?? 0));
        return Math.Min(x, y) <= 90 && Math.Max(x, y) <= 360;
    }

    /// <summary>Settles what the record's first triples are, and gives its source a position.</summary>
    public static void Read(SegdHeader header, SegdTraceFinder finder, Reporter reporter)
    {
        ReadOnlySpan<byte> general = header.Bytes.AsSpan(0, header.GeneralBlocks * BlockSize);
        List<byte[]> positions = [.. PositionsIn(general[BlockSize..].ToArray()), .. OfFirstTraces(header, finder)];
        header.HasDegreesFirst = AreDegreesFirst(positions, header, reporter);
        if (header.Sources.Count == 0)
            return;
        SegdFix source = default;
        int end = header.Sources.Count > 1 ? header.Sources[1].Position : general.Length;
        for (int position = header.Sources[0].Position; position < end; position += BlockSize)
            source.Add(general[position..], header.HasDegreesFirst);
        header.SourcePosition = source.Grid;
    }

    private static SegdPosition? Triple(
        ReadOnlySpan<byte> blocks, BinaryField valid, BinaryField first, BinaryField second, BinaryField third)
    {
        if (valid.ReadBits(blocks) != 1)
            return null;
        var position = SegdPosition.Of(first.Read(blocks), second.Read(blocks), third.Read(blocks));
        return position.X is null ? null : position;
    }

    // The first position of a run of blocks; others are those of the same station.
    private static IEnumerable<byte[]> PositionsIn(byte[] blocks) =>
        Enumerable.Range(0, blocks.Length / BlockSize)
            .Where(index => StartsPosition(blocks.AsSpan(index * BlockSize)))
            .Select(index => blocks.AsSpan(index * BlockSize, Rev3.PositionSize).ToArray())
            .Where(position => FirstOf(position) is not null)
            .Take(1);

    private static List<byte[]> OfFirstTraces(SegdHeader header, SegdTraceFinder finder)
    {
        List<byte[]> positions = [];
        long offset = header.Offset + header.Length;
        for (int index = 0; index < Math.Min(ProbedTraces, header.TraceCount); index++)
        {
            if (!finder.TryReadNext(offset, out SegdExtent trace))
                break;
            byte[] extensions =
                header.File.Peek(trace.Offset + TraceHeaderSize, trace.Extensions * BlockSize).ToArray();
            positions.AddRange(PositionsIn(extensions));
            offset = trace.End;
        }
        return positions;
    }

    private static bool AreDegreesFirst(List<byte[]> positions, SegdHeader header, Reporter reporter)
    {
        SegdPosition[] firsts = [.. positions.Select(blocks => FirstOf(blocks) ?? default).Distinct()];
        if (firsts.Length == 0 || !Array.TrueForAll(firsts, MayBeDegrees))
            return false;

        // The two triples are in different systems.
        if (positions.Select(blocks => SecondOf(blocks)).FirstOrDefault(second => second is not null) is { } other)
            return !MayBeDegrees(other);
        double[] steps = [.. firsts.Zip(firsts.Skip(1), Distance)];
        if (steps.Length > 0 && steps.Min() is <= MostDegreesApart or >= LeastLengthApart)
            return steps.Min() <= MostDegreesApart;

        // Nobody surveys a grid to less than a millimetre.
        bool isFine = Array.Exists(firsts, first => first.X is { } x && Math.Abs(Math.Round(x, 3) - x) > 1e-9);
        reporter.Report(
            SegdRules.DoubtfulPosition,
            header.Place,
            $"the position {firsts[0].X}, {firsts[0].Y} may be degrees or a local grid; "
            + $"it is given as {(isFine ? "Latitude and Longitude" : "X and Y")}.");
        return isFine;
    }

    private static double Distance(SegdPosition from, SegdPosition to) =>
        double.Hypot((to.X - from.X) ?? 0, (to.Y - from.Y) ?? 0);
}
