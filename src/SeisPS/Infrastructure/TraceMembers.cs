using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Infrastructure;

/// <summary>The Samples property of every trace, which SeisPS.Types.ps1xml hides from Export-Csv and ConvertTo-Json.</summary>
public static class TraceMembers
{
    public static float[] GetSamples(PSObject instance)
    {
        var trace = (SeisTrace)instance.BaseObject;
        try
        {
            return trace.GetSamples();
        }
        catch (Exception error) when (FileRules.Explain(error, trace.Path) is { } explained)
        {
            // PowerShell turns any other exception of a getter into a silent $null.
            throw new MethodException(explained.Message, explained);
        }
    }

    public static void SetSamples(PSObject instance, float[] samples) => ((SeisTrace)instance.BaseObject).SetSamples(samples);
}
