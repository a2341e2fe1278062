using System.Text.RegularExpressions;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>
/// Makes a textual header by the RD's table 3 before stack, which is the standard's own template, or table 7 after.
/// A value comes from -Info, else from the traces and the geometry, else from the same label on the old header.
/// </summary>
internal sealed class SegYCards(string path, SegYConversionOptions options, SegYShape shape, SegYFacts facts, SegYFileHeaders file)
{
    private const int Width = SegYText.CardLength - 4, ProjectionCard = 24, SpareFieldsCard = 33;

    private static readonly string Software = $"SEISPS {typeof(SegYCards).Assembly.GetName().Version?.ToString(3)}";

    private readonly RdHeaders _rd = RdHeaders.For(file.IsStacked);
    private readonly SegYText _text = RdHeaders.For(file.IsStacked).Template(options.Encoding ?? TextEncodings.Ebcdic);
    private readonly SegYText? _old = shape.Parent?.Text;

    /// <summary>The mandatory values that nothing gave, each with where to give it.</summary>
    public List<string> Missing { get; } = [];

    public static string RevisionMark(double revision) => revision switch { 0 => "", 1 => "SEG Y REV1", _ => Invariant($"SEG-Y_REV{revision:0.0}") };

    public SegYText Make()
    {
        if (file.IsStacked)
            MakeStacked();
        else
            MakeUnstacked();
        if (file.Line is { } line)
            _rd.Write(_text, "Line", line, path);
        else
            Missing.Add("line (-Line)");
        if (SegYCardText.Body(_text, 39).Length == 0)
            Card(39, RevisionMark(shape.Revision));
        return _text;
    }

    private void MakeUnstacked()
    {
        ReadOnlySpan<byte> first = facts.First;
        string? units = file.MeasurementSystem switch { 1 => "METERS", 2 => "FEET", _ => null }, projection = Projection();
        string? contractor = options.Info?["contractor"] ?? options.Geometry?.Contractor ?? Old("Contractor");
        var derived = new Dictionary<string, string?>
        {
            ["Client"] = options.Geometry?.Client,
            ["Area"] = options.Geometry?.Area,
            ["Contractor"] = contractor,
            ["MapId"] = projection is null ? null : Brief("MapId", projection),
            ["Reel"] = Old("Reel") ?? "1",
            ["Day"] = Number(first, F.Day),
            ["Year"] = Number(first, F.Year),
            ["InstrumentMaker"] = file.Field?.Maker?.Split(' ')[^1],
            ["InstrumentSerial"] = Number(file.Field?.Serial),
            ["DataTraces"] = Number(facts.MostSeismic),
            ["AuxiliaryTraces"] = Number(facts.MostAuxiliary),
            ["Fold"] = Number(file.Fold),
            ["SampleInterval"] = Number(facts.Interval),
            ["SampleCount"] = facts.MaxSamples > 99999 ? "*" : Number(facts.MaxSamples),
            ["BytesPerSample"] = Number(shape.Format.Width),
            ["RecordingFormat"] = file.Field?.Format ?? Old("RecordingFormat") ?? (shape.Parent is null ? "SU" : "SEG-Y"),
            ["ReelFormat"] = "SEG-Y",
            ["MeasurementSystem"] = units,
            ["FloatingPoint"] = shape.Format.Code is 1 or 5 or 6 ? "YES" : null,
            ["AliasFilter"] = Number(first, F.AliasFrequency),
            ["NotchFilter"] = Number(first, F.NotchFrequency),
            ["LowCut"] = Number(first, F.LowCutFrequency),
            ["LowCutSlope"] = Number(first, F.LowCutSlope),
            ["SortedByRecord"] = file.Field is null ? null : "YES",
            ["Projection"] = projection is null ? null : Brief("Projection", projection),
            ["Zone"] = Number(options.Geometry?.Frame.System?.Grid?.Zone),
            ["CoordinateUnits"] = facts.HasCoordinates ? units : null,
            ["Processor"] = file.Field is null && Old("Processor") is { } before ? before : contractor is not null ? $"{contractor}, {Software}" : options.ForDataBank ? null : Software,
            ["Processing"] = file.Field?.History,
            ["LineName"] = file.Line,
        };
        bool binned = file.Is3D && shape.Parent?.Binary(SegYBinaryFields.Sorting) is 2 or 8;
        foreach (RdCard card in _rd.Cards.Where(card => card.Name is not ("" or "Line")))
        {
            // The information file serves the stack too, whose history is not that of field records.
            string? given = card.Name is "Projection" or "Processing" ? null : options.Info?[card.Name];
            string? value = derived.GetValueOrDefault(card.Name) ?? Old(card.Name);
            bool needed = card.Need == RdNeed.Mandatory || (card.Need == RdNeed.Mandatory3D && binned);
            Put(card, given ?? (value is null || Fits(card.Name, value) || (needed && options.ForDataBank) ? value : null), needed);
        }
        if (projection is not null)
            Cards(ProjectionCard, ProjectionCard + 2, [$"MAP PROJECTION AND DATUM: {Geodesy() ?? projection}"], "projection");
        if (file.Field is { } field)
            Cards(SpareFieldsCard, 38, SpareFields.Cards(field.HasSensorReadings, file.Lines), "spare fields");
        else
            Cards(SpareFieldsCard, 38, OldCards(SpareFieldsCard, 38), "cards 33-38 of the old header");
        if (file.Field is null && options.Info?.Lines("processing") is { Length: > 0 } history)
            Cards(28, 30, history, "processing");
    }

