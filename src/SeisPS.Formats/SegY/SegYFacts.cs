using SeisPS.Formats.Binary;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Notes the shots and the CDPs of a SEG-Y file as its traces pass, and keeps those that it turns out to be sorted by.
/// </summary>
internal sealed class SegYFacts
{
    /// <summary>
    /// The most shots, CDPs, receiver positions and runs of channels that are kept of one file, of each.
    /// </summary>
    public const int MaxKept = 200_000;

    private readonly Dictionary<long, RecordFact> _shots = [];
    private readonly Dictionary<(double X, double Y), int> _placeNumbers = [];
    private readonly List<PointFact> _places = [];
    private readonly List<PointFact> _cdps = [];
    private RecordFact? _shot;
    private (int Channel, int Count, int Place, int Step) _run;
    private long _runs;
    private long _shotChanges;
    private long _cdpChanges;
    private long _record = long.MinValue;
    private long _cdp = long.MinValue;
    private bool _isInAngles;
    private bool _hasMorePlaces;

    /// <summary>The name in the textual header, or else the number in the binary one.</summary>
    public static string? LineOf(SegYSummary summary) =>
        summary.LineNames.Count > 0 ? summary.LineNames[0] : summary.LineNumber?.ToString(CultureInfo.InvariantCulture);

    /// <summary>Bytes 17-20, with the fraction that only bytes 197-202 can hold.</summary>
    public static double? PointOf(SegYWalker walker) => (walker.Value(F.SourcePoint), walker.Value(F.ShotPoint)) switch
    {
        (0, _) => null,
        (var whole, var exact) => Math.Abs(exact - whole) < 1 ? exact : whole,
    };

    public static void Read(Inspection inspection)
    {
        var seen = new SegYFacts();
        inspection.Facts.Role = DataRole.Gathers;
        SegYSummary summary = inspection.Checks
            ? SegYChecker.Check(inspection.File, inspection.Reporter, inspection.ReadsSamples, onTrace: seen.Note)
            : seen.Walk(inspection);
        seen.Hand(summary, inspection);
    }

    private SegYSummary Walk(Inspection inspection)
    {
        var summary = new SegYSummary(SegYLayout.Read(inspection.File, inspection.Reporter));
        for (var walker = new SegYWalker(summary.Layout, inspection.Reporter, headersOnly: true); walker.Read();)
        {
            summary.Add(walker);
            Note(walker);
        }
        return summary;
    }

    private void Note(SegYWalker walker)
    {
        long record = walker.Whole(F.FieldRecord), cdp = walker.Whole(F.Cdp);
        if (record != _record)
            StartShot(walker, record);
        if (walker.Kind.IsAuxiliary())
            return;
        if (cdp != _cdp && cdp != 0 && _cdpChanges++ < MaxKept)
        {
            (double x, double y) = Position(walker, F.CdpX, F.CdpY) ?? Midpoint(walker);
            _cdps.Add(new PointFact(cdp, x, y, walker.Offset));
        }
        _cdp = cdp;
        if (_shot is null)
            return;
        _shot.Channels++;
        _shot.Point ??= PointOf(walker);
        if (_shot.X is null && Position(walker, F.SourceX, F.SourceY) is var (sourceX, sourceY))
            (_shot.X, _shot.Y) = (sourceX, sourceY);
        if (!_hasMorePlaces && Position(walker, F.ReceiverX, F.ReceiverY) is { } place)
            NoteReceiver((int)walker.Whole(F.Channel), place);
    }

    private (double X, double Y)? Position(SegYWalker walker, BinaryField x, BinaryField y)
    {
        (double, double) position = (walker.Value(x), walker.Value(y));
        bool isAngle = position != (0, 0) && TraceCodes.AreAngles(walker.Whole(F.CoordinateUnits));
        _isInAngles |= isAngle;
        return isAngle || position == (0, 0) ? null : position;
    }

    // RD table 9 has the CDP of a 2D stack in both pairs.
    private (double X, double Y) Midpoint(SegYWalker walker)
    {
        (double X, double Y)? source = Position(walker, F.SourceX, F.SourceY);
        (double X, double Y)? receiver = Position(walker, F.ReceiverX, F.ReceiverY);
        if (source is { } from && receiver is { } to)
            return ((from.X + to.X) / 2, (from.Y + to.Y) / 2);
        return source ?? receiver ?? (double.NaN, double.NaN);
    }

