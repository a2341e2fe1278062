using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;

namespace SeisPS.Formats.Points;

/// <summary>Notes the points and relations of an SPS, P1/90 or SEG-P1 file as its records pass.</summary>
internal sealed class GeometryFacts(Inspection inspection, PointFormat format, PointCollector points)
{
    private readonly Dictionary<(int Number, string? Line, double Point, int Index), RecordFact> _records = [];
    private readonly (string Stored, string? Line)[] _lastLines = [("", null), ("", null)];
    private CardHeader? _header;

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

    private static int IndexOf(double stored) => stored >= 0 ? (int)stored : 1;

    private void Note(CardReader reader)
    {
        if (reader.Header != _header)
            NoteHeader(reader);
        bool isTowedGroup = reader.Id == 'R' && format.ReceiverId != 'R';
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
        PointRole role = format.RoleOf(reader.Id);
        Facts.Is3D |= reader.Id == 'Q';
        if (inspection.Checks && !double.IsNaN(reader[Item.Point]))
        {
            points.Add(
                line,
                role,
                new PointFact(
                    reader[Item.Point],
                    reader[Item.Easting],
                    reader[Item.Northing],
                    reader.Rows.Row,
                    IndexOf(reader[Item.Index])));
        }
    }

    private void NoteHeader(CardReader reader)
    {
        _header = reader.Header;
        Array.Fill(_lastLines, ("", null));
        Facts.Revision = format.RevisionOf(_header);

        Facts.HoldsFullNames = format.HoldsFullNames;
        inspection.NoteSurveyName(_header.Records.Select(record => record.Value).OfType<string>());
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
        record.Channels += range.Count;
        Facts.Is3D |= record.Spread is [var first, ..] && first.Line != receiverLine;
        if (range.IsEven)
        {
            (record.Spread ??= []).Add(
                new ChannelRun(
                    range.FromChannel,
                    range.ChannelAt(1) - range.FromChannel,
                    range.Count,
                    receiverLine,
                    range.FromReceiver,
                    range.Step,
                    IndexOf(reader[Item.ReceiverIndex])));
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
