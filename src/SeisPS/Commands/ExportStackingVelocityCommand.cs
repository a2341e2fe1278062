using System.Collections;
using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Files;
using SeisPS.Formats.Velocity;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "StackingVelocity", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportStackingVelocityCommand : SeisCmdlet
{
    private VelocityExport? _export;
    private PipedRows? _rows;
    private long _count;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateSet(nameof(SeisFormat.EssoV2), nameof(SeisFormat.StatoilH2))]
    public SeisFormat Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Line { get; set; }

    [Parameter]
    public VelocityUnit? Unit { get; set; }

    [Parameter]
    public Hashtable? Header { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        if (ConfirmDestination(Path, Force, "Write stacking velocities") is not { } path)
            return;
        var header = (Header ?? []).Cast<DictionaryEntry>().ToDictionary(
            entry => Invariant($"{entry.Key}"), entry => string.Join('\n', LanguagePrimitives.ConvertTo<string[]>(entry.Value) ?? []).ReplaceLineEndings("\n"), StringComparer.OrdinalIgnoreCase);
        _export = new VelocityExport(Own(OutputFile.Create(path, Force)), new VelocityOptions(Format) { Encoding = Encoding, Unit = Unit, Header = header }, Reporter);
    }

    private protected override void Process()
    {
        foreach (PSObject item in InputObject)
        {
            _count++;
            if (item.BaseObject is StackingVelocity pick)
            {
                _rows?.Flush();
                _export?.Write(pick);
            }
            else
            {
                _rows ??= new PipedRows(row => _export?.Write(VelocityExport.FromRow(row, Line)), Reporter);
                _rows.Add(item, _count);
            }
        }
    }

    private protected override void End()
    {
        _rows?.Finish();
        _export?.Commit();
        if (PassThru && _export is not null)
            WriteAll(InvokeProvider.Item.Get([FullPath(Path)], force: true, literalPath: true));
    }
}
