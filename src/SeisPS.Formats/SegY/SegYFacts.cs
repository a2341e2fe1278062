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
    private const int MaxKept = FileFacts.MaxKept;

    private readonly Dictionary<long, RecordFact> _shots = [];
    private readonly Dictionary<(double X, double Y, double Height), int> _placeNumbers = [];
    private readonly List<PointFact> _places = [];
    private readonly List<PointFact> _cdps = [];
    private readonly SpreadBuilder _spread = new();
    private RecordFact? _shot;
    private long _shotChanges;
    private long _cdpChanges;
    private long _record = long.MinValue;
    private long _cdp = long.MinValue;
    private bool? _isInAngles;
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
            ? SegYChecker.Check(
                inspection.File,
                inspection.Reporter,
                inspection.ReadsSamples,
                stacked: inspection.IsStacked,
                onTrace: seen.Note)
            : seen.Walk(inspection);
        seen.Hand(summary, inspection);
    }

    private static double? HeightOf(SegYWalker walker, BinaryField elevation) =>
        walker.Value(elevation) is not 0 and double height ? height : null;

    private SegYSummary Walk(Inspection inspection)
    {
        var summary = new SegYSummary(SegYLayout.Read(inspection.File, inspection.Reporter), inspection.IsStacked);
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
            _cdps.Add(new PointFact(cdp, x, y, walker.Offset) { ShotPoint = PointOf(walker) ?? double.NaN });
        }
        _cdp = cdp;
        if (_shot is null)
            return;
        _shot.Channels++;
        _shot.Point ??= PointOf(walker);
        if (_shot.X is null && Position(walker, F.SourceX, F.SourceY) is var (sourceX, sourceY))
            (_shot.X, _shot.Y, _shot.Height) = (sourceX, sourceY, HeightOf(walker, F.SourceElevation));
        if (!_hasMorePlaces && Position(walker, F.ReceiverX, F.ReceiverY) is { } place)
            NoteReceiver((int)walker.Whole(F.Channel), place, HeightOf(walker, F.ReceiverElevation) ?? double.NaN);
    }

    // A trace in other units than the first has a finding of its own, and no position here.
    private (double X, double Y)? Position(SegYWalker walker, BinaryField xField, BinaryField yField)
    {
        (double x, double y) = (walker.Value(xField), walker.Value(yField));
        if ((x, y) == (0, 0))
            return null;

        long units = walker.Whole(F.CoordinateUnits);
        bool isAngle = TraceCodes.AreAngles(units);
        _isInAngles ??= isAngle;
        if (isAngle != _isInAngles)
            return null;
        return isAngle ? (Positions.ToDegrees(x, units), Positions.ToDegrees(y, units)) : (x, y);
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
        EndShot();
        _shotChanges++;
        _record = record;
        if (_shots.TryGetValue(record, out _shot))
            return;
        bool isNumbered = record is not 0 and >= int.MinValue and <= int.MaxValue;
        if (isNumbered && _shots.Count < MaxKept)
        {
            _shots[record] = _shot = new RecordFact
            {
                Number = (int)record,
                ByteOffset = walker.Offset,
                Channels = 0,
                Time = SegYCodes.TimeOf(walker.Layout.Traces, walker.PaddedHeader),
            };
        }
    }

    // A rolling spread takes its places in the order in which they were first met, so a record is a few runs.
    private void NoteReceiver(int channel, (double X, double Y) position, double height)
    {
        if (!_placeNumbers.TryGetValue((position.X, position.Y, height), out int place))
        {
            _placeNumbers[(position.X, position.Y, height)] = place = _places.Count;
            _places.Add(new PointFact(place, position.X, position.Y, 0) { Height = (float)height });
        }

        _spread.Add(channel, place);
        _hasMorePlaces = _places.Count >= MaxKept || _spread.RunCount >= MaxKept;
    }

    private void EndShot()
    {
        if (_spread.Take() is { } runs && _shot is not null)
            (_shot.Spread ??= []).AddRange(runs);
    }

    private void Hand(SegYSummary summary, Inspection inspection)
    {
        EndShot();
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
            HandCdps(facts, line);
        else
            HandShots(facts, line);
        facts.Records.ForEach(record => record.Line = line);
        if (!inspection.Checks)
            return;

        inspection.State(SegYHeaderFacts.Of(summary.Layout, summary.IsStacked));
        facts.Frames.Add(SegYHeaderFacts.FrameOf(summary.Layout, summary.IsStacked, _isInAngles == true));
    }

    private bool IsSortedByCdp(SegYLayout layout)
    {
        bool isStatedSo = layout.Binary(SegYBinaryFields.Sorting) == SegYCodes.CdpEnsemble;
        return _cdpChanges > 0 && (isStatedSo || _cdpChanges < _shotChanges);
    }

    private void HandCdps(FileFacts facts, string? line)
    {
        facts.Points.Add(PointSet.Of(line, PointRole.Midpoint, _cdps));
        facts.HasMoreThanKept = _cdpChanges > MaxKept;
        if (!facts.ListsCdps)
        {
            facts.Records =
            [
                .. _shots.Values.Select(shot => new RecordFact { Number = shot.Number, ByteOffset = shot.ByteOffset }),
            ];
            return;
        }

        facts.Records = [.. _cdps.Select(cdp => new RecordFact { Number = (int)cdp.Number, ByteOffset = cdp.At })];
        facts.RecordCount = _cdpChanges;
    }

    private void HandShots(FileFacts facts, string? line)
    {
        bool hasMoreShots = _shots.Count >= MaxKept;
        facts.Records = [.. _shots.Values];
        facts.Points.Add(PointSet.Of(line, PointRole.Receiver, _places));
        if (_shots.Count > 0)
            facts.RecordCount = hasMoreShots ? _shotChanges : _shots.Count;
        facts.HasMoreThanKept = _hasMorePlaces || hasMoreShots;
    }
}
