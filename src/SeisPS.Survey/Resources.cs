namespace SeisPS.Survey;

/// <summary>The text files that are compiled into this library.</summary>
internal static class Resources
{
    public static string Text(string fileName)
    {
        using var reader = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(fileName)
            ?? throw new ArgumentException($"There is no resource {fileName}.", nameof(fileName)));
        return reader.ReadToEnd();
    }
}
