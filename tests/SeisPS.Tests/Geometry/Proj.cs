using System.Diagnostics;

namespace SeisPS.Tests.Geometry;

/// <summary>PROJ's command-line programs, as an independent reference. A test that calls one is skipped without it.</summary>
internal static class Proj
{
    public static string Run(string program, string input, params IEnumerable<string> arguments)
    {
        string path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null, $"PROJ's {program} is not installed.");
        using Process process = Process.Start(new ProcessStartInfo(path, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true });
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output.GetAwaiter().GetResult();
    }

    /// <summary>Transforms pairs between two PROJ strings, in which longitude and easting come first.</summary>
    public static (double X, double Y)[] Transform(string from, string to, IEnumerable<(double X, double Y)> points) =>
    [
        .. Run("cs2cs", string.Concat(points.Select(point => Invariant($"{point.X} {point.Y}\n"))), ["-f", "%.10f", .. from.Split(' '), "+to", .. to.Split(' ')])
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(row => row.Split(['\t', ' ']))
            .Select(cells => (double.Parse(cells[0], CultureInfo.InvariantCulture), double.Parse(cells[1], CultureInfo.InvariantCulture))),
    ];
}
