using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Points;

/// <summary>Notes the points and relations of an SPS, P1/90 or SEG-P1 file as its records pass.</summary>
internal sealed class GeometryFacts(Inspection inspection, PointFormat format, PointCollector points)
{
    private const int LastDay = 999;

    private readonly Dictionary<(int Number, string? Line, double Point, int Index), RecordFact> _records = [];
    private readonly (string Stored, string? Line)[] _lastLines = [("", null), ("", null)];
    private CardHeader? _header;
    private int _frame;
    private (IProjection? Projection, int Frame)? _forAngles;

    private FileFacts Facts => inspection.Facts;

    public static void Read(Inspection inspection, PointFormat format)
    {
        FileFacts facts = inspection.Facts;
        (facts.Role, facts.RecordCount) = (DataRole.Geometry, 0);
        using var points = new PointCollector(facts);
        var seen = new GeometryFacts(inspection, format, points);
        if (inspection.Checks)
        {
            var file = GeometryFile.Scan(inspection.File, format, inspection.Reporter);
            facts.RowCounts = [file.Sources, file.Receivers, file.Relations];
            GeometryCheck.Single(
                file, inspection.Reporter, new GeometryCheckOptions(inspection.Projections) { OnRecord = seen.Note });
            return;
        }

        using CardReader reader = format.Open(inspection.File.Reopen(), inspection.Reporter, null, null);
        while (reader.Read())
            seen.Note(reader);
    }

    /// <summary>The file as the checks of a set take it; null if it is none of geometry.</summary>
    public static GeometryFile? FileOf(string path, FileFacts facts) =>
        facts.RowCounts is [var sources, var receivers, var relations]
        && FormatRegistry.Of(facts.Format) is PointFormat format
            ? new GeometryFile(path, format, sources, receivers, relations)
            : null;

    private static short IndexOf(double stored) => stored is >= 0 and <= short.MaxValue ? (short)stored : (short)1;

    private void Note(CardReader reader)
    {
        if (reader.Header != _header)
            NoteHeader(reader.Header);

        bool isTowedGroup = reader.Id == 'R' && format.ReceiverId != 'R';
        Facts.TowsReceivers |= isTowedGroup || reader.Id is 'V' or 'T';
        if (isTowedGroup)
            return;

        Facts.RecordCount++;
        if (reader.Id == 'X')
        {
            NoteRelation(reader);
            return;
        }

        // A permanent marker's "line" and "point" are free text.
        if (reader.Slice(Item.Code) is "PM")
            return;

        string? line = LineAt(reader, Item.Line, 0);
        Facts.Is3D |= reader.Id == 'Q';
        if (inspection.Checks && !double.IsNaN(reader[Item.Point]))
            NotePoint(reader, line);
    }

    private void NotePoint(CardReader reader, string? line)
    {
        (double x, double y, int frame) = PositionOf(reader);
        var point = new PointFact(reader[Item.Point], x, y, reader.Rows.Row, IndexOf(reader[Item.Index]))
        {
            IsIdle = reader.Slice(Item.Code) is "KL",
            Day = reader[Item.Day] is >= 1 and <= LastDay and double day ? (short)day : (short)0,
            Seconds = reader[Item.Time] is > 0 and < double.PositiveInfinity and double time ? (float)time : float.NaN,
            Height = (float)HeightOf(reader),
        };
        points.Add(line, format.RoleOf(reader.Id), point, frame);
    }

    // A post-plot has one field for the water depth at sea and the elevation on land.
    private double HeightOf(CardReader reader)
    {
        if (format.Use == PointUse.Field)
            return reader[Item.WaterDepth] > 0 ? double.NaN : reader[Item.Elevation];
        bool isElevation = !Facts.TowsReceivers && reader[Item.WaterDepth] != 0;
        return isElevation ? reader[Item.WaterDepth] * (reader.Header.HeightScale ?? double.NaN) : double.NaN;
    }

    private (double X, double Y, int Frame) PositionOf(CardReader reader)
    {
        (double x, double y) = (reader[Item.Easting], reader[Item.Northing]);
        var stated = new GeoPoint(reader[Item.Latitude], reader[Item.Longitude]);
        bool hasOnlyAngles = double.IsNaN(x + y) && double.IsFinite(stated.Latitude + stated.Longitude);
        if (!hasOnlyAngles)
            return (x, y, _frame);

        _forAngles ??= GridFor(stated);
        (x, y) = _forAngles.Value.Projection?.ToGrid(stated) ?? (double.NaN, double.NaN);
        return (x, y, _forAngles.Value.Frame);
    }

