namespace SeisPS.Formats.Findings;

/// <summary>
/// Demands that no format makes, such as a data bank's. A format declares an interface that derives from this one,
/// and calls it during its own pass over a file. One instance serves all files and threads, so it keeps no state.
/// </summary>
internal interface IPolicy;
