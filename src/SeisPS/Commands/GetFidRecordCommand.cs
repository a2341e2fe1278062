using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "FidRecord", DefaultParameterSetName = PathSet)]
[OutputType(typeof(FidRecord))]
public sealed class GetFidRecordCommand : GuardedPathCmdlet
{
    [Parameter]
    public SwitchParameter Expand { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Line { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? FieldRecord { get; set; }

    [Parameter]
    [ValidateRange(0, 5)]
    public int[]? Status { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected override void ProcessFile(string path)
    {
        using InputFile file = InputFile.Open(path);
        FormatRegistry.Require(file, Encoding, SeisFormat.Fid);
        IEnumerable<FidRecord> records = new FidReader(file, Reporter, Encoding).Read();
        HashSet<int>? numbers = FieldRecord?.ToHashSet();

        // A filter on the rows alone would miss the records inside intervals, and cut intervals in half.
        bool expand = Expand || numbers is not null || Status is not null;
        WriteAll((expand ? FidIntervals.Expand(records, Reporter) : records).Where(record =>
            numbers?.Contains(record.FieldRecord) != false
            && Status?.Contains(record.Status ?? (int)FidStatus.Unknown) != false
            && Line?.Any(line => LineName.Same(LookAlikes.ToLatin(line), record.Line)) != false));
    }
}
