using System.Text;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.DataBank.SegY;
using SeisPS.Survey.Geometry;
using SeisPS.Survey.Yaml;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "SegY", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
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
    public SwitchParameter ReplacePositions { get; set; }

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

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? HeaderMap { get; set; }

    [Parameter]
    [ValidateSet(nameof(Formats.Binary.ByteOrder.LittleEndian), nameof(Formats.Binary.ByteOrder.BigEndian))]
    public ByteOrder? OutputByteOrder { get; set; }

    private protected override ConversionPlan? Plan()
    {
        if (ReplacePositions && Geometry is null)
        {
            throw FileRules.BadArgument.At(
                Place.Nowhere, "-ReplacePositions has nothing to replace them with.", "Give -Geometry.");
        }
        var own = new SegYOptions { HeaderMap = HeaderMaps.Load(HeaderMap, FullPath, Reporter) };
        var request = new SegYRequest(FullPath(Destination))
        {
            Force = Force,
            Reading = Reading with { Raw = Raw, ForFormat = own.HeaderMap is null ? null : own },
            SampleFormat = SampleFormat,
            Revision = Revision is null ? null : double.Parse(Revision, CultureInfo.InvariantCulture),
            TraceLength = TraceLength,
            Order = OutputByteOrder,
            SplitBy = SplitBy,
            Rules = RuleSet is null ? null : LoadRuleSet(RuleSet),
            Line = Line?.Trim(),
            Info = Info is null ? null : SurveyInfoFile.Read(YamlFile.Load(FullPath(Info), Reporter)),
            Stacked = MyInvocation.BoundParameters.ContainsKey(nameof(Stacked)) ? Stacked.IsPresent : null,
            Encoding = Encoding,
            Report = Report is null ? null : FullPath(Report),
            FillGaps = FillGaps,
            ReplacePositions = ReplacePositions,
        };
        ConversionPlan plan = request.ToPlan();
        string[]? geometry = Geometry is null ? null : RequireFiles(Geometry);
        if (!ShouldProcess(plan.Destination, $"Write {plan.Target.Format.Title}"))
            return null;
        return geometry is null ? plan : request.ToPlan(new ShotFinder(geometry, request.Line, Reporter));
    }
}
