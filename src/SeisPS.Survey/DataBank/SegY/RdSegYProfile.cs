using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.SegY.Writing;
using SeisPS.Survey.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>A new SEG-Y file as the data bank takes it: IBM floats, and every value of tables 3 to 9.</summary>
/// <param name="rules">What the new file is checked against.</param>
internal sealed class RdSegYProfile(RuleSet rules) : RdCardLayout
{
    public override bool IsBinding => true;

    public override int? FormatCode => SegYSampleFormat.Ibm.Code;

    public override double? Revision => 1;

    /// <summary>The profile for a conversion under the rule set, or under none.</summary>
    public static SegYProfile For(RuleSet? rules) =>
        rules?.SeverityOf(RdSegYRules.Card) is null ? new RdCardLayout() : new RdSegYProfile(rules);

    public override SegYText MakeText(SegYDraft file)
    {
        var rd = RdHeaders.For(file.IsStacked);
        bool isOnGrid = rd.IsOnGrid(file.Is3D, file.Shape.Parent);
        CardSheet sheet = Fill(file, entry => rd.Demands(entry, isOnGrid));
        SegYText text = sheet.Finish();
        string[] missing = [.. sheet.Missing, .. MissingFromHeaders(file)];
        if (missing.Length == 0)
            return text;
        throw TraceRules.MissingValue.At(
            file.Start.Path,
            $"the data bank's headers {(file.IsStacked ? "after" : "before")} stack need: {string.Join("; ", missing)}.",
            "Get-Help ConvertTo-SegY -Full shows an -Info file.");
    }

    public override void CompleteHeader(Span<byte> header, SegYDraft file, Place place)
    {
        if (F.TraceId.ReadBits(header) == 0)
            F.TraceId.WriteBits(header, (ulong)TraceKind.Seismic);
        if (!file.IsStacked)
            return;
        if (F.SourcePoint.ReadBits(header) == 0 && SegYCodes.PointOf(SegYTraceFormat.Standard, header) is { } point)
            F.SourcePoint.Write(header, Math.Truncate(point), place);
        if (F.Cdp.ReadBits(header) == 0)
            F.Cdp.WriteBits(header, F.Crossline.ReadBits(header));

        // Table 9 gives bytes 5-8 the inline number in 3D.
        if (file.Is3D)
            F.SequenceInFile.WriteBits(header, F.Inline.ReadBits(header));
        else
            WriteLineNumber(header, file, place);
    }

    // What no value could mend, such as traces without a position, is said now and not by the data bank.
    public override void Review(string path, string unfinishedPath, Reporter reporter)
    {
        var log = new FindingLog(rules, reporter);
        using (InputFile file = InputFile.Open(unfinishedPath))
            SegYChecker.Check(file, log);
        IEnumerable<Finding> errors = log.Findings().Where(finding => finding.Severity == Severity.Error);
        foreach (Finding error in errors.DistinctBy(finding => finding.Rule))
        {
            var place = Place.AtByte(path, error.ByteOffset);
            reporter.Report(RdSegYRules.Rejected, place, $"the file breaks {error.Rule}: {error.Message}", error.Fix);
        }
    }

    // RD 6.4 wants the line's number in each trace, and Inline is its only field for one.
    private static void WriteLineNumber(Span<byte> header, SegYDraft file, Place place)
    {
        long stated = F.Inline.ReadInteger(header);
        bool isFree = stated == 0 || stated == file.Shape.Parent?.Binary(SegYBinaryFields.LineNumber);
        if (isFree && file.FirstLineNumber is { } line)
            F.Inline.Write(header, line, place);
    }

    private static IEnumerable<string> MissingFromHeaders(SegYDraft file)
    {
        if (file.Line is { } line && file.NumberOf(line) is null)
            yield return $"{SurveyInfo.LineNumber} (-Info; the name {line} gives none)";
        if (file.LengthUnit is null)
            yield return $"{SurveyInfo.Units} (-Info: metres or feet)";
        if (file.IsStacked && file.Fold is null)
            yield return "fold (-Info)";
        if (!file.Totals.HasCoordinates)
            yield return "coordinates (-Geometry)";
        foreach (BinaryField field in NumbersOf(file))
        {
            if (field.ReadBits(file.Totals.First) == 0 && field.ReadBits(file.Totals.Last) == 0)
                yield return $"{field.Name} (set it on the piped traces, or read them with a -HeaderMap)";
        }
    }

    private static BinaryField[] NumbersOf(SegYDraft file)
    {
        if (!file.IsStacked)
            return [F.FieldRecord, F.Channel];
        return file.Is3D ? [F.Inline, F.Crossline] : [F.Cdp, F.SourcePoint];
    }
}
