using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Sd3;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;
using SeisPS.Formats.Velocity;
using SeisPS.Survey.Editing.Journaling;
using SeisPS.Survey.Manifests;
using SeisPS.Survey.Sample;

namespace SeisPS.Fuzz;

/// <summary>Small sound files for each parser, written by the project's own writers.</summary>
internal static class Seeds
{
    private const int CorpusBytes = 12 * 1024;

    private static readonly Lazy<ILookup<string, byte[]>> Generated = new(Generate);

    public static byte[][] Of(string parser) => [.. Generated.Value[parser]];

    /// <summary>The starts of the public files that SEISPS_CORPUS names, which have headers that we do not write.</summary>
    public static IEnumerable<byte[]> FromCorpus(string parser) =>
        Environment.GetEnvironmentVariable("SEISPS_CORPUS") is { } corpus && Directory.Exists(corpus)
            ? Directory.GetFiles(corpus, "*", SearchOption.AllDirectories).Where(path => ParserOf(path) == parser).Select(path =>
            {
                using InputFile file = InputFile.Open(path);
                return file.Peek(0, parser is "segd" or "segy" ? CorpusBytes : CorpusBytes / 2).ToArray();
            })
            : [];

    private static string ParserOf(string path) => FormatRegistry.FormatOf(path) switch
    {
        SeisFormat.EssoV2 or SeisFormat.StatoilH2 => "velocity",
        SeisFormat.UkooaP190 or SeisFormat.UkooaP184 or SeisFormat.IogpP111 or SeisFormat.SegP1 => "ukooa",
        SeisFormat.SeismicUnix => "segy",
        SeisFormat.Unknown when Manifest.IsNamedAsOne(path) => "manifest",
        SeisFormat.Unknown when Path.GetExtension(path) == ".csv" => "table",
        SeisFormat.Unknown when Path.GetExtension(path) == ".prj" => "wkt",
        SeisFormat.Unknown when Path.GetExtension(path) == ".yaml" => "yaml",
        SeisFormat.Unknown when Path.GetFileName(path) == "report.v1.json" => "report",
        SeisFormat.Unknown when Path.GetExtension(path) == ".journal" => "journal",
        SeisFormat format => format.ToString().ToLowerInvariant(),
    };

