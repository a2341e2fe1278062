using SeisPS.Formats.Files;

namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that makes one file of the objects that are piped to it.</summary>
public abstract class ExportCmdlet : SeisCmdlet
{
    private OutputFile? _output;

    private protected ExportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected sealed override void Begin()
    {
        if (ConfirmDestination(Path, Force, Prepare(FullPath(Path))) is { } path)
            _output = Own(OutputFile.Create(path, Force));
    }

    private protected sealed override void Process()
    {
        if (_output is null)
            return;
        foreach (PSObject item in InputObject)
            Add(item, _output);
    }

    private protected sealed override void End()
    {
        if (_output is null)
            return;
        Finish(_output);
        _output.Commit();
        if (PassThru)
            WriteAll(InvokeProvider.Item.Get([_output.Path], force: true, literalPath: true));
    }

    /// <summary>Checks the parameters, and names the action for -WhatIf.</summary>
    private protected abstract string Prepare(string path);

    private protected abstract void Add(PSObject item, OutputFile output);

    private protected abstract void Finish(OutputFile output);
}
