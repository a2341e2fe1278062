using SeisPS.Formats.Binary;

namespace SeisPS.Formats.SegY;

/// <summary>What it took to store values under their scalars, in one header or in many.</summary>
internal sealed class ScalingNotes
{
    /// <summary>The scalars that were changed to hold a value.</summary>
    public HashSet<BinaryField> Rescaled { get; } = [];

    /// <summary>The fields that could not hold their values exactly.</summary>
    public HashSet<string> Rounded { get; } = [];

    /// <summary>Whether bytes 181-188 of rev 0 were set as a position, or shown to be one.</summary>
    public bool HasCdpPosition { get; set; }

    /// <summary>Whether those bytes were left alone while their scalar changed.</summary>
    public bool LeavesUnassigned { get; set; }

    public void Add(ScalingNotes? other)
    {
        if (other is null)
            return;
        Rescaled.UnionWith(other.Rescaled);
        Rounded.UnionWith(other.Rounded);
        HasCdpPosition |= other.HasCdpPosition;
        LeavesUnassigned |= other.LeavesUnassigned;
    }

    /// <summary>What the user is to be told, each with its way out.</summary>
    public IEnumerable<(string What, string? Fix)> Remarks()
    {
        if (Rounded.Count > 0)
        {
            string names = string.Join(", ", Rounded.Order(StringComparer.Ordinal));
            string what = $"no scalar holds all the digits of {names}, so the values are rounded, by 0.005 at most.";
            yield return (what, null);
        }
        if (LeavesUnassigned)
        {
            yield return (
                "the coordinate scalar changes and bytes 181-188 stay as they are, since rev 0 does not assign them.",
                "If they are CdpX and CdpY, say so: -HeaderMap @{ CdpX = 181; CdpY = 185 }.");
        }
    }
}
