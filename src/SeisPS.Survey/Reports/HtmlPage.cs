using SeisPS.Formats.Text;

namespace SeisPS.Survey.Reports;

/// <summary>What the sections of the HTML report share: where they write, and how they name a file.</summary>
internal sealed class HtmlPage
{
    private readonly TextWriter _writer;
    private readonly bool _hasSeveralHosts;

    public HtmlPage(Report report, TextWriter writer)
    {
        (Report, _writer) = (report, writer);
        Entries = [.. report.Entries];
        Deliveries = Array.FindAll(Entries, entry => entry.IsDelivery);
        _hasSeveralHosts = ReportEntry.AreOfSeveralHosts(Entries);
        Root = CommonFolder(
            Entries.Select(
                entry => entry.Delivery is { Length: > 0 } folder ? folder + SeparatorOf(folder) : entry.Path));
    }

    public Report Report { get; }

    public ReportEntry[] Entries { get; }

    public ReportEntry[] Deliveries { get; }

    /// <summary>The folder that names start from; empty if there is none.</summary>
    public string Root { get; }

    public ReportWords Words => Report.Words;

    public string Say(string english, string russian) => Words.Say(english, russian);

    public void Put(Html markup) => _writer.Write(markup + "\n");

    public Html Verdict(bool hasPassed) =>
        $"""<b class="{(hasPassed ? "ok" : "error")}">{Words.Verdict(hasPassed)}</b>""";

    public string NameOf(ReportEntry entry, string path)
    {
        string host = _hasSeveralHosts && entry.ComputerName is not null ? entry.ComputerName + ": " : "";
        bool isRoot = entry.IsDelivery
            && path.Length + 1 == Root.Length
            && Root.StartsWith(path, StringComparison.Ordinal);
        string name = path.StartsWith(Root, StringComparison.Ordinal) ? path[Root.Length..] : path;
        return SafeText.Printable(host + (isRoot ? Say("(the delivery)", "(весь комплект)") : name));
    }

    private static char SeparatorOf(string path) => path.Contains('/') ? '/' : '\\';

    // By text alone, since results may come from another system.
    private static string CommonFolder(IEnumerable<string> paths)
    {
        string common = paths.Aggregate((first, second) => first[..first.AsSpan().CommonPrefixLength(second)]);
        return common[..(common.AsSpan().LastIndexOfAny('/', '\\') + 1)] is { Length: > 1 } folder ? folder : "";
    }
}
