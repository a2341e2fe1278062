using SeisPS.Survey.Editing;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Undo, "SeisChange", SupportsShouldProcess = true, DefaultParameterSetName = "Undo")]
[OutputType(typeof(SeisChange))]
public sealed class UndoSeisChangeCommand : EditCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "Folder")]
    public string Path { get; set; } = "";

    [Parameter(ParameterSetName = "List")]
    public SwitchParameter List { get; set; }

    [Parameter(ParameterSetName = "Undo")]
    public SwitchParameter Force { get; set; }

    private protected override void End()
    {
        var history = new History(RequireFolder(Path), Reporter);
        if (List)
            WriteAll(history.List());
        else
            Refusable(() => WriteObject(history.Undo(Force, change => ShouldProcess(change.Path, Invariant($"Undo change {change.Number}, {change.Command}")))));
    }
}
