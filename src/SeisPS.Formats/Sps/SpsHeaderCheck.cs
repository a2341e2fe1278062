using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Sps;

internal static class SpsHeaderCheck
{
    public static void Run(SpsHeader header, Reporter reporter)
    {
        var geodesy = new GeodesyCheck(header, SpsRules.Shared, reporter);
        string[] missing = [.. SpsLabels.Mandatory.Where(code => header.Find(code) is null).Union(geodesy.MissingParameters())];
        if (missing.Length > 0)
            reporter.Report(SpsRules.MissingHeader, header.Place, header.Records.Count == 0 ? "the file has no header." : $"the header lacks {string.Join(", ", missing)}.");
        if (header.Find("H18") is { } projection && header.Given("H18") is null)
            reporter.Report(SpsRules.MissingHeader, projection.Place, "H18 names no projection; it alone may not be N/A.", "Name the projection.");
        if (header.Declared is { } declared && !ReferenceEquals(declared, header.Layout))
            reporter.Report(SpsRules.RevisionMismatch, header.Find("H00")?.Place ?? header.Place, $"H00 says '{header.Version}', but the records are read as rev {header.Revision}.");
        geodesy.Run();
    }
}
