using SeisPS.Formats.Files;

namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that makes one file of the objects that are piped to it.</summary>
public abstract class ExportCmdlet : SeisCmdlet
{
    private string? _newFile;

    private protected ExportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = PathCmdlet.InputObjectSet)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected virtual string NewFile => Path;

    private protected virtual IEnumerable<PSObject> Items => InputObject;

    private protected sealed override void Begin()
    {
        _newFile = ConfirmDestination(NewFile, Force, Prepare(FullPath(NewFile)));

        // A folder that cannot be written is found now, and not after the work.
        if (_newFile is not null)
            OutputFile.Create(_newFile, Force).Dispose();
    }

    private protected sealed override void Process()
    {
        if (_newFile is null)
            return;
        foreach (PSObject item in Items)
            Add(item);
    }

    private protected sealed override void End()
    {
        if (_newFile is not null && Write(_newFile) && PassThru)
            WriteAll(InvokeProvider.Item.Get([_newFile], force: true, literalPath: true));
    }

    /// <summary>Checks the parameters, and names the action for -WhatIf.</summary>
    private protected abstract string Prepare(string path);

    private protected abstract void Add(PSObject item);

    /// <returns>False if an error has said why there is no file.</returns>
    private protected abstract bool Write(string path);

    private protected void WriteWhole(string path, byte[] bytes)
    {
        using var file = OutputFile.Create(path, Force);
        file.Write(bytes);
        file.Commit();
    }
}