    private void MakeStacked()
    {
        Put(_rd["Client"], options.Info?["client"] ?? options.Geometry?.Client ?? Old("Client"), needed: true);
        Put(_rd["Area"], options.Info?["area"] ?? options.Geometry?.Area ?? Old("Area"), needed: true);
        Put(_rd["Processor"], options.Info?["processor"] ?? Old("Processor") ?? options.Info?["contractor"], needed: true);
        Put(_rd["Survey"], options.Info?["survey"] ?? Old("Survey"), needed: false);
        if (options.Info?["contractor"] is { } contractor)
            Card(3, $"CONTRACTOR {contractor}");
        Card(6, Invariant($"SAMPLE INTERVAL {facts.Interval,-7} SAMPLES/TRACE {facts.MaxSamples}"));

        // Failing any account of the processing, the one step that is certain is this one.
        string[] history = options.Info?.Lines("processing") is { Length: > 0 } given ? given : OldCards(_rd["Processing"].Card, RdHeaders.LastHistoryCard);
        Cards(_rd["Processing"].Card, RdHeaders.LastHistoryCard, history.Length > 0 ? history : [$"STACKED DATA, HEADERS SET BY {Software}; EARLIER STEPS NOT STATED"], "processing");
        Put(_rd["Relation"], options.Info?["relation"] ?? Relation(), needed: false);

        string? grid = options.Info?["grid"] ?? (file.Is3D ? Grid() : null);
        if (grid is not null || file.Is3D)
            Put(_rd["Grid"], grid, needed: true);
        if ((Geodesy() ?? Projection() ?? OldProjection()) is { } system)
            Cards(38, grid is null ? 39 : 38, [system], "projection");
        else
            Missing.Add("projection (-Info)");
    }

    private static string Bytes(BinaryField field) => Invariant($"{field.First}-{field.Last}");

    private static string? Number(double? value) => value is { } known ? TextNumber.Format(known) : null;

    private static string? Number(ReadOnlySpan<byte> header, BinaryField field) => field.ReadInteger(header) is not 0 and long value ? Number(value) : null;

    private string? Projection() =>
        options.Info?["projection"] is { } given ? given + (options.Info[SurveyInfo.Datum] is { } datum ? $", {datum}" : "")
        : options.Geometry?.Frame.System is { Grid: not null } system ? system.ToString()
        : file.IsStacked ? null : Old("MapId");

    // All that table 7 asks for, where the geometry says it and the user does not.
    private string? Geodesy() => options.Info?["projection"] is null && options.Geometry?.Frame.System is { Grid: { } grid, Datum: Datum datum }
        ? Invariant($"DATUM {datum.Name}, {grid}, CM {grid.CentralMeridian}, SPHEROID {datum.Ellipsoid.Name}")
        : null;

