using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Geometry;

namespace SeisPS.Survey.Conversion;

/// <summary>Gives traces their sources and receivers. It never chooses among rivals, and says where a trace's own numbers disagree.</summary>
internal sealed class GeometryJoin
{
    private readonly GeometryIndex _index;
    private readonly string? _line;
    private readonly double _heightScale;
    private readonly List<CardHeader> _headers = [];
    private (long Record, string? Line, double? Point)? _asked;
    private (GeometryShot? Shot, string? Doubt) _answer;
    private GeometryStation[]? _profile;

    /// <param name="line">The line that the user named, which chooses among shots with the same number.</param>
    public GeometryJoin(string[] paths, string? line, Reporter reporter)
    {
        (Paths, _line, _index) = (paths, line, GeometryIndex.Load(paths, reporter));
        if (_index.Frames.Count != 1)
        {
            throw FileRules.BadArgument.At(
                paths[0],
                _index.Frames.Count == 0 ? "the geometry has no shots." : $"the geometry is in {_index.Frames.Count} systems or units: {string.Join("; ", _index.Frames.Select(frame => $"{frame.Description} in {frame.GridUnitName}"))}.",
                _index.Frames.Count == 0 ? "Give the S, R and X files together, or a P1/90 file." : "Give files of one system.");
        }
        Frame = _index.Frames[0];
        _heightScale = Frame.HeightUnit / Frame.GridUnit ?? 1;
        OnlyLine = _index.Shots.Select(shot => shot.Source.Line).Distinct().Take(2).ToArray() is [{ } only] ? only : null;
        foreach (string path in _index.Shots.Select(shot => shot.Place.Path).OfType<string>().Distinct())
        {
            var quiet = new FindingLog(RuleSet.Everything, cancellation: reporter.Cancellation);
            using CardReader reader = GeometryFile.Scan(path, quiet, null, GeometryFile.AllFormats).Open(quiet);
            reader.Read();
            _headers.Add(reader.Header);
        }
    }

    public string[] Paths { get; }

    public GeometryFrame Frame { get; }

    /// <summary>The line of all the shots, if they have one.</summary>
    public string? OnlyLine { get; }

    /// <summary>SEG-Y's code: 1 for metres, 2 for feet.</summary>
    public int? MeasurementSystem => Frame.GridUnit switch { 1 => 1, > 0.3047 and < 0.3049 => 2, _ => null };

    public string? Area => Stated(header => header.Area, header => header.Area);

    public string? Client => Stated(header => header.Client, header => header.Client);

    public string? Contractor => Stated(header => header.Contractor, header => header.Contractor);

    /// <summary>The line of the trace's shot, if the geometry has it.</summary>
    public string? LineOf(long record, in TraceStation source) => Find(record, source).Shot?.Source.Line;

    /// <param name="channel">Null for an auxiliary trace, which has a source alone.</param>
    /// <returns>Whether the source and the receiver were both located.</returns>
    public bool Join(long record, long? channel, ref TraceStation source, ref TraceStation receiver, LossLog losses, Place place)
    {
        (GeometryShot? shot, string? doubt) = Find(record, source);
        if (doubt is not null && channel is not null)
            losses.Add(LossRules.NoGeometry, place, doubt);
        if (shot is null)
            return false;
        Take(shot.Source, ref source);
        if (channel is null)
            return true;
        GeometryMatch match = shot.FindReceiver((int)Math.Clamp(channel.Value, 0, int.MaxValue), out GeometryStation station);
        if (match == GeometryMatch.Found && station.X + station.Y is null)
            match = GeometryMatch.NotLocated;
        if (match is GeometryMatch.Found or GeometryMatch.NotLocated)
            TakeReceiver(shot, station, ref receiver, losses, place);
        string? fault = match switch
        {
            GeometryMatch.Missing => "the geometry gives the channel no receiver.",
            GeometryMatch.Ambiguous => "the geometry gives the channel more than one receiver, so none is taken.",
            GeometryMatch.NotLocated => "the geometry names the channel's receiver but does not locate it.",
            _ => shot.SourceMatch == GeometryMatch.Found && shot.Source.X + shot.Source.Y is not null ? null : "the geometry has no single position for the record's source.",
        };
        if (fault is not null)
            losses.Add(LossRules.NoGeometry, place, fault);
        return fault is null;
    }

