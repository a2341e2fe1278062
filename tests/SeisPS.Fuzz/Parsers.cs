using System.Reflection;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.Velocity;
using SeisPS.Survey.Editing.Journaling;
using SeisPS.Survey.Manifests;
using SeisPS.Survey.Reports;
using SeisPS.Survey.Rules;
using SeisPS.Survey.Scans;
using SeisPS.Survey.Yaml;

namespace SeisPS.Fuzz;

/// <summary>
/// Every reader and checker, as the cmdlets call them, for the fuzzer and the mutation tests. None of them opens a
/// file that its input names.
/// </summary>
internal static class Parsers
{
    /// <summary>For one step on an input of some kilobytes, garbage included.</summary>
    private const long MaxAllocatedBytes = 200L << 20;

    private const int ObjectsLookedAt = 8;

    private static readonly Dictionary<string, Action<string, Reporter>[]> Steps = new()
    {
        ["segd"] = [On(ReadSegd(salvage: false)), On(ReadSegd(salvage: true)), On((file, log) => SegdChecker.Check(file, log, samples: true))],
        ["fid"] = [On((file, log) => Look(FidIntervals.Expand(new FidReader(file, log, null).Read(), log).Take(2000))), On((file, log) => FidChecker.Check(file, log, null))],
        ["velocity"] =
        [
            On((file, log) => Look(VelocityReader.Open(file, VelocityFormat(file), log).Read())),
            On((file, log) => VelocityChecker.Check(file, VelocityFormat(file), log)),
        ],
        ["tiff"] = [(path, log) => ScanChecker.Check(path, isObserversLog: true, log)],
        ["yaml"] = [(path, log) => new RuleSetFile(YamlFile.Load(path, log)).Extend(RuleSets.Standard).LineNamePattern?.IsMatch("RU-599822")],
        ["manifest"] = [(path, log) => Manifest.Read(path, null, log)],
        ["journal"] = [(path, _) => Look(ChangeRecord.Load(path).Edits.Select(edit => edit.ToEdit("root")))],
        ["report"] = [WriteReportAgain],
    };

    public static IEnumerable<string> Names => Steps.Keys;

    /// <summary>Throws whatever a user should never see: any exception but a refusal, and an outsized allocation.</summary>
    /// <returns>What the parser said of the input.</returns>
    public static Finding[] Run(string parser, byte[] input, string folder)
    {
        string path = Path.Combine(folder, "input");
        using (var stream = new FileStream(path, FileMode.OpenOrCreate))
        {
            stream.Write(input);
            stream.SetLength(input.Length);
        }
        var log = new FindingLog(RuleSet.Everything);
        foreach (Action<string, Reporter> step in Steps[parser].Prepend(On((file, _) => FormatRegistry.Identify(file))))
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                step(path, log);
            }
            catch (SeisException refusal)
            {
                log.Report(refusal);
            }
            if (GC.GetAllocatedBytesForCurrentThread() - before is > MaxAllocatedBytes and long allocated)
                throw new InvalidOperationException(Invariant($"{allocated >> 20} MB were allocated for {input.Length} bytes."));
        }
        return log.Findings();
    }

    private static Action<string, Reporter> On(Action<InputFile, Reporter> step) => (path, log) =>
    {
        using InputFile file = InputFile.Open(path);
        step(file, log);
    };

    // PowerShell calls every getter to show or export an object, and turns what one throws into a silent null.
    private static void Look<T>(IEnumerable<T> objects)
    {
        foreach ((int index, T item) in objects.Index())
        {
            if (index >= ObjectsLookedAt || item is null)
                continue;
            foreach (PropertyInfo property in item.GetType().GetProperties().Where(property => property.GetIndexParameters().Length == 0))
                property.GetValue(item, BindingFlags.DoNotWrapExceptions, null, null, null)?.ToString();
            (item as SeisTrace)?.GetSamples();
        }
    }

    private static Action<InputFile, Reporter> ReadSegd(bool salvage) => (file, log) =>
    {
        IEnumerable<object> Read(SegdReader reader)
        {
            yield return reader.Label;
            while (reader.NextRecord())
            {
                if (salvage)
                    yield return new SegdRecord(reader);
                while (!salvage && reader.NextTrace())
                    yield return new SegdTrace(reader, raw: false);
            }
        }
        using SegdReader reader = SegdReader.Open(file.Path, log, salvage);
        Look(Read(reader));
    };

    private static SeisFormat VelocityFormat(InputFile file) => FormatRegistry.Require(file, null, SeisFormat.EssoV2, SeisFormat.StatoilH2);

    private static void WriteReportAgain(string path, Reporter log)
    {
        var report = new Report();
        Array.ForEach(JsonReport.Read(path), report.Add);
        if (report.IsEmpty)
            return;
        new HtmlReport(report, TextWriter.Null, log).Write();
        CsvReport.Write(report, TextWriter.Null, ',');
        JUnitReport.Write(report, TextWriter.Null);
        JsonReport.Write(report, Stream.Null);
    }
}
