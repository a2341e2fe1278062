using System.Text.RegularExpressions;
using SeisPS.Formats.Binary;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Writing;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>
/// Fills the cards of a stack by RD table 7. A value comes from -Info, else from the traces and the geometry, else from
/// the same label on the old header.
/// </summary>
internal sealed partial class RdStackCardFiller(CardSheet sheet, SegYDraft file)
{
    private const int ContractorCard = 3, SamplingCard = 6, ProjectionCard = 38, GridCard = 39;
    private const int SecondsInCircle = 360 * 3600;

    private readonly SurveyInfo? _info = file.Target.Info;
    private readonly GeometryStatement? _geometry = file.Target.Geometry;
    private readonly SegYTotals _totals = file.Totals;

    public void Fill()
    {
        sheet.Put("Client", _info?["client"] ?? _geometry?.Client ?? sheet.Old("Client"));
        sheet.Put("Area", _info?["area"] ?? _geometry?.Area ?? sheet.Old("Area"));
        sheet.Put("Processor", _info?["processor"] ?? sheet.Old("Processor") ?? ContractorAsProcessor());
        sheet.Put("Survey", _info?["survey"] ?? sheet.Old("Survey"));
        if (_info?["contractor"] is { } contractor)
            sheet.PutCard(ContractorCard, $"CONTRACTOR {contractor}");
        sheet.PutCard(
            SamplingCard, Invariant($"SAMPLE INTERVAL {_totals.Interval,-7} SAMPLES/TRACE {_totals.MaxSamples}"));
        PutHistory();

        // Traces without shot points are asked for as such.
        if ((_info?["relation"] ?? Relation()) is { } relation)
            sheet.Put("Relation", relation);
        string? grid = _info?["grid"] ?? (file.Is3D ? Grid() : null);
        sheet.Put("Grid", grid);
        PutReferenceSystem(last: grid is null ? GridCard : ProjectionCard);
    }

    private static string BytesOf(BinaryField field) => Invariant($"{field.First}-{field.Last}");

    private static double ValueOf(ReadOnlySpan<byte> header, BinaryField field) =>
        SegYTraceFormat.Standard.Read(header, field);

    private static string CdpAndPoint(ReadOnlySpan<byte> header) =>
        Invariant($"CDP {ValueOf(header, F.Cdp)} = SP {SegYCodes.PointOf(SegYTraceFormat.Standard, header) ?? 0}");

    [GeneratedRegex("DATUM|PROJECTION|SPHEROID|UTM|GAUSS", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GeodeticWord();

    private string? ContractorAsProcessor()
    {
        if (_info?["contractor"] is not { } contractor)
            return null;

        file.Assumptions.Add(
            $"card 20 says that {contractor}, the contractor, processed the data: no 'processor' is given.");
        return contractor;
    }

    private void PutReferenceSystem(int last)
    {
        bool hasTwoCards = last > ProjectionCard;
        string? brief = sheet.Geodesy is { } whole && (hasTwoCards || CardSheet.FitsCard(whole)) ? whole : null;
        if (sheet.HasCodeAlone && sheet.Demands(sheet.Template["Projection"]))
            sheet.Missing.Add("projection (-Info: its datum, projection, central meridian and spheroid in words)");
        else if (hasTwoCards && sheet.GeodesyInFull is { } lines && lines.All(CardSheet.FitsCard))
            sheet.PutCards(ProjectionCard, last, lines, "projection");
        else if ((brief ?? sheet.Projection ?? OldProjection()) is { } system)
            sheet.PutCards(ProjectionCard, last, [system], "projection");
        else
            sheet.Put("Projection", null);
    }

    private void PutHistory()
    {
        int first = sheet.Template["Processing"].Card;
        string[] history = _info?.Lines("processing") ?? [];
        if (history.Length == 0)
            history = Array.FindAll(sheet.OldCards(first, RdHeaders.LastHistoryCard), RdStackCards.SaysSomething);
        sheet.PutCards(first, RdHeaders.LastHistoryCard, history, "processing");
    }

    private string? Relation()
    {
        if (file.Is3D)
            return $"INLINE IN BYTES {BytesOf(F.Inline)}, CROSSLINE IN BYTES {BytesOf(F.Crossline)}";
        if (SegYCodes.PointOf(SegYTraceFormat.Standard, _totals.Last) is null)
            return null;
        return $"SP/CDP RELATION: {CdpAndPoint(_totals.First)}, {CdpAndPoint(_totals.Last)}";
    }

    // Table 7 counts the grid's turn from north against the clock, in seconds of arc.
    private string? Grid()
    {
        ReadOnlySpan<byte> first = _totals.First;
        (double x, double y) = (ValueOf(first, F.CdpX), ValueOf(first, F.CdpY));
        double east = ValueOf(_totals.EndOfFirstInline, F.CdpX) - x;
        double north = ValueOf(_totals.EndOfFirstInline, F.CdpY) - y;
        if ((east == 0 && north == 0) || ValueOf(first, F.CoordinateUnits) != TraceCodes.Lengths)
            return null;
        long turn = (long)Math.Round(double.RadiansToDegrees(Math.Atan2(-east, north)) * 3600);
        long seconds = (turn + SecondsInCircle) % SecondsInCircle;
        (double inline, double crossline) = (ValueOf(first, F.Inline), ValueOf(first, F.Crossline));
        return Invariant($"IL {inline} XL {crossline} X {x} Y {y} INLINE {seconds} SEC CCW OF N");
    }

    // Table 7 has no label to go by, and other headers use these cards for anything.
    private string? OldProjection()
    {
        string[] cards = Array.FindAll(sheet.OldCards(ProjectionCard, GridCard), GeodeticWord().IsMatch);
        return cards.Length == 0 ? null : string.Join(" ", cards);
    }
}
