using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Points;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>A file of a delivery.</summary>
/// <param name="name">Its path from the delivery's folder.</param>
internal sealed class Held(string path, string name, FileStamp stamp, FileFacts facts)
{
    public string Path { get; } = path;

    public string Name { get; } = name;

    public FileStamp Stamp { get; } = stamp;

    public FileFacts Facts { get; } = facts;

    public required KindClaim Claim { get; init; }

    /// <summary>
    /// At first that of its result; once <see cref="WellFiles"/> has sorted the files, what it is compared as.
    /// </summary>
    public required DataKind Kind { get; set; }

    /// <summary>Of the file by itself.</summary>
    public required Finding[] Findings { get; init; }

    /// <summary>Whether it belongs to no line of the survey, and so is not compared with its files.</summary>
    public bool IsApart => Kind is DataKind.Vsp or DataKind.CheckShots || Claim.IsLeftOut;

    public bool IsGeometry => Kind == DataKind.Geometry && Facts.Role == DataRole.Geometry;

    public FileFormat Format => FormatRegistry.Of(Facts.Format);

    /// <summary>Null for a file that holds no geometry.</summary>
    public PointUse? Use => (Format as PointFormat)?.Use;

    public Place At(PointFact point) =>
        Format is ITraceFormat ? Place.AtByte(Path, point.At) : Place.AtRow(Path, point.At);

    public Place At(Spot spot) => new(Path, spot.Row, spot.ByteOffset);

    /// <summary>For a message about another file.</summary>
    public string Where(Spot spot) => $"{new Place(Name, spot.Row)} ({spot.Label})";

    public IEnumerable<Statement> StatementsOn(Topic topic) =>
        Facts.Statements.Where(statement => statement.Topic == topic);
}

/// <summary>A record with its file, the one name of its line, and what other files say of it.</summary>
internal sealed class HeldRecord(Held file, RecordFact fact, string? line)
{
    public Held File { get; } = file;

    public RecordFact Fact { get; } = fact;

    public string? Line { get; } = line;

    public HeldRecord? Fid { get; set; }

    public HeldRecord? Relation { get; set; }

    /// <summary>
    /// The line by the FID file, which is the authority, or else by the relations or the record itself.
    /// </summary>
    public string? BestLine => Fid?.Line ?? Relation?.Line ?? Line;

    /// <summary>The line on which the geometry has the shot.</summary>
    public string? SourceLine => Relation?.Line ?? BestLine;

    /// <summary>The point at which the geometry has the shot.</summary>
    public double? SourcePoint => Relation?.Fact.Point ?? Fid?.Fact.Point ?? Fact.Point;

    public bool IsProduction => (Fid?.Fact.Status ?? Fact.Status) is null or 0 or 1;

    /// <summary>Whether a FID file lists it as not recorded.</summary>
    public bool IsLost => Fact.Status == (int)FidStatus.Missing;

    public Place Place => new(File.Path, Fact.Row, Fact.ByteOffset);

    public Spot Spot => new(Invariant($"record {Fact.Number}"), Fact.Row, Fact.ByteOffset);

    /// <summary>For a message about another file.</summary>
    public string Where => new Place(File.Name, Fact.Row).ToString();

    /// <summary>Shot points agree to the 1/65536 of SEG-D and the hundredths of SPS.</summary>
    public bool HasOtherPointThan(double? point) => Fact.Point - point is > 0.004 or < -0.004;
}
