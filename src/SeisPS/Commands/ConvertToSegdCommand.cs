using SeisPS.Survey.Conversion;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "Segd", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(ConversionSummary))]
public sealed class ConvertToSegdCommand : TraceConversionCmdlet
{
    [Parameter]
    [ValidateSet("8015", "8022", "8024", "8036", "8038", "8042", "8044", "8048", "8058")]
    public int? FormatCode { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? FieldRecord { get; set; }

    private protected override TraceConversion? Start() => ConfirmDestination(Destination, Force, "Write SEG-D") is { } path
        ? new SegdConversion(new SegdConversionOptions(path, Force, FormatCode, FieldRecord?.ToHashSet(), Salvage), Reporter)
        : null;
}