    private string? Relation() =>
        file.Is3D ? $"INLINE IN BYTES {Bytes(F.Inline)}, CROSSLINE IN BYTES {Bytes(F.Crossline)}"
        : SegYFacts.ShotPointOf(facts.Last) is not { } last ? null
        : Invariant($"SP/CDP RELATION: CDP {F.Cdp.ReadInteger(facts.First)} = SP {SegYFacts.ShotPointOf(facts.First) ?? 0}, CDP {F.Cdp.ReadInteger(facts.Last)} = SP {last}");

    // Table 7 counts the grid's turn from north against the clock, in seconds of arc.
    private string? Grid()
    {
        ReadOnlySpan<byte> first = facts.First, end = facts.EndOfFirstInline;
        double x = SegYFacts.Value(first, F.CdpX), y = SegYFacts.Value(first, F.CdpY), east = SegYFacts.Value(end, F.CdpX) - x, north = SegYFacts.Value(end, F.CdpY) - y;
        if ((east == 0 && north == 0) || F.CoordinateUnits.ReadInteger(first) != 1)
            return null;
        double seconds = Math.Round(double.RadiansToDegrees(Math.Atan2(-east, north)) * 3600);
        return Invariant($"IL {F.Inline.ReadInteger(first)} XL {F.Crossline.ReadInteger(first)} X {x} Y {y} INLINE {(seconds < 0 ? seconds + 1296000 : seconds + 0)} SEC CCW OF N");
    }

    private string? Old(string name) =>
        _old is not null && _rd[name] is { Label.Length: > 0 } card && _old[card.Card].Contains(card.Label, StringComparison.Ordinal) && _rd.Read(_old, name) is { Length: > 0 } value ? value : null;

    // Table 7 has no label to go by, and other headers use these cards for anything.
    private string? OldProjection() =>
        string.Join(" ", OldCards(38, 39).Where(card => Regex.IsMatch(card, "DATUM|PROJECTION|SPHEROID|UTM|GAUSS", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant))) is { Length: > 0 } text ? text : null;

    private string[] OldCards(int first, int last) =>
        _old is null ? [] : [.. Enumerable.Range(first, last - first + 1).Where(card => RdCardText.HasText(_old, card)).Select(card => SegYCardText.Body(_old, card))];

    // The whole of a projection stands on cards of its own; the template's short gaps get as much as they hold.
    private string Brief(string name, string projection) =>
        new[] { projection, options.Info?["projection"] }.FirstOrDefault(text => text is not null && Fits(name, text)) ?? Invariant($"SEE CARD {ProjectionCard}");

    private bool Fits(string name, string value) => value.Length <= _rd[name].Last - _rd[name].First + 1 && value.All(c => c < 128);

    private void Put(RdCard card, string? value, bool needed)
    {
        string key = card.Name switch { "MapId" => "projection", "Processor" => "contractor", _ => SurveyInfo.KeyOf(card.Name) };
        if (value is null)
        {
            if (needed)
                Missing.Add($"{key} (-Info)");
            return;
        }
        try
        {
            _rd.Write(_text, card.Name, value, options.Info?.Path ?? path);
        }
        catch (SeisException error) when (error.Finding.Source == FileRules.DoesNotFit)
        {
            throw FileRules.DoesNotFit.At(error.Finding.Place, error.Finding.Message, $"Give a shorter '{SurveyInfo.KeyOf(card.Name)}' in -Info, in Latin letters or with an -Encoding that has yours.");
        }
    }

    private void Card(int card, string text) => _text.SetCard(card, SegYText.Prefix(card) + text, options.Info?.Path ?? path);

    // Each line starts a card, and runs on to the next at a blank.
    private void Cards(int first, int last, string[] lines, string what)
    {
        int card = first;
        foreach (string line in lines)
        {
            for (string rest = line; rest.Length > 0; card++)
            {
                if (card > last)
                    throw FileRules.DoesNotFit.At(options.Info?.Path ?? path, $"'{what}' is longer than cards {first}-{last}, of {Width} columns each.", "Shorten it.");
                int cut = rest.Length <= Width ? rest.Length : rest.LastIndexOf(' ', Width) is > 0 and int blank ? blank : Width;
                Card(card, rest[..cut]);
                rest = rest[cut..].TrimStart();
            }
        }
    }
}
