using System.Collections;
using SeisPS.Formats;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Reports;

namespace SeisPS.Infrastructure;

/// <summary>
/// Reads results for a report: our own objects, and what remoting, Import-Clixml or ConvertFrom-Json made of them.
/// </summary>
internal static class PipedResults
{
    public static void AddTo(Report report, PSObject item)
    {
        switch (item.BaseObject)
        {
            case CheckResult result: report.Add(ReportEntry.From(result) with { ComputerName = HostOf(item) }); break;
            case Finding finding: report.Add(finding); break;
            case FileInfo file: Array.ForEach(JsonReport.Read(file.FullName), report.Add); break;
            case var _ when Value(item, "FormatVersion") is not null:
                JsonReport.RequireVersion(Number(item, "FormatVersion"), Place.Nowhere);
                Array.ForEach([.. (Items(item, "Results") ?? throw NoResult(item)).Select(ToEntry)], report.Add);
                break;
            case var _ when Value(item, "Rule") is not null: report.Add(ToFinding(item)); break;
            default: report.Add(ToEntry(item)); break;
        }
    }

    private static ReportEntry ToEntry(PSObject item)
    {
        string path = Text(item, "Path") ?? throw NoResult(item);
        var entry = new ReportEntry
        {
            Path = path,
            IsDelivery = Value(item, "TotalErrorCount") is not null,
            ComputerName = HostOf(item),
            Delivery = Text(item, "Delivery"),
            Format = Name<SeisFormat>(Value(item, "Format")) is not nameof(SeisFormat.Unknown) and var format
                ? format
                : null,
            Kind = Name<DataKind>(Value(item, "Kind")),
            Description = Text(item, "Description"),
            Lines = Items(item, "Lines")?.Select(line => line.ToString()).ToArray(),
            Length = Number(item, "Length"),
            RuleSet = Text(item, "RuleSet"),
            MissingKinds = Items(item, "MissingKinds")?.Select(Name<DataKind>).OfType<string>().ToArray(),
            TotalErrorCount = Number(item, "TotalErrorCount"),
            TotalWarningCount = Number(item, "TotalWarningCount"),
            LineResults = Items(item, "LineResults")?.Select(ToLine).ToArray(),
            Comparisons = Items(item, "Comparisons")?.Select(ToComparison).ToArray(),
            Findings = [.. (Items(item, "Findings") ?? throw NoResult(item)).Select(ToFinding)],
        };
        return (Number(item, "ErrorCount") ?? entry.ErrorCount) == entry.ErrorCount
            ? entry
            : throw FileRules.BadArgument.At(
                path,
                $"the result counts {Words.Count(Number(item, "ErrorCount") ?? 0, "error")}, "
                + $"but its findings hold {entry.ErrorCount}.");
    }

    private static Finding ToFinding(PSObject item) => item.BaseObject as Finding ?? new Finding
    {
        Severity = Enum.TryParse(Name<Severity>(Value(item, "Severity")), ignoreCase: true, out Severity severity)
            && Enum.IsDefined(severity)
            ? severity
            : throw TooShallow("a finding has lost its severity"),
        Rule = Text(item, "Rule") ?? "",
        Message = Text(item, "Message") ?? "",
        Path = Text(item, "Path"),
        Row = Number(item, "Row"),
        ByteOffset = Number(item, "ByteOffset"),
        Clause = Text(item, "Clause"),
        Fix = Text(item, "Fix"),
        Count = Math.Max(1, Number(item, "Count") ?? 1),
        Waiver = Text(item, "Waiver"),
    };

    private static LineResult ToLine(PSObject item) => new()
    {
        Line = Text(item, "Line") ?? "",
        ErrorCount = Number(item, "ErrorCount") ?? throw TooShallow("a line has lost its counts"),
        WarningCount = Number(item, "WarningCount") ?? 0,
        LostShots =
        [
            .. (Items(item, "LostShots") ?? [])
                .Select(point => LineName.Number(point.ToString(null, CultureInfo.InvariantCulture)))
                .OfType<double>(),
        ],
    };

    private static Comparison ToComparison(PSObject item) => new()
    {
        Line = Text(item, "Line"),
        Subject = Text(item, "Subject") ?? throw TooShallow("a comparison has lost its subject"),
        IsMade = Value(item, "IsMade")?.BaseObject is true,
        Reason = Text(item, "Reason"),
        File = Text(item, "File"),
    };

    private static SeisException TooShallow(string loss) =>
        FileRules.BadArgument.At(
            Place.Nowhere, $"{loss} on the way here.", "Serialise results to a depth of 3 or more.");

    private static SeisException NoResult(PSObject item) => FileRules.BadArgument.At(
        Place.Nowhere,
        $"a {item.TypeNames.FirstOrDefault()} is not a result with a Path and Findings.",
        "Pipe in what a Test cmdlet returns without -Quiet, or the file of a JSON report.");

    private static string? HostOf(PSObject item) => Text(item, "ComputerName") ?? Text(item, "PSComputerName");

    private static PSObject? Value(PSObject item, string name) =>
        (item.BaseObject is IDictionary table ? table[name] : item.Properties[name]?.Value) is { } value
            ? PSObject.AsPSObject(value)
            : null;

    private static string? Text(PSObject item, string name) =>
        Value(item, name)?.ToString(null, CultureInfo.InvariantCulture) is { Length: > 0 } text ? text : null;

    private static long? Number(PSObject item, string name) => Text(item, name) is not { } text ? null
        : long.TryParse(text, CultureInfo.InvariantCulture, out long number) ? number
        : throw FileRules.BadArgument.At(
            Place.Nowhere, $"the {name} of a result is '{text}', which is not a whole number.");

    // A serialised enum keeps its name for ToString; one that went through ConvertTo-Json is a bare number.
    private static string? Name<T>(PSObject? value)
        where T : struct, Enum => Enum.TryParse(value?.ToString(), out T known) ? known.ToString() : value?.ToString();

    private static IEnumerable<PSObject>? Items(PSObject item, string name) => Value(item, name) switch
    {
        { BaseObject: IList list } => list.OfType<object>().Select(PSObject.AsPSObject),
        { } one => [one],
        null => null,
    };
}
