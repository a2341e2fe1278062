using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive;

/// <summary>What a file is said to be, before it is opened.</summary>
/// <param name="Kind">By survey.yaml, or else by the words of its path.</param>
/// <param name="Within">What the words say if those for wells and trials are passed over.</param>
/// <param name="IsStated">Whether survey.yaml says so, so that it is no guess.</param>
internal readonly record struct KindClaim(DataKind Kind, DataKind Within, bool IsStated = false)
{
    public bool IsOfWell => Kind is DataKind.Vsp or DataKind.CheckShots;

    /// <summary>Whether the user has taken the file out of the comparisons.</summary>
    public bool IsLeftOut => IsStated && Kind == DataKind.Other;

    public bool? IsStacked =>
        IsStated && Kind is DataKind.Stack or DataKind.Gathers or DataKind.FieldData ? Kind == DataKind.Stack : null;

    public ScanUse ScanUse => this switch
    {
        { IsOfWell: true } => ScanUse.Well,
        { Within: DataKind.Scan } => ScanUse.ObserversLog,
        { Within: DataKind.Other, IsLeftOut: false } => ScanUse.Unknown,
        _ => ScanUse.Other,
    };
}
