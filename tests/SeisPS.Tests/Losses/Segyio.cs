using System.Diagnostics;
using System.Text.Json;

namespace SeisPS.Tests.Losses;

/// <summary>segyio, as an independent reader. A test that calls it is skipped without it.</summary>
internal static class Segyio
{
    private const string Script = """
        import json, sys, segyio
        def read(path):
            with open(path, 'rb') as raw:
                order = 'little' if raw.read(3226)[3225] == 0 else 'big'
            with segyio.open(path, ignore_geometry=True, endian=order) as file:
                return [
                    {**{str(int(key)): value for key, value in header.items()}, 'sample': float(trace[0])}
                    for header, trace in zip(file.header, file.trace)]
        print(json.dumps([read(path) for path in sys.argv[1:]]))
        """;

    private static readonly Lazy<string> Python = new(() =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "python.exe" : "python3"))
            .FirstOrDefault(path => File.Exists(path) && Run(path, ["-c", "import segyio"]).ExitCode == 0));

    /// <summary>For each file and trace, the stored numbers by their first byte, and the first "sample".</summary>
    public static Dictionary<string, double>[][] Read(IEnumerable<string> paths)
    {
        Assert.SkipWhen(Python.Value is null, "segyio is not installed.");
        (int exitCode, string output) = Run(Python.Value, ["-c", Script, .. paths]);
        Assert.True(exitCode == 0, output);
        return JsonSerializer.Deserialize<Dictionary<string, double>[][]>(output);
    }

    private static (int ExitCode, string Output) Run(string python, string[] arguments)
    {
        var start =
            new ProcessStartInfo(python, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using Process process = Process.Start(start);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, process.ExitCode == 0 ? output : errors.GetAwaiter().GetResult());
    }
}
