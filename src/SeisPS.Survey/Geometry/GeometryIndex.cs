using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;

namespace SeisPS.Survey.Geometry;

/// <summary>The shots of any mix of SPS sets and P1/90 files, by field record and by shot point. Safe to share between threads.</summary>
internal sealed class GeometryIndex
{
    private readonly Dictionary<int, GeometryShot[]> _byRecord;
    private readonly Dictionary<long, GeometryShot[]> _byPoint;

    private GeometryIndex(List<GeometryShot> shots, List<(int Record, GeometryShot Shot)> repeats)
    {
        Shots = shots;
        _byRecord = shots.Where(shot => shot.FieldRecord is not null).GroupBy(shot => shot.FieldRecord ?? 0).ToDictionary(group => group.Key, group => group.ToArray());
        // Records that an increment implies count only where no relation names them.
        foreach (IGrouping<int, GeometryShot> group in repeats.GroupBy(repeat => repeat.Record, repeat => repeat.Shot))
            _byRecord.TryAdd(group.Key, [.. group]);
        _byPoint = shots.GroupBy(shot => shot.Key.Point).ToDictionary(group => group.Key, group => group.ToArray());
        Frames = [.. shots.Select(shot => shot.Frame).Distinct(ReferenceEqualityComparer.Instance).Cast<GeometryFrame>().Aggregate(new List<GeometryFrame>(), AddIfNew)];
    }

    /// <summary>Every recording that the relations describe, and every source that has none, in the files' order.</summary>
    public IReadOnlyList<GeometryShot> Shots { get; }

    /// <summary>The reference systems and units in use. More than one means that the shots' coordinates cannot be compared.</summary>
    public IReadOnlyList<GeometryFrame> Frames { get; }

    /// <summary>False for P1/90 and for SPS design files, whose shots are found by <see cref="FindShotPoint"/> alone.</summary>
    public bool HasRecordNumbers => _byRecord.Count > 0;

    /// <summary>Unreadable rows are reported and left out; a file that is no geometry throws.</summary>
    public static GeometryIndex Load(IEnumerable<string> paths, Reporter reporter, Encoding? encoding = null)
    {
        var loader = new GeometryLoader(reporter);
        foreach (GeometryFile[] set in GeometrySets.Of([.. paths.Distinct(FilePaths.Comparer).Select(path => GeometryFile.Scan(path, reporter, encoding))]))
            loader.Load(set);
        return new GeometryIndex(loader.Shots, loader.Repeats);
    }

    /// <summary>All shots that have this record number.</summary>
    public ReadOnlySpan<GeometryShot> ShotsOfRecord(int record) => _byRecord.GetValueOrDefault(record);

    /// <summary>The shot of a record. Line and point, where the caller knows them, only choose among several.</summary>
    public GeometryMatch FindRecord(int record, out GeometryShot? shot, string? line = null, double? point = null)
    {
        ReadOnlySpan<GeometryShot> shots = ShotsOfRecord(record);
        shot = shots.Length == 1 ? shots[0] : null;
        return shots.Length switch
        {
            0 => GeometryMatch.Missing,
            1 => GeometryMatch.Found,
            _ => Choose(shots, line, point, null, out shot) == GeometryMatch.Found ? GeometryMatch.Found : GeometryMatch.Ambiguous,
        };
    }

    /// <summary>The shot at a point. Where several files have it, one with receivers goes first, and then SPS before P1/90.</summary>
    /// <param name="line">Null for any line. A bare number also finds the name with its owner prefix.</param>
    public GeometryMatch FindShotPoint(string? line, double point, out GeometryShot? shot, int? index = null) =>
        Choose(_byPoint.GetValueOrDefault(NamePool.KeyOf(point)), line, null, index, out shot);

    private static GeometryMatch Choose(ReadOnlySpan<GeometryShot> shots, string? line, double? point, int? index, out GeometryShot? chosen)
    {
        (chosen, int best, int count) = (null, -1, 0);
        foreach (GeometryShot shot in shots)
        {
            if ((point is not null && shot.Source.Point != point) || (index is not null && shot.Source.Index != index) || (line is not null && !shot.IsOnLine(line)))
                continue;
            int rank = (shot.ChannelCount > 0 ? 2 : 0) + (shot.IsOfFieldSurvey ? 1 : 0);
            // Only the same line in another file is the same shot; another line's is a rival.
            if (chosen is not null && (rank == best || !shot.IsOnLine(chosen.Source.Line)))
                count++;
            if (rank > best)
                (chosen, best) = (shot, rank);
        }
        GeometryMatch match = chosen is null ? GeometryMatch.Missing : count == 0 ? GeometryMatch.Found : GeometryMatch.Ambiguous;
        chosen = match == GeometryMatch.Found ? chosen : null;
        return match;
    }

    // A header that says nothing of its system contradicts no other.
    private static List<GeometryFrame> AddIfNew(List<GeometryFrame> frames, GeometryFrame frame)
    {
        int same = frames.FindIndex(known => Math.Abs((known.GridUnit ?? 0) - (frame.GridUnit ?? 0)) < 1e-8 && known.HeightUnit == frame.HeightUnit
            && (known.System?.Grid is null || frame.System?.Grid is null || known.System.IsSameAs(frame.System)));
        if (same < 0)
            frames.Add(frame);
        else if (frames[same].System?.Grid is null && frame.System is not null)
            frames[same] = frame;
        return frames;
    }
}
