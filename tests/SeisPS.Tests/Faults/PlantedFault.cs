using SeisPS.Tests.Archive;

namespace SeisPS.Tests.Faults;

/// <summary>One thing done to the sample survey, and the rule that it must trip.</summary>
/// <param name="Words">A part of the finding's message, where the values in it matter.</param>
internal sealed record PlantedFault(string Rule, Action<Planted> Plant, string Words = "")
{
    /// <summary>YAML that the rule set has beyond RdCgi2000.</summary>
    public string Rules { get; init; }

    public int Lines { get; init; } = 1;
}
