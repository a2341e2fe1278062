using System.Text;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.Yaml;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "SegY", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(ConversionSummary))]
public sealed class ConvertToSegYCommand : TraceConversionCmdlet
{
    [Parameter]
    public SampleFormat? SampleFormat { get; set; }

    [Parameter]
    [ValidateSet("0", "1", "1.0", "2", "2.0", "2.1")]
    public string? Revision { get; set; }

    [Parameter]
    public TraceLengthPolicy? TraceLength { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Geometry { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RuleSetCompleter))]
    public string? RuleSet { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Line { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Info { get; set; }

    [Parameter]
    public SwitchParameter Stacked { get; set; }

    [Parameter]
    public SwitchParameter FillGaps { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Report { get; set; }

    [Parameter]
    public SplitKey? SplitBy { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter(ParameterSetName = PathSet)]
    [Parameter(ParameterSetName = LiteralPathSet)]
    public SwitchParameter Raw { get; set; }

    private protected override TraceConversion? Start()
    {
        var options = new SegYConversionOptions(FullPath(Destination))
        {
            Force = Force,
            SampleFormat = SampleFormat,
            Revision = Revision is null ? null : double.Parse(Revision, CultureInfo.InvariantCulture),
            TraceLength = TraceLength,
            SplitBy = SplitBy,
            Rules = RuleSet is null ? null : LoadRuleSet(RuleSet),
            Line = Line?.Trim(),
            Info = Info is null ? null : SurveyInfo.Read(YamlFile.Load(FullPath(Info), Reporter)),
            Stacked = MyInvocation.BoundParameters.ContainsKey(nameof(Stacked)) ? Stacked.IsPresent : null,
            Encoding = Encoding,
            Report = Report is null ? null : FullPath(Report),
            FillGaps = FillGaps,
            Raw = Raw,
            Salvage = Salvage,
        };
        options.Check();
        string[]? geometry = Geometry is null ? null : RequireFiles(Geometry);
        return ShouldProcess(options.Destination, "Write SEG-Y")
            ? new SegYConversion(options with { Geometry = geometry is null ? null : new GeometryJoin(geometry, options.Line, Reporter) }, Reporter)
            : null;
    }
}
