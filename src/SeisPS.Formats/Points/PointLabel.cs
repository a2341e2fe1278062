using SeisPS.Formats.Facts;

namespace SeisPS.Formats.Points;

/// <summary>What a point record locates, whatever its format.</summary>
/// <param name="KindName">The format's own word, of which a role may gather several.</param>
/// <param name="Track">
/// Points of one role, line and track follow each other; null stands alone, as a towed group.
/// </param>
internal sealed record PointLabel(PointRole Role, string KindName, string? Line, string? Name, string? Track);
