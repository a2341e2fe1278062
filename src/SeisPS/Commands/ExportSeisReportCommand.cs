using SeisPS.Formats.Files;
using SeisPS.Survey.Reports;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "SeisReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSeisReportCommand : SeisCmdlet
{
    private Report _report = new();
    private string? _path;
    private ReportEntry[] _earlier = [];

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "Destination")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    public ReportFormat? Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Title { get; set; } = "SeisPS report";

    [Parameter]
    public char Delimiter { get; set; } = ',';

    [Parameter]
    public ReportLanguage Language { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Baseline { get; set; }

    [Parameter]
    [ValidateSet(nameof(Severity.Error), nameof(Severity.Warning))]
    public Severity? FailOn { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    // All that can be refused is refused here, before hours of checking upstream.
    private protected override void Begin()
    {
        Format ??= Report.FormatOf(FullPath(Path));
        if (Delimiter is not (',' or ';' or '\t' or '|'))
        {
            throw FileRules.BadArgument.At(
                Place.Nowhere,
                $"'{Delimiter}' cannot part the cells of a report.",
                "Use a comma, a semicolon, a tab or a bar.");
        }

        var words = new ReportWords(Language);
        bool hasTitle = MyInvocation.BoundParameters.ContainsKey(nameof(Title));
        _report = new Report { Title = hasTitle ? Title : words.Say(Title, "Отчёт SeisPS"), Words = words };

        // It is read now, as the new report may take its place.
        if (Baseline is not null)
        {
            _earlier = JsonReport.Read(
                PathResolver.Existing(
                    SessionState, Baseline, literal: true, takeFolders: false, skipFolders: false)[0]);
        }
        _path = ConfirmDestination(Path, Force, "Write a report");
        if (_path is not null)
            OutputFile.Create(_path, Force).Dispose();
    }

    // A result that cannot be read ends the cmdlet: a report without it could say Passed.
    private protected override void Process() => Array.ForEach(InputObject, item => PipedResults.AddTo(_report, item));

    private protected override void End()
    {
        if (Baseline is not null)
            _report.CompareWith(FullPath(Baseline), _earlier);
        if (_path is null || Format is not { } format)
            return;

        ReportWriter.Write(_report, Own(OutputFile.Create(_path, Force)), format, Delimiter, Reporter);
        if (PassThru)
            WriteAll(InvokeProvider.Item.Get([_path], force: true, literalPath: true));
        if (FailOn is { } level && _report.Reaches(level))
            throw EndOfScript(ReportRules.FailureOf(_report, _path));
    }

    // A terminating error ends only its statement, and the script would go on and exit with 0.
    // This acts as 'throw' does.
    private static RuntimeException EndOfScript(SeisException failure)
    {
        var record = new ErrorRecord(failure, failure.Finding.Rule, ErrorCategory.InvalidResult, failure.Finding.Path);
        return new RuntimeException(failure.Message, failure, record) { WasThrownFromThrowStatement = true };
    }
}
