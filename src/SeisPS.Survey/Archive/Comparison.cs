using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive;

/// <summary>One comparison between the files of a delivery, and whether it could be made.</summary>
public sealed class Comparison
{
    /// <summary>Null for the delivery as a whole, and for a 3D survey.</summary>
    public string? Line { get; set; }

    /// <summary>What is compared, such as Records or Positions.</summary>
    public string Subject { get; set; } = "";

    public bool IsMade { get; set; }

    /// <summary>Why it was not made.</summary>
    public string? Reason { get; set; }

    /// <summary>The file or folder that the reason is about, from the delivery's folder.</summary>
    public string? File { get; set; }

    public override string ToString() =>
        SafeText.Printable($"{Line} {Subject}: {(IsMade ? "made" : $"not made. {Reason} {File}")}".Trim());
}
