using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Infrastructure;

/// <summary>Takes a trace from the pipeline. Anything else ends the cmdlet, so that no file is written without it.</summary>
internal static class PipedTrace
{
    public static SeisTrace From(PSObject item) => item.BaseObject as SeisTrace ?? throw FileRules.BadArgument.At(
        Place.Nowhere,
        $"a {item.BaseObject.GetType().Name} is not a trace.",
        "Pipe traces from Get-SegdTrace, Get-SegYTrace or Get-Sd3Trace, without selecting their properties.");
}
