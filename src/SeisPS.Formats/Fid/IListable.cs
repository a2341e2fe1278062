using SeisPS.Formats.Files;

namespace SeisPS.Formats.Fid;

/// <summary>
/// Where a record comes from. The first kind that is present makes the list, and the later ones add to it.
/// </summary>
internal enum FidOrigin
{
    /// <summary>Traces, field records or another FID file.</summary>
    Recorded,
    Relations,
    Log,
}

/// <summary>What an object says of one field record.</summary>
/// <param name="Tape">Tape files count from 1 again where this changes.</param>
internal sealed record ListedRecord(FidOrigin Origin, FidRecord Record, string? Tape = null)
{
    /// <summary>Whether a record without a tape is on the same as the record before it.</summary>
    public bool ContinuesTape { get; init; }

    /// <summary>Whether it is a row of a FID file, which the new file may replace.</summary>
    public bool IsFromList { get; init; }
}

/// <summary>An object that can be a row of a FID file.</summary>
internal interface IListable
{
    ListedRecord ToListed();
}

/// <summary>A format that names field records. One that has only traces is listed from those.</summary>
internal interface IRecordListFormat
{
    IEnumerable<IListable> ListRecords(InputFile file, Reporter reporter);
}
