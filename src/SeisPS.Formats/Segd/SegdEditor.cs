using SeisPS.Formats.Binary;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>Edits the standard's own fields of SEG-D. The copies that makers keep in their blocks stay.</summary>
internal sealed class SegdEditor(FileEdits file, ISurveyChange change) : FileEditor(file, change)
{
    private const int MostExtensions = 255;

    private (SegdHeader? Header, double? Line, string? Name) _lastSpread;

    private delegate void HeaderEdit(SegdReader reader, Span<byte> bytes);

    private delegate double LineEdit(double line, string field, Place place);

    public override void Survey() => VisitLines((line, _, _) =>
    {
        Inventory.Add(TextNumber.Format(line), SeisFormat.Segd, room: 0);
        return line;
    });

    public override void Rename(ILineRenames renames)
    {
        if (!renames.ChangesNumbers)
            return;

        Dictionary<double, (string Old, string? New)> known = [];
        VisitLines((line, field, place) =>
        {
            if (!known.TryGetValue(line, out (string Old, string? New) names))
            {
                string old = TextNumber.Format(line);
                known.Add(line, names = (old, renames.NewName(old, room: 0, place)));
            }

            double? number = LineName.BareNumber(names.New);
            if (names.New is null || number == line)
                return line;

            File.Tally(field).Add(names.Old, LineName.AsNumber(names.New));
            if (File.IsListOnly)
                return line;
            return number ?? throw FileRules.DoesNotFit.At(
                place, $"'{names.New}' is text, and a line in SEG-D is a number.", "Leave out -IncludeFieldData.");
        });
    }

    public override void Renumber(IRenumbering renumbering)
    {
        if (renumbering.Kind == Numbering.FieldRecord)
        {
            RenumberRecords(renumbering);
        }
        else if (renumbering.Kind != Numbering.Cdp)
        {
            Visit(
                (reader, bytes) => RenumberSources(reader.Header, bytes, renumbering),
                (reader, bytes) => RenumberReceiver(reader, bytes, renumbering));
        }
    }

    private static double? Station(ReadOnlySpan<byte> trace, BinaryField whole, BinaryField extended) =>
        trace.Length > TraceHeaderSize ? SegdTrace.ReadStation(trace[TraceHeaderSize..], whole, extended) : null;

    private static double? ReceiverLineIn(ReadOnlySpan<byte> trace) =>
        Station(trace, Extension1.ReceiverLine, Extension1.ExtendedReceiverLine);

    private static string? NameOf(double? line) => line is null or 0 ? null : TextNumber.Format(line.Value);

    private static string? SourceLineOf(SegdHeader header, SegdSource? source, IRenumbering renumbering)
    {
        if (header.SwapsRoles)
            return renumbering.LineOfTrace(null, isCertain: false, header.FileNumber, null);

        string? stated = NameOf(LineName.Number(source?.Line));
        return renumbering.LineOfTrace(stated, source is { Line: not "0" }, header.FileNumber, source?.Point);
    }

    private Place PlaceOfTrace(SegdReader reader) => Place.AtByte(File.Path, reader.Trace.Offset);

    private void VisitLines(LineEdit newLine) => Visit(
        (reader, bytes) =>
        {
            SegdHeader header = reader.Header;
            foreach (SegdSource source in header.Sources)
            {
                if (LineName.Number(source.Line) is not (not 0 and double line))
                    continue;

                double value = newLine(line, header.SwapsRoles ? "ReceiverLine" : "SourceLine", header.Place);
                if (value != line)
                    Source.Line.Write(bytes[source.Position..], value, header.Place);
            }
        },
        (reader, bytes) =>
        {
            if (ReceiverLineIn(bytes) is not (not 0 and double line))
                return;

            Place place = PlaceOfTrace(reader);
            double value = newLine(line, reader.Header.SwapsRoles ? "SourceLine" : "ReceiverLine", place);
            if (value != line)
            {
                SegdEdits.SetStation(
                    bytes[TraceHeaderSize..], Extension1.ReceiverLine, Extension1.ExtendedReceiverLine, value, place);
            }
        });

    private void RenumberRecords(IRenumbering renumbering)
    {
        int? number = null;
        Visit(
            (reader, bytes) =>
            {
                number = NewFileNumber(reader.Header, renumbering);
                if (number is { } value)
                    SegdEdits.SetFileNumber(reader.Header, bytes, value);
            },
            (reader, bytes) =>
            {
                if (number is { } value && reader.Trace.FileNumber == reader.Header.FileNumber)
                    SegdEdits.SetTraceFileNumber(reader.Header, bytes, value);
            });
    }

