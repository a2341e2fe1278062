using SeisPS.Survey.DataBank.Deliveries;
using SeisPS.Survey.DataBank.SegY;

namespace SeisPS.Survey.DataBank;

/// <summary>
/// The checks that RD CGI-02-2000 adds to those of the formats. Their rules decide which of them report.
/// </summary>
internal static class RdPolicies
{
    public static IReadOnlyList<IPolicy> All { get; } =
    [
        new RdSegdPolicy(),
        new RdSegYPolicy(),
        new RdGeometryPolicy(),
        new RdFidPolicy(),
        new RdVelocityPolicy(),
        new RdScanPolicy(),
        new RdDeliveryPolicy(),
    ];
}