    private (IProjection? Projection, int Frame) GridFor(GeoPoint first)
    {
        Frame frame = Facts.Frames[_frame];
        if (frame.System is not { } system)
            return (null, _frame);
        if (system.Grid is not null)
            return (inspection.Projections.Of(system).Projection, _frame);

        int zone = Math.Clamp((int)Math.Floor((first.Longitude + 180) / 6) + 1, 1, 60);
        ReferenceSystem ours = system with { Grid = MapGrid.Utm(zone, south: first.Latitude < 0) };
        Facts.Frames.Add(frame with { System = ours, Unit = 1, HasOurGrid = true });
        return (inspection.Projections.Of(ours).Projection, Facts.Frames.Count - 1);
    }

    private void NoteHeader(CardHeader header)
    {
        bool isFirst = _header is null;
        _header = header;
        Array.Fill(_lastLines, ("", null));
        Facts.Revision = format.RevisionOf(header);
        Facts.HoldsFullNames = format.HoldsFullNames;
        Facts.TowsReceivers |= header.DescribesVessel;
        inspection.NoteSurveyName(header.Records.Select(record => record.Value).OfType<string>());
        if (!inspection.Checks)
            return;

        NoteFrame(HeaderFacts.FrameOf(header));

        // Of several blocks, each speaks of its own lines alone.
        if (header.Sequence > 0)
            Facts.Statements.Clear();
        else if (isFirst)
            inspection.State(HeaderFacts.Of(header));
    }

    private void NoteFrame(Frame frame)
    {
        _forAngles = null;
        _frame = Facts.Frames.FindIndex(known => known.System == frame.System && known.Unit == frame.Unit);
        if (_frame >= 0)
            return;

        _frame = Facts.Frames.Count;
        Facts.Frames.Add(frame);
    }

    private void NoteRelation(CardReader reader)
    {
        string? line = LineAt(reader, Item.SourceLine, 0), receiverLine = LineAt(reader, Item.ReceiverLine, 1);
        if (!inspection.Checks || double.IsNaN(reader[Item.FieldRecord]))
            return;

        (int number, double point, int index) =
            ((int)reader[Item.FieldRecord], reader[Item.SourcePoint], IndexOf(reader[Item.SourceIndex]));
        if (!_records.TryGetValue((number, line, point, index), out RecordFact? record))
        {
            record = new RecordFact
            {
                Number = number,
                Line = line,
                Point = double.IsNaN(point) ? null : point,
                Index = index,
                Row = reader.Rows.Row,
                Channels = 0,
            };
            Facts.Records.Add(_records[(number, line, point, index)] = record);
        }

        var range = ChannelRange.Of(reader);
        Facts.Is3D |= record.Spread is [var first, ..] && first.Line != receiverLine;
        if (!range.IsEven)
        {
            record.Channels += range.Count;
            return;
        }

        var run = new ChannelRun(
            range.FromChannel,
            range.ChannelAt(1) - range.FromChannel,
            range.Count,
            receiverLine,
            range.FromReceiver,
            range.Step,
            IndexOf(reader[Item.ReceiverIndex]));
        record.Spread ??= [];
        if (range.Increment > 1)
        {
            NoteComponents(record, record.Spread, range, run);
            return;
        }

        record.Channels += range.Count;
        record.Spread.Add(run);
    }

    // A relation that starts on a component of an earlier one is that component's own.
    private static void NoteComponents(RecordFact record, List<ChannelRun> spread, ChannelRange range, ChannelRun run)
    {
        int implied = spread.FindIndex(other =>
            (other.FirstChannel, other.ChannelStep) == (run.FirstChannel, run.ChannelStep));
        if (implied >= 0)
        {
            record.Channels += run.Count - spread[implied].Count;
            spread[implied] = run;
            return;
        }

        foreach (int channel in range.ComponentsAt(0))
        {
            record.Channels += run.Count;
            spread.Add(run with { FirstChannel = channel });
        }
    }

    // P1/90 leaves the prefix of H0203 out of its point records.
    private string? LineAt(CardReader reader, Item item, int slot)
    {
        ReadOnlySpan<char> stored = reader.Slice(item);
        if (!stored.SequenceEqual(_lastLines[slot].Stored))
        {
            string? name = reader.Name(item);
            if (name is not null
                && reader.Header.Prefix is { } prefix
                && !name.StartsWith(prefix, StringComparison.Ordinal))
            {
                name = prefix + name;
            }

            _lastLines[slot] = (stored.ToString(), inspection.NoteLine(name));
        }

        return _lastLines[slot].Line;
    }
}
