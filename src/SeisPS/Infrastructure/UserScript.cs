using System.Collections.ObjectModel;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>Runs the script blocks that compute new values.</summary>
internal static class UserScript
{
    /// <summary>Runs the block with the value as $_ and as its argument. Any error ends it, since a value that was not computed must not pass for one left alone.</summary>
    public static Collection<PSObject> Run(ScriptBlock script, object value, Place place, params PSVariable[] variables)
    {
        try
        {
            return script.InvokeWithContext(null, [new PSVariable("_", value), new PSVariable("ErrorActionPreference", ActionPreference.Stop), .. variables], value);
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            throw FileRules.BadArgument.At(place, $"the script block failed{(place.Path is null ? Invariant($" for {value}") : "")}: {error.Message}");
        }
    }

    /// <summary>The one number that the block gives; null if it gives nothing.</summary>
    public static double? Number(ScriptBlock script, object value, string what, Place place, params PSVariable[] variables) => Run(script, value, place, variables) switch
    {
        [] or [null] => null,
        [var only] => Number(only, $"the script block's value for {what}"),
        var several => throw FileRules.BadArgument.At(place, $"the script block gave {several.Count} values for {what}, not one."),
    };

    /// <param name="what">Names the value in an error.</param>
    public static double Number(object? value, string what)
    {
        var cell = new LooseRow([(what, value is PSObject wrapped ? wrapped.BaseObject : value)], Place.Nowhere);
        return cell.Number(what) ?? throw FileRules.BadArgument.At(Place.Nowhere, $"{what} is empty.");
    }
}
