using System.Collections;
using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>What Export-Sps and Export-Ukooa share.</summary>
public abstract class GeometryExportCmdlet : SeisCmdlet
{
    private OutputFile? _file;
    private CardWriter? _writer;
    private PipedRows? _rows;
    private LooseRecords? _loose;
    private ReferenceSystem? _system;
    private (CardHeader? Own, CardHeader Stated)? _restated;
    private long _count;

    private protected GeometryExportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>A header object, or the path of a file to take the header from.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSObject? Header { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ReferenceSystem { get; set; }

    [Parameter]
    [OrTable]
    public IDictionary? LineMap { get; set; }

    [Parameter]
    public SwitchParameter DropZonePrefix { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>"Sps" or "Ukooa", as in the names of the cmdlets and types.</summary>
    private protected abstract string Noun { get; }

    private protected abstract CardWriter NewWriter(OutputFile file);

    private protected abstract CardReader OpenReader(string path);

    private protected abstract CardRecord FromRow(LooseRecords records, LooseRow row);

    /// <summary>Null for a trace that adds no point.</summary>
    private protected virtual CardRecord? FromTrace(SeisTrace trace, ReferenceSystem? system, CardWriter writer) =>
        throw FileRules.BadArgument.At(
            trace.Place,
            $"Export-{Noun} cannot write a trace.",
            "Use Export-Ukooa, and then ConvertTo-Sps.");

    /// <summary>Whether a record or a header is of the cmdlet's formats.</summary>
    private protected abstract bool Takes(object item);

    private protected override void Begin()
    {
        _system = LoadSystem(ReferenceSystem);
        if (ConfirmDestination(Path, Force, "Write geometry records") is not { } path)
            return;
        _writer = NewWriter(_file = Own(OutputFile.Create(path, Force)));
        (_writer.Encoding, _writer.DropZonePrefix, _writer.LineMap) = (
            Encoding,
            DropZonePrefix,
            GeometryArguments.LineMap(LineMap, FullPath, Reporter));
        if (Header?.BaseObject is CardHeader header)
        {
            Take(header, _writer);
        }
        else if (Header is not null)
        {
            using CardReader reader = OpenReader(FullPath(Header.BaseObject is FileInfo file ? file.FullName : Header.BaseObject as string
                ?? throw FileRules.BadArgument.At(Place.Nowhere, $"-Header takes the path of a file, or what Get-{Noun}Header returns.")));
            Take(reader.ReadHeaders()[0], _writer);
        }
    }

    private protected override void Process()
    {
        if (_writer is null || InputObject is null)
            return;
        if (InputObject.BaseObject is not IList list)
            Write(InputObject, _writer);
        else
            list.OfType<object>().ToList().ForEach(item => Write(PSObject.AsPSObject(item), _writer));
    }

    private protected override void End()
    {
        _rows?.Finish();
        _writer?.Finish();
        _file?.Commit();
        if (PassThru && _file is not null)
            WriteAll(InvokeProvider.Item.Get([_file.Path], force: true, literalPath: true));
    }

    private void Write(PSObject item, CardWriter writer)
    {
        _count++;
        Reporter.Cancellation.ThrowIfCancellationRequested();
        if (item.BaseObject is CardHeader or CardRecord or SeisTrace)
            _rows?.Flush();
        switch (item.BaseObject)
        {
            case CardHeader header when writer.Header is null && writer.Count == 0:
                Take(header, writer);
                break;
            case CardHeader:
                throw FileRules.BadArgument.At(
                    Place.AtRow("the piped input", _count),
                    "only one header can be given, before the records.",
                    "Records bring their own headers along.");
            case CardRecord own:
                Write(RequireOwn(own), writer);
                break;
            case SeisTrace trace:
                if (FromTrace(trace, _system, writer) is { } point)
                    Write(point, writer);
                break;
            default:
                _rows ??= new PipedRows(
                    row => Write(FromRow(_loose ??= new LooseRecords(Reporter), row), writer),
                    Reporter);
                _rows.Add(item, _count);
                break;
        }
    }

    private void Write(CardRecord record, CardWriter writer)
    {
        if (_system is not null && writer.Header is null)
        {
            if (_restated is null || (record.Header is not null && record.Header != _restated?.Own))
                _restated = (record.Header, Restate(record.Header ?? writer.DefaultHeader(record), record.Grid?.X));
            (record = record.Copy()).Header = _restated?.Stated;
        }
        writer.Write(record);
    }

    private void Take(CardHeader header, CardWriter writer) => writer.Header = Restate(RequireOwn(header));

    private CardHeader Restate(CardHeader header, double? easting = null)
    {
        if (_system is not null)
            GeodesyWriter.Restate(header = header.Copy(), _system, easting);
        return header;
    }

    private T RequireOwn<T>(T item)
        where T : notnull => Takes(item)
        ? item
        : throw FileRules.BadArgument.At(Place.Nowhere, $"Export-{Noun} cannot write a {item.GetType().Name}.", $"Convert the file with ConvertTo-{Noun}.");
}
