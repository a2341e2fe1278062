using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Reports;

/// <summary>The report as JSON, which is also read back.</summary>
internal static class JsonReport
{
    public const int Version = 1;

    /// <summary>
    /// Leaves Cyrillic readable, and escapes whatever could end a script element or act on a terminal.
    /// </summary>
    public static readonly JavaScriptEncoder Escaping =
        JavaScriptEncoder.Create(UnicodeRanges.BasicLatin, UnicodeRanges.Cyrillic);

    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        Encoder = Escaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(allowIntegerValues: false) },
    };

    public static void Write(Report report, Stream stream)
    {
        var document = new
        {
            FormatVersion = Version,
            report.Title,
            report.Created,
            report.Verdict,
            report.FileCount,
            report.InvalidFileCount,
            report.ErrorCount,
            report.WarningCount,
            Baseline = report.Baseline is { } baseline ? ChangesSince(baseline) : null,
            Results = report.Entries,
        };
        JsonSerializer.Serialize(stream, document, report.Baseline is null ? Options : WithStatus(report.Baseline));
    }

    public static ReportEntry[] Read(string path)
    {
        // Opened as an InputFile first, which refuses pipes and empty files.
        InputFile.Open(path).Dispose();
        using FileStream stream = File.OpenRead(path);
        try
        {
            RequireVersion(JsonSerializer.Deserialize<Head>(stream, Options)?.FormatVersion, path);
            stream.Position = 0;
            return JsonSerializer.Deserialize<Body>(stream, Options)?.Results is { } results
                && Array.TrueForAll(results, IsWhole)
                ? results
                : throw FileRules.WrongFormat.At(path, "a result in the report lacks its path or its findings.");
        }
        catch (JsonException error)
        {
            throw FileRules.WrongFormat.At(
                Place.AtRow(path, error.LineNumber + 1),
                $"this is not a JSON report of SeisPS: it cannot be read at {error.Path}.");
        }
    }

    public static void RequireVersion(long? version, Place place)
    {
        if (version is null)
        {
            throw FileRules.WrongFormat.At(
                place, "this is not a JSON report of SeisPS.", "Pipe in what a Test cmdlet returns.");
        }
        if (version != Version)
        {
            throw FileRules.WrongFormat.At(
                place,
                $"the report has format version {version}, and this SeisPS reads version {Version}.",
                "Update SeisPS.");
        }
    }

    private static object ChangesSince(Baseline baseline) => new
    {
        baseline.Path,
        Mended = baseline.Mended.Select(item => new
        {
            item.Finding.Severity,
            item.Finding.Rule,
            item.Finding.Message,
            item.Path,
            item.Entry.ComputerName,
        }),
        Gone = baseline.Gone.Select(entry => new { entry.Path, entry.IsDelivery, entry.ComputerName }),
    };

    // The findings are the user's objects, so the status is added as they are written.
    private static JsonSerializerOptions WithStatus(Baseline baseline)
    {
        void AddStatus(JsonTypeInfo type)
        {
            if (type.Type != typeof(Finding))
                return;

            JsonPropertyInfo status = type.CreateJsonPropertyInfo(typeof(string), "Status");
            status.Get = finding => baseline.StatusOf((Finding)finding);
            type.Properties.Add(status);
        }

        return new JsonSerializerOptions(Options)
        {
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { AddStatus } },
        };
    }

    private static bool IsWhole(ReportEntry? entry) =>
        entry is { Path: not null, Findings: not null, Length: null or (>= 0 and < 1L << 56), TotalErrorCount: null or (>= 0 and < 1L << 48) }
        && Array.TrueForAll(
            entry.Findings, finding => finding is { Rule: not null, Message: not null, Count: > 0 and < 1L << 48 })
        && (entry.Lines ?? []).Concat(entry.MissingKinds ?? []).All(name => name is not null)
        && (entry.LineResults ?? []).All(line => line is { Line: not null, LostShots: not null })
        && (entry.Comparisons ?? []).All(comparison => comparison is { Subject: not null });

    private sealed record Head(long? FormatVersion);

    private sealed record Body(ReportEntry[]? Results);
}
