using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Traces;

namespace SeisPS.Infrastructure;

/// <summary>What the cmdlets that read SEG-Y share.</summary>
public abstract class SegYReadCmdlet : GuardedPathCmdlet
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
    [ValidateSet(nameof(SeisFormat.SegY), nameof(SeisFormat.SeismicUnix), nameof(SeisFormat.Passcal))]
    public SeisFormat? Format { get; set; }

    [Parameter]
    public ByteOrder? ByteOrder { get; set; }

    [Parameter]
    public double? SampleInterval { get; set; }

    [Parameter]
    public SwitchParameter Salvage { get; set; }

    private protected virtual Encoding? TextEncoding => null;

    private protected virtual TraceOptions Reading => new() { SampleInterval = SampleInterval, Salvage = Salvage };

    private protected override void Begin()
    {
        TraceFiles.Check(Reading);
        Reporter.Reading.IsSalvage = Salvage;
        _options = new SegYOptions
        {
            Format = Format,
            Order = ByteOrder,
            FormatCode = FormatCode == 0 ? null : FormatCode,
            SampleCount = SampleCount == 0 ? null : SampleCount,
            Encoding = TextEncoding,
            HeaderMap = HeaderMaps.Load(HeaderMap, FullPath, Reporter),
        };
    }

    private protected sealed override void ProcessFile(string path)
    {
        using InputFile file = InputFile.Open(path);
        ProcessLayout(SegYLayout.Read(file, Reporter, _options));
    }

    private protected abstract void ProcessLayout(SegYLayout layout);
}
