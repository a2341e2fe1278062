using SeisPS.Formats;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.Text;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>Edits the standard's own fields of SEG-D. The copies that makers keep in their blocks stay.</summary>
internal sealed class SegdEditor(FilePlan file, SurveyChange change) : FileEditor(file, change)
{
    private delegate void HeaderEdit(SegdReader reader, Span<byte> bytes);

    /// <summary>Whether the file is SEG-D whose first record has this number.</summary>
    public static bool StartsWithRecord(string path, double number)
    {
        var ignored = new FindingLog(RuleSet.Everything);
        bool starts = false;
        ignored.Attempt(path, () =>
        {
            using SegdReader reader = SegdReader.Open(path, ignored);
            starts = reader.NextRecord() && reader.Header.FileNumber == number;
        });
        return starts;
    }

    public override void Survey() => VisitLines((line, _, _) =>
    {
        Inventory.Add(TextNumber.Format(line), SeisFormat.Segd, room: 0);
        return line;
    });

    public override void Rename(LineRenames renames)
    {
        if (!renames.ChangesNumbers)
            return;
        Dictionary<double, (string Old, string? New)> known = [];
        VisitLines((line, field, place) =>
        {
            if (!known.TryGetValue(line, out var names))
                known.Add(line, names = (TextNumber.Format(line), renames.NewName(TextNumber.Format(line), room: 0, place)));
            double? number = LineName.BareNumber(names.New);
            if (names.New is null || number == line)
                return line;
            File.Tally(field).Add(names.Old, LineRenames.AsNumber(names.New));
            return number ?? (File.IsListOnly ? line : throw FileRules.DoesNotFit.At(place, $"'{names.New}' is text, and a line in SEG-D is a number.", "Leave out -IncludeFieldData."));
        });
    }

    public override void Renumber(Renumbering renumbering)
    {
        if (renumbering.Kind == NumberKind.FieldRecord)
            RenumberRecords(renumbering);
        else if (renumbering.Kind != NumberKind.Cdp)
            RenumberPoints(renumbering);
    }

    private static double? Station(ReadOnlySpan<byte> trace, BinaryField whole, BinaryField extended) =>
        trace.Length > TraceHeaderSize ? SegdTrace.ReadStation(trace[TraceHeaderSize..], whole, extended) : null;

    private static string? NameOf(double? line) => line is null or 0 ? null : TextNumber.Format(line.Value);

    private static string? SourceLineOf(SegdHeader header, SegdSource? source, Renumbering renumbering) => header.SwapsRoles
        ? renumbering.LineOfTrace(null, isCertain: false, header.FileNumber, null)
        : renumbering.LineOfTrace(NameOf(LineName.Number(source?.Line)), source is { Line: not "0" }, header.FileNumber, source?.Point);

    private void VisitLines(Func<double, string, Place, double> newLine) => Visit(
        (reader, bytes) =>
        {
            SegdHeader header = reader.Header;
            foreach (SegdSource source in header.Sources)
            {
                if (LineName.Number(source.Line) is not 0 and { } line && newLine(line, header.SwapsRoles ? "ReceiverLine" : "SourceLine", header.Place) is var value && value != line && !File.IsListOnly)
                    Source.Line.Write(bytes[source.Position..], value, header.Place);
            }
        },
        (reader, bytes) =>
        {
            var place = Place.AtByte(File.Path, reader.Trace.Offset);
            if (Station(bytes, Extension1.ReceiverLine, Extension1.ExtendedReceiverLine) is not 0 and { } line
                && newLine(line, reader.Header.SwapsRoles ? "SourceLine" : "ReceiverLine", place) is var value && value != line && !File.IsListOnly)
            {
                SegdEdits.SetStation(bytes[TraceHeaderSize..], Extension1.ReceiverLine, Extension1.ExtendedReceiverLine, value, place);
            }
        });