    private static ILookup<string, byte[]> Generate()
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("seisps-seeds-");
        try
        {
            var log = new FindingLog(RuleSet.Everything);
            string folder = scratch.FullName;
            foreach (int code in new[] { 8058, 8015, 8022, 8036, 8044, 8048 })
                SampleSurvey.Write(new SamplePlan(shots: 2, channels: 3, samples: 16) { FormatCode = code }, Path.Combine(folder, Invariant($"{code}")), force: false, log);
            string[] survey = Directory.GetFiles(Path.Combine(folder, "8058"), "*", SearchOption.AllDirectories);
            WriteOtherForms(survey.Order(StringComparer.Ordinal).ToLookup(path => Path.GetFileName(Path.GetDirectoryName(path))), folder, log);
            ManifestWriter.Write(new Manifest(Path.Combine(folder, "sums.sha256"), Path.Combine(folder, "8058"), null, []), default, force: false, threads: 1, log);
            return new[] { folder, Path.Combine(AppContext.BaseDirectory, "fixtures") }
                .SelectMany(root => Directory.GetFiles(root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
                .Select(path => (Parser: ParserOf(path), Bytes: File.ReadAllBytes(path)))
                .DistinctBy(seed => Convert.ToBase64String(seed.Bytes))
                .ToLookup(seed => seed.Parser, seed => seed.Bytes);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static void WriteOtherForms(ILookup<string, string> survey, string folder, Reporter log)
    {
        void Write(string name, Action<OutputFile> write)
        {
            using OutputFile file = OutputFile.Create(Path.Combine(folder, name), force: false);
            write(file);
            file.Commit();
        }

        Write("records.segd", file => file.Write([.. survey["field"].SelectMany(File.ReadAllBytes)]));
        Write("shots.su", file => file.Write(File.ReadAllBytes(survey["segy"].First()).AsSpan(3600)));
        Write("shots.sd3", file =>
        {
            using InputFile shots = InputFile.Open(survey["segy"].First());
            var writer = new Sd3Writer(file, new Sd3Target { Single = Sd3Component.Z, Origin = (414000, 6790000) }, new LossLog(), log);
            foreach (SegYTrace trace in TraceObjects.OfSegY(SegYLayout.Read(shots, log), log).Where(trace => trace is { Kind: TraceKind.Seismic, FieldRecord: 1 }))
                writer.Add(trace);
            writer.Finish();
        });
        Write("shot.sg2", file => file.Write(new Seg2Builder().Build()));
        Write("set.sps", file => file.Write([.. survey["sps"].SelectMany(File.ReadAllBytes)]));
        Write("line.segp1", file => file.Write("""
            H Line 599822, WGS 84, UTM zone 43N, in metres
             599822               101 61140552N 73235314E  414006 6790002  11898 41060000
             599822               102 61140581N 73235470E  414030 6790011  11998 41060300
            """u8));
        Write("points.csv", file => file.Write("""
            Каталог координат;;;;;
            Профиль;Пикет;X;Y;"Высота, м";Дата
            0199;101;6 790 000,5;414000,5;112,125;10.02.1998
            0199;102;6 790 025,5;414025,5;113,5;11.02.1998
            Итого;2;;;;
            """u8));
        Write("zone.prj", file => file.Write("""
            PROJCS["Zone 13",GEOGCS["GCS_Pulkovo_1942",DATUM["D_Pulkovo_1942",SPHEROID["Krasovsky_1940",6378245.0,298.3]],
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Gauss_Kruger"],
            PARAMETER["False_Easting",13500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",75.0],
            PARAMETER["Scale_Factor",1.0],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]
            """u8));
        Write("map.yaml", file => file.Write("version: 1\nfields:\n  Inline: 221\n  Swath: { Byte: 233, Type: Int16, Scale: 0.1 }\n"u8));
        Write("utf16.fid", file => file.Write([0xFF, 0xFE, .. Encoding.Unicode.GetBytes(File.ReadAllText(survey["fid"].First()))]));
        Write("ebcdic.h2", file => file.Write(TextEncodings.Ebcdic.GetBytes(string.Concat(File.ReadLines(survey["velocity"].First()).Select(row => row.PadRight(80))))));
        Write("intervals.fid", file => file.Write("""
            "TOC_FID_01.00", "Party 59", "10/02/1998", "PPYYLL", "DD/MM/YYYY";
            2, 1, "RU-599822", 101, 980210060000, , 1, "3590", 1, "начало";
            1, 5, "RU-599822", 105, , , 2, "3590", 5, "noise";
            3, 20, "RU-599822", 120, 980210070000, , 1, "3590", 20, ;
            """u8));
        Write("change.journal", file => file.Write(new ChangeRecord(
            ChangeRecord.CurrentVersion, Guid.Empty, SamplePlan.Start, "Rename-SeisLine", null, "00", [new("a/b.fid", 10, 12, SamplePlan.Start, "00", 0, 30)],
            [new("a/b.fid", "c.fid")], [new("a/b.fid", default, "Line", "b", "c", 1, 2)]).ToJson()));
        Write("picks.v2", file =>
        {
            var writer = VelocityWriter.Create(file, new VelocityOptions(SeisFormat.EssoV2), source: null, log);
            foreach (SampleReflector reflector in SamplePlan.Reflectors)
                writer.Write(new StackingVelocity { Line = "599822", Point = 101, TimeMs = reflector.TimeMs, Velocity = reflector.Velocity });
            writer.Finish();
        });
    }
}
