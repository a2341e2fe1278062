namespace SeisPS.Formats.Facts;

/// <summary>RD table 1, field 7.</summary>
internal enum FidStatus
{
    Unknown,
    Good,
    Noise,
    Bad,
    Missing,
    Test,
}
