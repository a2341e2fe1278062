using SeisPS.Survey.Sample;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.New, "SeisSampleSurvey", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class NewSeisSampleSurveyCommand : SeisCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public string Destination { get; set; } = "";

    [Parameter]
    [ValidateRange(1, 500)]
    public int LineCount { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, 9999)]
    public int ShotCount { get; set; } = 12;

    [Parameter]
    [ValidateRange(2, 9999)]
    public int ChannelCount { get; set; } = 48;

    [Parameter]
    [ValidateRange(4, 32767)]
    public int SampleCount { get; set; } = 1000;

    [Parameter]
    [ValidateSet("8015", "8022", "8024", "8036", "8038", "8042", "8044", "8048", "8058")]
    public int FormatCode { get; set; } = 8058;

    [Parameter]
    public int Seed { get; set; } = 1;

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void End()
    {
        string destination = FullPath(Destination);
        if (!ShouldProcess(destination, "Write a sample survey"))
            return;
        var plan = new SamplePlan(Seed, LineCount, ShotCount, ChannelCount, SampleCount) { FormatCode = FormatCode };
        WriteAll(SampleSurvey.Write(plan, destination, Force, Reporter).SelectMany(path => InvokeProvider.Item.Get([path], force: true, literalPath: true)));
    }
}
