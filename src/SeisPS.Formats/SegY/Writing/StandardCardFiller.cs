using System.Text;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>
/// Fills the standard's template, and any entries that a profile adds to it. A value comes from -Info, else from the
/// traces and the geometry, else from the same label on the old header.
/// </summary>
internal sealed class StandardCardFiller(CardSheet sheet, SegYDraft file)
{
    private const int ProjectionCard = 24, LastProjectionCard = 26;
    private const int HistoryCard = 28, LastHistoryCard = 30;
    private const int SpareFieldsCard = 33, LastSpareFieldsCard = 38;
    private const int MostSamplesOnCard = 99_999;

    private readonly SurveyInfo? _info = file.Target.Info;
    private readonly GeometryStatement? _geometry = file.Target.Geometry;
    private readonly string? _projection = sheet.Projection ?? sheet.Old("MapId");

    private string? Contractor => _info?["contractor"] ?? _geometry?.Contractor ?? sheet.Old("Contractor");

    private string? Units => file.LengthUnit is { } unit ? SystemCards.NameOf(unit) : null;

    public void Fill()
    {
        foreach (CardEntry entry in sheet.Template.Entries.Where(entry => entry.Name is not ("" or "Line")))
            sheet.Put(entry.Name, Given(entry.Name) ?? Found(entry));
        if (_projection is not null)
        {
            string text = $"MAP PROJECTION AND DATUM: {sheet.Geodesy ?? _projection}";
            sheet.PutCards(ProjectionCard, LastProjectionCard, [text], "projection");
        }
        string[] spare = file.Spare is { } use
            ? SpareFields.Cards(use)
            : sheet.OldCards(SpareFieldsCard, LastSpareFieldsCard);
        sheet.PutCards(SpareFieldsCard, LastSpareFieldsCard, spare, "the account of the trace header bytes");
        if (file.Recording is null)
            sheet.PutCards(HistoryCard, LastHistoryCard, _info?.Lines("processing") ?? [], "processing");
        else if (file.Recording.PositionsAreAlongLine && _geometry is null)
            sheet.PutCard(HistoryCard, "SOURCE AND RECEIVER X ARE DISTANCES ALONG THE LINE, NOT EASTINGS");
    }

    private static string? Number(double? value) => value is { } known ? TextNumber.Format(known) : null;

    private static bool Fits(CardEntry entry, string value) => value.Length <= entry.Width && Ascii.IsValid(value);

    // The information file serves the stack too, whose history is not that of field records.
    private string? Given(string name) => name is "Projection" or "Processing" ? null : _info?[name];

    // What is demanded is passed on even if it does not fit, so that the error names it.
    private string? Found(CardEntry entry)
    {
        string? value = Derived(entry) ?? sheet.Old(entry.Name);
        return value is not null && (Fits(entry, value) || sheet.Demands(entry)) ? value : null;
    }

    private string? Derived(CardEntry entry) => entry.Name switch
    {
        "Client" => _geometry?.Client,
        "Area" => _geometry?.Area,
        "Contractor" => Contractor,
        "MapId" or "Projection" => BriefProjection(entry),
        "Reel" => sheet.Old("Reel") ?? "1",
        "Day" => OfFirstTrace(F.Day),
        "Year" => OfFirstTrace(F.Year),
        "InstrumentMaker" => file.Recording?.InstrumentMaker?.ToUpperInvariant().Split(' ')[^1],
        "InstrumentSerial" => Number(file.Recording?.InstrumentSerial),
        "DataTraces" => Number(file.Totals.MostSeismic),
        "AuxiliaryTraces" => Number(file.Totals.MostAuxiliary),
        "Fold" => Number(file.Fold),
        "SampleInterval" => Number(file.Totals.Interval),
        "SampleCount" => file.Totals.MaxSamples > MostSamplesOnCard ? "*" : Number(file.Totals.MaxSamples),
        "BytesPerSample" => Number(file.Shape.Format.Width),
        "RecordingFormat" =>
            file.Recording?.FormatName ?? sheet.Old(entry.Name) ?? file.Start.First.FormatName ?? "SEG-Y",
        "ReelFormat" => "SEG-Y",
        "MeasurementSystem" => Units,
        "FloatingPoint" => file.Shape.Format.IsFloat ? "YES" : null,
        "AliasFilter" => OfFirstTrace(F.AliasFrequency),
        "NotchFilter" => OfFirstTrace(F.NotchFrequency),
        "LowCut" => OfFirstTrace(F.LowCutFrequency),
        "LowCutSlope" => OfFirstTrace(F.LowCutSlope),
        "SortedByRecord" => file.Recording is null ? null : "YES",
        "Zone" => Number(_geometry?.System?.Grid?.Zone),
        "CoordinateUnits" => file.Totals.HasCoordinates ? Units : null,
        "Processor" => Processor(entry),
        "Processing" => file.Recording?.History,
        "LineName" => file.Line,
        _ => null,
    };

    private string? OfFirstTrace(BinaryField field) =>
        field.ReadInteger(file.Totals.First) is not 0 and long value ? Number(value) : null;

    // The whole of a projection stands on cards of its own; the template's short gaps get as much as they hold.
    private string? BriefProjection(CardEntry entry)
    {
        if (_projection is null || Fits(entry, _projection))
            return _projection;
        return _info?["projection"] is { } name && Fits(entry, name) ? name : Invariant($"SEE CARD {ProjectionCard}");
    }

    private string? Processor(CardEntry entry)
    {
        if (file.Recording is null && sheet.Old(entry.Name) is { } before)
            return before;
        if (Contractor is { } contractor)
            return $"{contractor}, {CardSheet.Software}";

        // The software alone does not answer a demand for who did the work.
        return sheet.Demands(entry) ? null : CardSheet.Software;
    }
}
