using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using SeisPS.Formats.Translation;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "Ukooa", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportUkooaCommand : GeometryExportCmdlet
{
    private TraceNavigation? _traces;
    private UkooaTranslator? _translator;

    [Parameter]
    public UkooaPointKind? Kind { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Line { get; set; }

    private protected override string Noun => "Ukooa";

    private protected override CardWriter NewWriter(OutputFile file) => new UkooaWriter(file, Reporter);

    private protected override CardReader OpenReader(string path) => NavigationReader.Open(path, Reporter);

    private protected override bool Takes(object item) =>
        item is UkooaHeader or UkooaPoint or UkooaReceiver or UkooaRelation;

    private protected override CardRecord FromRow(LooseRecords records, LooseRow row) =>
        records.ToUkooa(row.WithDefault(nameof(Line), Line), Kind);

    private protected override CardRecord? FromTrace(SeisTrace trace, ReferenceSystem? system, CardWriter writer)
    {
        _traces ??= new TraceNavigation(system, TranslationOptions.SystemParameter, Reporter)
        {
            Kind = Kind,
            Line = Line,
        };
        _translator ??= new UkooaTranslator(new TranslationOptions(Projection.All), Reporter);
        if (_traces.PointOf(trace) is not { } point)
            return null;
        if (writer is { Count: 0, DropZonePrefix: false })
            writer.DropZonePrefix = _traces.MustDropZonePrefix(point);
        return point.Header?.Geodesy.System is null ? point : _translator.Translate(point, []).Single();
    }

    private protected override void End()
    {
        _traces?.ReportLeftOut();
        base.End();
    }
}
