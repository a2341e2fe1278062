using SeisPS.Formats.Facts;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Fid;

/// <summary>One record of a FID file: the ten fields of RD table 1. A blank field is null.</summary>
public sealed class FidRecord : IListable, ISelection
{
    /// <summary>1 a single record, 2 the start of an interval, 3 its end.</summary>
    public int RecordType { get; set; } = FidLayout.Single;

    public int FieldRecord { get; set; }

    public string? Line { get; set; }

    public double? ShotPoint { get; set; }

    /// <summary>The time of the shot by the recorder, in seconds.</summary>
    public long? RecorderTime { get; set; }

    /// <summary>The time of the shot by the navigation system, in seconds.</summary>
    public long? NavigationTime { get; set; }

    /// <summary>0 unknown, 1 good, 2 noise, 3 bad, 4 not recorded, 5 test.</summary>
    public int? Status { get; set; }

    public string? Media { get; set; }

    /// <summary>The file's place on its tape, from 1.</summary>
    public int? TapeFile { get; set; }

    public string? Comment { get; set; }

    /// <summary>Whether the record has no row of its own, but follows from an interval.</summary>
    public bool IsInterpolated { get; set; }

    /// <summary>From the header above the record.</summary>
    public string? Contractor { get; set; }

    /// <summary>The date of the work, from the header above the record.</summary>
    public DateTime? Date { get; set; }

    public string? Path { get; set; }

    /// <summary>For an interpolated record, the row that starts its interval.</summary>
    public long? Row { get; set; }

    /// <summary>The reader that gave the record, which knows whether it had to leave rows out.</summary>
    internal FidReader? Reader { get; init; }

    internal Place Place => Place.AtRow(Path, Row);

    /// <summary>Whether it is a shot to be processed, as an unknown status counts too.</summary>
    internal bool IsProduction => Status is null or (int)FidStatus.Unknown or (int)FidStatus.Good;

    public override string ToString() => RecordText.Of(this);

    ListedRecord IListable.ToListed() => new(FidOrigin.Recorded, As(RecordType)) { IsFromList = true };

    internal FidRecord As(int recordType)
    {
        var copy = (FidRecord)MemberwiseClone();
        copy.RecordType = recordType;
        return copy;
    }
}