    /// <summary>For a stacked trace: the place of a shot point, between the two nearest that the line has.</summary>
    public (double X, double Y)? PositionAt(double point)
    {
        _profile ??= (_line ?? OnlyLine) is not { } line ? []
            : [.. _index.Shots.Where(shot => shot.IsOnLine(line)).Select(shot => shot.Source).Where(at => at.Point + at.X + at.Y is not null).DistinctBy(at => at.Point).OrderBy(at => at.Point)];
        int after = _profile.AsSpan().BinarySearch(new PointKey(point));
        (int low, int high) = after >= 0 ? (after, after) : (~after - 1, ~after);
        if (low < 0 || high >= _profile.Length)
            return null;
        (GeometryStation first, GeometryStation second) = (_profile[low], _profile[high]);
        double part = low == high ? 0 : (point - first.Point!.Value) / (second.Point!.Value - first.Point.Value);
        return (Math.Round(first.X!.Value + (part * (second.X!.Value - first.X.Value)), 2), Math.Round(first.Y!.Value + (part * (second.Y!.Value - first.Y.Value)), 2));
    }

    // What the files' headers say, if they agree.
    private string? Stated(Func<SpsHeader, string?> sps, Func<UkooaHeader, string?> ukooa) =>
        _headers.Select(header => header is SpsHeader land ? sps(land) : ukooa((UkooaHeader)header)).Where(text => text is not (null or "" or "N/A")).Distinct().ToArray() is [{ } only] ? only : null;

    private void TakeReceiver(GeometryShot shot, in GeometryStation station, ref TraceStation receiver, LossLog losses, Place place)
    {
        // A streamer group has no station number, and lies below the surface from which elevations count.
        if (shot.HasGroups)
        {
            Take(station with { Elevation = -station.Depth, Depth = null }, ref receiver, keepsNames: true);
            return;
        }
        if (receiver.Point is not (null or 0) && receiver.Point != station.Point)
            losses.Add(LossRules.NoGeometry, place, "the trace names another receiver point than the geometry has for its channel; the geometry's is written.");
        Take(station, ref receiver);
    }

    private void Take(in GeometryStation from, ref TraceStation to, bool keepsNames = false)
    {
        if (!keepsNames)
            (to.Line, to.Point) = (from.Line, from.Point ?? to.Point);
        if (from.X + from.Y is not null)
            (to.X, to.Y) = (from.X, from.Y);
        (to.Elevation, to.Depth) = (Height(from.Elevation) ?? to.Elevation, Height(from.Depth) ?? to.Depth);
        (to.Datum, to.WaterDepth) = (Height(from.Datum) ?? to.Datum, Height(from.WaterDepth) ?? to.WaterDepth);
        (to.Static, to.Uphole) = (from.Static ?? to.Static, from.Uphole ?? to.Uphole);
    }

    // SEG-Y has one unit of length.
    private double? Height(double? value) => _heightScale == 1 || value is null ? value : Math.Round(value.Value * _heightScale, 2);

    private (GeometryShot? Shot, string? Doubt) Find(long record, in TraceStation source)
    {
        var question = (record, source.Line == "0" ? null : source.Line, source.Point == 0 ? null : source.Point);
        if (_asked != question)
            (_asked, _answer) = (question, Look(question.record, question.Item2, question.Item3));
        return _answer;
    }

    private (GeometryShot? Shot, string? Doubt) Look(long record, string? line, double? point)
    {
        GeometryShot? shot = null;
        GeometryMatch match = record is >= 0 and <= int.MaxValue ? _index.FindRecord((int)record, out shot, line ?? _line, point) : GeometryMatch.Missing;
        if (shot is not null)
        {
            bool differs = (point is not null && Math.Truncate(point.Value) != Math.Truncate(shot.Source.Point ?? point.Value))
                || (line is not null && LineName.BareNumber(shot.Source.Line) is not null && !shot.IsOnLine(line));
            return (shot, differs ? "the record names another source line or point than the geometry has for its number; the geometry's is written." : null);
        }

        // P1/90 has no record numbers, and so its shots are found by their points.
        if (match == GeometryMatch.Missing && (point is not null || !_index.HasRecordNumbers))
        {
            string? wanted = OnlyLine is not null && (line is null || LineName.BareNumber(OnlyLine) is null) ? null : line is not null && (_line is null || LineName.BareNumber(_line) is not null) ? line : _line;
            match = _index.FindShotPoint(wanted, point ?? record, out shot);
            if (shot is { FieldRecord: null })
                return (shot, point is null ? "the record names no source point and the geometry no records, so the record's number is taken as its shot point." : null);
        }
        return (null, match == GeometryMatch.Ambiguous ? "the geometry has several shots for the record, so none is taken; -Line chooses among lines." : "the geometry does not have the record.");
    }

    private readonly struct PointKey(double point) : IComparable<GeometryStation>
    {
        public int CompareTo(GeometryStation other) => point.CompareTo(other.Point ?? 0);
    }
}
