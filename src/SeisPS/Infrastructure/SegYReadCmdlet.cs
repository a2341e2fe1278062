using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;

namespace SeisPS.Infrastructure;

/// <summary>What the cmdlets that read SEG-Y share.</summary>
public abstract class SegYReadCmdlet : PathCmdlet
{
    private SegYOptions _options = SegYOptions.None;

    private protected SegYReadCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNull]
    public object? HeaderMap { get; set; }

    [Parameter]
    [ValidateSet("1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "15", "16")]
    public int FormatCode { get; set; }

    [Parameter]
    [ValidateRange(1, SegYLayout.MaxSamples)]
    public int SampleCount { get; set; }

    [Parameter]
    public SwitchParameter Salvage { get; set; }

    private protected virtual Encoding? TextEncoding => null;

    private protected override void Begin() => _options = new SegYOptions
    {
        FormatCode = FormatCode == 0 ? null : FormatCode,
        SampleCount = SampleCount == 0 ? null : SampleCount,
        Encoding = TextEncoding,
        HeaderMap = HeaderMaps.Load(HeaderMap, FullPath, Reporter),
    };

    private protected sealed override void ProcessFile(string path)
    {
        using InputFile file = InputFile.Open(path);
        ProcessLayout(SegYLayout.Read(file, Reporter, _options));
    }

    private protected abstract void ProcessLayout(SegYLayout layout);
}
