using SeisPS.Formats.Segd.Writing;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "Segd", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(ConversionSummary))]
public sealed class ConvertToSegdCommand : TraceConversionCmdlet
{
    [Parameter]
    [ValidateSet("8015", "8022", "8024", "8036", "8038", "8042", "8044", "8048", "8058")]
    public int? FormatCode { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? FieldRecord { get; set; }

    private protected override ConversionPlan? Plan()
    {
        var plan = new ConversionPlan(FullPath(Destination), new SegdTarget(FormatCode))
        {
            Force = Force,
            Reading = Reading with { Filter = new TraceFilter().With(TraceField.FieldRecord, FieldRecord) },
        };
        plan.Check();
        return ShouldProcess(plan.Destination, "Write SEG-D") ? plan : null;
    }
}
