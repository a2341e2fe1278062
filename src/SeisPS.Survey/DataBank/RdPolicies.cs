using SeisPS.Survey.DataBank.SegY;

namespace SeisPS.Survey.DataBank;

/// <summary>The checks that RD CGI-02-2000 adds to those of the formats. Their rules decide which of them report.</summary>
internal static class RdPolicies
{
    public static IReadOnlyList<IPolicy> All { get; } = [new RdSegYPolicy()];
}