    private void StartShot(SegYWalker walker, long record)
    {
        EndRun();
        _shotChanges++;
        _record = record;
        if (_shots.TryGetValue(record, out _shot))
            return;
        bool isNumbered = record is not 0 and >= int.MinValue and <= int.MaxValue;
        if (isNumbered && _shots.Count < MaxKept)
            _shots[record] = _shot = new RecordFact { Number = (int)record, ByteOffset = walker.Offset, Channels = 0 };
    }

    // A rolling spread takes its places in the order in which they were first met, so a record is a few runs.
    private void NoteReceiver(int channel, (double X, double Y) position)
    {
        if (!_placeNumbers.TryGetValue(position, out int place))
        {
            _placeNumbers[position] = place = _places.Count;
            _places.Add(new PointFact(place, position.X, position.Y, 0));
        }
        int step = _run.Count == 1 ? place - _run.Place : _run.Step;
        bool isNextChannel = _run.Count > 0 && channel == (long)_run.Channel + _run.Count;
        bool isNextPlace = place == _run.Place + ((long)_run.Count * step);
        if (isNextChannel && isNextPlace)
        {
            _run = (_run.Channel, _run.Count + 1, _run.Place, step);
        }
        else
        {
            EndRun();
            _run = (channel, 1, place, 0);
        }
        _hasMorePlaces = _places.Count >= MaxKept || _runs >= MaxKept;
    }

    private void EndRun()
    {
        if (_run.Count > 0 && _shot is not null)
        {
            (_shot.Spread ??= []).Add(new ChannelRun(_run.Channel, 1, _run.Count, null, _run.Place, _run.Step, 1));
            _runs++;
        }
        _run = default;
    }

    private void Hand(SegYSummary summary, Inspection inspection)
    {
        EndRun();
        FileFacts facts = inspection.Facts;
        string? line = inspection.NoteLine(LineOf(summary));
        inspection.NoteSurveyName(summary.Layout.Text?.Cards ?? []);
        facts.Revision = summary.Layout.Revision;
        facts.TraceCount = summary.TraceCount;
        facts.LineNumber = summary.LineNumber;
        facts.Is3D = summary.Is3D;
        facts.HoldsFullNames = summary.LineNames.Count > 0;
        facts.Role = summary.IsStacked ? DataRole.Stack : DataRole.Gathers;
        facts.ListsCdps = !summary.IsStacked && IsSortedByCdp(summary.Layout);
        if (summary.IsStacked || facts.ListsCdps)
            HandCdps(facts, line, summary.SourcePoints);
        else
            HandShots(facts, line);
        facts.Records.ForEach(record => record.Line = line);
    }

    private bool IsSortedByCdp(SegYLayout layout)
    {
        bool isStatedSo = layout.Binary(SegYBinaryFields.Sorting) == SegYCodes.CdpEnsemble;
        return _cdpChanges > 0 && (isStatedSo || _cdpChanges < _shotChanges);
    }

    private void HandCdps(FileFacts facts, string? line, ValueRange? sourcePoints)
    {
        facts.Points.Add(PointSet.Of(line, PointRole.Midpoint, _cdps));
        if (sourcePoints is { } points)
        {
            List<PointFact> ends =
                [new(points.Min, double.NaN, double.NaN, 0), new(points.Max, double.NaN, double.NaN, 0)];
            facts.Points.Add(PointSet.Of(line, PointRole.Other, ends));
        }
        if (facts.ListsCdps)
        {
            facts.Records = [.. _cdps.Select(cdp => new RecordFact { Number = (int)cdp.Number, ByteOffset = cdp.At })];
            facts.RecordCount = _cdpChanges;
        }
        facts.PositionsLeftOut = WhyLeftOut(areTooMany: _cdpChanges > MaxKept);
    }

    private void HandShots(FileFacts facts, string? line)
    {
        bool hasMoreShots = _shots.Count >= MaxKept;
        facts.Records = [.. _shots.Values];
        facts.Points.Add(PointSet.Of(line, PointRole.Receiver, _places));
        if (_shots.Count > 0)
            facts.RecordCount = hasMoreShots ? _shotChanges : _shots.Count;
        facts.PositionsLeftOut = WhyLeftOut(areTooMany: _hasMorePlaces || hasMoreShots);
    }

    private string? WhyLeftOut(bool areTooMany)
    {
        if (_isInAngles)
            return "they are angles";
        return areTooMany ? Invariant($"only the first {MaxKept} places of a file are kept") : null;
    }
}
