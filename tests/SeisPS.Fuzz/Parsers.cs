using System.Reflection;
using SeisPS.Formats;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Sd3;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Traces;
using SeisPS.Formats.Ukooa;
using SeisPS.Formats.Velocity;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Coordinates;
using SeisPS.Survey.DataBank.SegY;
using SeisPS.Survey.Editing.Journaling;
using SeisPS.Survey.Geometry;
using SeisPS.Survey.Manifests;
using SeisPS.Survey.Reports;
using SeisPS.Survey.Rules;
using SeisPS.Survey.Tables;
using SeisPS.Survey.Traces;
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
        ["segy"] =
        [
            On((file, log) => Look(TraceObjects.OfSegY(SegYLayout.Read(file, log), log))),
            On((file, log) => Look([SegYHeaderReader.Read(SegYLayout.Read(file, log), log, scan: true, salvage: true)])),
            On((file, log) => SegYChecker.Check(file, log, samples: true)),
        ],
        ["sd3"] =
        [
            On((file, log) => Look(Sd3Reader.ReadTraces(Sd3Layout.Read(file), log, salvage: true, null, null, null))),
            On((file, log) => Look([Sd3Reader.ReadHeader(Sd3Layout.Read(file), log)])),
            On((file, log) => Sd3Checker.Check(file, log, samples: true)),
        ],
        ["seg2"] = [(path, log) => ReadTraces(path, SeisFormat.Seg2, log), On(InspectAs(SeisFormat.Seg2))],
        ["sps"] = Geometry(SeisFormat.Sps),
        ["ukooa"] = Geometry(NavigationReader.Formats),
        ["table"] = [(path, log) => Look(TableFile.Read(path, new TableOptions(), log))],
        ["wkt"] = [(path, _) => ReferenceSystems.Parse(File.ReadAllText(path))],
        ["fid"] = [On((file, log) => Look(FidIntervals.Expand(new FidReader(file, log, null).Read(), log).Take(2000))), On((file, log) => FidChecker.Check(file, log, null))],
        ["velocity"] =
        [
            On((file, log) => Look(VelocityReader.Open(file, VelocityFormat(file), log).Read())),
            On((file, log) => VelocityChecker.Check(file, VelocityFormat(file), log)),
        ],
        ["tiff"] = [On(InspectAs(SeisFormat.Tiff))],
        ["yaml"] = [ReadYaml],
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
        var log = new FindingLog(RuleSets.RdCgi2000);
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

    private static void ReadTraces(string path, SeisFormat format, Reporter log)
    {
        using TraceCursor cursor = TraceFiles.Open(path, new TraceOptions { Format = format }, log);
        Look(TraceObjects.Of(cursor));
    }

    private static Action<InputFile, Reporter> InspectAs(SeisFormat format) => (file, log) =>
    {
        FormatRegistry.Require(file, null, format);
        FileInspector.Inspect(file, new FileFacts(), new KindClaim(DataKind.Scan, DataKind.Scan), Depth.Samples, log);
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
                    yield return new SegdTrace(reader);
            }
        }
        using SegdReader reader = SegdReader.Open(file.Path, log, salvage);
        Look(Read(reader));
    };

    private static Action<string, Reporter>[] Geometry(params SeisFormat[] formats) =>
    [
        (path, log) =>
        {
            using CardReader reader = GeometryFile.Scan(path, log, null, formats).Open(log);
            Look(reader.Records().SelectMany(record => new object[] { record, record.Header }.Concat((record as UkooaPoint)?.GetReceivers() ?? [])));
        },
        (path, log) => GeometryCheck.Run([GeometryFile.Scan(path, log, null, formats)], log, new(Projection.All)),
        (path, log) => GeometryIndex.Load([path], new FindingLog(RuleSet.Everything)),
    ];

    // Each of the kinds of YAML file refuses the others, so only a refusal by all is one.
    private static void ReadYaml(string path, Reporter log)
    {
        YamlFile file = YamlFile.Load(path, log);
        var quiet = new FindingLog(RuleSet.Everything);
        if (quiet.Attempt(path, () => SystemFile.Read(file)))
            return;
        if (!quiet.Attempt(path, () => SurveyInfoFile.Read(file)) && !quiet.Attempt(path, () => HeaderMapFile.Read(path, new SegYHeaderMap(), quiet)))
            new RuleSetFile(file).Extend(RuleSets.Standard).LineNamePattern?.IsMatch("RU-599822");
    }

    private static SeisFormat VelocityFormat(InputFile file) => FormatRegistry.Require(file, null, SeisFormat.EssoV2, SeisFormat.StatoilH2);

    private static void WriteReportAgain(string path, Reporter log)
    {
        var report = new Report();
        Array.ForEach(JsonReport.Read(path), report.Add);
        if (report.IsEmpty)
            return;
        new HtmlReport(report, ReportMaps.None, TextWriter.Null, log).Write();
        CsvReport.Write(report, TextWriter.Null, ',');
        new JUnitReport(report).Write(TextWriter.Null);
        JsonReport.Write(report, Stream.Null);
    }
}
