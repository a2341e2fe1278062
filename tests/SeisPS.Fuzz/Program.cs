// The harness of build/Fuzz.ps1.
//   list                       the parsers' names
//   prepare PARSER FOLDER      seeds in FOLDER/seeds, and an instrumented copy of this program in FOLDER/bin
//   fuzz PARSER FOLDER         what afl-fuzz starts, from that copy
//   replay PARSER FILE...      runs inputs that the fuzzer kept, and prints each fault once
using SeisPS.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["list"]:
        Console.WriteLine(string.Join('\n', Parsers.Names));
        return 0;
    case ["prepare", string parser, string folder]:
        Prepare(parser, folder);
        return 0;
    case ["fuzz", string parser, string folder]:
        // Instrumented code may run only in here, where SharpFuzz has its counters in place.
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            Parsers.Run(parser, input.ToArray(), folder);
        });
        return 0;
    case ["replay", string parser, .. string[] files]:
        var faults = files.ToLookup(file => Replay(parser, file)).Where(fault => fault.Key is not null).ToList();
        faults.ForEach(fault => Console.WriteLine(Invariant($"{fault.First()}, and {fault.Count() - 1} more\n{fault.Key}\n")));
        return faults.Count == 0 ? 0 : 1;
    default:
        Console.Error.WriteLine("Run ./build.ps1 -Task Fuzz.");
        return 2;
}

static void Prepare(string parser, string folder)
{
    string seeds = Directory.CreateDirectory(Path.Combine(folder, "seeds")).FullName, bin = Directory.CreateDirectory(Path.Combine(folder, "bin")).FullName;
    foreach ((int index, byte[] seed) in Seeds.Of(parser).Concat(Seeds.FromCorpus(parser)).Index())
        File.WriteAllBytes(Path.Combine(seeds, Invariant($"{index}")), seed);
    foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
    {
        string copy = Path.Combine(bin, Path.GetFileName(file));
        File.Copy(file, copy, overwrite: true);
        if (Path.GetFileName(file) is "SeisPS.Formats.dll" or "SeisPS.Survey.dll" or "SeisPS.Libraries.dll" or "YamlDotNet.dll" or "BitMiracle.LibTiff.NET.dll")
            Fuzzer.Instrument(copy, _ => true, Options.Value);
    }
}

static string? Replay(string parser, string file)
{
    DirectoryInfo folder = Directory.CreateTempSubdirectory("seisps-replay-");
    try
    {
        Parsers.Run(parser, File.ReadAllBytes(file), folder.FullName);
        return null;
    }
    catch (Exception error)
    {
        return error.ToString();
    }
    finally
    {
        folder.Delete(recursive: true);
    }
}