    private int? NewFileNumber(SegdHeader header, IRenumbering renumbering)
    {
        if (!renumbering.Covers(header.FileNumber))
            return null;

        string? line = SourceLineOf(header, header.Source, renumbering);
        if (Renumbered(header.FileNumber, line, header.Place, renumbering) is not { } value)
            return null;

        bool fits = double.IsInteger(value) && value is >= 0 and <= int.MaxValue;
        return fits ? (int)value : throw FileRules.DoesNotFit.At(header.Place, $"{value} is no SEG-D file number.");
    }

    // In a receiver gather the source block describes the receiver, and each trace a shot.
    private void RenumberSources(SegdHeader header, Span<byte> bytes, IRenumbering renumbering)
    {
        bool changesShots = renumbering.Kind == Numbering.SourcePoint;
        if (changesShots == header.SwapsRoles)
            return;

        // A test record was shot nowhere.
        bool isTest = SegdFacts.StatusOf(header) == FidStatus.Test;
        foreach (SegdSource source in header.Sources.Where(source => !source.IsBlank && !(isTest && source.Point == 0)))
        {
            string? line = changesShots
                ? SourceLineOf(header, source, renumbering)
                : NameOf(LineName.Number(source.Line));
            if (Renumbered(source.Point, line, header.Place, renumbering) is not { } value)
                continue;
            if (value == 0 && (isTest || source.Line == "0"))
            {
                throw FileRules.DoesNotFit.At(
                    header.Place, $"point {source.Point} would become 0, which in this record means that it has none.");
            }
            Source.Point.Write(bytes[source.Position..], value, header.Place);
        }
    }

    private void RenumberReceiver(SegdReader reader, Span<byte> bytes, IRenumbering renumbering)
    {
        bool changesShots = renumbering.Kind == Numbering.SourcePoint;
        if (changesShots != reader.Header.SwapsRoles)
            return;
        if (Station(bytes, Extension1.ReceiverPoint, Extension1.ExtendedReceiverPoint) is not { } point)
            return;

        string? line = SpreadLineOf(reader.Header, ReceiverLineIn(bytes), renumbering);
        bool isStation = line is not null || (point != 0 && reader.Set.Kind == TraceKind.Seismic);
        Place place = PlaceOfTrace(reader);
        if (isStation && Renumbered(point, line, place, renumbering) is { } value)
        {
            SegdEdits.SetStation(
                bytes[TraceHeaderSize..], Extension1.ReceiverPoint, Extension1.ExtendedReceiverPoint, value, place);
        }
    }

    // A 2D spread lies on its shot's line, which the survey may since have renamed.
    private string? SpreadLineOf(SegdHeader header, double? stored, IRenumbering renumbering)
    {
        if (stored == _lastSpread.Line && header == _lastSpread.Header)
            return _lastSpread.Name;

        string? name = NameOf(stored);
        if (header is { SwapsRoles: false, Source: { } shot } && shot.Line == name)
            name = SourceLineOf(header, shot, renumbering);
        _lastSpread = (header, stored, name);
        return name;
    }

    // Null if there is nothing to write.
    private double? Renumbered(double old, string? line, Place place, IRenumbering renumbering)
    {
        double value = renumbering.Of(line, place)?.Map(old, File, place) ?? old;
        if (value == old)
            return null;

        File.Tally(renumbering.Kind.ToString()).Add(old, value);
        return File.IsListOnly ? null : value;
    }

    private void Visit(HeaderEdit editRecord, HeaderEdit editTrace)
    {
        try
        {
            var reader = new SegdReader(File.Input, Strict());
            byte[] buffer = new byte[TraceHeaderSize + (MostExtensions * BlockSize)];
            while (reader.NextRecord())
            {
                byte[] header = [.. reader.Header.Bytes];
                editRecord(reader, header);
                File.Replace(reader.Header.Offset, reader.Header.Bytes, header);
                while (reader.NextTrace())
                {
                    Span<byte> trace = buffer.AsSpan(0, reader.TraceHeader.Length);
                    reader.TraceHeader.CopyTo(trace);
                    editTrace(reader, trace);
                    File.Replace(reader.Trace.Offset, reader.TraceHeader, trace);
                }
            }
        }
        catch (SeisException error) when (!Change.IncludeFieldData && error.Finding.Source != FileRules.BadArgument)
        {
            // Field data that is only listed stands in nobody's way, so its faults are warnings.
            Change.Reporter.Report(
                EditRules.LeftAlone,
                error.Finding.Place,
                $"where the file differs is not known from here on: {error.Finding.Message}");
        }
    }
}