    private void RenumberRecords(Renumbering renumbering)
    {
        int? number = null;
        Visit(
            (reader, bytes) =>
            {
                SegdHeader header = reader.Header;
                number = null;
                LineNumbers? numbers = renumbering.Covers(header.FileNumber) ? renumbering.Of(SourceLineOf(header, header.Source, renumbering), header.Place) : null;
                if (numbers?.Map(header.FileNumber, File, header.Place) is not { } value || value == header.FileNumber)
                    return;
                File.Tally(nameof(NumberKind.FieldRecord)).Add(header.FileNumber, value);
                if (File.IsListOnly)
                    return;
                number = double.IsInteger(value) && value is >= 0 and <= int.MaxValue ? (int)value : throw FileRules.DoesNotFit.At(header.Place, $"{value} is no SEG-D file number.");
                SegdEdits.SetFileNumber(header, bytes, number.Value);
            },
            (reader, bytes) =>
            {
                if (number is { } value && reader.Trace.FileNumber == reader.Header.FileNumber)
                    SegdEdits.SetTraceFileNumber(reader.Header, bytes, value);
            });
    }

    private void RenumberPoints(Renumbering renumbering)
    {
        bool isSource = renumbering.Kind == NumberKind.SourcePoint;
        string field = renumbering.Kind.ToString();
        (SegdHeader? Header, double? Line, string? Name) last = default;
        Visit(
            (reader, bytes) =>
            {
                SegdHeader header = reader.Header;
                foreach (SegdSource source in header.Sources.Where(source => isSource != header.SwapsRoles && !source.IsBlank))
                {
                    if (Map(source.Point, isSource ? SourceLineOf(header, source, renumbering) : NameOf(LineName.Number(source.Line)), header.Place) is { } value)
                        Source.Point.Write(bytes[source.Position..], value, header.Place);
                }
            },
            (reader, bytes) =>
            {
                if (isSource != reader.Header.SwapsRoles || Station(bytes, Extension1.ReceiverPoint, Extension1.ExtendedReceiverPoint) is not { } point)
                    return;
                var place = Place.AtByte(File.Path, reader.Trace.Offset);
                double? line = Station(bytes, Extension1.ReceiverLine, Extension1.ExtendedReceiverLine);
                if (line != last.Line || reader.Header != last.Header)
                {
                    // A 2D spread lies on its shot's line, which the survey may since have renamed.
                    string? name = NameOf(line);
                    last = (reader.Header, line, reader.Header is { SwapsRoles: false, Source: { } shot } && shot.Line == name ? SourceLineOf(reader.Header, shot, renumbering) : name);
                }
                if ((last.Name is not null || (point != 0 && reader.Set.Kind == TraceKind.Seismic)) && Map(point, last.Name, place) is { } value)
                    SegdEdits.SetStation(bytes[TraceHeaderSize..], Extension1.ReceiverPoint, Extension1.ExtendedReceiverPoint, value, place);
            });

        double? Map(double point, string? line, Place place)
        {
            if (renumbering.Of(line, place)?.Map(point, File, place) is not { } value || value == point)
                return null;
            File.Tally(field).Add(point, value);
            return File.IsListOnly ? null : value;
        }
    }

    // Field data that is only listed stands in nobody's way, so its faults are warnings.
    private void Visit(HeaderEdit editRecord, HeaderEdit editTrace)
    {
        try
        {
            var reader = new SegdReader(File.Input, OnError(finding => throw new SeisException(finding)));
            byte[] bytes = new byte[TraceHeaderSize + (255 * BlockSize)];
            while (reader.NextRecord())
            {
                byte[] header = [.. reader.Header.Bytes];
                editRecord(reader, header);
                File.Replace(reader.Header.Offset, reader.Header.Bytes, header);
                while (reader.NextTrace())
                {
                    Span<byte> trace = bytes.AsSpan(0, reader.TraceHeader.Length);
                    reader.TraceHeader.CopyTo(trace);
                    editTrace(reader, trace);
                    File.Replace(reader.Trace.Offset, reader.TraceHeader, trace);
                }
            }
        }
        catch (SeisException error) when (!Change.IncludeFieldData && error.Finding.Source != FileRules.BadArgument)
        {
            Change.Plan.Reporter.Report(EditRules.LeftAlone, error.Finding.Place, $"where the file differs is not known from here on: {error.Finding.Message}");
        }
    }
}
