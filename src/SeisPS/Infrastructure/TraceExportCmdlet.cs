using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Traces;

namespace SeisPS.Infrastructure;

/// <summary>
/// A cmdlet that makes one file of traces. They are piped, as traces, records or files, or their files are named before
/// the new one.
/// </summary>
public abstract class TraceExportCmdlet : ExportCmdlet
{
    private const string FilesSet = "Files";

    private protected TraceExportCmdlet()
    {
    }

    /// <summary>The new file, when <see cref="ExportCmdlet.Path"/> names the files to read.</summary>
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = FilesSet)]
    public string? Destination { get; set; }

    private protected override string NewFile => Destination ?? Path;

    private protected abstract TraceInputs Inputs { get; }

    /// <summary>Where faults of the inputs go.</summary>
    private protected virtual Reporter InputReporter => Reporter;

    private protected sealed override IEnumerable<PSObject> Items =>
        Destination is null ? InputObject : [new PSObject(Path)];

    private protected override void Add(PSObject item)
    {
        if (item.BaseObject is SeisTrace trace)
        {
            Inputs.Add(trace);
        }
        else if (item.BaseObject is ITraceHolder record)
        {
            Inputs.Add(record);
        }
        else if (PipedFiles.TryGetPath(item, out string? path, out bool isLiteral))
        {
            foreach (string file in ResolveFiles([path], isLiteral, reporter: InputReporter))
                Inputs.AddFile(file);
        }
        else
        {
            // The cmdlet ends, so that no file is written without it.
            throw FileRules.BadArgument.At(
                Place.Nowhere,
                $"a {PipedFiles.NameOf(item)} is neither a trace nor a file.",
                "Pipe files, or traces from Get-SeisTrace without selecting their properties.");
        }
    }
}
