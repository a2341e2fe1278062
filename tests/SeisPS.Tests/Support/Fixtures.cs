namespace SeisPS.Tests.Support;

/// <summary>The files of tests/fixtures.</summary>
internal static class Fixtures
{
    public static string[] P111Rows =>
        File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "fixtures", "towed.p111"));
}
